import { expect, test } from "vitest";
import { OCAML_RUNTIME } from "../../../../core/backends/ocaml/library";
import { runCaller, runtimeFiles } from "../native";
import caller from "./runtime_caller.ml?raw";

test("the OCaml run time serves a caller", () => {
  const run = runCaller("ocaml", { ...runtimeFiles(OCAML_RUNTIME), "caller.ml": caller });
  expect(run.stdout.split("\n")).toEqual([
    "decimal: -12.34 -12.34",
    "tiny: 0.000,01 1e-05",
    "tie: 9,007,199,254,740,993.0 9007199254740992.0",
    "half a cent: -$0.01 -0.01",
    'beyond doubles: $9,007,199,254,740,992.01 "9007199254740992.01"',
    'before year 0: |-001-12-31| "-001-12-31"',
    "far places: 0.125 0.125",
    'French: (Présent contenu -1 234,50 €, 0,666 666…, [2 ans]) [ { "Present": -1234.5 }, 0.6666666666666666, { "years": 2.0 } ]',
    'Polish: (Obecny typu -1,234.50 PLN, 0.66…, [2 rok]) [ { "Present": -1234.5 }, 0.6666666666666666, { "years": 2.0 } ]',
    "-0.00333…",
    "-0.05",
    "[1 years, 0 months, 2 days]",
    "a date or a duration is too large",
    "At law.catala_en:1.2-3.4: a date or a duration is too large",
    "At law.catala_en:1.2-3.4: |-005-00-100| is not a valid date",
    "Failure |2023-02-29| is not a valid date",
    "At law.catala_en:1.2-3.4: attempting to compare values with uncomparable types",
    "no error",
    "Failure Hash mismatch for module Rates, it may need recompiling",
    "",
  ]);
  expect(run.stderr).toBe('[ERROR] At law.catala_en:1.2-3.4: "impossible" computation reached. a note\n');
  expect(run.status).toBe(2);
});
