// Writes a case as a scope test: a new one at the end of a file, or the few edits that bring an old one up to date.
// The shape is the one that Catala's test-case editor for VS Code reads.
import type { Module, Scope } from "../resolve/declarations";
import { componentsOf, type Type } from "../resolve/types";
import type { TextEdit } from "../source/diagnostic";
import type { Language } from "../source/language";
import type { Range } from "../source/parts";
import type { SourceFile } from "../source/source-file";
import { standardImports } from "../stdlib/library";
import { spanIn } from "../syntax/block";
import { keyword } from "../syntax/keywords";
import type { Value } from "../values/value";
import { type CaseInputs, type Entry, entryNamed } from "./entry";
import { shapeMaker } from "./form";
import { attribute, type Dialect, indented, literalOf } from "./literal";
import { snakeCase, variableNameFor } from "./names";
import { readEntry } from "./read-form";
import { attributeNamed, type WrittenClause, type WrittenTest } from "./read-test";

export interface TestCase {
  readonly scope: Scope;
  readonly title: string;
  readonly description: string;
  readonly entries: CaseInputs;
  /** As the scope's `inputs` and `outputs`, with nothing for a default that is kept or a result that is not checked. */
  readonly inputs: readonly (Value | undefined)[];
  readonly expected: readonly (Value | undefined)[];
}

/** The file that gets the test, which may be empty, and the program that it belongs to. */
export interface Destination {
  readonly file: SourceFile;
  readonly module: Module;
}

interface Clause {
  readonly role: WrittenClause["role"];
  readonly name: string;
  readonly type: Type;
  readonly value: Value;
  readonly entry: Entry | undefined;
}

const USING: Readonly<Record<Language, string>> = { en: "Using", fr: "Usage de", pl: "Using" };
const TESTS: Readonly<Record<Language, string>> = { en: "Tests", fr: "Tests", pl: "Testy" };

export function newTest(test: TestCase, name: string, destination: Destination): TextEdit[] {
  const { scope, title, description } = test;
  const { text, language, parts } = destination.file;
  const dialect = dialectOf(destination);
  const subscope = variableNameFor(snakeCase(scope.name), language);
  const clauses = clausesOf(test);
  const lines = clauses.map((clause) => clauseText(clause, subscope, dialect));
  const isAtHome = isSameModule(scope.module, destination.module);
  // The other editor gives up on a whole file if a test that is marked for it has a tuple or a fraction.
  const isEditable =
    !isAtHome && !clauses.some(({ type }) => hasTuple(type)) && !lines.some((line) => line.includes(" / "));
  const declaration = [
    "#[test]",
    ...(isEditable ? ["#[testcase.testui]"] : []),
    attribute("testcase.test_description", description),
    attribute("testcase.test_title", title),
    `${keyword(language, "declaration")} ${keyword(language, "scope")} ${name}:`,
    `  ${keyword(language, "output")} ${subscope} ${keyword(language, "scope")} ${dialect.qualified(scope)}`,
  ];
  // At the end of a law, a test must not seem to belong to its last article.
  const needsHeading = isAtHome && parts.findLast((part) => part.kind === "heading")?.title !== TESTS[language];
  const pieces = [
    needsHeading ? `# ${TESTS[language]}\n` : "",
    usingLines(scope, destination),
    fenced("catala-metadata", declaration.join("\n")),
    useBlock(name, lines, language),
  ];
  const gap = text === "" || text.endsWith("\n\n") ? "" : text.endsWith("\n") ? "\n" : "\n\n";
  return [{ start: text.length, end: text.length, text: gap + pieces.filter(Boolean).join("\n") }];
}

