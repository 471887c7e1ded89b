// Random programs give the same values and the same errors in the interpreter, optimised or not, and in each back end.
// GREFFE_RANDOM_SEEDS=1-50 runs more of them. The project of a seed that fails is left in the temporary directory.
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { BACKENDS } from "../../../../core/backends/backends";
import { optimize } from "../../../../core/calculus/optimize";
import type { Program } from "../../../../core/calculus/program";
import { testScopes } from "../../../../core/calculus/test-scopes";
import { Evaluator } from "../../../../core/evaluate/evaluator";
import type { Outcome } from "../../../../core/evaluate/outcome";
import { printJson } from "../../../../core/report/json/json";
import { valueToJson } from "../../../../core/report/json/output";
import { printValue } from "../../../../core/report/print-value";
import { invalidDate, RUN_TIME_ERRORS } from "../../../../core/report/recorded";
import type { Scope } from "../../../../core/resolve/declarations";
import { positionOf } from "../../../../core/source/position";
import { dateText } from "../../../../core/values/date";
import { type DiskProject, diskProject } from "../../../support/backends";
import { testProgram } from "../native";
import { randomProject } from "./program";

const FILE = "random.catala_en";
const SCOPES = 60;

const [first = 1, last = first] = (process.env.GREFFE_RANDOM_SEEDS ?? "1-2").split("-").map(Number);
const seeds = Array.from({ length: last - first + 1 }, (_, index) => first + index);

describe.each(seeds)("seed %i", (seed) => {
  let project: DiskProject;
  let expected: Interpreted[];
  let hasFailed = false;

  beforeAll(() => {
    project = diskProject(randomProject(seed, SCOPES));
    expected = interpret(project, (program) => program);
  });
  afterEach(({ task }) => void (hasFailed ||= task.result?.state === "fail"));
  afterAll(() => (hasFailed || !expected ? console.log(`Seed ${seed} is in ${project.root}`) : project.remove()));

  test("the optimiser changes no outcome", () => {
    expect(interpret(project, optimize)).toEqual(expected);
    // A generator that made only failures, or none, would test little.
    const passing = expected.filter(({ json }) => json !== undefined).length;
    expect(passing).toBeGreaterThan(SCOPES / 5);
    expect(passing).toBeLessThan(SCOPES);
  });

  test.each(BACKENDS.map(({ name }) => name))("%s agrees with the interpreter", async (name) => {
    // Printing cuts decimals short, so the exact values are checked by --autotest.
    const variables = { [`CATALA_FLAGS_${name.toUpperCase()}`]: seed % 2 === 0 ? ["-O"] : [] };
    const run = await testProgram(project, name, FILE, { variables, autotest: true });
    const outcomes = await runAll(
      run,
      expected.map(({ name }) => name),
    );
    expect(outcomes).toEqual(expected.map(({ name, text }) => `${name}: ${text}`));

    const passing = expected.filter(({ json }) => json !== undefined);
    // Java and Python write JSON on one line.
    const layout = (json: string) =>
      name === "c" || name === "ocaml" ? json : json.replace(/\n(?![{])\s*/g, " ").trim();
    const { stdout } = await run("--json", ...passing.map(({ name }) => name));
    expect(layout(stdout).split("\n")).toEqual(layout(passing.map(({ json }) => json).join("")).split("\n"));
  });
});

interface Interpreted {
  name: string;
  /** The result or the error, as a test program prints it. */
  text: string;
  json?: string;
}

function interpret(project: DiskProject, change: (program: Program) => Program): Interpreted[] {
  const linked = project.link(FILE);
  expect(linked.diagnostics.filter(({ severity }) => severity === "error").map(({ problem }) => problem.kind)).toEqual(
    [],
  );
  const changed = new Map<Program, Program>();
  const evaluator = new Evaluator((module) => {
    const program = linked.programOf(module);
    if (!changed.has(program)) changed.set(program, change(program));
    return changed.get(program)!;
  }, project.host);
  return testScopes(linked.program).map((scope) =>
    describeOutcome(scope, evaluator.run(scope, { stopOnAssertion: true })),
  );
}

function describeOutcome({ name, structure }: Scope, { outputs, error, failures }: Outcome): Interpreted {
  const type = { kind: "structure", structure } as const;
  if (outputs) return { name, text: printValue(outputs, type, "en"), json: printJson(valueToJson(outputs, type)) };
  const places = (error?.places ?? [failures[0]!.assertion.span]).map((place) => {
    const at = "startLine" in place ? place : positionOf(place);
    return `${at.file}:${at.startLine}.${at.startColumn}-${at.endLine}.${at.endColumn}`;
  });
  const problem = error?.problem;
  const reason = !problem
    ? "an assertion doesn't hold"
    : problem.kind === "invalid-date"
      ? invalidDate(dateText(problem))
      : RUN_TIME_ERRORS[problem.kind as keyof typeof RUN_TIME_ERRORS];
  return { name, text: `[ERROR] At ${places.join(", ")}: ${reason}` };
}

/** A test program stops at the first error, so it is started again on the scopes that are left. */
async function runAll(run: Awaited<ReturnType<typeof testProgram>>, names: string[]): Promise<string[]> {
  const outcomes: string[] = [];
  while (outcomes.length < names.length) {
    const { status, stdout, stderr } = await run(...names.slice(outcomes.length));
    const results = stdout.split(/^(?=Test\d+ \{)/m).filter(Boolean);
    const error = stderr.replace(/^\[RESULT\] .*\n/gm, "");
    expect(status === 0, stderr).toBe(error === "");
    expect(results.length > 0 || error !== "").toBe(true);
    for (const text of error === "" ? results : [...results, error])
      outcomes.push(`${names[outcomes.length]}: ${text.trimEnd()}`);
  }
  return outcomes;
}
