// The few library functions that Catala cannot express. The `_internal` modules declare them and say what they do.
import { addDuration, compareDates, date, isValidDate } from "../values/date";
import { ValueError } from "../values/fault";
import { checkListLength } from "../values/limits";
import { moneyFromDecimal, moneyToDecimal } from "../values/money";
import { roundToPlaces } from "../values/rational";
import { ABSENT, present } from "../values/value";
import type { CalendarDate, CodeLocation, Duration, FunctionValue, Value } from "../values/value";

export function primitive(moduleName: string, name: string): FunctionValue | undefined {
  // The type checker has made sure of the arguments.
  const implementation = PRIMITIVES[`${moduleName}.${name}`] as ((...args: Value[]) => Value) | undefined;
  return implementation && ((args) => implementation(...args));
}

type List = readonly Value[];

const PRIMITIVES: Readonly<Record<string, (...args: never[]) => Value>> = {
  "Date_internal.of_year_month_day": ofYearMonthDay,
  "Date_internal.to_year_month_day": ({ year, month, day }: CalendarDate) => [year, BigInt(month), BigInt(day)],
  "Date_internal.add_round_down": (start: CalendarDate, length: Duration) => addDuration(start, length, "down"),
  "Date_internal.add_round_up": (start: CalendarDate, length: Duration) => addDuration(start, length, "up"),
  "List_internal.sequence": sequence,
  "List_internal.nth_element": (list: List, rank: bigint) =>
    hasRank(list, rank) ? present(list[Number(rank) - 1]!) : ABSENT,
  "List_internal.remove_nth_element": removeNthElement,
  "List_internal.reverse": (list: List) => list.slice().reverse(),
  "Period_internal.cut_days": cutDays,
  "Decimal_internal.round_to_decimal": roundToPlaces,
  "Money_internal.round_to_decimal": (cents: bigint, places: bigint) =>
    places >= 2n ? cents : moneyFromDecimal(roundToPlaces(moneyToDecimal(cents), places)),
};

function ofYearMonthDay({ position }: CodeLocation, year: bigint, month: bigint, day: bigint): CalendarDate {
  if (!isValidDate(year, month, day)) throw new ValueError({ kind: "invalid-date", year, month, day }, position);
  return date(year, Number(month), Number(day));
}

function sequence(begin: bigint, end: bigint): List {
  checkListLength(end - begin);
  const list: bigint[] = [];
  for (let next = begin; next < end; next++) list.push(next);
  return list;
}

function removeNthElement(list: List, rank: bigint): List {
  if (!hasRank(list, rank)) return list;
  const shorter = list.slice();
  shorter.splice(Number(rank) - 1, 1);
  return shorter;
}

function hasRank(list: List, rank: bigint): boolean {
  return rank >= 1n && rank <= list.length;
}

function cutDays(first: CalendarDate, step: Duration, end: CalendarDate): List {
  checkListLength((12n * (end.year - first.year)) / (12n * step.years + step.months));
  const days: CalendarDate[] = [];
  for (let next = first; compareDates(next, end) < 0; next = addDuration(next, step, "down")) days.push(next);
  return days;
}
