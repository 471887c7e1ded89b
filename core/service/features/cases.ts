// Trying a scope on a case, and saving the case as a test.
import * as z from "zod";
import type { CaseRequest } from "../../cases/entry";
import { type Form, formOf } from "../../cases/form";
import { inputsFromValues } from "../../cases/from-values";
import type { Place } from "../../clerk/results";
import { type Results, resultsOf } from "../cases/results";
import { firstError, type Hindrance, runOf, scopeNamed, type Subject } from "../cases/runs";
import { prepareTest, suggestDestination } from "../cases/saving";
import { caseInputs, caseRequest, declaredName, laneOfTests, scopeInFile, subject } from "../cases/schemas";
import { listScopes, openTest } from "../cases/scopes";
import { method, noParams, projectFile } from "../method";
import { Refusal } from "../reply";
import type { Workspace } from "../workspace";

export interface ScopeForm extends Form {
  readonly place: Place;
  readonly outputs: readonly { readonly name: string; readonly doc: string | undefined }[];
  /** Where a test of this scope would best go. */
  readonly destination: { readonly file: string; readonly isFixed: boolean };
}

export const caseMethods = {
  "cases.scopes": method({ lane: "query", params: noParams, answer: (_, { workspace }) => listScopes(workspace) }),
  "cases.form": method({
    lane: "case",
    params: scopeInFile,
    answer: ({ file, scope }, { workspace }) => scopeForm(workspace, file, scope),
  }),
  /** `expected` is what a test says of the outputs, to be compared with them. */
  "cases.run": method({
    lane: "case",
    params: caseRequest.extend({ expected: caseInputs.optional() }),
    answer({ expected, ...request }, { workspace }): Results | Hindrance {
      const run = runOf(workspace, request);
      return run.kind === "run" ? resultsOf(workspace, run, expected) : run;
    },
  }),
  "cases.openTest": method({
    lane: "query",
    params: scopeInFile,
    answer: ({ file, scope }, { workspace }) => openTest(workspace, file, scope),
  }),
  /** The facts of any run as a case: for a test that says more than a form can hold. */
  "cases.ofRun": method({
    lane: "case",
    borrows: laneOfTests,
    params: z.object({ subject }),
    answer: ({ subject }, { workspace }) => caseOfRun(workspace, subject),
  }),
  /** Writes nothing. Refuses unless the test would compile and pass, or stop at the same gap or conflict as the case. */
  "cases.prepareTest": method({
    lane: "case",
    params: caseRequest.extend({
      title: z.string(),
      description: z.string(),
      checked: z.array(declaredName),
      destination: projectFile,
      replaces: declaredName.optional(),
    }),
    answer: (request, { workspace }) => prepareTest(workspace, request),
  }),
};

function scopeForm(workspace: Workspace, file: string, name: string): ScopeForm {
  const unit = workspace.unitOf(file);
  const linked = workspace.compiler.link(unit);
  const problem = unit.module.types.has(name) ? undefined : firstError(workspace, linked);
  // A mistake may be all that hides the scope.
  if (problem) throw new Refusal("refused", { en: problem.message, fr: problem.message });
  const scope = scopeNamed(unit, name, file);
  return {
    ...formOf(scope, linked.program),
    place: workspace.placeOf(scope.span),
    outputs: scope.outputs.map(({ member: { name, doc } }) => ({ name, doc })),
    destination: suggestDestination(workspace, scope),
  };
}

function caseOfRun(workspace: Workspace, subject: Subject): CaseRequest {
  const run = runOf(workspace, subject);
  if (run.kind === "broken") throw new Refusal("refused", { en: run.problem.message, fr: run.problem.message });
  const facts = run.kind === "run" ? run.explanation.facts() : undefined;
  if (!facts) {
    throw new Refusal("refused", {
      en: "This test stops before it gives its facts to a scope. Run it to see why.",
      fr: "Ce test s’arrête avant de donner ses faits à un champ d’application. Lancez-le pour savoir pourquoi.",
    });
  }
  const { scope, inputs } = facts;
  return { file: scope.module.file.name, scope: scope.name, inputs: inputsFromValues(scope, inputs) };
}
