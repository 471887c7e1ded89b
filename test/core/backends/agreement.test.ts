// One suite for every back end: generated code must give what the interpreter gives.
import { stripVTControlCharacters } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { testScopes } from "../../../core/calculus/test-scopes";
import { Evaluator } from "../../../core/evaluate/evaluator";
import { jsonResult } from "../../../core/report/json/output";
import { messageText } from "../../../core/report/message";
import { runTimeErrorMessage } from "../../../core/report/outcome";
import { printValue } from "../../../core/report/print-value";
import { positionOf } from "../../../core/source/position";
import { BACKEND_NAMES, diskProject, filesUnder } from "../../support/backends";
import { LARGE_PROGRAM } from "./large-program";

const PASSING = ["values.catala_en", "noms.catala_fr", "large.catala_en"];
const FAILING = ["errors.catala_en", "constant.catala_en"];

const project = diskProject({ ...filesUnder(`${import.meta.dirname}/programs`), "large.catala_en": LARGE_PROGRAM });
afterAll(project.remove);

function interpret(file) {
  const linked = project.link(file);
  expect(linked.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  const evaluator = new Evaluator((module) => linked.programOf(module), project.host);
  return testScopes(linked.program).map((scope) => ({ scope, ...evaluator.run(scope) }));
}

function errorLine({ error, failures }) {
  const at = (places) =>
    places
      .map((place) => ("start" in place ? positionOf(place) : place))
      .map((p) => `${p.file}:${p.startLine}.${p.startColumn}-${p.endLine}.${p.endColumn}`)
      .join(", ");
  if (!error) return `[ERROR] At ${at([failures[0].assertion.span])}: an assertion doesn't hold\n`;
  const text = messageText(runTimeErrorMessage(error)).replace(/^During evaluation: |\.$/g, "");
  return `[ERROR] At ${at(error.places)}: ${text}\n`;
}

const withoutSpaces = (json) => json.replace(/\s/g, "");

describe.each(BACKEND_NAMES)("%s", (backend) => {
  let run;
  beforeAll(async () => {
    // Without -O, which would compute most of the arithmetic before the run-time library could.
    const overrides = {
      compilerOptions: ["--disable-warnings"],
      // OCaml's usual register allocator would take most of this file's time.
      variables: { JAVAC_FLAGS: ["-Xlint:all", "-implicit:none"], OCAMLOPT_EXE: ["ocamlopt", "-linscan"] },
    };
    run = await project.testPrograms(backend, [...PASSING, ...FAILING], overrides);
  });

  test.each(PASSING)("prints the interpreter's values for %s", async (file) => {
    const results = interpret(file).map(({ scope, outputs }) =>
      printValue(outputs, { kind: "structure", structure: scope.structure }, scope.module.language),
    );
    expect(await run(file)).toMatchObject({ status: 0, stdout: `${results.join("\n")}\n` });
  });

  test.each(PASSING.slice(0, 2))("writes the interpreter's JSON for %s", async (file) => {
    const results = interpret(file).map(({ scope, outputs }) => jsonResult(scope, outputs).text);
    expect(withoutSpaces((await run(file, "--json")).stdout)).toBe(withoutSpaces(results.join("")));
  });

  test.each(FAILING)("fails where and as the interpreter does for %s", async (file) => {
    for (const outcome of interpret(file)) {
      const { status, stdout, stderr } = await run(file, outcome.scope.name);
      expect.soft(stripVTControlCharacters(stderr), outcome.scope.name).toBe(errorLine(outcome));
      expect.soft(stdout).toBe("");
      expect.soft(status).not.toBe(0);
    }
  });

  test("runs only the scope that is named, and lists the scopes for an unknown name", async () => {
    const named = await run("values.catala_en", "--test", "Lists");
    expect([named.stdout, stripVTControlCharacters(named.stderr)]).toEqual([
      "",
      "[RESULT] Scope Lists executed successfully.\n",
    ]);
    const unknown = await run("values.catala_en", "List");
    expect(unknown.status).not.toBe(0);
    expect(unknown.stderr).toContain("Comparisons");
  });
});