/** What says the same as before stays as it was written, comments included. */
export function updatedTest(test: TestCase, written: WrittenTest, destination: Destination): TextEdit[] {
  const { text, language } = destination.file;
  const { block, declaration, subscope, uses } = written;
  const dialect = dialectOf(destination);
  const shapeOf = shapeMaker();
  const edits: TextEdit[] = [];
  const insert = (at: number, inserted: string): void => {
    const last = edits.at(-1);
    if (last?.start === at && last.end === at) edits[edits.length - 1] = { ...last, text: last.text + inserted };
    else if (inserted !== "") edits.push({ start: at, end: at, text: inserted });
  };
  const afterComment = (at: number): number => at + (/^[ \t]*#(?![[#]).*/.exec(text.slice(at))?.[0].length ?? 0);

  const using = usingLines(test.scope, destination);
  insert(block.part.start, using && `${using}\n`);
  for (const [key, name] of [
    ["description", "testcase.test_description"],
    ["title", "testcase.test_title"],
  ] as const) {
    if (test[key] === written[key]) continue;
    const old = attributeNamed(declaration.attributes, name);
    const first = spanIn(block, declaration.attributes[0] ?? declaration);
    if (old) edits.push({ ...rangeOf(spanIn(block, old)), text: attribute(name, test[key]) });
    else if (declaration.attributes.length === 0) insert(first.start, `${attribute(name, test[key])}\n`);
    else insert(afterComment(first.end), `\n${attribute(name, test[key])}`);
  }

  const clauses = clausesOf(test);
  const [use] = uses;
  if (!use) {
    const added = useBlock(
      declaration.name.text,
      clauses.map((each) => clauseText(each, subscope, dialect)),
      language,
    );
    insert(block.part.end, added && `\n${added}`);
    return edits;
  }

  const isSame = (a: Pick<Clause, "role" | "name">, b: typeof a): boolean => a.role === b.role && a.name === b.name;
  let previousEnd = afterComment(text.indexOf(":", spanIn(use.block, use.item.name).end) + 1);
  for (const clause of clauses) {
    const wanted = clauseText(clause, subscope, dialect);
    const old = written.clauses.find((other) => isSame(clause, other));
    if (!old) {
      insert(previousEnd, `\n  ${wanted}`);
      continue;
    }
    const span = spanIn(old.block, old.clause);
    const value = readEntry(old.entry, shapeOf(clause.type), test.scope.module.language);
    const entry = clause.role === "input" ? old.entry : undefined;
    const isKept =
      value !== undefined &&
      clauseText({ ...clause, value, entry }, subscope, dialect) === wanted &&
      hasOnly(old.entry, clause.type);
    if (!isKept)
      edits.push({
        ...rangeOf(span),
        text: clause.role === "input" ? wanted : clauseText({ ...clause, entry: old.entry }, subscope, dialect),
      });
    previousEnd = afterComment(span.end);
  }
  for (const old of written.clauses.filter((other) => !clauses.some((clause) => isSame(clause, other)))) {
    const attributes = old.clause.kind === "broken" ? [] : old.clause.attributes;
    const { start, end } = spanIn(old.block, attributes[0] ?? old.clause, old.clause);
    const lineStart = text.lastIndexOf("\n", start);
    const isAlone = text.slice(lineStart, start).trim() === "" && text[end] === "\n";
    edits.push({ start: isAlone ? lineStart : start, end, text: "" });
  }
  return edits.sort((a, b) => a.start - b.start || a.end - b.end);
}

/** The modules that a test of this scope names: its own, and those of the types of its inputs and outputs. */
export function modulesFor(scope: Scope): Module[] {
  const modules = new Set([scope.module]);
  for (const { member } of [...scope.inputs, ...scope.outputs])
    for (const type of typesWithin(member.type)) {
      if (type.kind === "structure") modules.add(type.structure.module);
      if (type.kind === "enumeration") modules.add(type.enumeration.module);
    }
  return [...modules].filter(({ isStandard }) => !isStandard);
}

function clausesOf({ scope, entries, inputs, expected }: TestCase): Clause[] {
  const of = (role: Clause["role"], variables: Scope["inputs"], values: TestCase["inputs"]): Clause[] =>
    variables.flatMap(({ member: { name, type } }, index) => {
      const value = values[index];
      const entry = role === "input" ? entryNamed(entries, name) : undefined;
      return value === undefined ? [] : [{ role, name, type, value, entry }];
    });
  return [...of("input", scope.inputs, inputs), ...of("expected", scope.outputs, expected)];
}

function clauseText({ role, name, type, value, entry }: Clause, subscope: string, dialect: Dialect): string {
  const { language } = dialect;
  const literal = literalOf(value, type, dialect, entry);
  if (role === "expected") return indented(`${keyword(language, "assertion")} (${subscope}.${name} = ${literal})`);
  const head = `${keyword(language, "definition")} ${subscope}.${name} ${keyword(language, "equals")}`;
  return indented(literal.includes("\n") ? indented(`${head}\n${literal}`) : `${head} ${literal}`);
}

/** False if the source gives other fields than the structure now has, or leaves something to be filled in. */
function hasOnly({ text, choice, parts = {}, items }: Entry, type: Type): boolean {
  const fits = (name: string, of: Type): boolean => hasOnly(entryNamed(parts, name) ?? {}, of);
  const count = Object.keys(parts).length;
  switch (type.kind) {
    case "list":
      return items?.every((item) => hasOnly(item, type.element)) ?? false;
    case "structure":
      return count === type.structure.fields.length && type.structure.fields.every((f) => fits(f.name, f.type));
    case "tuple":
      return count === type.members.length && type.members.every((of, index) => fits(`${index + 1}`, of));
    case "optional":
      return choice === "Absent" || fits("Present", type.content);
    case "enumeration": {
      const { content } = type.enumeration.cases.find(({ name }) => name === choice)!;
      return content.kind === "unit" ? count === 0 : fits(choice!, content);
    }
    default:
      return (text ?? choice) !== undefined;
  }
}

function dialectOf({ file: { language }, module: home }: Destination): Dialect {
  return {
    language,
    qualified({ name, module }) {
      if (isSameModule(module, home)) return name;
      const imported = [...home.imports].findLast(([, each]) => each.name === module.name)?.[0];
      const standard = standardImports(language).find(([, each]) => each === module.name)?.[0];
      return `${imported ?? standard ?? module.name}.${name}`;
    },
  };
}

function usingLines(scope: Scope, { file, module: home }: Destination): string {
  const known = new Set([...home.imports.values()].map(({ name }) => name));
  const missing = modulesFor(scope).filter((module) => !isSameModule(module, home) && !known.has(module.name!));
  return missing
    .map(({ name }) => `> ${USING[file.language]} ${name}\n`)
    .sort()
    .join("");
}

function useBlock(name: string, lines: readonly string[], language: Language): string {
  return lines.length === 0 ? "" : fenced("catala", [`${keyword(language, "scope")} ${name}:`, ...lines].join("\n  "));
}

function fenced(info: string, code: string): string {
  return `\`\`\`${info}\n${code}\n\`\`\`\n`;
}

function hasTuple(type: Type): boolean {
  return [...typesWithin(type)].some(({ kind }) => kind === "tuple");
}

function typesWithin(type: Type): Set<Type> {
  const types = new Set([type]);
  for (const each of types) {
    const inner =
      each.kind === "structure"
        ? each.structure.fields.map((field) => field.type)
        : each.kind === "enumeration"
          ? each.enumeration.cases.map(({ content }) => content)
          : each.kind === "function"
            ? []
            : componentsOf(each);
    for (const part of inner) types.add(part);
  }
  return types;
}

function isSameModule(a: Module, b: Module): boolean {
  return a.file.path === b.file.path;
}

function rangeOf({ start, end }: Range): Range {
  return { start, end };
}
