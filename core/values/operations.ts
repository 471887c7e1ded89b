// Catala's operators. An overload is looked up once, by the types of its operands, and is then a plain function.
import type { Type } from "../resolve/types";
import type { Arithmetic, Literal } from "../syntax/tree";
import type { DateRounding, UnaryOperator } from "../typing/expression";
import { addDuration, date, subtractDates } from "./date";
import {
  addDurations,
  divideDurations,
  duration,
  multiplyDuration,
  negateDuration,
  subtractDurations,
} from "./duration";
import { divideRounding } from "./integer";
import { checkSize } from "./limits";
import {
  divideMoney,
  moneyFromDecimal,
  moneyFromInteger,
  moneyToDecimal,
  moneyToInteger,
  multiplyMoney,
  roundMoney,
} from "./money";
import { add, divide, multiply, negate, rational, round, subtract, truncate } from "./rational";
import type { CalendarDate, Duration, Rational, Value } from "./value";

export type BinaryOperation = (a: Value, b: Value) => Value;
export type UnaryOperation = (a: Value) => Value;

export function literalValue(literal: Literal): Value {
  switch (literal.type) {
    case "boolean":
    case "integer":
      return literal.value;
    case "decimal":
      return { kind: "decimal", numerator: literal.numerator, denominator: literal.denominator };
    case "money":
      return literal.cents;
    case "date":
      return date(BigInt(literal.year), literal.month, literal.day);
    case "duration": {
      const { count, unit } = literal;
      return duration(unit === "year" ? count : 0n, unit === "month" ? count : 0n, unit === "day" ? count : 0n);
    }
  }
}

/** The operands' types must be those of an overload. */
export function arithmetic(
  operator: Arithmetic,
  left: Type["kind"],
  right: Type["kind"],
  rounding?: DateRounding,
): BinaryOperation {
  const overload = `${left} ${operator} ${right}`;
  const operation = ARITHMETIC[overload] ?? dateArithmetic(overload, rounding);
  if (!operation) throw new Error(`There is no operation ${overload}.`);
  return operation as BinaryOperation;
}

export function unary(operator: UnaryOperator, operand: Type["kind"]): UnaryOperation {
  const operation = UNARY[`${operator} ${operand}`];
  if (!operation) throw new Error(`There is no operation ${operator} on ${operand}.`);
  return operation as UnaryOperation;
}

/** The type checker has made sure of the operands. */
type Overload = (a: never, b: never) => Value;

const addWhole = (a: bigint, b: bigint): bigint => checkSize(a + b);
const subtractWhole = (a: bigint, b: bigint): bigint => checkSize(a - b);
const multiplyWhole = (a: bigint, b: bigint): bigint => checkSize(a * b);
const negateWhole = (a: bigint): bigint => -a;

const ARITHMETIC: Readonly<Record<string, Overload>> = {
  "integer + integer": addWhole,
  "integer - integer": subtractWhole,
  "integer * integer": multiplyWhole,
  "integer / integer": rational,
  "decimal + decimal": add,
  "decimal - decimal": subtract,
  "decimal * decimal": multiply,
  "decimal / decimal": divide,
  "money + money": addWhole,
  "money - money": subtractWhole,
  "money * integer": multiplyWhole,
  "integer * money": multiplyWhole,
  "money * decimal": multiplyMoney,
  "decimal * money": (factor: Rational, cents: bigint) => multiplyMoney(cents, factor),
  "money / integer": divideRounding,
  "money / decimal": divideMoney,
  "money / money": rational,
  "duration + duration": addDurations,
  "duration - duration": subtractDurations,
  "duration * integer": multiplyDuration,
  "integer * duration": (factor: bigint, length: Duration) => multiplyDuration(length, factor),
  "duration / duration": divideDurations,
  "date - date": subtractDates,
};

function dateArithmetic(overload: string, rounding: DateRounding): Overload | undefined {
  switch (overload) {
    case "date + duration":
      return (start: CalendarDate, length: Duration) => addDuration(start, length, rounding);
    case "duration + date":
      return (length: Duration, start: CalendarDate) => addDuration(start, length, rounding);
    case "date - duration":
      return (start: CalendarDate, length: Duration) => addDuration(start, negateDuration(length), rounding);
    default:
      return undefined;
  }
}

const UNARY: Readonly<Record<string, (a: never) => Value>> = {
  "not boolean": (a: boolean) => !a,
  "negate integer": negateWhole,
  "negate decimal": negate,
  "negate money": negateWhole,
  "negate duration": negateDuration,
  "integer decimal": truncate,
  "integer money": moneyToInteger,
  "decimal integer": (a: bigint) => rational(a),
  "decimal money": moneyToDecimal,
  "money integer": moneyFromInteger,
  "money decimal": moneyFromDecimal,
  "round decimal": (a: Rational) => rational(round(a)),
  "round money": roundMoney,
  "length list": (list: readonly Value[]) => BigInt(list.length),
};
