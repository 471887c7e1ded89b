// The OCaml run time and the standard library's primitives, embedded. The run time is written as one file for each job,
// and shipped under the few names that calling code expects.
import type { Backend, GeneratedFile } from "../backend";
import dateSource from "./internals/date_internal.ml?raw";
import dateInterface from "./internals/date_internal.mli?raw";
import decimalSource from "./internals/decimal_internal.ml?raw";
import decimalInterface from "./internals/decimal_internal.mli?raw";
import listSource from "./internals/list_internal.ml?raw";
import listInterface from "./internals/list_internal.mli?raw";
import moneySource from "./internals/money_internal.ml?raw";
import moneyInterface from "./internals/money_internal.mli?raw";
import periodSource from "./internals/period_internal.ml?raw";
import periodInterface from "./internals/period_internal.mli?raw";
import arithmetic from "./runtime/arithmetic.ml?raw";
import calendar from "./runtime/calendar.ml?raw";
import runtimeInterface from "./runtime/catala_runtime.mli?raw";
import comparison from "./runtime/comparison.ml?raw";
import datesSource from "./runtime/dates_calc.ml?raw";
import datesInterface from "./runtime/dates_calc.mli?raw";
import json from "./runtime/json.ml?raw";
import lists from "./runtime/lists.ml?raw";
import modules from "./runtime/modules.ml?raw";
import operators from "./runtime/operators.ml?raw";
import print from "./runtime/print.ml?raw";
import testing from "./runtime/testing.ml?raw";
import trace from "./runtime/trace.ml?raw";
import types from "./runtime/types.ml?raw";

/** Each after those that it uses. */
const PARTS = [types, arithmetic, calendar, comparison, lists, print, json, operators, modules, trace, testing];

export const OCAML_RUNTIME: Backend["runtime"] = [
  { path: "dates_calc.mli", text: datesInterface },
  { path: "dates_calc.ml", text: datesSource },
  { path: "catala_runtime.mli", text: runtimeInterface },
  { path: "catala_runtime.ml", text: PARTS.join("\n") },
];

export const OCAML_INTERNALS: Backend["internals"] = {
  Date_internal: files(dateSource, dateInterface),
  Decimal_internal: files(decimalSource, decimalInterface),
  List_internal: files(listSource, listInterface),
  Money_internal: files(moneySource, moneyInterface),
  Period_internal: files(periodSource, periodInterface),
};

function files(source: string, signature: string): GeneratedFile[] {
  return [
    { suffix: ".ml", text: source },
    { suffix: ".mli", text: signature },
  ];
}
