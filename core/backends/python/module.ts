// A whole Python file: a generated module, or the template of an external one.
import type { Module, Scope } from "../../resolve/declarations";
import { positionOf } from "../../source/position";
import { interfaceHash, type NamedType, passedType, scopesOf, typesInOrder } from "../interface";
import { commentsOf, oneLine } from "../lower/comments";
import { importsOf } from "../lower/lower";
import type { Definition, Item, Lowered, Routine } from "../lower/lowered";
import type { Block } from "../lower/statement";
import { positionTable } from "../positions";
import { capitalized, outputName } from "../spelling";
import { fileText, filled, indent, paragraphs, wrap } from "../text";
import { expression, quoted, type Surroundings, typeName } from "./expressions";
import { PythonNames } from "./naming";
import { signature, statements } from "./statements";

export function printModule(lowered: Lowered<Block>): string {
  const { module, imports, items, tests } = lowered;
  const names = new PythonNames(
    module,
    imports,
    [...items, ...tests].flatMap(({ helpers }) => helpers.map(({ name }) => name)),
  );
  const checks = imports
    .filter((used) => !used.isExternal)
    .map((used) => `${names.runtime("check_module")}(${names.alias(used)}, ${quoted(interfaceHash(used))})`);
  const asProgram = (...lines: string[]): string[] =>
    tests.length > 0 ? ['if __name__ == "__main__":', ...indent(lines)] : [];
  const testName = (scope: Scope): string => `_run_test_${names.scope(scope)}_`;
  return file([
    paragraphs([
      header(["Generated from Catala. Do not edit: change the source and build again."], module, imports, names),
      [`_interface = ${quoted(interfaceHash(module))}`, ...checks],
      asProgram(`${names.runtime("report_errors")}()`),
      printPositions(lowered.positions, names),
    ]),
    ...typesInOrder(module).map((type) => printType(type, names)),
    ...scopesOf(module).map((scope) => printInputType(scope, names)),
    ...items.flatMap((item) => [...printHelpers(item, names), [...comments(item.comments), ...printItem(item, names)]]),
    ...tests.flatMap((test) => [...printHelpers(test, names), printFunction(testName(test.scope), test, names)]),
    asProgram(
      `${names.runtime("run_tests")}(${names.runtime("Lang")}.${capitalized(module.language)}, {`,
      ...indent(tests.map(({ scope }) => `${quoted(scope.name)}: ${testName(scope)},`)),
      "})",
    ),
  ]);
}

export function printTemplate(module: Module): string {
  const imports = importsOf(module);
  const names = new PythonNames(module, imports, []);
  const types = typesInOrder(module);
  const toplevels = [...module.toplevels.values()];
  const unwritten = [...types, ...toplevels];
  const fail = (item: (typeof unwritten)[number]): string =>
    `raise ${names.runtime("Impossible")}(loc[${unwritten.indexOf(item)}])`;
  const advice = ['A template for an external Catala module. Write the bodies, and drop ".template" from its name.'];
  return file([
    paragraphs([
      header(advice, module, imports, names),
      printPositions(
        unwritten.map(({ span }) => positionOf(span)),
        names,
      ),
    ]),
    ...types.map((type) =>
      type.kind === "external" ? externalClass(type, fail(type), names) : printType(type, names),
    ),
    ...toplevels.map((toplevel) => {
      const { type, parameters } = toplevel;
      const name = names.toplevel(toplevel);
      const around = { names, local: names.locals() };
      const head = comments(commentsOf(toplevel));
      if (type.kind === "function")
        return [...head, signature(name, parameters, type.result, around), ...indent([fail(toplevel)])];
      return [...head, signature(name, [], type, around), ...indent([fail(toplevel)]), "", "", `${name} = ${name}()`];
    }),
  ]);
}

function file(parts: readonly string[][]): string {
  return fileText(paragraphs(parts, 2).flatMap((line) => wrap(line)));
}

/** The source's name is kept off the first two lines, where Python would look for an encoding in it. */
function header(notice: string[], module: Module, imports: readonly Module[], names: PythonNames): string[] {
  const used = imports.map((used) => {
    const [name, alias] = [outputName(used), names.alias(used)];
    return `from . import ${name}${alias === name ? "" : ` as ${alias}`}`;
  });
  return paragraphs([
    comments([...notice, "", `Source: ${oneLine(module.file.name)}`]),
    ["from __future__ import annotations"],
    ["import catala_runtime", "from catala_runtime import *", ...used],
  ]);
}

