// A whole Java file: a generated module, or the template of an external one.
import type { Module, Toplevel } from "../../resolve/declarations";
import { type Position, positionOf } from "../../source/position";
import { exportsOf, interfaceHash, type NamedType, typesInOrder } from "../interface";
import { commentsOf, oneLine } from "../lower/comments";
import { importsOf } from "../lower/lower";
import type { Definition, Lowered, ScopeItem, ToplevelItem } from "../lower/lowered";
import { runsOf } from "../lower/outline";
import type { Block } from "../lower/statement";
import { sizeOfBlock } from "../lower/traversal";
import { positionTable } from "../positions";
import { outputName } from "../spelling";
import { fileText, filled, indent, paragraphs, wrap } from "../text";
import { enumerationMembers, LARGEST_METHOD, scopeMembers, structureMembers } from "./classes";
import { expression, type Surroundings } from "./expressions";
import { classNameOf, JavaNames } from "./naming";
import { braces, lambda, method } from "./statements";
import { comment, LONGEST_LITERAL, quoted } from "./text";

export const LIBRARY_PACKAGE = "catala.stdlib";

export function printModule(lowered: Lowered<Block>, fileName: string): string {
  const { module, imports, items, tests } = lowered;
  const helpers = [...items, ...tests].flatMap((item) => item.helpers.map(({ name }) => name));
  const names = new JavaNames(module, classNameOf(fileName), imports, helpers);
  const exported = exportsOf(module);
  const checks = imports
    .filter((used) => !used.isExternal)
    .map((used) => [quoted(used.name!), `${names.moduleClass(used)}.interfaceHash()`, quoted(interfaceHash(used))]);
  // Java loads a nested class without the class around it, so each way in asks for the checks.
  const checking = checks.length > 0 ? braces("static", ["checkModules();"]) : [];
  const toplevels = items.filter((item) => item.kind === "toplevel");
  return file(
    "Generated from Catala. Do not edit: change the source and build again.",
    module,
    fileName,
    imports,
    names,
    [
      printPositions(lowered.positions),
      braces(`public static ${names.lang("String")} interfaceHash()`, [`return ${quoted(interfaceHash(module))};`]),
      checks.length > 0
        ? braces(
            "private static void checkModules()",
            checks.map((check) => `CatalaRuntime.checkModule(${check.join(", ")});`),
          )
        : [],
      ...typesInOrder(module)
        .filter((type) => type.kind !== "structure" || !type.scope)
        .map((type) => printType(type, exported.has(type), names)),
      printGlobals(
        [checking, ...globalMembers(toplevels, (toplevel) => exported.has(toplevel), names)],
        toplevels.length,
      ),
      ...items
        .filter((item) => item.kind === "scope")
        .map((item) => {
          const { structure } = item.scope;
          return printClass(
            structure,
            item.comments,
            exported.has(structure),
            "CatalaStruct",
            [checking, ...scopeMembers(item, names)],
            names,
          );
        }),
      ...printTests(tests, module, names),
    ],
  );
}

export function printTemplate(module: Module): string {
  const imports = importsOf(module);
  const names = new JavaNames(module, classNameOf(outputName(module)), imports, []);
  const [types, toplevels] = [typesInOrder(module), [...module.toplevels.values()]];
  const unwritten: (NamedType | Toplevel)[] = [...types, ...toplevels];
  const items = toplevels.map((toplevel): ToplevelItem<Block> => {
    const { type, parameters } = toplevel;
    const body: Block = [{ kind: "fail", error: "impossible", at: unwritten.indexOf(toplevel), note: undefined }];
    const result = type.kind === "function" ? type.result : type;
    return { kind: "toplevel", toplevel, parameters, result, body, helpers: [], comments: commentsOf(toplevel) };
  });
  const advice = 'A template for an external Catala module. Write the bodies, and drop ".template" from its name.';
  return file(advice, module, outputName(module), imports, names, [
    printPositions(unwritten.map(({ span }) => positionOf(span))),
    ...types.map((type) =>
      type.kind === "external"
        ? externalClass(type, `loc[${unwritten.indexOf(type)}]`, names)
        : printType(type, true, names),
    ),
    printGlobals(
      globalMembers(items, () => true, names),
      items.length,
    ),
  ]);
}

function file(
  notice: string,
  module: Module,
  fileName: string,
  imports: readonly Module[],
  names: JavaNames,
  members: string[][],
): string {
  const library = module.isStandard ? [] : imports.filter((used) => used.isStandard);
  // A public class must have the name of its file.
  const head = `${names.ownClass === fileName ? "public " : ""}final class ${names.ownClass}`;
  const lines = paragraphs([
    [comment(notice), comment(`Source: ${oneLine(module.file.name)}`)],
    module.isStandard ? [`package ${LIBRARY_PACKAGE};`] : [],
    [
      "import catala.runtime.*;",
      "import catala.runtime.exception.CatalaError;",
      ...library.map((used) => `import ${LIBRARY_PACKAGE}.${names.moduleClass(used)};`),
    ],
    braces(head, paragraphs([[`private ${names.ownClass}() {}`], ...members])),
  ]);
  return fileText(lines.flatMap((line) => wrap(line)));
}

