// The whole reasoning behind some values, as numbered paragraphs that refer to each other.
import type { Address, Condition, Link, Step } from "./steps";

export interface Reasoning<Place> {
  /** Conclusions first, then what they rest on. */
  readonly steps: readonly Step<Place>[];
  /** False if the furthest steps were left out. */
  readonly isWhole: boolean;
}

export function reasoningFrom<Place>(
  conclusions: readonly Address[],
  stepAt: (address: Address) => Step<Place> | undefined,
  most: number,
): Reasoning<Place> {
  const wanted = new Set(conclusions);
  const steps: Step<Place>[] = [];
  for (const address of wanted) {
    if (steps.length === most) return { steps, isWhole: false };
    const step = stepAt(address);
    if (!step) continue;
    steps.push(step);
    for (const link of groundsOf(step)) if (link.step !== undefined) wanted.add(link.step);
  }
  return { steps, isWhole: true };
}

function usesOf<Place>({ uses, parts }: Condition<Place>): Link<Place>[] {
  return [...uses, ...(parts?.conditions.flatMap(usesOf) ?? [])];
}

/** A definition that does not apply is accounted for by the conditions that fail. */
export function decisive<Place>(conditions: readonly Condition<Place>[]): readonly Condition<Place>[] {
  return conditions.some(({ holds }) => holds === false)
    ? conditions.filter(({ holds }) => holds === false)
    : conditions;
}

/** A value that several conditions use is listed under the first alone. */
export function withoutRepeats<Place>(conditions: readonly Condition<Place>[]): Condition<Place>[] {
  const seen = new Set<string>();
  function isNew({ text, value, step }: Link<Place>): boolean {
    const key = JSON.stringify([text, value, step]);
    return !seen.has(key) && Boolean(seen.add(key));
  }
  const pruned = ({ uses, parts, ...rest }: Condition<Place>): Condition<Place> => ({
    ...rest,
    uses: uses.filter(isNew),
    parts: parts && { ...parts, conditions: parts.conditions.map(pruned) },
  });
  return conditions.map(pruned);
}

function groundsOf<Place>({ rules, values }: Step<Place>): Link<Place>[] {
  return [
    ...values.filter(({ role }) => role === "result"),
    ...rules.flatMap(({ conditions, uses }) => [...decisive(conditions).flatMap(usesOf), ...uses]),
  ];
}
