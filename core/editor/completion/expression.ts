// Completion in an expression.
import type { Case, Module, Parameter, Scope, Structure } from "../../resolve/declarations";
import type { Type } from "../../resolve/types";
import { endsValue } from "../../syntax/token";
import { typeText } from "../entities";
import { snippet } from "../snippet";
import { spell } from "../spelling";
import { caseSpelling, enumerationsOf, importedModules } from "../visible";
import type { Word } from "./words";
import { Inference, operandStart, qualifierStart } from "./inference";
import type { Cursor } from "./names";
import { caseOption, keywordOptions, moduleOptions, snippetOption, typeOptions, valueOption } from "./names";
import { broad, narrow, type Offer, type Option } from "./option";
import { type Choices, type Surroundings, surroundings } from "./surroundings";

export interface Setting {
  readonly scope?: Scope | undefined;
  readonly parameters: readonly Parameter[];
  /** The declared type of what is being defined. */
  readonly type: Type | undefined;
  /** What may come once the expression is whole. */
  readonly next: readonly Option[];
}

const BEFORE_NEW_NAME = ["let", "exists", "all", "map each", "list of"];
const AFTER_OPERAND =
  "and, or, xor, of, contains, with, with pattern, but replace, then, else, in, equals, consequence, among, such, that, " +
  "we have, to, initially, is, state, content, or if list empty, in increasing order, in decreasing order, year, month, day";
const BEFORE_OPERAND =
  "true, false, not, impossible, if, let, match, exists, output, list of, map each, Present, Absent";
const OPERAND_SNIPPETS = [
  ["<if>", " «» <then> «» <else> «»"],
  ["<let>", " «x» <equals> «» <in>\n«»"],
  ["<match>", " «» <with pattern>\n-- «»"],
  ["<output> <of>", " «» <with> {\n  -- «»\n}"],
  ["<exists>", " «x» <among> «» <such> <that> «»"],
  ["<for> <all>", " «x» <among> «» <we have> «»"],
  ["<list of>", " «x» <among> «» <such> <that> «»"],
  ["<map each>", " «x» <among> «» <to> «»"],
  ["<combine> <all>", " «x» <among> «» <in> «total» <initially> «» <with> «»"],
  ["<content> <of>", " «x» <among> «» <such> <that> «»"],
  ["<sort>", " «» <in increasing order>"],
  ...["maximum", "minimum", "number", "round", "money", "decimal", "integer"].map((word) => [`<${word}> <of>`, " «»"]),
] as const;

/** `cursor.words` are those of the expression alone. */
export function completeExpression(cursor: Cursor, setting: Setting): Offer {
  const { words, language, module } = cursor;
  const inference = new Inference(cursor, setting.scope);
  const around = surroundings(
    words,
    inference,
    setting.parameters.map(({ name, type }) => [name, type]),
  );
  const count = words.length;
  const last = words.at(-1)?.is ?? "";
  const typeBefore = (end: number): Type | undefined => inference.typeAt(operandStart(words, end), around.locals);

  if (last === ".") return narrow(afterDot(cursor, inference, typeBefore(count - 1)));
  if (last === "--") return narrow(choiceOptions(cursor, around, ""));
  if (last === "with pattern") {
    if (around.choices?.written.length === 0 && around.choices.kind === "arms") return narrow(allArms(cursor, around));
    return narrow(casesOf(cursor, typeBefore(count - 1)) ?? visibleCases(cursor));
  }
  if (last === "{") return narrow(choiceOptions(cursor, around, "-- "));
  if (last === "state") {
    const member = setting.scope?.members.find(({ name }) => name === words.at(-2)?.text);
    return narrow(member?.variables.flatMap(({ state }) => (state ? { label: state.name, kind: "state" } : [])) ?? []);
  }
  if (last === "of" && words.at(-2)?.is === "output") {
    const others = typeOptions(module, true, (type) => type.kind === "scope" && type !== setting.scope);
    return narrow([...others, ...moduleOptions(module, false)]);
  }
  const follower = { such: "that", output: "of", for: "all", combine: "all", is: "maximum, minimum" }[last];
  if (follower) return narrow(keywordOptions(language, follower));
  if (BEFORE_NEW_NAME.includes(last) || isPatternBinder(words)) return broad();
  if (count > 0 && endsValue(words.at(-1)!)) {
    return broad(keywordOptions(language, AFTER_OPERAND, cursor.startsLine ? -2 : 0), setting.next);
  }

  const field = last === ":" ? around.choices?.fields?.find(({ name }) => name === words.at(-2)?.text) : undefined;
  const result = setting.type?.kind === "function" ? setting.type.result : setting.type;
  const expected = count === 0 ? result : last === "=" || last === "!=" ? typeBefore(count - 1) : field?.type;
  return broad(operandOptions(cursor, setting, around, expected));
}

