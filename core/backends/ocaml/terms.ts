// Terms in OCaml. The lowering has already bound the operands whose order matters.
import type { Type } from "../../resolve/types";
import { elementOf } from "../lower/build";
import type { Constant, Failure, Local, Place, Trace } from "../lower/operation";
import type { Step, Term, TermOf } from "../lower/term";
import { canFail } from "../lower/traversal";
import { binaryOperatorName, isSmall, unaryOperatorName } from "../operators";
import { apply, array, atLeast, atom, type Code, comment, enclosed, hanging, infix } from "./text";
import { type Lines, nested, oneLine, string, wrap } from "./text";
import { type OcamlTypes, type Record, variablesIn } from "./types";

const ERRORS = {
  "no-value": "NoValue",
  "empty-list": "ListEmpty",
  impossible: "Impossible",
  "assertion-failed": "AssertionFailed",
} as const;

const ROUNDINGS = { up: "RoundUp", down: "RoundDown", none: "AbortOnRound" } as const;
const ORDERS = { integer: "o_compare_int", decimal: "o_compare_rat", money: "o_compare_mon", date: "o_compare_dat" };

/** The terms of one function. */
export class Terms {
  constructor(
    private readonly types: OcamlTypes,
    private readonly local: (local: Local) => string,
  ) {}

  print(term: Term): Code {
    const { types } = this;
    const operands = (): Code[] => ("operands" in term ? term.operands.map((operand) => this.print(operand)) : []);
    const members = (): Lines[] => operands().map((operand) => atLeast("application", operand));
    switch (term.kind) {
      case "constant":
        return constant(term.value, term.type);
      case "position":
        return atom(place(term.at));
      case "external-literal":
        return apply(`${types.path(term.external)}.from_json`, [place(term.at), string(term.json)]);
      case "local":
        return atom(this.local(term.local));
      case "toplevel":
      case "call-toplevel":
        return apply(types.qualified(term.toplevel.module, types.toplevel(term.toplevel)), operands());
      case "unary":
        return apply(
          term.operator === "not" ? "not" : unaryOperatorName(term.operator, term.operands[0].type),
          operands(),
        );
      case "arithmetic": {
        const rounding = term.type.kind === "date" ? [ROUNDINGS[term.rounding ?? "none"]] : [];
        const name = binaryOperatorName(term.operator, term.operands[0].type, term.operands[1].type);
        return apply(name, [...rounding, ...(term.at === undefined ? [] : [place(term.at)]), ...operands()]);
      }
      case "comparison":
        return this.comparison(term);
      case "logical":
        return this.logical(term);
      case "concatenation":
        return apply("o_concat", operands());
      case "list":
        return array(members());
      case "tuple":
        return enclosed("(", members(), ",", ")");
      case "structure":
        if (term.type.kind !== "structure") throw new Error("A structure has another type.");
        return record(types.recordOf(term.type.structure), operands());
      case "case":
        return apply(types.constructorOf(term.type, term.index), operands());
      case "field": {
        const field = `.${types.path(term.field.structure)}.${types.field(term.field)}`;
        return { lines: wrap("", atLeast("atom", operands()[0]!), field), level: "atom" };
      }
      case "tuple-member":
        return apply(projection(term.operands[0].type, term.index), operands());
      case "required":
        return apply("o_required", [place(term.at), ...operands()]);
      case "pick":
        return apply("o_pick", operands());
      case "zip":
        return zip(term.at, operands());
      case "extremum":
      case "sort": {
        const key = types.descriptor(elementOf(term.operands[1].type));
        return apply(`o_${term.kind === "sort" ? `sort_${term.order}` : term.which}`, [
          key,
          place(term.at),
          ...operands(),
        ]);
      }
      case "call-scope":
        return apply(types.qualified(term.scope.module, types.scope(term.scope)), [
          record(types.inputsOf(term.scope), operands()),
        ]);
      case "call-helper":
        return apply(types.helper(term.helper), term.operands.length > 0 ? operands() : ["()"]);
      case "apply": {
        const [callee, ...rest] = operands();
        const head = atLeast("atom", callee!);
        const call = apply(head.at(-1)!, rest);
        return { ...call, lines: [...head.slice(0, -1), ...call.lines] };
      }
      case "block":
        return this.block(term);
      case "if":
        return this.conditional(term);
      case "match":
        return this.match(term);
      case "function":
        return this.function(term.parameters, term.body);
      case "map":
      case "filter":
      case "find":
      case "exists":
      case "for-all":
        return apply(`o_${term.kind.replace("-", "_")}`, [
          this.function([term.element], term.body),
          this.print(term.list),
        ]);
      case "fold": {
        const step = this.function([term.accumulator, term.element], term.body);
        return apply("o_fold", [step, this.print(term.initial), this.print(term.list)]);
      }
      case "fail":
        return failure(term);
      case "closure":
        throw new Error("OCaml needs no closure conversion.");
    }
  }

