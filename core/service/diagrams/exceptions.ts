// The exception tree of one variable, as plain data.
import { type Group, type ScopeBody, termsOf } from "../../calculus/program";
import { textOf } from "../../source/position";
import type { Workspace } from "../workspace";
import { targetName, type WrittenRule, writtenRule } from "../written-rules";

export interface ExceptionTree {
  readonly variable: string;
  /** It is false when no rule applies. */
  readonly isCondition: boolean;
  readonly roots: readonly RuleGroup[];
}

/** Rules of equal rank. They are tried only when none of their exceptions applies. Everything is in source order. */
export interface RuleGroup {
  /** Only one that the drafter wrote. */
  readonly label: string | undefined;
  readonly rules: readonly WrittenRule[];
  readonly exceptions: readonly RuleGroup[];
}

/** One for each variable, state and input of a subscope that the scope has rules for. */
export function exceptionTrees(workspace: Workspace, { steps }: ScopeBody): ExceptionTree[] {
  const describe = (groups: readonly Group[]): RuleGroup[] =>
    [...groups]
      .sort((a, b) => a.definitions[0]!.rank - b.definitions[0]!.rank)
      .map(({ label, definitions, exceptions }) => ({
        label: textOf(definitions[0]!.head).normalize().split(/\s+/).includes(label) ? label : undefined,
        rules: definitions.map((definition) => writtenRule(workspace, definition)),
        exceptions: describe(exceptions),
      }));
  return [...steps]
    .sort((a, b) => a.variable.index - b.variable.index)
    .flatMap((step) =>
      termsOf(step).map((term) => ({
        variable: targetName(step, term),
        isCondition: term.target.member.isCondition,
        roots: describe(term.roots),
      })),
    );
}