function operandOptions(
  cursor: Cursor,
  { scope }: Setting,
  { locals }: Surroundings,
  expected: Type | undefined,
): Option[] {
  const { module, language } = cursor;
  const values: Option[] = [
    ...locals.toReversed().map(([label, type]): Option => {
      const detail = type && type.kind !== "invalid" ? typeText(type, [], cursor) : undefined;
      return { label, kind: "local", detail, priority: 5 };
    }),
    ...(scope?.members ?? []).map((member) => valueOption(member, cursor, 4)),
    ...[...module.toplevels.values()].map((toplevel) => valueOption(toplevel, cursor, 3)),
    ...(expected?.kind === "enumeration" ? casesOf(cursor, expected, 6)! : []),
    ...visibleCases(cursor),
  ];
  const seen = new Set<string>();
  return [
    // An inner name hides an outer one.
    ...values.filter(({ label }) => !seen.has(label) && seen.add(label)),
    ...typeOptions(module, true, ({ kind }) => kind === "structure" || kind === "enumeration"),
    ...moduleOptions(module),
    ...libraryFunctions(cursor),
    ...keywordOptions(language, BEFORE_OPERAND),
    ...OPERAND_SNIPPETS.map(([head, rest]) => snippetOption(language, head, rest)),
  ];
}

function afterDot(cursor: Cursor, inference: Inference, type: Type | undefined): Option[] {
  const { words } = cursor;
  const start = qualifierStart(words, words.length);
  const fields = (structure: Structure): Option[] => structure.fields.map((field) => valueOption(field, cursor));
  if (start === words.length) return type?.kind === "structure" ? fields(type.structure) : [];
  const { meaning } = inference.path(start);
  // `e.S.f` states the structure of `e`.
  if (words[start - 1]?.is === "." && meaning?.kind === "scope") return fields(meaning.structure);
  if (words[start - 1]?.is === "." && meaning?.kind === "structure") return fields(meaning);
  const cases = (choices: readonly Case[]): Option[] =>
    choices.map((choice) => caseOption(choice, choice.name, cursor));
  if (meaning?.kind === "enumeration") return cases(meaning.cases);
  if (meaning?.kind !== "module") return [];
  if (words[start - 2]?.is === "output") return typeOptions(meaning, false, ({ kind }) => kind === "scope");
  const namesake = enumerationsOf(meaning).find(({ name }) => name === words.at(-2)!.text);
  return [...publicValues(meaning, cursor), ...typeOptions(meaning, false), ...cases(namesake?.cases ?? [])];
}

function publicValues(module: Module, cursor: Cursor): Option[] {
  return [...module.toplevels.values()]
    .filter(({ isPublic }) => isPublic)
    .map((value) => valueOption(value, cursor, 2));
}

/** `Money.max` is offered to someone who types `max`, and does not know which module has it. */
function libraryFunctions(cursor: Cursor): Option[] {
  return moduleOptions(cursor.module).flatMap(({ label: name }) =>
    publicValues(cursor.module.imports.get(name)!.load(), cursor).map((option) => ({
      ...option,
      label: `${name}.${option.label}`,
      priority: -3,
    })),
  );
}

