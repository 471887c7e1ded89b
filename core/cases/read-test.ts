// Reads a scope test back into a form. It goes by the syntax alone, so a test that a change to the law has broken
// still opens, and can be mended there.
import { PRIMITIVES } from "../resolve/types";
import type { Language } from "../source/language";
import type { ParsedBlock } from "../syntax/block";
import { builtinSpelt } from "../syntax/keywords";
import type * as Syntax from "../syntax/tree";
import { literalValue } from "../values/operations";
import { divide, rational } from "../values/rational";
import type { Rational } from "../values/value";
import type { CaseInputs, Entry } from "./entry";
import { entryFromValue } from "./from-values";

/** A test with one subscope, whose inputs are literals and whose assertions compare its outputs with literals. */
export interface WrittenTest {
  readonly block: ParsedBlock;
  readonly declaration: Syntax.ScopeDeclaration;
  readonly subscope: string;
  readonly title: string;
  readonly description: string;
  readonly uses: readonly { readonly block: ParsedBlock; readonly item: Syntax.ScopeUse }[];
  readonly clauses: readonly WrittenClause[];
}

export interface WrittenClause {
  readonly role: "input" | "expected";
  readonly name: string;
  readonly entry: Entry;
  readonly block: ParsedBlock;
  readonly clause: Syntax.Clause;
}

/** Nothing if the scope says anything that a form could not hold. `language` is that of the form. */
export function readTest(blocks: readonly ParsedBlock[], name: string, language: Language): WrittenTest | undefined {
  const items = blocks.flatMap((block) => block.items.map((item) => ({ block, item })));
  const declared = items.find(({ item }) => item.kind === "scope" && item.name.text === name);
  if (declared?.item.kind !== "scope") return undefined;
  const { members, attributes } = declared.item;
  const [member, ...others] = members;
  if (member?.kind !== "subscope" || others.length > 0) return undefined;

  const uses = items.flatMap(({ block, item }) =>
    item.kind === "scope-use" && item.name.text === name ? [{ block, item }] : [],
  );
  const clauses: WrittenClause[] = [];
  for (const { block, item } of uses) {
    if (item.condition || block.file !== declared.block.file) return undefined;
    for (const clause of item.clauses) {
      const read = readClause(clause, member.name.text, (e) => entryOf(e, block.file.language, language));
      if (!read || clauses.some(({ role, name }) => role === read.role && name === read.name)) return undefined;
      clauses.push({ ...read, block, clause });
    }
  }
  return {
    block: declared.block,
    declaration: declared.item,
    subscope: member.name.text,
    title: textAttribute(attributes, "testcase.test_title") ?? "",
    description: textAttribute(attributes, "testcase.test_description") ?? "",
    uses,
    clauses,
  };
}

export function entriesOf({ clauses }: WrittenTest, role: WrittenClause["role"]): CaseInputs {
  return Object.fromEntries(clauses.filter((clause) => clause.role === role).map(({ name, entry }) => [name, entry]));
}

export function attributeNamed(attributes: readonly Syntax.Attribute[], name: string): Syntax.Attribute | undefined {
  return attributes.find(({ path }) => path.map(({ text }) => text).join(".") === name);
}

function textAttribute(attributes: readonly Syntax.Attribute[], name: string): string | undefined {
  const value = attributeNamed(attributes, name)?.value;
  return value?.kind === "string" ? value.text : undefined;
}

function readClause(
  clause: Syntax.Clause,
  subscope: string,
  read: (e: Syntax.Expression) => Entry | undefined,
): Pick<WrittenClause, "role" | "name" | "entry"> | undefined {
  if (clause.kind === "definition") {
    const [owner, input, ...more] = clause.target;
    const isPlain = !(clause.condition ?? clause.exception ?? clause.label ?? clause.formals ?? clause.state);
    const entry = isPlain && owner?.text === subscope && more.length === 0 && read(clause.consequence);
    return entry && input ? { role: "input", name: input.text, entry } : undefined;
  }
  if (clause.kind !== "assertion") return undefined;
  const { condition: e } = clause;
  const [output, entry] =
    e.kind === "binary" && e.operator === "="
      ? [e.left, read(e.right)]
      : e.kind === "unary" && e.operator === "not"
        ? [e.operand, { choice: "false" }]
        : [e, { choice: "true" }];
  const isOutput = output.kind === "field" && output.operand.kind === "name" && output.operand.name.text === subscope;
  return isOutput && entry ? { role: "expected", name: output.name.text, entry } : undefined;
}

function entryOf(e: Syntax.Expression, written: Language, language: Language): Entry | undefined {
  const read = (part: Syntax.Expression): Entry | undefined => entryOf(part, written, language);
  const named = (parts: readonly (readonly [string, Syntax.Expression])[]): CaseInputs | undefined => {
    const entries = parts.map(([name, part]) => [name, read(part)] as const);
    return entries.every(([, entry]) => entry) ? (Object.fromEntries(entries) as CaseInputs) : undefined;
  };
  switch (e.kind) {
    case "attributed": {
      const entry = read(e.operand);
      const uid = textAttribute(e.attributes, "testcase.uid");
      const label = textAttribute(e.attributes, "testcase.array_item_label");
      return entry && { ...entry, ...(uid !== undefined && { uid }), ...(label !== undefined && { label }) };
    }
    case "literal":
      return entryFromValue(literalValue(e.literal), PRIMITIVES[e.literal.type], language);
    case "builtin":
      return e.builtin === "impossible" ? {} : undefined;
    case "list": {
      const items = e.members.map(read);
      return items.every((item) => item !== undefined) ? { items } : undefined;
    }
    case "tuple":
    case "structure": {
      const parts = named(
        e.kind === "structure"
          ? e.fields.map(({ name, value }) => [name.text, value])
          : e.members.map((member, index) => [`${index + 1}`, member]),
      );
      return parts && { parts };
    }
    case "constructor": {
      const { text } = e.path.at(-1)!;
      const choice = (e.path.length === 1 ? builtinSpelt(written, text) : undefined) ?? text;
      const parts = e.content && named([[choice, e.content]]);
      return e.content ? parts && { choice, parts } : { choice };
    }
    case "binary": {
      if (isDuration(e)) {
        const [left, right] = [read(e.left)!, read(e.right)!];
        return { ...left, text: `${left.text} ${right.text}` };
      }
      const [dividend, divisor] = [numberOf(e.left), numberOf(e.right)];
      if (e.operator !== "/" || !dividend || !divisor || divisor.numerator === 0n) return undefined;
      return entryFromValue(divide(dividend, divisor), PRIMITIVES.decimal, language);
    }
    default:
      return undefined;
  }
}

function isDuration(e: Syntax.Expression): boolean {
  if (e.kind === "attributed") return isDuration(e.operand);
  if (e.kind === "binary") return e.operator === "+" && isDuration(e.left) && isDuration(e.right);
  return e.kind === "literal" && e.literal.type === "duration";
}

function numberOf(e: Syntax.Expression): Rational | undefined {
  if (e.kind !== "literal") return undefined;
  const { literal } = e;
  if (literal.type === "integer") return rational(literal.value);
  return literal.type === "decimal" ? rational(literal.numerator, literal.denominator) : undefined;
}
