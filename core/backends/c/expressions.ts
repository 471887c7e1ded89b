// Expressions in C. Each is a pointer, but for a condition, which is an int.
import type { Type } from "../../resolve/types";
import type { Constant, Local, Place } from "../lower/operation";
import type { Simple, SimpleOf } from "../lower/statement";
import { canFail } from "../lower/traversal";
import { binaryOperatorName, isSmall, unaryOperatorName } from "../operators";
import type { Support } from "./support";
import { call, callWith, infix, type Lines, stringValue, wrap } from "./text";
import type { CTypes } from "./types";

/** These give a `const void *`, whatever their type in Catala. */
const UNTYPED: ReadonlySet<Simple["kind"]> = new Set(["tuple-member", "required", "extremum", "external-literal"]);

const ROUNDINGS = { up: "dc_date_round_up", down: "dc_date_round_down", none: "dc_date_round_abort" } as const;

export function place(at: Place): string {
  return `&loc[${at}]`;
}

/** The expressions of one function. */
export class Expressions {
  constructor(
    private readonly types: CTypes,
    private readonly support: Support,
    private readonly local: (local: Local) => string,
  ) {}

  /** Fit to be assigned, passed or returned. */
  value(e: Simple): Lines {
    // The pointer type of an external implementation may lack `const`.
    return e.type.kind === "external" ? this.typed(e) : this.bare(e);
  }

  /** An int that is 0 or 1. */
  condition(e: Simple): Lines {
    if (e.kind === "constant") return [e.value ? "1" : "0"];
    if (e.kind === "comparison") return this.comparison(e);
    if (e.kind === "unary") return wrap("!", this.tightCondition(e.operands[0]), "");
    if (e.kind !== "logical") return wrap("*", this.typed(e), "");
    const [left, right] = e.operands;
    if (e.operator === "xor" || canFail(right))
      return call(`o_${e.operator}`, this.condition(left), this.condition(right));
    const side = (operand: Simple): Lines =>
      operand.kind === "logical" && operand.operator !== e.operator
        ? this.tightCondition(operand)
        : this.condition(operand);
    return infix(side(left), e.operator === "and" ? "&&" : "||", side(right));
  }

  private tightCondition(e: Simple): Lines {
    const isLoose = e.kind === "comparison" || e.kind === "logical";
    return isLoose ? wrap("(", this.condition(e), ")") : this.condition(e);
  }

  /** Fit to be followed. */
  private typed(e: Simple): Lines {
    const declared = e.kind === "call-toplevel" ? e.toplevel.type : undefined;
    const isUntyped = UNTYPED.has(e.kind) || (declared?.kind === "function" && declared.result.kind === "variable");
    return isUntyped ? wrap(`((${this.types.spell(e.type)})`, this.bare(e), ")") : this.bare(e);
  }

