// Expressions and types in Python.
import type { Type } from "../../resolve/types";
import type { Local, Place } from "../lower/operation";
import type { Simple, SimpleOf } from "../lower/statement";
import type { PythonNames } from "./naming";

export interface Surroundings {
  readonly names: PythonNames;
  readonly local: (local: Local) => string;
}

/** How tightly an expression binds, as in Python's grammar. */
const [COMPARISON, OR, XOR, AND, SUM, PRODUCT, PREFIX, ATOM] = [0, 1, 2, 3, 4, 5, 6, 7];

const LOGICAL = { or: ["|", OR], xor: ["^", XOR], and: ["&", AND] } as const;

const CLASSES = {
  ...{ boolean: "Bool", integer: "Integer", decimal: "Decimal", money: "Money", date: "Date", duration: "Duration" },
  ...{ code_location: "SourcePosition", unit: "Unit", list: "Array", optional: "Option", tuple: "CatalaTuple" },
  ...{ function: "Function", variable: "Value", invalid: "Value" },
};

export function expression(e: Simple, around: Surroundings, tightness = COMPARISON): string {
  const printed = print(e, around);
  if (typeof printed === "string") return printed;
  return printed.binds < tightness ? `(${printed.text})` : printed.text;
}

export function typeName(type: Type, names: PythonNames): string {
  if (type.kind === "structure") return names.className(type.structure);
  if (type.kind === "enumeration") return names.className(type.enumeration);
  if (type.kind === "external") return names.className(type.external);
  const name = names.runtime(CLASSES[type.kind]);
  if (type.kind === "list") return `${name}[${typeName(type.element, names)}]`;
  return type.kind === "optional" ? `${name}[${typeName(type.content, names)}]` : name;
}

export function place(at: Place): string {
  return `loc[${at}]`;
}

/** JSON's escapes are Python's too. Invisible characters are escaped so that the text reads as it runs. */
export function quoted(text: string): string {
  return JSON.stringify(text).replace(
    /[\p{C}\p{Zl}\p{Zp}]/gu,
    (c) => `\\U${c.codePointAt(0)!.toString(16).padStart(8, "0")}`,
  );
}

function print(e: Simple, around: Surroundings): string | { text: string; binds: number } {
  const { names } = around;
  const operands = "operands" in e ? (e.operands as readonly Simple[]) : [];
  const all = (): string[] => operands.map((operand) => expression(operand, around));
  const operand = (index: number, tightness = COMPARISON): string => expression(operands[index]!, around, tightness);
  const call = (callee: string, ...args: string[]): string => `${callee}(${args.join(", ")})`;
  const runtime = (name: string, ...args: string[]): string => call(names.runtime(name), ...args);
  const infix = (sign: string, binds: number, left = binds): { text: string; binds: number } => ({
    text: `${operand(0, left)} ${sign} ${operand(1, binds + 1)}`,
    binds,
  });
  switch (e.kind) {
    case "constant":
      return constant(e, names);
    case "position":
      return place(e.at);
    case "external-literal":
      return call(`${names.className(e.external)}.from_json`, quoted(e.json), place(e.at));
    case "local":
      return around.local(e.local);
    case "toplevel":
      return names.qualified(e.toplevel.module, names.toplevel(e.toplevel));
    case "unary":
      if (e.operator !== "not" && e.operator !== "negate") return `${operand(0, ATOM)}.${e.operator}()`;
      return { text: (e.operator === "not" ? "~" : "-") + operand(0, ATOM), binds: PREFIX };
    case "arithmetic": {
      if (e.at === undefined) return infix(e.operator, e.operator === "*" ? PRODUCT : SUM);
      const method = e.operator === "/" ? "divide" : e.operator === "+" ? "add" : "subtract";
      const mode =
        e.rounding && e.operator !== "/" ? [`${names.runtime("Rounding")}.${e.rounding === "up" ? "Up" : "Down"}`] : [];
      return call(`${operand(0, ATOM)}.${method}`, operand(1), place(e.at), ...mode);
    }
    case "comparison":
      if (e.at === undefined) return infix(e.operator === "=" ? "==" : e.operator, COMPARISON, OR);
      if (e.operator === "=") return runtime("equal", ...all(), place(e.at));
      return runtime("Bool", `${runtime("compare", ...all(), place(e.at))} ${e.operator} 0`);
    case "logical":
      return infix(LOGICAL[e.operator][0], LOGICAL[e.operator][1]);
    case "concatenation":
      return infix("+", SUM);
    case "list":
      return runtime("Array", `[${all().join(", ")}]`);
    case "tuple":
      return runtime("CatalaTuple", ...all());
    case "structure": {
      const { structure } = e.type as Type & { kind: "structure" };
      return call(
        names.className(structure),
        ...all().map((value, index) => `${names.field(structure.fields[index]!)}=${value}`),
      );
    }
    case "case": {
      if (e.type.kind !== "enumeration") return runtime("Option", all()[0] ?? "None");
      const name = names.className(e.type.enumeration);
      return call(name, `${name}.Code.${names.case(e.type.enumeration.cases[e.index]!)}`, all()[0] ?? runtime("Unit"));
    }
    case "field":
      return `${operand(0, ATOM)}.${names.field(e.field)}`;
    case "tuple-member":
      return `${operand(0, ATOM)}[${e.index}]`;
    case "required":
      return runtime("required", operand(0), place(e.at));
    case "pick":
      return runtime("pick", operand(0));
    case "zip":
      return runtime("zip_lists", place(e.at), ...all());
    case "extremum":
      return runtime(`${e.which}_by`, ...all(), place(e.at));
    case "sort":
      return runtime("sort_by", ...all(), place(e.at), ...(e.order === "decreasing" ? ["decreasing=True"] : []));
    case "call-toplevel":
      return call(names.qualified(e.toplevel.module, names.toplevel(e.toplevel)), ...all());
    case "call-scope": {
      const { scope } = e;
      const inputs = all().map((value, index) => `${names.input(scope.inputs[index]!)}=${value}`);
      const input = call(names.qualified(scope.module, names.inputType(scope)), ...inputs);
      return call(names.qualified(scope.module, names.scope(scope)), input);
    }
    case "call-helper":
      return call(names.helper(e.helper), ...all());
    case "apply":
      return call(operand(0, ATOM), ...operands.slice(1).map((argument) => expression(argument, around)));
    case "closure":
      throw new Error("Python has closures of its own.");
  }
}

function constant({ value, type }: SimpleOf<"constant">, names: PythonNames): string {
  if (typeof value === "boolean") return names.runtime(String(value));
  const make = (...parts: (bigint | number)[]): string => `${typeName(type, names)}(${parts.map(numeral).join(", ")})`;
  if (typeof value === "bigint") return make(value);
  if (value.kind === "date") return make(value.year, value.month, value.day);
  if (value.kind === "duration") return make(value.years, value.months, value.days);
  return value.denominator === 1n ? make(value.numerator) : make(value.numerator, value.denominator);
}

/** Python refuses more than 4,300 decimal digits, but any number of hexadecimal ones. */
function numeral(n: bigint | number): string {
  const text = String(n);
  return text.length <= 4000 ? text : n.toString(16).replace(/^-?/, "$&0x");
}
