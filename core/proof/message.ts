// What `catala proof` prints. Its positions stand outside the frame, as they do in the recorded outputs.
import { type Document, MARGIN, NEWLINE, vertical } from "../report/document";
import { excerptOf, unframedLines } from "../report/excerpt";
import { type Message, plainWarning } from "../report/message";
import { printValue } from "../report/print-value";
import { PROOF } from "../report/recorded";
import { variableName } from "../resolve/declarations";
import type { Type } from "../resolve/types";
import type { CaseValue, Value } from "../values/value";
import { contentsOf } from "./arbitrary";
import type { Unproved } from "./prove";

/** Sorted by `Scope.variable`, with the gap before the overlap. */
export function unprovedMessages(unproved: readonly Unproved[], showsCounterexamples: boolean): Message[] {
  const keyOf = (each: Unproved): string =>
    `${subjectOf(each).replace(/\d+/g, (digits) => digits.padStart(20, "0"))} ${each.defect === "gap" ? 0 : 1}`;
  return [...unproved]
    .sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1))
    .map((each) => plainWarning(vertical(0, `[${subjectOf(each)}] `, textOf(each, showsCounterexamples))));
}

function subjectOf({ variable }: Unproved): string {
  return `${variable.member.scope.name}.${variableName(variable, "#")}`;
}

function textOf(unproved: Unproved, showsCounterexamples: boolean): Document {
  if (unproved.kind === "untranslated") return [PROOF.untranslated, NEWLINE, unproved.obstacle];
  if (unproved.kind === "undecided") return PROOF.undecided;
  const values = unproved.counterexample.map(({ name, value, type }) => `--> ${name} : ${notation(value, type)}`);
  const closing = !showsCounterexamples
    ? [PROOF.noCounterexample]
    : values.length > 0
      ? [PROOF.counterexample, ...values]
      : [""];
  const lines = [...unframedLines(excerptOf(unproved.variable.member.span)), ...closing];
  return [PROOF[unproved.defect], lines.map((line) => [MARGIN, line])];
}

function notation(value: Value, type: Type): string {
  const members = value as readonly Value[];
  const plain = (): string => printValue(value, type, "en").replace(/[,|[\]$]/g, "");
  switch (type.kind) {
    case "money":
      return `${plain()} $`;
    case "list":
      return `(length = ${members.length})`;
    case "structure":
      return `${type.structure.name} { ${type.structure.fields.map((field) => `-- ${field.name} : ${notation(members[field.index]!, field.type)}`).join(" ")} }`;
    case "enumeration": {
      const { index, content } = value as CaseValue;
      return `${type.enumeration.cases[index]!.name} (${content === undefined ? "" : notation(content, contentsOf(type)[index]!)})`;
    }
    default:
      return plain();
  }
}