  private bare(e: Simple): Lines {
    const { types, support } = this;
    const operands = (): Lines[] => ("operands" in e ? e.operands.map((operand) => this.value(operand)) : []);
    const counted = (name: string): Lines => {
      const members = operands();
      return callWith(name, [String(members.length), ...members]);
    };
    switch (e.kind) {
      case "constant":
        return [constant(e.value, e.type)];
      case "position":
        return [place(e.at)];
      case "external-literal":
        return call(`${types.descriptor(e.type)}.contents.texternal.from_json`, place(e.at), stringValue(e.json));
      case "local":
        return [this.local(e.local)];
      case "toplevel":
      case "call-toplevel":
        return callWith(types.toplevel(e.toplevel), operands());
      case "unary":
        if (e.operator === "not") return call("catala_new_bool", this.condition(e));
        return callWith(unaryOperatorName(e.operator, e.operands[0].type), operands());
      case "arithmetic": {
        const rounding = e.type.kind === "date" ? [ROUNDINGS[e.rounding ?? "none"]] : [];
        const name = binaryOperatorName(e.operator, e.operands[0].type, e.operands[1].type);
        return callWith(name, [...rounding, ...(e.at === undefined ? [] : [place(e.at)]), ...operands()]);
      }
      case "comparison":
      case "logical":
        return call("catala_new_bool", this.condition(e));
      case "concatenation":
        return callWith("o_concat", operands());
      case "list":
        return counted("catala_new_array");
      case "tuple":
        return counted("catala_new_tuple");
      case "structure":
        if (e.type.kind !== "structure") throw new Error("A structure has another type.");
        return callWith(support.recordConstructor(types.recordOf(e.type.structure)), operands());
      case "case":
        if (e.type.kind !== "enumeration") return e.index === 0 ? ["CATALA_NONE"] : callWith("catala_some", operands());
        return callWith(support.caseConstructor(e.type.enumeration.cases[e.index]!), operands());
      case "field":
        return wrap("", this.typed(e.operands[0]), `->${types.field(e.field)}`);
      case "tuple-member":
        return wrap("", this.typed(e.operands[0]), `[${e.index}].content`);
      case "required":
        return callWith("catala_required", [place(e.at), ...operands()]);
      case "pick":
        return callWith("catala_pick", operands());
      case "zip":
        return callWith("catala_zip", [place(e.at), String(e.operands.length), ...operands()]);
      case "extremum":
      case "sort": {
        const keys = e.operands[1].type;
        const key = types.descriptor(keys.kind === "list" ? keys.element : keys);
        return callWith(`catala_${e.kind === "sort" ? `sort_${e.order}` : e.which}`, [key, place(e.at), ...operands()]);
      }
      case "call-scope": {
        if (e.operands.length === 0) return [`${types.scope(e.scope)}(NULL)`];
        return call(types.scope(e.scope), callWith(support.recordConstructor(types.inputsOf(e.scope)), operands()));
      }
      case "call-helper":
        return callWith(types.helper(e.helper), operands());
      case "apply": {
        const parameters = e.operands.slice(1).map((operand) => operand.type);
        return callWith(support.applier(parameters, e.type), operands());
      }
      case "closure": {
        const environment = e.operands.length > 0 ? counted("catala_new_tuple") : "NULL";
        return call("catala_new_closure", `(void (*)(void))${types.helper(e.helper)}`, environment);
      }
    }
  }

  private comparison({ operator, at, operands }: SimpleOf<"comparison">): Lines {
    const { type } = operands[0];
    const sign = ` ${operator === "=" ? "==" : operator} 0`;
    if (type.kind === "boolean") {
      return wrap("", call("catala_compare_truths", ...operands.map((operand) => this.condition(operand))), sign);
    }
    const values = operands.map((operand) => this.value(operand));
    if (at === undefined) {
      const compare = type.kind === "date" ? "dc_compare_dates" : type.kind === "decimal" ? "mpq_cmp" : "mpz_cmp";
      return wrap("", callWith(compare, values), sign);
    }
    const described = [this.types.descriptor(type), place(at), ...values];
    return operator === "="
      ? callWith("catala_equal", described)
      : wrap("", callWith("catala_compare", described), sign);
  }
}

function constant(value: Constant, type: Type): string {
  if (typeof value === "boolean") return value ? "CATALA_TRUE" : "CATALA_FALSE";
  if (typeof value === "bigint") return whole(type.kind === "money" ? "money" : "int", value);
  if (value.kind === "decimal") {
    const { numerator, denominator } = value;
    if (isSmall(numerator) && isSmall(denominator)) return `catala_new_frac(${numerator}, ${denominator})`;
    return `catala_new_dec_str(${stringValue(`${numerator}/${denominator}`)})`;
  }
  const parts =
    value.kind === "date"
      ? [value.year, BigInt(value.month), BigInt(value.day)]
      : [value.years, value.months, value.days];
  if (parts.every(isSmall)) return `catala_new_${value.kind}(${parts.join(", ")})`;
  const integers = parts.map((part) => whole("int", part)).join(", ");
  return `catala_${value.kind}_of_integers(${value.kind === "date" ? "NULL, " : ""}${integers})`;
}

function whole(type: "int" | "money", n: bigint): string {
  return isSmall(n) ? `catala_new_${type}(${n})` : `catala_new_${type}_str(${stringValue(String(n))})`;
}
