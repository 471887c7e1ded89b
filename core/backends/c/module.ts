// The files of one module in C: its source, its header and its test program.
import type { Language } from "../../source/language";
import type { GeneratedFile } from "../backend";
import { scopesOf, typesInOrder } from "../interface";
import { commentsOf, oneLine } from "../lower/comments";
import type { Helper, Item, Lowered, ScopeItem } from "../lower/lowered";
import { type Staged, withStages } from "../lower/stages";
import type { Block } from "../lower/statement";
import type { Term } from "../lower/term";
import { toStatements } from "../lower/to-statements";
import { capitalized, legalOutputName, outputName as outputNameOf } from "../spelling";
import { fileText, paragraphs } from "../text";
import { prefixOf } from "./naming";
import { FunctionBody } from "./statements";
import { Support } from "./support";
import { call, callWith, comment, type Lines, nested, stringInitializer, stringValue, wrap } from "./text";
import { CTypes } from "./types";

export function printC(lowered: Lowered<Term>, outputName: string): GeneratedFile[] {
  const staged = withStages(lowered);
  const printer = new ModulePrinter({ ...toStatements(staged), stages: staged.stages }, outputName);
  const files = [
    { suffix: ".c", text: fileText(printer.source()) },
    { suffix: ".h", text: fileText(printer.header()) },
  ];
  if (lowered.tests.length > 0) files.push({ suffix: "+main.c", text: fileText(printer.testProgram()) });
  return files;
}

class ModulePrinter {
  private readonly types: CTypes;
  private readonly support: Support;
  private readonly positionTable: string;
  private readonly testTable: string;

  constructor(
    private readonly lowered: Staged<Block>,
    private readonly outputName: string,
  ) {
    const { module, items, tests, stages } = lowered;
    const helpers = [...items, ...tests].flatMap((item) => item.helpers.map((helper) => helper.name));
    this.types = new CTypes(module, helpers, stages);
    this.support = new Support(this.types);
    this.positionTable = `${prefixOf(module)}loc`;
    this.testTable = `catala_tests__${legalOutputName(outputName)}`;
  }

  header(): Lines {
    const { module, imports, items, tests } = this.lowered;
    const { types } = this;
    const guard = `CATALA_${module.name === undefined ? "PROGRAM" : "MODULE"}_${legalOutputName(this.outputName)}_H`;
    // A file of tests may be named like a module that it uses, and quotes would then find its own header.
    const include = (name: string): string =>
      name.toLowerCase() === this.outputName.toLowerCase() ? `#include <${name}.h>` : `#include "${name}.h"`;
    return paragraphs([
      this.notice(),
      [`#ifndef ${guard}`, `#define ${guard}`],
      ["#include <catala_runtime.h>", ...imports.map((used) => include(outputNameOf(used)))],
      ...typesInOrder(module).map((type) => [
        ...comment(commentsOf(type)),
        ...types.define(type),
        `${types.descriptorSignature(type)};`,
      ]),
      ...scopesOf(module)
        .filter((scope) => scope.isPublic)
        .map((scope) => types.defineInputs(scope)),
      ...items
        .filter(isPublic)
        .map((item) => [...comment(item.comments), ...wrap("", this.signature(item, this.body()), ";")]),
      [`extern const catala_code_position ${this.positionTable}[];`],
      tests.length > 0 ? [`extern const catala_test ${this.testTable}[];`] : [],
      ["#endif"],
    ]);
  }

  source(): Lines {
    const { module, items, tests, stages } = this.lowered;
    const { types } = this;
    // These come first, since printing them finds out what support they need.
    const functions = [
      ...items.flatMap((item) => [...item.helpers.map((helper) => this.helper(helper)), this.item(item)]),
      ...tests.flatMap((test) => [...test.helpers.map((helper) => this.helper(helper)), this.test(test)]),
    ];
    const entries = tests.map(({ scope }) => `{${stringValue(scope.name)}, catala_test__${types.scope(scope)}},`);
    return paragraphs([
      this.notice(),
      [`#include "${this.outputName}.h"`],
      this.positions(),
      ...scopesOf(module)
        .filter((scope) => !scope.isPublic)
        .map((scope) => types.defineInputs(scope)),
      ...stages.map((stage) => types.define(stage)),
      ...typesInOrder(module).map((type) => types.defineDescriptor(type)),
      ...this.support.definitions(),
      ...functions,
      tests.length > 0 ? [`const catala_test ${this.testTable}[] = {`, ...nested(entries), "};"] : [],
    ]);
  }