  private function(parameters: readonly Local[], body: Term): Code {
    return { lines: hanging(`fun ${parameters.map(this.local).join(" ")} ->`, this.print(body).lines), level: "open" };
  }

  private block({ steps, result }: TermOf<"block">): Code {
    const before = withPatterns(steps).flatMap((step) => this.step(step));
    const { lines, level } = this.print(result);
    // After a comment, an atom still needs its parentheses to stay readable as an operand.
    const isBare = steps.every((step) => step.kind === "comment") && level !== "open";
    return { lines: [...before, ...lines], level: isBare ? "operator" : "open" };
  }

  private step(step: Step | Pattern): Lines {
    switch (step.kind) {
      case "pattern": {
        const names = step.members.map((member) => (member ? this.local(member) : "_"));
        return [`let ${names.join(", ")} = ${this.local(step.tuple)} in`];
      }
      case "let":
        return hanging(`let ${this.local(step.local)} =`, this.print(step.value).lines, "in");
      case "check": {
        const condition = wrap("if ", apply("not", [this.print(step.condition)]).lines, " then");
        return [...condition, ...nested(wrap("", failure(step.failure).lines, ";"))];
      }
      case "comment":
        return comment([step.text]);
      case "trace":
        return [`log_event (${this.event(step)});`];
    }
  }

  private event(trace: Trace): string {
    if (trace.event === "decision") return `DecisionTaken ${place(trace.at)}`;
    const path = `[ ${trace.path.map(string).join("; ")} ]`;
    if (trace.event !== "definition") return `${trace.event === "begin" ? "BeginCall" : "EndCall"} ${path}`;
    const io = `{ io_input = ${trace.input}; io_output = ${trace.isOutput} }`;
    return `VariableDefinition (${path}, ${io}, ${this.types.descriptor(trace.value.type)} ${this.local(trace.value)})`;
  }

  private conditional({ branches, otherwise }: TermOf<"if">): Code {
    const parts = branches.map(({ condition, then }, index) => {
      const test = wrap(index === 0 ? "if " : "else if ", atLeast("operator", this.print(condition)), " then");
      const body = atLeast("operator", this.print(then));
      return oneLine([test, body], " ") ?? [...test, ...nested(body)];
    });
    parts.push(hanging("else", atLeast("operator", this.print(otherwise))));
    return { lines: oneLine(parts, " ") ?? parts.flat(), level: "open" };
  }

  private match({ scrutinee, arms }: TermOf<"match">): Code {
    const { type } = scrutinee;
    const head = hanging("match", this.print(scrutinee).lines, "with");
    const lines = arms.flatMap(({ cases, content, body }, position) => {
      const patterns = cases.map((index) => {
        const hasContent =
          type.kind === "enumeration" ? type.enumeration.cases[index]!.content.kind !== "unit" : index === 1;
        return `| ${this.types.constructorOf(type, index)}${hasContent ? ` ${content ? this.local(content) : "_"}` : ""}`;
      });
      const code = atLeast(position === arms.length - 1 ? "open" : "operator", this.print(body));
      return [...patterns.slice(0, -1), ...hanging(`${patterns.at(-1)} ->`, code)];
    });
    return { lines: [...head, ...lines], level: "open" };
  }

  private comparison({ operator, at, operands }: TermOf<"comparison">): Code {
    const { type } = operands[0];
    const values = operands.map((operand) => this.print(operand));
    const signed = (order: Code): Code => ({ lines: wrap("", order.lines, ` ${operator} 0`), level: "operator" });
    if (type.kind === "boolean")
      return infix(atLeast("application", values[0]!), operator, atLeast("application", values[1]!));
    if (at === undefined) return signed(apply(ORDERS[type.kind as keyof typeof ORDERS], values));
    const described = [this.types.descriptor(type), place(at), ...values];
    return operator === "=" ? apply("Value.equal", described) : signed(apply("Value.compare", described));
  }

