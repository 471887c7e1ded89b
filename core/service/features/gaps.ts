// The check for gaps and conflicts. Findings come as progress, so a check that is stopped keeps those that it had.
import * as z from "zod";
import { definitionsOf } from "../../calculus/program";
import { type Property, propertiesOf } from "../../proof/properties";
import { examine } from "../../proof/search";
import { Solver } from "../../proof/solver";
import { scopeNamed } from "../cases/runs";
import { declaredName } from "../cases/schemas";
import { type Finding, findingOf } from "../gaps/findings";
import { type Context, method, projectFile } from "../method";
import { type BrokenFile, type ProjectScope, projectScopes } from "../project-scopes";
import { targetName } from "../written-rules";

/** The whole project, the variables that a file and its inclusions declare or define, or one scope. */
export interface Extent {
  readonly file?: string | undefined;
  readonly scope?: string | undefined;
}

export type CheckProgress =
  /** A question is whether one variable can have a gap, or whether it can have a conflict. */
  | {
      readonly kind: "planned";
      readonly questions: number;
      readonly scopes: number;
      readonly unchecked: readonly BrokenFile[];
    }
  /** Sent each time that the solver is asked. `proved` counts from the start of the check. */
  | { readonly kind: "working"; readonly scope: string; readonly variable: string; readonly proved: number }
  | { readonly kind: "found"; readonly finding: Finding; readonly proved: number };

const MOST_SECONDS = 120;

export const gapMethods = {
  "gaps.check": method({
    lane: "job",
    params: z.object({
      file: projectFile.optional(),
      scope: declaredName.optional(),
      secondsPerQuestion: z.number().positive().max(MOST_SECONDS),
    }),
    seconds: 3 * MOST_SECONDS,
    endsThread: true,
    answer: ({ secondsPerQuestion, ...extent }, context: Context<CheckProgress>) =>
      check(context, extent, secondsPerQuestion),
  }),
};

async function check(context: Context<CheckProgress>, extent: Extent, seconds: number): Promise<{ proved: number }> {
  const { workspace, report, checkpoint } = context;
  const { plan, unchecked } = planOf(context, extent);
  const questions = plan.reduce((sum, { properties }) => sum + properties.length, 0);
  report({ kind: "planned", questions, scopes: plan.length, unchecked });

  const solver = new Solver();
  let proved = 0;
  try {
    for (const { scope, properties } of plan) {
      for (const property of properties) {
        const variable = targetName(property.step, property.term);
        const ask: Solver["ask"] = (question, limit) => {
          checkpoint();
          if (question.holds !== false) report({ kind: "working", scope: scope.address.scope, variable, proved });
          return solver.ask(question, limit);
        };
        const { programOf } = scope.linked;
        const search = { solver: { ask }, programOf, host: workspace.host, secondsPerQuestion: seconds };
        const finding = findingOf(workspace, scope, await examine(search, scope.body, property));
        if (finding) report({ kind: "found", finding, proved });
        else proved++;
      }
    }
  } finally {
    await solver.close();
  }
  return { proved };
}

interface Plan {
  readonly plan: readonly { readonly scope: ProjectScope; readonly properties: readonly Property[] }[];
  readonly unchecked: readonly BrokenFile[];
}

/** A test has one case, so running it says all: it is checked only when it is asked for by name. */
function planOf(context: Context<CheckProgress>, { file, scope: name }: Extent): Plan {
  const { workspace } = context;
  if (file !== undefined) workspace.textOf(file);
  const { scopes, broken } = projectScopes(context, file === undefined ? workspace.sourceFiles() : [file]);
  if (
    file !== undefined &&
    name !== undefined &&
    !broken.length &&
    !scopes.some(({ address }) => address.scope === name)
  )
    scopeNamed(workspace.unitOf(file), name, file);
  const files = new Set(file === undefined ? [] : [file]);
  for (const each of files) for (const included of workspace.scanner.scan(each).includes) files.add(included);
  const isInFile = ({ step, term }: Property): boolean =>
    [step.variable.member, ...definitionsOf(term)].some(({ span }) => files.has(span.file.name));
  const plan = scopes
    .filter(({ body }) => (name === undefined ? !body.scope.isTest : body.scope.name === name))
    .map((scope) => ({
      scope,
      properties: propertiesOf(scope.body, "with-defaults").filter(
        (property) => file === undefined || name !== undefined || isInFile(property),
      ),
    }));
  return { plan: plan.filter(({ properties }) => properties.length > 0), unchecked: broken };
}
