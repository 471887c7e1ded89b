// Updates a failed assertion that compares with a value written out, so that it expects what the law gives.
import { type Dialect, indented, isWritable, literalOf } from "../cases/literal";
import type { AssertionFailure } from "../evaluate/outcome";
import { exactDigits } from "../report/digits";
import { printValue } from "../report/print-value";
import type { Module } from "../resolve/declarations";
import { applyEdits, type TextEdit } from "../source/diagnostic";
import type { Language } from "../source/language";
import { textOf } from "../source/position";
import { childrenOf, walk, withoutAttributes } from "../typing/children";
import type { Expression } from "../typing/expression";
import { equal } from "../values/compare";
import { ValueError } from "../values/fault";
import { multiply, rational } from "../values/rational";
import type { CaseValue, Rational, Value } from "../values/value";

export interface ExpectedUpdate {
  /** The side of the comparison that is written out. */
  readonly side: "left" | "right";
  /** The whole assertion, updated. Only the parts of the value that differ are written anew. */
  readonly source: string;
}

/** `home` is the module that holds the assertion. Nothing if the new value cannot be written there. */
export function expectedUpdate({ assertion, explanation }: AssertionFailure, home: Module): ExpectedUpdate | undefined {
  if (explanation.kind !== "binary" || explanation.operator !== "=") return undefined;
  const { left, right } = explanation;
  if (left.kind !== "value" || right.kind !== "value") return undefined;
  let sides: readonly Expression[] = [];
  walk(assertion.condition, (e) => {
    if (e.kind === "comparison" && e.left.span === left.span && e.right.span === right.span) sides = [e.left, e.right];
  });
  const [written, ...others] = sides.filter(isWrittenOut);
  if (!written || others.length > 0) return undefined;
  const [side, expected, found] =
    written === sides[0] ? (["left", left, right] as const) : (["right", right, left] as const);
  if (!isWritable(found.value)) return undefined;

  const writer = new Writer(home);
  writer.update(written, expected.value, found.value, false);
  const { file, start, end } = assertion.span;
  const edits = writer.edits.sort((a, b) => a.start - b.start);
  if (!writer.isSound || written.span.file !== file || edits.some((edit) => edit.start < start || edit.end > end))
    return undefined;
  const within = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  return { side, source: applyEdits(textOf(assertion.span), within) };
}

/** A literal, or a list, tuple, structure or case of such. `1 year + 2 month` is how a duration is written. */
function isWrittenOut(whole: Expression): boolean {
  const e = withoutAttributes(whole);
  const isCompound =
    ["list", "tuple", "structure", "case"].includes(e.kind) ||
    (e.kind === "unary" && e.operator === "negate") ||
    (e.kind === "arithmetic" && e.operator === "+" && e.type.kind === "duration" && e.left.type.kind === "duration");
  return e.kind === "literal" || (isCompound && childrenOf(e).every(isWrittenOut));
}

function areSame(a: Value, b: Value): boolean {
  try {
    return equal(a, b);
  } catch (error) {
    // A month and thirty days cannot be compared.
    if (error instanceof ValueError) return false;
    throw error;
  }
}

class Writer implements Dialect {
  readonly language: Language;
  readonly edits: TextEdit[] = [];
  /** False once an edit has been made that would not compile. */
  isSound = true;

  constructor(private readonly home: Module) {
    this.language = home.language;
  }

  qualified({ name, module }: { readonly name: string; readonly module: Module }): string {
    if (module.file.path === this.home.file.path) return name;
    const imported = [...this.home.imports].findLast(([, each]) => each.name === module.name)?.[0];
    this.isSound &&= imported !== undefined;
    return `${imported}.${name}`;
  }

  update(whole: Expression, old: Value, value: Value, isContent: boolean): void {
    if (areSame(old, value)) return;
    const e = withoutAttributes(whole);
    const [olds, members] = [old, value] as (readonly Value[])[];
    if ((e.kind === "list" || e.kind === "tuple" || e.kind === "structure") && e.members.length === members!.length)
      return e.members.forEach((member, index) => this.update(member, olds![index]!, members![index]!, false));
    if (e.kind === "case" && e.content && e.index === (value as CaseValue).index)
      return this.update(e.content, (old as CaseValue).content!, (value as CaseValue).content!, true);

    const { file, start, end } = e.span;
    const source = textOf(e.span);
    this.isSound &&= source.split("(").length === source.split(")").length;
    const text = this.inTheMannerOf(source, value, e) ?? literalOf(value, e.type, this);
    const isLoose =
      isContent &&
      (text.startsWith("-") || (["duration", "optional", "enumeration"].includes(e.type.kind) && /\s/.test(text)));
    const isBracketed = file.text[start - 1] === "(" && file.text[end] === ")";
    const margin = /^ */.exec(file.text.slice(file.text.lastIndexOf("\n", start) + 1, start))![0];
    this.edits.push({ start, end, text: indented(isLoose && !isBracketed ? `(${text})` : text, margin) });
  }

  /** `$560` becomes `$575` and not `$575.00`, and a percentage stays one. */
  private inTheMannerOf(source: string, value: Value, { type }: Expression): string | undefined {
    const { language } = this;
    if (type.kind === "decimal" && source.includes("%")) {
      const digits = exactDigits(multiply(value as Rational, rational(100n)), language);
      return digits && digits.replace(/\D0$/, "") + (/\s%/.test(source) ? " %" : "%");
    }
    if (type.kind !== "money") return undefined;
    const cents = language === "fr" ? /,\d+/ : /\.\d+/;
    const printed = printValue(value, type, language);
    const spaced = cents.test(source) || (value as bigint) % 100n !== 0n ? printed : printed.replace(cents, "");
    const amount = /\d(€|PLN)/.test(source) ? spaced.replace(/ (?=€|PLN)/, "") : spaced;
    const separators = language === "fr" ? /(?<=\d) (?=\d)/g : /,/g;
    return /\d{4}/.test(source) ? amount.replace(separators, "") : amount;
  }
}
