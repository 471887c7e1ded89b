// Explaining a run. Every request names its subject and sees the law as it stands, so no answer is out of date.
import * as z from "zod";
import type { Place } from "../../clerk/results";
import { reachedFrom } from "../../compiler/compiler";
import { referenceAt } from "../../editor/entities";
import { type Reasoning, reasoningFrom } from "../../explain/reasoning";
import type { Shown } from "../../explain/shown";
import type { Address, Overview, Step, Verdict } from "../../explain/steps";
import type { Range } from "../../source/parts";
import { type Hindrance, type Mishaps, mishapsOf, prepareRun, type Run, runOf } from "../cases/runs";
import { laneOfTests, subject } from "../cases/schemas";
import { method, offset, projectFile } from "../method";
import type { Workspace } from "../workspace";

export interface Account extends Overview<Place>, Mishaps {
  readonly kind: "account";
  readonly scope: string;
  /** The title that a test gives itself. */
  readonly title: string | undefined;
  readonly place: Place;
}

export interface Explained extends Account {
  /** The steps that were asked for, as far as they still exist. */
  readonly trail: readonly Pick<Step<Place>, "address" | "name">[];
  /** The last of them. */
  readonly step: Step<Place> | undefined;
}

/** Its range is that of the name. */
export interface ValuesAt extends Range {
  readonly scope: string;
  readonly values: readonly { readonly value: Shown; readonly step: Address | undefined }[];
  readonly count: number;
}

/** Some sixty pages. */
const MOST_PRINTED_STEPS = 250;
const MOST_HOVERED_VALUES = 5;

const address = z.string().max(4096);

export const whyMethods = {
  /** Asked of a test ahead of time, so that the explanation comes at once. */
  "why.prepare": method({
    lane: "tests",
    borrows: laneOfTests,
    params: z.object({ subject }),
    answer({ subject }, { workspace }): null {
      prepareRun(workspace, subject);
      return null;
    },
  }),
  /** Without a trail, it goes straight to the step that failed, if one did. */
  "why.explain": method({
    lane: "case",
    borrows: laneOfTests,
    params: z.object({ subject, trail: z.array(address).optional() }),
    answer({ subject, trail }, { workspace }): Explained | Hindrance {
      const run = runOf(workspace, subject);
      if (run.kind !== "run") return run;
      const account = accountOf(workspace, run);
      const steps = follow(run, trail ?? account.failure.slice(-1).map(({ step }) => step!));
      return { ...account, trail: steps.map(({ address, name }) => ({ address, name })), step: steps.at(-1) };
    },
  }),
  /** All that the end of the trail rests on. With an empty trail, all that the results do. */
  "why.reasoning": method({
    lane: "case",
    borrows: laneOfTests,
    params: z.object({ subject, trail: z.array(address) }),
    answer({ subject, trail }, { workspace }): (Account & Reasoning<Place>) | Hindrance {
      const run = runOf(workspace, subject);
      if (run.kind !== "run") return run;
      const account = accountOf(workspace, run);
      const results = [...account.failure.slice(-1), ...account.values.filter(({ role }) => role === "result")];
      const last = follow(run, trail).at(-1);
      const conclusions = last ? [last.address] : results.map(({ step }) => step!);
      return { ...account, ...reasoningFrom(conclusions, (at) => run.explanation.step(at), MOST_PRINTED_STEPS) };
    },
  }),
  /** What the name at a place came to in the run. Null if it got no value there. */
  "why.valuesAt": method({
    lane: "case",
    borrows: laneOfTests,
    params: z.object({ subject, file: projectFile, offset }),
    answer({ subject, file, offset }, { workspace }): ValuesAt | null {
      const run = runOf(workspace, subject);
      if (run.kind !== "run") return null;
      const path = workspace.pathOf(file);
      const { unit } = run.linked;
      const holder = [unit, ...reachedFrom(unit)].find(({ files }) => files.some((each) => each.path === path));
      const reference = holder && referenceAt(holder, path, offset);
      const values = reference ? run.explanation.valuesOf(reference) : [];
      if (!reference || values.length === 0) return null;
      const { start, end } = reference.span;
      return { start, end, scope: run.scope.name, values: values.slice(0, MOST_HOVERED_VALUES), count: values.length };
    },
  }),
  /** Which definitions applied in the run, and which were looked at and did not. Empty if it cannot be run. */
  "why.verdicts": method({
    lane: "case",
    borrows: laneOfTests,
    params: z.object({ subject }),
    answer({ subject }, { workspace }): Verdict<Place>[] {
      const run = runOf(workspace, subject);
      return run.kind === "run" ? run.explanation.verdicts() : [];
    },
  }),
};

function accountOf(workspace: Workspace, run: Run): Account {
  const { name, span, attributes } = run.scope;
  return {
    kind: "account",
    scope: name,
    title: attributes.find((attribute) => attribute.name === "testcase.test_title")?.text || undefined,
    place: workspace.placeOf(span),
    ...run.explanation.overview(),
    ...mishapsOf(workspace, run),
  };
}

/** In order, since a step far into a loop is known only through the one that links to it. */
function follow({ explanation }: Run, trail: readonly Address[]): Step<Place>[] {
  return trail.flatMap((address) => explanation.step(address) ?? []);
}