  private logical({ operator, operands }: TermOf<"logical">): Code {
    const [left, right] = operands.map((operand) => {
      const code = this.print(operand);
      const isTight = operand.kind === "comparison" || (operand.kind === "logical" && operand.operator === operator);
      return { code, lines: atLeast(isTight && operator !== "xor" ? "operator" : "application", code) };
    });
    if (operator !== "xor" && canFail(operands[1])) return apply(`o_${operator}`, [left!.code, right!.code]);
    return infix(left!.lines, { and: "&&", or: "||", xor: "<>" }[operator], right!.lines);
  }
}

/** `let a, _, c = tuple in`. */
interface Pattern {
  readonly kind: "pattern";
  readonly tuple: Local;
  readonly members: (Local | undefined)[];
}

/** Consecutive steps that take members of one tuple become one pattern. */
function withPatterns(steps: readonly Step[]): (Step | Pattern)[] {
  const merged: (Step | Pattern)[] = [];
  for (const step of steps) {
    const taken = step.kind === "let" && step.value.kind === "tuple-member" ? step.value : undefined;
    const whole = taken?.operands[0];
    if (step.kind !== "let" || !taken || whole?.kind !== "local" || whole.type.kind !== "tuple") {
      merged.push(step);
      continue;
    }
    let last = merged.at(-1);
    if (last?.kind !== "pattern" || last.tuple !== whole.local || last.members[taken.index]) {
      last = { kind: "pattern", tuple: whole.local, members: whole.type.members.map(() => undefined) };
      merged.push(last);
    }
    last.members[taken.index] = step.local;
  }
  return merged;
}

function place(at: Place): string {
  return `loc.%(${at})`;
}

function failure({ error, at, note }: Failure): Code {
  return apply("o_fail", [ERRORS[error], `[ ${place(at)} ]`, note === undefined ? "None" : `(Some ${string(note)})`]);
}

function record({ path, members }: Record, values: readonly Code[]): Code {
  if (members.length === 0) return atom("()");
  const bindings: string[] = [];
  const fields = members.map(({ name, type }, index) => {
    const start = `${index === 0 ? `${path}.` : ""}${name} =`;
    if (type.kind !== "function" || variablesIn(type).length === 0)
      return hanging(start, atLeast("operator", values[index]!));
    // OCaml gives a polymorphic type only to a function written out, and Catala has already checked this one.
    bindings.push(...hanging(`let ${name}' =`, values[index]!.lines, "in"));
    const parameters = type.parameters.map((_, at) => `x${at + 1}`).join(" ");
    return [`${start} (fun ${parameters} -> Stdlib.Obj.magic ${name}' ${parameters})`];
  });
  const built = enclosed("{", fields, ";", "}");
  return bindings.length === 0 ? built : { lines: [...bindings, ...built.lines], level: "open" };
}

function projection(tuple: Type, index: number): string {
  const members = tuple.kind === "tuple" ? tuple.members : [];
  if (members.length === 2) return index === 0 ? "fst" : "snd";
  return `(fun (${members.map((_, at) => (at === index ? "x" : "_")).join(", ")}) -> x)`;
}

/** More than two lists make nested pairs, which are then flattened. */
function zip(at: Place, lists: readonly Code[]): Code {
  const pairs = lists.reduce((left, right) => apply("o_zip", [place(at), left, right]));
  if (lists.length === 2) return pairs;
  const names = lists.map((_, index) => `x${index + 1}`);
  return apply("o_map", [
    `(fun ${names.reduce((left, right) => `(${left}, ${right})`)} -> (${names.join(", ")}))`,
    pairs,
  ]);
}

function constant(value: Constant, type: Type): Code {
  if (typeof value === "boolean") return atom(String(value));
  if (typeof value === "bigint") {
    if (type.kind !== "money") return integer(value);
    const isWhole = value % 100n === 0n && isSmall(value / 100n);
    return isWhole ? apply("money_of_units_int", [int(value / 100n)]) : apply("money_of_cents_string", [`"${value}"`]);
  }
  if (value.kind === "decimal") {
    return apply("decimal_of_string", [
      `"${value.numerator}${value.denominator === 1n ? "" : `/${value.denominator}`}"`,
    ]);
  }
  if (value.kind === "date") return apply("date_of_numbers", [int(value.year), `${value.month}`, `${value.day}`]);
  const parts = [value.years, value.months, value.days];
  return parts.every(isSmall)
    ? apply("duration_of_numbers", parts.map(int))
    : apply("duration_of_integers", parts.map(integer));
}

function integer(n: bigint): Code {
  return isSmall(n) ? apply("integer_of_int", [int(n)]) : apply("integer_of_string", [`"${n}"`]);
}

function int(n: bigint): string {
  return n < 0n ? `(${n})` : String(n);
}
