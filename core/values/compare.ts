// Equality and order of two values of one type. Both stop at the first difference, so a function or an ambiguous pair
// of durations fails only if it is reached.
import type { Position } from "../source/position";
import { compareDates } from "./date";
import { compareDurations, equalDurations } from "./duration";
import { ValueError } from "./fault";
import { compareIntegers } from "./integer";
import { compareRationals } from "./rational";
import { isSequence } from "./value";
import type { CalendarDate, CaseValue, CodeLocation, Duration, ExternalValue, Rational, Value } from "./value";

export function equal(a: Value, b: Value): boolean {
  if (typeof a === "bigint" || typeof a === "boolean") return a === b;
  if (typeof a === "function") throw new ValueError({ kind: "uncomparable-values" });
  if (isSequence(a)) return equalSequences(a, b as readonly Value[]);
  switch (a.kind) {
    case "decimal":
      return a.numerator === (b as Rational).numerator && a.denominator === (b as Rational).denominator;
    case "duration":
      return equalDurations(a, b as Duration);
    case "case":
      return (
        a.index === (b as CaseValue).index && (a.content === undefined || equal(a.content, (b as CaseValue).content!))
      );
    case "external":
      return a.behaviour.equal(a.payload, (b as ExternalValue).payload);
    case "date":
    case "code_location":
      return compare(a, b) === 0;
  }
}

/** Negative if `a` comes first, positive if `b` does, else zero. */
export function compare(a: Value, b: Value): number {
  if (typeof a === "bigint") return compareIntegers(a, b as bigint);
  if (typeof a === "boolean") return Number(a) - Number(b);
  if (typeof a === "function") throw new ValueError({ kind: "uncomparable-values" });
  if (isSequence(a)) return compareSequences(a, b as readonly Value[]);
  switch (a.kind) {
    case "decimal":
      return compareRationals(a, b as Rational);
    case "date":
      return compareDates(a, b as CalendarDate);
    case "duration":
      return compareDurations(a, b as Duration);
    case "case":
      return (
        a.index - (b as CaseValue).index ||
        (a.content === undefined ? 0 : compare(a.content, (b as CaseValue).content!))
      );
    case "external":
      return a.behaviour.compare(a.payload, (b as ExternalValue).payload);
    case "code_location":
      return comparePositions(a.position, (b as CodeLocation).position);
  }
}

function equalSequences(a: readonly Value[], b: readonly Value[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!equal(a[index]!, b[index]!)) return false;
  return true;
}

function compareSequences(a: readonly Value[], b: readonly Value[]): number {
  const shared = Math.min(a.length, b.length);
  for (let index = 0; index < shared; index++) {
    const order = compare(a[index]!, b[index]!);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

function comparePositions(a: Position, b: Position): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return (
    a.startLine - b.startLine || a.startColumn - b.startColumn || a.endLine - b.endLine || a.endColumn - b.endColumn
  );
}
