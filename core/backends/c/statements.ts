// The body of a C function. C89 wants the declarations of a block before its statements.
import type { Type } from "../../resolve/types";
import type { Failure, Local } from "../lower/operation";
import type { Block, Statement } from "../lower/statement";
import { Expressions, place } from "./expressions";
import type { Support } from "./support";
import { call, comment, type Lines, nested, stringValue, wrap } from "./text";
import type { CTypes } from "./types";

type StatementOf<Kind extends Statement["kind"]> = Statement & { readonly kind: Kind };

const ERROR_CODES: Record<Failure["error"], string> = {
  "no-value": "catala_no_value",
  "empty-list": "catala_list_empty",
  impossible: "catala_impossible",
  "assertion-failed": "catala_assertion_failed",
};

export class FunctionBody {
  readonly local: (local: Local) => string;
  private readonly expressions: Expressions;

  /** `returned` gives what a `return` statement makes of its value. */
  constructor(
    private readonly types: CTypes,
    support: Support,
    private readonly returned: (value: Lines) => Lines = (value) => value,
  ) {
    this.local = types.locals();
    this.expressions = new Expressions(types, support, this.local);
  }

  /** Declares a local that starts with the content of a `const void *`, or of a variable of its own type. */
  initialized(local: Local, source: string): string {
    return `${this.types.declare(local.type, this.local(local))} = ${this.cast(local.type)}${source};`;
  }

  /** Indented, without its braces. `first` are declarations, and `guard` comes before the statements. */
  block(block: Block, first: Lines = [], guard: Lines = []): Lines {
    const declarations = new Set(first);
    const statements = block.flatMap((statement) => this.statement(statement, declarations));
    return nested([...declarations, ...guard, ...statements]);
  }

  private statement(statement: Statement, declarations: Set<string>): Lines {
    const { expressions } = this;
    switch (statement.kind) {
      case "define":
      case "declare":
      case "assign": {
        const { local, value } = statement;
        if (statement.kind !== "assign") declarations.add(`${this.types.declare(local.type, this.local(local))};`);
        // Clang warns of an accumulator that is assigned to itself.
        if (value?.kind === "local" && value.local === local) return [];
        return value ? wrap(`${this.local(local)} = `, expressions.value(value), ";") : [];
      }
      case "if": {
        const branches = statement.branches.flatMap(({ condition, then }, index) => [
          ...wrap(index === 0 ? "if (" : "} else if (", expressions.condition(condition), ") {"),
          ...this.block(then),
        ]);
        const otherwise = statement.otherwise.length > 0 ? ["} else {", ...this.block(statement.otherwise)] : [];
        return [...branches, ...otherwise, "}"];
      }
      case "switch":
        return this.switch(statement);
      case "for-each":
        return this.loop(statement, declarations);
      case "append":
        return wrap("", call("catala_push", this.local(statement.into), expressions.value(statement.value)), ";");
      case "break":
        return ["break;"];
      case "return":
        return wrap("return ", this.returned(expressions.value(statement.value)), ";");
      case "fail": {
        const note = statement.note === undefined ? "NULL" : stringValue(statement.note);
        return wrap("", call("catala_error", ERROR_CODES[statement.error], place(statement.at), "1", note), ";");
      }
      case "comment":
        return comment([statement.text]);
      case "trace":
        return [];
      case "function":
        throw new Error("A nested function is left after closure conversion.");
    }
  }

  private switch({ scrutinee, arms }: StatementOf<"switch">): Lines {
    const { type } = scrutinee;
    const name = this.local(scrutinee);
    const code = (index: number): string =>
      type.kind === "enumeration"
        ? this.types.case(type.enumeration.cases[index]!)
        : `catala_option_${index === 0 ? "none" : "some"}`;
    const bodies = arms.map(({ cases, content, body }) => {
      const payload = `${name}->payload${type.kind === "enumeration" ? `.${code(cases[0]!)}` : ""}`;
      return this.block(body, content ? [this.initialized(content, payload)] : []);
    });
    if (type.kind === "optional" && arms.length === 2) {
      return [`if (${name}->code == ${code(arms[0]!.cases[0]!)}) {`, ...bodies[0]!, "} else {", ...bodies[1]!, "}"];
    }
    const cases = arms.flatMap((arm, index) => {
      // The default tells the compiler that no path leaves without a value.
      const labels = [
        ...arm.cases.map((at) => `case ${code(at)}:`),
        ...(index === arms.length - 1 ? ["default:"] : []),
      ];
      const last = arm.body.at(-1)?.kind;
      const end = last === "return" || last === "fail" ? [] : ["  break;"];
      return [...wrap("", labels, " {"), ...bodies[index]!, ...end, "}"];
    });
    return [`switch (${name}->code) {`, ...cases, "}"];
  }

  private loop({ element, list, into, body }: StatementOf<"for-each">, declarations: Set<string>): Lines {
    const source = list.kind === "local" ? list.local : { name: "list", type: list.type };
    const before =
      list.kind === "local" ? [] : this.statement({ kind: "define", local: source, value: list }, declarations);
    const [name, index] = [this.local(source), this.local({ name: "i", type: element.type })];
    declarations.add(`size_t ${index};`);
    if (into) declarations.add(`catala_array *${this.local(into)};`);
    return [
      ...before,
      ...(into ? [`${this.local(into)} = catala_reserve_array(${name}->size);`] : []),
      `for (${index} = 0; ${index} < ${name}->size; ${index}++) {`,
      ...this.block(body, [this.initialized(element, `${name}->elements[${index}]`)]),
      "}",
    ];
  }

  /** The pointer type of an external implementation may lack `const`. */
  private cast(type: Type): string {
    return type.kind === "external" ? `(${this.types.spell(type)})` : "";
  }
}
