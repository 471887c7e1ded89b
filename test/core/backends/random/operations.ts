// Operators and library functions, as patterns: `$1` is the first operand.
import { listOf, MONTH, optionalOf, PERIOD, type Scalar, tupleOf, type Type, WEEKDAY } from "./world";

/**
 * A `divisor` is an expression whose origin is known before running, which is when generated code reports the same
 * position as the interpreter. A `small` integer keeps lists short and durations within a machine word.
 */
export type Operand = Type | { kind: "divisor"; of: Scalar } | { kind: "small"; low: number; high: number };

export interface Operation {
  pattern: string;
  operands: Operand[];
  result: Type;
  /** It fails often enough to be drawn more rarely. */
  isRisky: boolean;
}

const safe = (result: Type, pattern: string, ...operands: Operand[]) => ({ pattern, operands, result, isRisky: false });
const risky = (...parts: Parameters<typeof safe>) => ({ ...safe(...parts), isRisky: true });
const divisor = (of: Scalar): Operand => ({ kind: "divisor", of });
const small = (low: number, high: number): Operand => ({ kind: "small", low, high });

const LIBRARY_MODULES = { integer: "Integer", decimal: "Decimal", money: "Money", duration: "Duration" } as const;
const AMOUNTS = ["integer", "decimal", "money", "duration"] as const;
const NUMBERS = ["integer", "decimal", "money"] as const;

export const OPERATIONS: Operation[] = [
  ...["and", "or", "xor"].map((operator) => safe("boolean", `$1 ${operator} $2`, "boolean", "boolean")),
  safe("boolean", "not $1", "boolean"),
  ...AMOUNTS.flatMap((type) => [
    safe(type, "$1 + $2", type, type),
    safe(type, "$1 - $2", type, type),
    safe(type, "- $1", type),
    safe(type, `${LIBRARY_MODULES[type]}.sum of $1`, listOf(type)),
  ]),
  ...NUMBERS.flatMap((type) => [
    ...["min", "max", "floor"].map((name) => safe(type, `${LIBRARY_MODULES[type]}.${name} of $1, $2`, type, type)),
    ...NUMBERS.filter((from) => from !== type).map((from) => safe(type, `${type} of $1`, from)),
    safe("decimal", "$1 / $2", type, divisor(type)),
  ]),
  safe("integer", "$1 * $2", "integer", "integer"),
  safe("decimal", "$1 * $2", "decimal", "decimal"),
  safe("money", "sum money of $1", listOf("money")),
  ...(["integer", "decimal"] as const).flatMap((factor) => [
    safe("money", "$1 * $2", "money", factor),
    safe("money", "$1 * $2", factor, "money"),
    safe("money", "$1 / $2", "money", divisor(factor)),
  ]),
  ...(["decimal", "money"] as const).flatMap((type) => [
    safe(type, "round of $1", type),
    safe(type, `${LIBRARY_MODULES[type]}.round_to_decimal of $1, $2`, type, small(-4, 5)),
    ...["truncate", "round_by_excess", "round_by_default"].map((name) =>
      safe(type, `${LIBRARY_MODULES[type]}.${name} of $1`, type),
    ),
  ]),
  safe("money", "Money.in_excess of $1, $2", "money", "money"),

  safe("duration", "$1 * $2", "duration", small(-3, 3)),
  safe("duration", "$1 * $2", small(-3, 3), "duration"),
  safe("duration", "$1 - $2", "date", "date"),
  risky("duration", "Duration.positive of $1", "duration"),
  risky("decimal", "$1 / $2", "duration", divisor("duration")),
  safe("date", "$1 + $2", "date", "duration"),
  safe("date", "$1 + $2", "duration", "date"),
  safe("date", "$1 - $2", "date", "duration"),
  safe("date", "Date.add_round_up of $1, $2", "date", "duration"),
  safe("date", "Date.sub_round_down of $1, $2", "date", "duration"),
  safe("date", "Date.last_day_of_month of $1", "date"),
  risky("date", "Date.of_year_month_day of $1, $2, $3", small(-5, 2100), small(0, 12), small(27, 31)),
  safe("integer", "Date.get_year of $1", "date"),
  safe("integer", "Date.month_to_integer of $1", MONTH),
  safe("boolean", "Date.is_old_enough_rounding_up of $1, $2, $3", "date", "duration", "date"),
  safe("boolean", "(Date.day_of_week of $1) < $2", "date", WEEKDAY),
  safe(tupleOf("integer", "integer", "integer"), "Date.to_year_month_day of $1", "date"),
  risky(MONTH, "Date.integer_to_month of $1", small(0, 13)),

  safe("duration", "Period.duration of $1", PERIOD),
  safe("boolean", "Period.is_contained of $1, $2", PERIOD, "date"),
  safe(PERIOD, "Period.join of $1, $2", PERIOD, PERIOD),
  safe(PERIOD, "Period.of_month_and_year of $1, $2", MONTH, small(1999, 2025)),
  safe(optionalOf(PERIOD), "Period.intersection of $1, $2", PERIOD, PERIOD),
  safe(optionalOf(PERIOD), "List.last_element of (Period.split_by_year of $1, $2)", MONTH, PERIOD),
  safe("integer", "number of (Period.split_by_month of $1)", PERIOD),
  safe(listOf("integer"), "List.sequence of $1, $2", small(-2, 3), small(0, 6)),
];

/** Those that work on any type. */
export function genericOperations(type: Type): Operation[] {
  const operations = [
    safe(type, "choose of $1, $2, $3", "boolean", type, type),
    safe(type, "first_or of $1, $2", listOf(type), type),
  ];
  if (typeof type === "string" || !("of" in type)) return operations;
  const list = listOf(type.of);
  if (type.kind === "optional") {
    return [safe(type, "List.nth_element of $1, $2", list, small(-1, 4)), safe(type, "List.first_element of $1", list)];
  }
  return [
    safe(type, "$1 ++ $2", list, list),
    safe(type, "List.reverse of $1", list),
    safe(type, "List.remove_nth_element of $1, $2", list, small(-1, 4)),
  ];
}

/** Each file declares these. */
export const GENERIC_FUNCTIONS = `
declaration choose content anything of type t
  depends on c content boolean, a content anything of type t, b content anything of type t
  equals if c then a else b

declaration first_or content anything of type t
  depends on l content list of anything of type t, fallback content anything of type t
  equals match (List.first_element of l) with pattern -- Present content found : found -- Absent : fallback
`;
