// A verdict of the search as plain data. The window makes the sentence, so it follows a change of language.
import { definitionsOf } from "../../calculus/program";
import type { CaseInputs } from "../../cases/entry";
import { inputsFromValues } from "../../cases/from-values";
import type { Place } from "../../clerk/results";
import { show, type Shown } from "../../explain/shown";
import type { Defect } from "../../proof/properties";
import type { Verdict } from "../../proof/search";
import type { UndecidedReason } from "../../proof/solver";
import type { Language } from "../../source/language";
import type { ProjectScope, ScopeAddress } from "../project-scopes";
import type { Workspace } from "../workspace";
import { targetName, type WrittenRule, writtenRule } from "../written-rules";

export type Finding = Subject &
  (
    | { readonly kind: "confirmed"; readonly facts: readonly ShownFact[]; readonly inputs: CaseInputs }
    | { readonly kind: "possible"; readonly facts: readonly ShownFact[] }
    | { readonly kind: "undecided"; readonly reason: UndecidedReason }
  );

interface Subject extends ScopeAddress {
  readonly defect: Defect;
  readonly variable: string;
  /** A caller may give it a value, so it has a gap only when none does. */
  readonly isContext: boolean;
  readonly declaration: Place;
  readonly language: Language;
  /** In source order: those that apply together in a conflict that has a case, and otherwise all of the variable's. */
  readonly rules: readonly WrittenRule[];
}

export interface ShownFact {
  /** `household.members[1].age`. */
  readonly path: string;
  /** The value is the number of elements of the list at the path. */
  readonly isLength: boolean;
  readonly value: Shown;
}

export function findingOf(
  workspace: Workspace,
  { address, body }: ProjectScope,
  verdict: Verdict,
): Finding | undefined {
  if (verdict.kind === "proved") return undefined;
  const { defect, step, term } = verdict.property;
  const { language } = body.scope.module;
  const definitions = defect === "conflict" && verdict.kind !== "undecided" ? verdict.definitions : definitionsOf(term);
  const subject: Subject = {
    ...address,
    defect,
    variable: targetName(step, term),
    isContext: term.target.input === "context",
    declaration: workspace.placeOf((step.variable.state ?? step.variable.member).span),
    language,
    rules: [...definitions].sort((a, b) => a.rank - b.rank).map((definition) => writtenRule(workspace, definition)),
  };
  if (verdict.kind === "undecided") return { ...subject, kind: "undecided", reason: verdict.reason };
  const facts = verdict.facts.map(({ type, value, ...fact }) => ({ ...fact, value: show(value, type, language) }));
  return verdict.kind === "possible"
    ? { ...subject, kind: "possible", facts }
    : { ...subject, kind: "confirmed", facts, inputs: inputsFromValues(body.scope, verdict.inputs) };
}
