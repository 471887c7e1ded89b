// The C run time and the standard library's primitives, embedded. The run time is written as one file for each job,
// and shipped under the few names that calling code expects.
import type { Backend, GeneratedFile } from "../backend";
import dateSource from "./internals/date_internal.c?raw";
import dateHeader from "./internals/date_internal.h?raw";
import decimalSource from "./internals/decimal_internal.c?raw";
import decimalHeader from "./internals/decimal_internal.h?raw";
import listSource from "./internals/list_internal.c?raw";
import listHeader from "./internals/list_internal.h?raw";
import moneySource from "./internals/money_internal.c?raw";
import moneyHeader from "./internals/money_internal.h?raw";
import periodSource from "./internals/period_internal.c?raw";
import periodHeader from "./internals/period_internal.h?raw";
import arithmetic from "./runtime/arithmetic.c?raw";
import calendar from "./runtime/calendar.c?raw";
import runtimeHeader from "./runtime/catala_runtime.h?raw";
import datesSource from "./runtime/dates_calc.c?raw";
import datesHeader from "./runtime/dates_calc.h?raw";
import errors from "./runtime/errors.c?raw";
import json from "./runtime/json.c?raw";
import layout from "./runtime/layout.c?raw";
import lists from "./runtime/lists.c?raw";
import logic from "./runtime/logic.c?raw";
import memory from "./runtime/memory.c?raw";
import print from "./runtime/print.c?raw";
import testing from "./runtime/testing.c?raw";
import types from "./runtime/types.c?raw";
import values from "./runtime/values.c?raw";

/** Each compiles alone, but for `json`, which needs `layout` before it. */
const PARTS = [memory, errors, values, arithmetic, calendar, logic, types, lists, print, layout, json, testing];

export const C_RUNTIME: Backend["runtime"] = [
  { path: "dates_calc.h", text: datesHeader },
  { path: "dates_calc.c", text: datesSource },
  { path: "catala_runtime.h", text: runtimeHeader },
  { path: "catala_runtime.c", text: PARTS.join("\n") },
];

export const C_INTERNALS: Backend["internals"] = {
  Date_internal: files(dateSource, dateHeader),
  Decimal_internal: files(decimalSource, decimalHeader),
  List_internal: files(listSource, listHeader),
  Money_internal: files(moneySource, moneyHeader),
  Period_internal: files(periodSource, periodHeader),
};

function files(source: string, header: string): GeneratedFile[] {
  return [
    { suffix: ".c", text: source },
    { suffix: ".h", text: header },
  ];
}