function visibleCases(cursor: Cursor): Option[] {
  const modules = [cursor.module, ...importedModules(cursor.module)];
  return modules.flatMap(enumerationsOf).flatMap((enumeration) => {
    const priority = enumeration.module.isStandard ? -3 : 0;
    return casesOf(cursor, { kind: "enumeration", enumeration }, priority)!;
  });
}

function casesOf(
  cursor: Cursor,
  type: Type | undefined,
  priority = 0,
): (Option & { hasContent: boolean })[] | undefined {
  const { module, language } = cursor;
  if (type?.kind === "optional") {
    const spelt = (name: string): string => spell(language, `<${name}>`);
    return ["Present", "Absent"].map((name) => ({ label: spelt(name), kind: "case", hasContent: name === "Present" }));
  }
  if (type?.kind !== "enumeration") return undefined;
  return type.enumeration.cases.map((choice) => ({
    ...caseOption(choice, caseSpelling(choice, module, language), cursor, priority),
    hasContent: choice.content.kind !== "unit",
  }));
}

/** The arms or fields that are not written yet, above the cursor or below it. */
function choiceOptions(cursor: Cursor, { choices, braces }: Surroundings, dashes: string): Option[] {
  const arms = choices?.kind === "arms" ? armPatterns(cursor, choices) : [];
  const written = new Set([...(braces?.written ?? []), ...writtenAfter(cursor.after)]);
  const fields = (braces?.fields ?? []).filter(({ name }) => !written.has(name));
  const offer = (option: Option, pattern: string, index: number): Option => ({
    ...option,
    snippet: snippet(cursor.language, dashes + pattern),
    priority: -index,
  });
  return [
    ...arms.map(([option, pattern], index) => offer(option, pattern, index)),
    ...(choices?.kind === "arms" ? keywordOptions(cursor.language, "anything", -99) : []),
    ...fields.map((field, index) => offer(valueOption(field, cursor), `${field.name}: «»`, index)),
  ];
}

function armPatterns(cursor: Cursor, { type, written }: Choices): [Option, string][] {
  const taken = new Set([...written, ...writtenAfter(cursor.after)]);
  const cases = casesOf(cursor, type) ?? visibleCases(cursor).map((option) => ({ ...option, hasContent: false }));
  return cases
    .filter(({ label }) => !taken.has(label.split(".").at(-1)!))
    .map(({ hasContent, ...option }) => [option, `${option.label}${hasContent ? " <content> «x»" : ""}: «»`]);
}

/** After `with pattern`: every arm at once, or the first of them. */
function allArms(cursor: Cursor, around: Surroundings): Option[] {
  const one = choiceOptions(cursor, around, "-- ").filter(({ kind }) => kind === "case");
  const arms = casesOf(cursor, around.choices!.type) ? armPatterns(cursor, around.choices!) : [];
  if (arms.length < 2) return one;
  const pattern = arms.map(([, arm], index) => `${index > 0 || !cursor.startsLine ? "\n" : ""}-- ${arm}`).join("");
  const label = arms.map(([option]) => `-- ${option.label}`).join(" ");
  return [{ label, kind: "snippet", snippet: snippet(cursor.language, pattern), priority: 1 }, ...one];
}

/** The names after `--` further on, up to the end of the brackets or the clause. */
function writtenAfter(after: readonly Word[]): string[] {
  const names: string[] = [];
  let depth = 0;
  for (const [at, { is }] of after.entries()) {
    depth += ["(", "[", "{"].includes(is) ? 1 : [")", "]", "}"].includes(is) ? -1 : 0;
    if (depth < 0 || ["definition", "rule", "scope", "declaration", "consequence"].includes(is)) break;
    if (depth > 0 || is !== "--") continue;
    let name = at + 1;
    while (after[name + 1]?.is === ".") name += 2;
    names.push(after[name]?.text ?? "");
  }
  return names;
}

/** After `-- Case content`, a name is being made up. */
function isPatternBinder(words: readonly Word[]): boolean {
  const count = words.length;
  if (words[count - 1]?.is !== "content" || words[count - 2]?.is !== "<capitalized>") return false;
  return words[qualifierStart(words, count - 2) - 1]?.is === "--";
}