  testProgram(): Lines {
    const { module, tests } = this.lowered;
    return paragraphs([
      this.notice(),
      [`#include "${this.outputName}.h"`],
      [
        "int main(int argc, char **argv)",
        "{",
        `  catala_set_lang(${languageName(module.language)});`,
        `  return catala_run_tests(argc, argv, ${this.testTable}, ${tests.length});`,
        "}",
      ],
    ]);
  }

  private notice(): Lines {
    const { file, isExternal } = this.lowered.module;
    if (!isExternal) return comment([`Generated by Greffe from ${oneLine(file.name)}. Edit that file, not this one.`]);
    return comment([
      `The C implementation of ${oneLine(file.name)}. Remove ".template" from this file's name, and replace each failure.`,
      `The build copies the two files as ${this.outputName}.c and ${this.outputName}.h.`,
    ]);
  }

  private positions(): Lines {
    const { positions } = this.lowered;
    const files = [...new Set(positions.map(({ file }) => file))];
    const rows = positions.map(({ file, startLine, startColumn, endLine, endColumn }, index) => {
      const numbers = [startLine, startColumn, endLine, endColumn].join(", ");
      return `/* ${index} */ {catala_file_${files.indexOf(file) + 1}, ${numbers}},`;
    });
    return [
      ...files.map((file, index) => `static const char catala_file_${index + 1}[] = ${stringInitializer(file)};`),
      `const catala_code_position ${this.positionTable}[] = {`,
      // C has no empty array.
      ...nested(rows.length > 0 ? rows : ['{"", 0, 0, 0, 0}']),
      "};",
      ...(this.positionTable === "loc" ? [] : [`#define loc ${this.positionTable}`]),
    ];
  }

  private signature(item: Item<Block>, body: FunctionBody): Lines {
    const { types } = this;
    const name = item.kind === "scope" ? types.scope(item.scope) : types.toplevel(item.toplevel);
    const parameters =
      item.kind === "scope"
        ? [`const ${types.inputType(item.scope)} *input`]
        : item.parameters.map((parameter) => types.declare(parameter.type, body.local(parameter)));
    return heading(`${isPublic(item) ? "" : "static "}${types.declare(item.result, name)}`, parameters);
  }

  private item(item: Item<Block>): Lines {
    const { types } = this;
    const define = (body: FunctionBody, first: Lines = [], guard: Lines = []): Lines => [
      ...comment(item.comments),
      ...this.signature(item, body),
      ...braced(body.block(item.body, first, guard)),
    ];
    if (item.kind === "scope") {
      const body = this.body();
      const { inputs } = item.scope;
      return define(
        body,
        item.parameters.map((local, index) => body.initialized(local, `input->${types.input(inputs[index]!)}`)),
      );
    }
    if (item.parameters.length > 0) return define(this.body());
    // A constant is computed once for each life of the arena.
    const cast = item.result.kind === "external" ? `(${types.spell(item.result)})` : "";
    return define(
      this.body((value) => call(`${cast}catala_keep`, "&cached", value)),
      ["static __thread catala_cache cached;"],
      [`if (catala_is_cached(&cached)) return ${cast}cached.value;`],
    );
  }

  private helper({ name, parameters, captured, result, body: block }: Helper<Block>): Lines {
    const { types } = this;
    const body = this.body();
    const declared = parameters.map((parameter) => types.declare(parameter.type, body.local(parameter)));
    const first = (captured ?? []).map((local, index) =>
      body.initialized(local, `((const tuple_element *)closure_env)[${index}].content`),
    );
    return [
      ...heading(`static ${types.declare(result, types.helper(name))}`, [
        ...(captured ? ["const CLOSURE_ENV closure_env"] : []),
        ...declared,
      ]),
      ...braced(body.block(block, first)),
    ];
  }

  private test({ scope, result, body }: ScopeItem<Block>): Lines {
    const embedded = (value: Lines): Lines => call("embed", this.types.descriptor(result), value);
    const signature = `static catala_value catala_test__${this.types.scope(scope)}(void)`;
    return [signature, ...braced(this.body(embedded).block(body))];
  }

  private body(returned?: (value: Lines) => Lines): FunctionBody {
    return new FunctionBody(this.types, this.support, returned);
  }
}

function isPublic(item: Item<Block>): boolean {
  return (item.kind === "scope" ? item.scope : item.toplevel).isPublic;
}

function heading(start: string, parameters: readonly string[]): Lines {
  return callWith(start, parameters.length > 0 ? parameters : ["void"]);
}

function braced(lines: Lines): Lines {
  return ["{", ...lines, "}"];
}

function languageName(language: Language): string {
  return `Catala_lang_${capitalized(language)}`;
}
