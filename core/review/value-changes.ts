// Which values differ between two outputs, down to the field or the item.
import type { Language } from "../source/language";
import { differenceOf } from "./difference";
import { type Part, printedResults, type PrintedValue, printedValue } from "./printed-values";

export interface ValueChange {
  /** A variable, then fields by name and items by their rank from 1. */
  readonly path: Path;
  /** Absent for a value that has appeared. */
  readonly before: string | undefined;
  /** Absent for one that has gone. */
  readonly after: string | undefined;
  readonly difference: string | undefined;
}

type Path = readonly (string | number)[];

/** When the outputs show several scopes, a path starts with the scope's name. */
export function changedValues(recorded: string, actual: string, language: Language): ValueChange[] {
  const [before, after] = [printedResults(recorded, language), printedResults(actual, language)];
  if (before.length <= 1 && after.length <= 1)
    return partChanges([], before[0]?.variables ?? [], after[0]?.variables ?? [], language);
  const byScope = (results: typeof before): Part[] =>
    results.map(({ scope, variables }, index) => ({
      key: scope || (after.length === before.length && after[index]!.scope) || index + 1,
      value: { text: "", shape: "scope", parts: variables },
    }));
  return partChanges([], byScope(before), byScope(after), language);
}

/** The same for one value, as it is printed. */
export function changesOfValue(name: string, before: string, after: string, language: Language): ValueChange[] {
  return changes([name], printedValue(before, language), printedValue(after, language), language);
}

function changes(
  path: Path,
  before: PrintedValue | undefined,
  after: PrintedValue | undefined,
  language: Language,
): ValueChange[] {
  const shape = (before ?? after)?.shape;
  if (shape === "scope") return partChanges(path, before?.parts ?? [], after?.parts ?? [], language);
  if (before?.text === after?.text) return [];
  if (before && after && shape !== undefined && shape === after.shape) {
    const [from, to] = shape === "[" ? withoutCommonEnd(before.parts, after.parts) : [before.parts, after.parts];
    return partChanges(path, from, to, language);
  }
  const difference = before && after && differenceOf(before.text, after.text, language);
  return [{ path, before: before?.text, after: after?.text, difference }];
}

function partChanges(path: Path, before: readonly Part[], after: readonly Part[], language: Language): ValueChange[] {
  const byKey = (parts: readonly Part[]): Map<Part["key"], PrintedValue> =>
    new Map(parts.map(({ key, value }) => [key, value]));
  const [from, to] = [byKey(before), byKey(after)];
  return [...new Set([...to.keys(), ...from.keys()])].flatMap((key) =>
    changes(key === undefined ? path : [...path, key], from.get(key), to.get(key), language),
  );
}

/** An item put into a list, or taken out of it, does not change those after it. */
function withoutCommonEnd(before: readonly Part[], after: readonly Part[]): [readonly Part[], readonly Part[]] {
  const shortest = Math.min(before.length, after.length);
  let common = 0;
  while (common < shortest && before.at(-1 - common)!.value.text === after.at(-1 - common)!.value.text) common++;
  return [before.slice(0, before.length - common), after.slice(0, after.length - common)];
}
