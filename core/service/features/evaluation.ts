// Running a scope on inputs in JSON, for the library.
import * as z from "zod";
import { fileFinder } from "../../catala/scope-runner";
import { externalReader } from "../../catala/json-input";
import type { TestError } from "../../clerk/results";
import { outcomeErrors } from "../../clerk/test-errors";
import { isError } from "../../compiler/check";
import { Evaluator } from "../../evaluate/evaluator";
import { type ExactFields, exactOutputs } from "../../report/json/exact";
import { readInputs } from "../../report/json/input";
import { functionsError, membersOf } from "../../report/json/members";
import { parseJson } from "../../report/json/parse";
import { messageText } from "../../report/message";
import { languageOfPath } from "../../source/language";
import { scopeNamed } from "../cases/runs";
import type { Problem } from "../data";
import { method, projectFile } from "../method";
import { problemOf, settingsProblems } from "../problems";
import { invalid } from "../reply";
import type { Workspace } from "../workspace";

export type Evaluation =
  | { readonly kind: "outputs"; readonly outputs: ExactFields }
  | { readonly kind: "broken"; readonly problems: readonly Problem[] }
  | { readonly kind: "failed"; readonly errors: readonly TestError[] };

export const evaluationMethods = {
  "evaluation.run": method({
    lane: "case",
    params: z.object({ file: projectFile, scope: z.string(), json: z.string() }),
    answer: ({ file, scope, json }, { workspace }): Evaluation => evaluate(workspace, file, scope, json),
  }),
};

function evaluate(workspace: Workspace, file: string, name: string, json: string): Evaluation {
  const { host, locale } = workspace;
  if (!languageOfPath(file)) throw invalid(`\`${file}\` is not a Catala file.`);
  const { unit, diagnostics, programOf } = workspace.compiler.link(workspace.unitOf(file));
  const problems = [
    ...settingsProblems(workspace).filter(({ severity }) => severity === "error"),
    ...diagnostics.filter(isError).map((error) => problemOf(workspace, error, file)),
  ];
  if (problems.length > 0) return { kind: "broken", problems };

  const scope = scopeNamed(unit, name, file);
  const parsed = parseJson(json);
  if ("error" in parsed) throw invalid(parsed.error);
  const read = readInputs(scope, parsed.json, externalReader(host));
  if ("error" in read) throw invalid(messageText(read.error));
  const unprintable = functionsError(membersOf(scope.structure));
  if (unprintable) throw invalid(messageText(unprintable));

  const outcome = new Evaluator(programOf, host).run(scope, { inputs: read.inputs });
  if (outcome.outputs && outcome.failures.length === 0)
    return { kind: "outputs", outputs: exactOutputs(scope, outcome.outputs) };
  const phrasing = { locale, language: unit.module.language, findFile: fileFinder(unit) };
  return { kind: "failed", errors: outcomeErrors(outcome, phrasing) };
}
