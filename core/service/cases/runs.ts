// Runs a case or a test under the recorder. The last run is kept, so each step of its explanation comes at once.
import { resolve } from "pathe";
import { testScopes } from "../../calculus/test-scopes";
import { scopeCommand } from "../../cases/command";
import type { CaseRequest } from "../../cases/entry";
import { formOf } from "../../cases/form";
import { readForm } from "../../cases/read-form";
import { commandOf } from "../../clerk/cram";
import type { Place } from "../../clerk/results";
import { isError } from "../../compiler/check";
import type { Linked, Unit } from "../../compiler/unit";
import type { Outcome } from "../../evaluate/outcome";
import { Explanation } from "../../explain/explanation";
import { readInputs } from "../../report/json/input";
import { parseJson } from "../../report/json/parse";
import { describeRunTimeProblem } from "../../report/wording/run-time";
import type { Scope } from "../../resolve/declarations";
import { textOf } from "../../source/position";
import type { Value } from "../../values/value";
import type { Problem } from "../data";
import { problemOf } from "../problems";
import { Refusal } from "../reply";
import type { Workspace } from "../workspace";

/** A scope with its inputs, or what a cram test runs. `cram` counts the file's blocks from 0. */
export type Subject = CaseRequest | { readonly file: string; readonly cram: number };

export interface Run {
  readonly kind: "run";
  readonly linked: Linked;
  readonly scope: Scope;
  readonly inputs: readonly (Value | undefined)[];
  readonly explanation: Explanation<Place>;
  /** It stopped at a program of the project, which may not run until the project is trusted. */
  readonly needsTrust: boolean;
}

/** Why nothing could be run: the law has an error, or an input has no value. */
export type Hindrance = { readonly kind: "broken"; readonly problem: Problem } | { readonly kind: "incomplete" };

/** What went wrong in a run. */
export interface Mishaps {
  readonly error: { readonly message: string; readonly places: readonly Place[] } | undefined;
  /** The assertions that do not hold, in any scope. */
  readonly unmet: readonly { readonly text: string; readonly note: string | undefined; readonly place: Place }[];
  readonly needsTrust: boolean;
}

/** Compiles what a run would need, and evaluates nothing. */
export function prepareRun(workspace: Workspace, subject: Subject): void {
  const cram = "cram" in subject ? cramRun(workspace, subject.file, subject.cram) : undefined;
  workspace.compiler.link(cram?.unit ?? workspace.unitOf(subject.file));
}

export function runOf(workspace: Workspace, subject: Subject): Run | Hindrance {
  const cram = "cram" in subject ? cramRun(workspace, subject.file, subject.cram) : undefined;
  const linked = workspace.compiler.link(cram?.unit ?? workspace.unitOf(subject.file));
  const problem = firstError(workspace, linked);
  if (problem) return { kind: "broken", problem };

  const name = "cram" in subject ? (cram?.scope ?? testScopes(linked.program)[0]?.name) : subject.scope;
  const scope = scopeNamed(linked.unit, name ?? "", subject.file);
  const given = "cram" in subject ? cram?.json : subject.inputs;
  const key = JSON.stringify(given ?? null);
  const last = workspace.kept(noRun);
  if (last.run?.linked === linked && last.run.scope === scope && last.key === key) return last.run;

  const inputs = inputsOf(scope, linked, given ?? {});
  if (!inputs) return { kind: "incomplete" };
  const { host, placeOf } = workspace;
  const { trustNeeds } = host;
  const explanation = new Explanation({ programOf: linked.programOf, host, scope, inputs }, placeOf);
  const ranProgram = host.trustNeeds > trustNeeds;
  const run: Run = { kind: "run", linked, scope, inputs, explanation, needsTrust: ranProgram && !workspace.trusted };
  // What a project's program would answer next time cannot be known.
  Object.assign(last, { run: ranProgram ? undefined : run, key });
  return run;
}

export function mishapsOf(workspace: Workspace, { explanation, scope, needsTrust }: Run): Mishaps {
  const { failures } = explanation.outcome;
  return {
    error: errorOf(workspace, explanation.outcome, scope),
    unmet: [...new Set(failures.map(({ assertion }) => assertion))].map(({ condition, note, span }) => ({
      text: textOf(condition.span),
      note,
      place: workspace.placeOf(span),
    })),
    needsTrust,
  };
}

export function errorOf({ locale, placeOf }: Workspace, { error }: Outcome, scope: Scope): Mishaps["error"] {
  return (
    error && {
      message: describeRunTimeProblem(error.problem, locale, scope.module.language),
      places: error.places.flatMap((place) => ("start" in place ? [placeOf(place)] : [])),
    }
  );
}

export function firstError(workspace: Workspace, { diagnostics, unit }: Linked): Problem | undefined {
  const error = diagnostics.find(isError);
  return error && problemOf(workspace, error, unit.module.file.name);
}

export function scopeNamed({ module }: Unit, name: string, file: string): Scope {
  const found = module.types.get(name);
  if (found?.kind === "scope") return found;
  throw new Refusal("not-found", {
    en: `\`${file}\` has no scope${name && ` \`${name}\``}. It may have been renamed or moved.`,
    fr: `\`${file}\` n’a pas de champ d’application${name && ` \`${name}\``}. Il a peut-être été renommé ou déplacé.`,
  });
}

function noRun(): { run?: Run; key?: string } {
  return {};
}

function inputsOf(
  scope: Scope,
  { program }: Linked,
  given: string | CaseRequest["inputs"] = {},
): Run["inputs"] | undefined {
  if (typeof given === "string") {
    const parsed = parseJson(given);
    const read = "json" in parsed ? readInputs(scope, parsed.json) : parsed;
    return "inputs" in read ? read.inputs : undefined;
  }
  const { values, flaws } = readForm(formOf(scope, program), given);
  return flaws.length === 0 ? values : undefined;
}

/** A cram test sees its file only as far as its own block. */
function cramRun(
  workspace: Workspace,
  file: string,
  index: number,
): { unit: Unit; scope: string | undefined; json: string | undefined } {
  const request = workspace.requestFor(file);
  const { source, cramBlocks } = workspace.scanner.scan(file);
  const block = cramBlocks[index];
  const command = block && scopeCommand(commandOf(source.text.slice(block.command.start, block.command.end)) ?? "");
  if (!command) {
    throw new Refusal("not-found", {
      en: `This test is no longer in \`${file}\`, or it runs no scope. Choose it again among the tests.`,
      fr: `Ce test n’est plus dans \`${file}\`, ou n’exécute aucun champ d’application. Choisissez-le à nouveau parmi les tests.`,
    });
  }
  const { scope, input } = command;
  const isFile = input !== undefined && workspace.host.kindOf(resolve(workspace.root, input)) === "file";
  const unit = workspace.compiler.load({ ...request, text: source.text.slice(0, block.start) });
  return { unit, scope, json: isFile ? workspace.textOf(input) : input };
}
