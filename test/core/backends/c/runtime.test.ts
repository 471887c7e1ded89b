import { expect, test } from "vitest";
import { C_RUNTIME } from "../../../../core/backends/c/library";
import { runCaller, runtimeFiles } from "../native";
import caller from "./runtime-caller.c?raw";

test("the C run time serves a caller, clean under the sanitizers and with more warnings on", () => {
  const run = runCaller("c", { ...runtimeFiles(C_RUNTIME), "caller.c": caller }, ["-Wextra", "-O1", "-pthread"]);
  expect(run.stderr.split("\n")).toEqual([
    "[ERROR] a date or a duration is too large",
    "[ERROR] a date or a duration is too large",
    "[ERROR] At law.catala_en:1.2-3.4: a date or a duration is too large",
    "[ERROR] |-005-00-100| is not a valid date",
    "[ERROR] At law.catala_en:1.2-3.4: attempting to compare values with uncomparable types",
    "[ERROR] the computation ran out of memory",
    '[ERROR] At law.catala_en:1.2-3.4: "impossible" computation reached. a note',
    "",
  ]);
  expect(run.stdout.replace(/\n(?= |])\s*/g, " ").split("\n")).toEqual([
    "units and decimals: -12.34 -12.34",
    "fraction: 1.25 1.25",
    "tiny: 0.000,01 1e-05",
    "tie: 9,007,199,254,740,993.0 9007199254740992.0",
    "half a cent: -$0.01 -0.01",
    'beyond doubles: $9,007,199,254,740,992.01 "9007199254740992.01"',
    'before year 0: |-001-12-31| "-001-12-31"',
    'rounded up: |2023-03-02| "2023-03-02"',
    "far places: 0.125 0.125",
    'French: (vrai, Présent contenu -1 234,50 €, 0,666 666…, [2 ans, 1 mois]) [ true, { "Present": -1234.5 }, 0.6666666666666666, { "years": 2.0, "months": 1.0 } ]',
    'Polish: (prawda, Obecny typu -1,234.50 PLN, 0.66…, [2 rok, 1 miesiac]) [ true, { "Present": -1234.5 }, 0.6666666666666666, { "years": 2.0, "months": 1.0 } ]',
    "inner gave a note at line 1",
    "outer gave no note at line 1",
    "the caller's number has 1001 bits",
    "threads: 200010000 200010000",
    "",
  ]);
  expect(run.status).toBe(0);
});
