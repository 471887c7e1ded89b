// An exception tree as a list of boxes, with what became of each rule in a run.
import type { Place } from "../../core/clerk/results";
import type { Verdict } from "../../core/explain/steps";
import type { RuleGroup } from "../../core/service/diagrams/exceptions";
import type { WrittenRule } from "../../core/service/written-rules";

/** `set-aside`: an exception to it applied, so it was never looked at. */
export type Fate = Verdict<Place>["status"] | "set-aside";

export interface Branch {
  readonly id: string;
  readonly label: string | undefined;
  readonly parent: Pick<Branch, "id" | "label"> | undefined;
  readonly rules: readonly (WrittenRule & { readonly fate: Fate | undefined })[];
  /** One of its rules applied, or one of an exception to it. */
  readonly isLit: boolean;
}

/** Each before its exceptions. */
export function branchesOf(
  groups: readonly RuleGroup[],
  verdicts: readonly Verdict<Place>[],
  parent?: Branch["parent"],
): Branch[] {
  return groups.flatMap(({ label, rules, exceptions }, index) => {
    const id = `${parent?.id ?? "rule"}.${index}`;
    const above = branchesOf(exceptions, verdicts, { id, label });
    const isSetAside = above.some(({ isLit }) => isLit);
    const judged = rules.map((rule): Branch["rules"][number] => {
      const own = verdicts.filter(({ place }) => placeKey(place) === placeKey(rule.place));
      const verdict = own.find(({ status }) => status === "applied") ?? own[0];
      return { ...rule, fate: verdict?.status ?? (isSetAside ? "set-aside" : undefined) };
    });
    const isLit = isSetAside || judged.some(({ fate }) => fate === "applied");
    return [{ id, label, parent, rules: judged, isLit }, ...above];
  });
}

export function placeKey({ file, start }: Place): string {
  return `${start} ${file}`;
}

export function ruleCount(groups: readonly RuleGroup[]): number {
  return groups.reduce((sum, { rules, exceptions }) => sum + rules.length + ruleCount(exceptions), 0);
}
