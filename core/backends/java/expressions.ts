// Expressions in Java. Type arguments are always written: javac's inference takes exponential time on nested calls.
import { containsType, type Type } from "../../resolve/types";
import type { Local, Place } from "../lower/operation";
import type { Simple, SimpleOf } from "../lower/statement";
import type { JavaNames } from "./naming";
import { quoted } from "./text";

export interface Surroundings {
  readonly names: JavaNames;
  readonly local: (local: Local) => string;
  /** How to reach the table of positions, which a field named `loc` may hide. */
  readonly table: string;
  /** Locals that are declared as fields, and so are only assigned. */
  readonly fields?: ReadonlySet<Local>;
}

const UNARY = {
  ...{ not: "not", negate: "negate", round: "round", length: "length" },
  ...{ integer: "asInteger", decimal: "asDecimal", money: "asMoney" },
};
const ARITHMETIC = { "+": "add", "-": "subtract", "*": "multiply", "/": "divide" };
const COMPARISONS = { "=": "equalsTo", "<": "lessThan", "<=": "lessEqThan", ">": "greaterThan", ">=": "greaterEqThan" };

export function expression(e: Simple, around: Surroundings): string {
  const { names } = around;
  const all = "operands" in e ? (e.operands as readonly Simple[]).map((operand) => expression(operand, around)) : [];
  const [first, ...rest] = all;
  const at = "at" in e && e.at !== undefined ? [place(e.at, around)] : [];
  const method = (name: string, ...args: string[]): string => call(`${first}.${name}`, ...args);
  switch (e.kind) {
    case "constant":
      return constant(e);
    case "position":
      return at[0]!;
    case "external-literal":
      return call(`${names.className(e.external)}.fromJSONString`, ...at, quoted(e.json));
    case "local":
      return around.local(e.local);
    case "toplevel":
      return isGeneric(e.toplevel.type)
        ? call(`CatalaRuntime.<${names.javaType(e.type)}>cast`, names.global(e.toplevel))
        : names.global(e.toplevel);
    case "unary":
      return method(UNARY[e.operator]);
    case "arithmetic": {
      const mode = e.rounding && e.type.kind === "date" ? [`CatalaDate.ROUND_${e.rounding.toUpperCase()}`] : [];
      return method(ARITHMETIC[e.operator], ...at, ...rest, ...mode);
    }
    case "comparison":
      if (!["function", "variable"].includes(e.operands[0].type.kind))
        return method(COMPARISONS[e.operator], ...at, ...rest);
      if (e.operator === "=") return call("CatalaRuntime.equal", ...at, ...all);
      return call("CatalaBool.of", `${call("CatalaRuntime.compare", ...at, ...all)} ${e.operator} 0`);
    case "logical":
      return method(e.operator, ...rest);
    case "concatenation":
      return method("append", ...rest);
    case "list":
    case "tuple":
      return call(`new ${names.javaType(e.type)}`, ...all);
    case "structure": {
      const { structure } = e.type as Type & { kind: "structure" };
      const name = names.className(structure);
      if (!structure.scope) return call(`new ${name}`, ...all);
      return call(`new ${name}`, call(`new ${name}.${names.outputsClass(structure.scope)}`, ...all));
    }
    case "case":
      if (e.type.kind === "optional")
        return call(`CatalaOption.<${names.javaType(e.type.content)}>${first ? "some" : "none"}`, ...all);
      if (e.type.kind !== "enumeration") throw new Error("Only enumerations and optionals have cases.");
      return call(`${names.javaType(e.type)}.make${names.case(e.type.enumeration.cases[e.index]!)}`, ...all);
    case "field":
      return `${first}.${names.field(e.field)}`;
    case "tuple-member":
      return method(`<${names.javaType(e.type)}>member`, String(e.index));
    case "required":
      return method("get", ...at);
    case "pick":
    case "zip":
      return call(`CatalaRuntime.${e.kind}`, ...at, ...all);
    case "extremum":
      return call(`CatalaRuntime.${e.which}`, ...at, ...all);
    case "sort":
      return call(`CatalaRuntime.${e.order}`, ...at, ...all);
    case "call-toplevel":
      if (!isGeneric(e.toplevel.type)) return call(`${names.global(e.toplevel)}.apply`, argument(all));
      return call(`CatalaRuntime.<${names.javaType(e.type)}>call`, names.global(e.toplevel), argument(all));
    case "call-scope":
      return call(`new ${names.className(e.scope.structure)}`, ...all);
    case "call-helper":
      return call(names.helper(e.helper), ...all);
    case "apply":
      return method("apply", argument(rest));
    case "closure":
      throw new Error("Java has closures of its own.");
  }
}

export function place(at: Place, { table }: Surroundings): string {
  return `${table}[${at}]`;
}

function call(callee: string, ...args: string[]): string {
  return `${callee}(${args.join(", ")})`;
}

function argument(values: readonly string[]): string {
  return values.length === 1 ? values[0]! : call("new CatalaTuple", ...values);
}

function isGeneric(type: Type): boolean {
  return containsType(type, (part) => part.kind === "variable");
}

function constant({ value, type }: SimpleOf<"constant">): string {
  if (typeof value === "boolean") return value ? "CatalaBool.TRUE" : "CatalaBool.FALSE";
  if (typeof value === "bigint")
    return call(type.kind === "money" ? "CatalaMoney.ofCents" : "CatalaInteger.of", numeral(value));
  const integers = (...parts: bigint[]): string[] => parts.map((part) => call("CatalaInteger.of", numeral(part)));
  const numerals = (...parts: bigint[]): string[] =>
    parts.every((n) => fits(n, 64)) ? parts.map(numeral) : integers(...parts);
  switch (value.kind) {
    case "decimal":
      return call("new CatalaDecimal", ...numerals(value.numerator, value.denominator));
    case "duration":
      return call("CatalaDuration.of", ...numerals(value.years, value.months, value.days));
    case "date": {
      const parts = [value.year, BigInt(value.month), BigInt(value.day)];
      return call(
        "CatalaDate.of",
        ...(fits(value.year, 32) ? parts.map(numeral) : ["CatalaPosition.empty", ...integers(...parts)]),
      );
    }
  }
}

function numeral(n: bigint): string {
  return fits(n, 32) ? String(n) : fits(n, 64) ? `${n}L` : quoted(String(n));
}

function fits(n: bigint, bits: number): boolean {
  return BigInt.asIntN(bits, n) === n;
}