/** In the form that `CatalaPosition.table` reads. */
function printPositions(positions: readonly Position[]): string[] {
  const head = "public static final CatalaPosition[] loc = CatalaPosition.table(";
  if (positions.length === 0) return [`${head});`];
  const { sections, spans } = positionTable(positions);
  const plain = (text: string): string => text.replace(/[\t\r\n]/g, " ");
  const lines = [
    ...sections.map(({ file, headings }) => `@${[file, ...headings].map(plain).join("\t")}\n`),
    ...filled(
      spans.map((span) => `${span.join(" ")},`),
      100,
    ).map((line) => `${line}\n`),
  ];
  const parts = runsOf(lines, (line) => Math.max(line.length / LONGEST_LITERAL, 1 / 200));
  const literals = parts.flatMap((part, index) =>
    part.map((line, at) => quoted(line) + (at < part.length - 1 ? " +" : index < parts.length - 1 ? "," : "")),
  );
  return [head, ...indent(literals), ");"];
}

function printType(type: NamedType, isExported: boolean, names: JavaNames): string[] {
  if (type.kind === "external") return externalClass(type, "CatalaPosition.empty", names);
  const [base, members] =
    type.kind === "structure"
      ? ["CatalaStruct", structureMembers(type, names)]
      : ["CatalaEnum", enumerationMembers(type, names)];
  return printClass(type, commentsOf(type), isExported, base, members, names);
}

/** Outside an external module, such a type has no value, and its methods are never called. */
function externalClass(type: NamedType, position: string, names: JavaNames): string[] {
  const [name, string] = [names.type(type), names.lang("String")];
  const fail = [`throw CatalaError.error(CatalaError.Error.Impossible, ${position});`];
  const overriding = (head: string): string[] => [`@${names.lang("Override")}`, ...braces(`public ${head}`, fail)];
  const members = [
    overriding(`CatalaBool equalsTo(CatalaPosition position, ${name} other)`),
    overriding(`int compareTo(CatalaPosition position, ${name} other)`),
    overriding(`${string} toString()`),
    overriding(`${string} toJSONString()`),
    braces(`public static ${name} fromJSONString(CatalaPosition position, ${string} json)`, fail),
  ];
  return printClass(type, commentsOf(type), true, `CatalaValue<${name}>`, members, names);
}

function printClass(
  type: NamedType,
  comments: readonly string[],
  isExported: boolean,
  base: string,
  members: string[][],
  names: JavaNames,
): string[] {
  const head = `${isExported ? "public " : ""}static final class ${names.type(type)} extends ${base}`;
  return [...comments.map(comment), ...braces(head, paragraphs(members))];
}

function printGlobals(members: string[][], count: number): string[] {
  return count > 0
    ? braces("public static final class Globals", paragraphs([["private Globals() {}"], ...members]))
    : [];
}

function globalMembers(
  items: readonly ToplevelItem<Block>[],
  isExported: (toplevel: Toplevel) => boolean,
  names: JavaNames,
): string[][] {
  // All that is written after an `=` shares one method, the initialiser of the class.
  let room = LARGEST_METHOD / 4;
  return items.flatMap((item) => {
    const { toplevel, parameters, body } = item;
    const around = surroundings(names);
    const name = names.toplevel(toplevel);
    const target = `${isExported(toplevel) ? "public " : ""}static final ${names.javaType(toplevel.type)} ${name}`;
    const members = (field: string[], ...methods: string[][]): string[][] => [
      [...item.comments.map(comment), ...field],
      ...methods,
      ...printHelpers(item, names),
    ];
    if (parameters.length > 0) return members(lambda(target, parameters, body, around));
    const [first] = body;
    if (first?.kind === "return" && sizeOfBlock(body) <= room) {
      room -= sizeOfBlock(body);
      return members([`${target} = ${expression(first.value, around)};`]);
    }
    return members([`${target} = compute_${name}();`], method("private static", `compute_${name}`, item, around));
  });
}

function printTests(tests: readonly ScopeItem<Block>[], module: Module, names: JavaNames): string[][] {
  if (tests.length === 0) return [];
  const methodOf = ({ scope }: ScopeItem<Block>): string => `test${names.type(scope.structure)}`;
  const suite = names.locals()({ name: "tests", type: { kind: "unit" } });
  return [
    ...tests.flatMap((test) => [
      method("private static", methodOf(test), test, surroundings(names)),
      ...printHelpers(test, names),
    ]),
    braces(`public static void main(${names.lang("String")}[] arguments)`, [
      `final CatalaTests ${suite} = new CatalaTests(CatalaGlobals.Language.${module.language.toUpperCase()});`,
      ...tests.map((test) => `${suite}.add(${quoted(test.scope.name)}, () -> ${methodOf(test)}());`),
      `${suite}.run(arguments);`,
    ]),
  ];
}

function printHelpers({ helpers }: Definition<Block>, names: JavaNames): string[][] {
  return helpers.map((helper) => method("private static", names.helper(helper.name), helper, surroundings(names)));
}

function surroundings(names: JavaNames): Surroundings {
  return { names, local: names.locals(), table: "loc" };
}
