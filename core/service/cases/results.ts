// What the form shows beside its fields.
import { type CaseInputs, type Entry, entryNamed } from "../../cases/entry";
import { shapeMaker } from "../../cases/form";
import { entryFromValue } from "../../cases/from-values";
import { isWritable } from "../../cases/literal";
import { readEntry } from "../../cases/read-form";
import type { Outcome } from "../../evaluate/outcome";
import { show, type Shown } from "../../explain/shown";
import type { Address } from "../../explain/steps";
import { equal } from "../../values/compare";
import { ValueError } from "../../values/fault";
import type { Value } from "../../values/value";
import type { Workspace } from "../workspace";
import { type Mishaps, mishapsOf, type Run } from "./runs";

export interface Results extends Mishaps {
  readonly kind: "results";
  /** One for each output. */
  readonly results: readonly Result[];
  /** What the context variables that were left alone came to. */
  readonly defaults: readonly { readonly name: string; readonly value: Shown; readonly entry: Entry }[];
  /** The variable whose computation the error ended, if any. */
  readonly failedAt: string | undefined;
  /** A gap or a conflict ended the run. Such a case can be kept as a test, which fails until the law is mended. */
  readonly isUndecided: boolean;
}

export interface Result {
  readonly name: string;
  readonly doc: string | undefined;
  /** Absent if the run ended before it. */
  readonly value: Shown | undefined;
  readonly step: Address | undefined;
  /** A test can compare it with a literal. */
  readonly isCheckable: boolean;
  /** What the test that was opened expects, if that is something else. */
  readonly expected: Shown | undefined;
}

export function resultsOf(workspace: Workspace, run: Run, expectations: CaseInputs = {}): Results {
  const { scope, explanation, inputs } = run;
  const { language } = scope.module;
  const shapeOf = shapeMaker();
  return {
    kind: "results",
    ...mishapsOf(workspace, run),
    isUndecided: isUndecided(explanation.outcome),
    failedAt: explanation.outcome.error && explanation.overview().failure.at(-1)?.text,
    results: scope.outputs.map((variable) => {
      const { name, doc, type } = variable.member;
      const { value, step } = explanation.resultFor(variable);
      const entry = entryNamed(expectations, name);
      const expected = entry && readEntry(entry, shapeOf(type), language);
      const differs = expected !== undefined && value !== undefined && !areEqual(value, expected);
      return {
        name,
        doc,
        value: value === undefined ? undefined : show(value, type, language),
        step: type.kind === "function" ? undefined : step,
        isCheckable: isCheckable(value),
        expected: differs ? show(expected, type, language) : undefined,
      };
    }),
    defaults: scope.inputs.flatMap((variable, index) => {
      const { name, type } = variable.member;
      const { value } = explanation.resultFor(variable);
      if (inputs[index] !== undefined || value === undefined || !isWritable(value)) return [];
      return [{ name, value: show(value, type, language), entry: entryFromValue(value, type, language) }];
    }),
  };
}

export function isUndecided({ error }: Outcome): boolean {
  return error?.problem.kind === "no-value" || error?.problem.kind === "conflict";
}

export function isCheckable(value: Value | undefined): value is Value {
  return value !== undefined && isWritable(value) && areEqual(value, value);
}

/** Catala refuses to compare some durations, such as a month with thirty days. */
function areEqual(a: Value, b: Value): boolean {
  try {
    return equal(a, b);
  } catch (error) {
    if (error instanceof ValueError) return false;
    throw error;
  }
}