function comments(lines: readonly string[]): string[] {
  return lines.map((line) => `# ${line}`.trimEnd());
}

function printPositions(positions: Lowered<Block>["positions"], names: PythonNames): string[] {
  if (positions.length === 0) return ["loc = []"];
  const { sections, spans } = positionTable(positions);
  return [
    `loc = ${names.runtime("position_table")}([`,
    ...indent(sections.map(({ file, headings }) => `(${quoted(file)}, [${headings.map(quoted).join(", ")}]),`)),
    "], [",
    ...indent(filled(spans.map((span) => `(${span.join(", ")}),`))),
    "])",
  ];
}

function printType(type: NamedType, names: PythonNames): string[] {
  if (type.kind === "external") return externalClass(type, `raise ${names.runtime("Impossible")}()`, names);
  const name = names.type(type);
  const isStructure = type.kind === "structure";
  const spellings: (readonly [string, string])[] = isStructure
    ? [[name, type.name], ...type.fields.map((field) => [names.field(field), field.name] as const)]
    : type.cases.map((option) => [names.case(option), option.name]);
  const changed = spellings.filter(([ours, theirs]) => ours !== theirs).map((pair) => pair.map(quoted).join(": "));
  const base =
    names.runtime(isStructure ? "CatalaStruct" : "CatalaEnum") +
    (changed.length > 0 ? `, spelled={${changed.join(", ")}}` : "");
  const body = isStructure
    ? type.fields.map((field) => `${names.field(field)}: ${typeName(field.type, names)}`)
    : [
        `class Code(${names.runtime("CatalaCode")}):`,
        ...indent(type.cases.map((option) => `${names.case(option)} = ${option.index}`)),
      ];
  return [...comments(commentsOf(type)), ...printClass(name, base, body)];
}

/** Outside an external module, such a type has no value, and its methods are never called. */
function externalClass(type: NamedType, fail: string, names: PythonNames): string[] {
  const methods = [
    "__eq__(self, other, pos=None)",
    "compare(self, other, pos=None)",
    "__str__(self, indent=0)",
    "to_json(self)",
  ];
  const body = [
    ...methods.map((method) => [`def ${method}:`, ...indent([fail])]),
    ["@classmethod", "def from_json(cls, text, pos=None):", ...indent([fail])],
  ];
  return [...comments(commentsOf(type)), ...printClass(names.type(type), names.runtime("Value"), paragraphs(body))];
}

function printInputType(scope: Scope, names: PythonNames): string[] {
  const body = scope.inputs.map((input) => `${names.input(input)}: ${typeName(passedType(input), names)}`);
  return printClass(names.inputType(scope), names.runtime("CatalaStruct"), body);
}

function printClass(name: string, base: string, body: readonly string[]): string[] {
  return [`class ${name}(${base}):`, ...indent(body.length > 0 ? body : ["pass"])];
}

function printHelpers({ helpers }: Definition<Block>, names: PythonNames): string[][] {
  return helpers.map((helper) => printFunction(names.helper(helper.name), helper, names));
}

function printItem(item: Item<Block>, names: PythonNames): string[] {
  const around: Surroundings = { names, local: names.locals() };
  if (item.kind === "scope") {
    const { scope, parameters, body } = item;
    const inputs = around.local({ name: "inputs", type: item.result });
    return [
      `def ${names.scope(scope)}(${inputs}: ${names.inputType(scope)}) -> ${names.type(scope.structure)}:`,
      ...indent(
        parameters.map((local, index) => `${around.local(local)} = ${inputs}.${names.input(scope.inputs[index]!)}`),
      ),
      ...indent(statements(body, around)),
    ];
  }
  const name = names.toplevel(item.toplevel);
  if (item.parameters.length > 0) return printFunction(name, item, names);
  const [first] = item.body;
  if (first?.kind === "return") return [`${name} = ${expression(first.value, around)}`];
  return [...printFunction(name, item, names), "", "", `${name} = ${name}()`];
}

function printFunction(name: string, { parameters, result, body }: Routine<Block>, names: PythonNames): string[] {
  const around = { names, local: names.locals() };
  return [signature(name, parameters, result, around), ...indent(statements(body, around))];
}
