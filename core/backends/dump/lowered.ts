// The dumps `lcalc`, of terms, and `scalc`, of statements.
import type { Module, Scope } from "../../resolve/declarations";
import type { Lowered, Routine } from "../lower/lowered";
import type { Arm, Comment, Failure, Local, Trace } from "../lower/operation";
import type { Block, Statement } from "../lower/statement";
import type { Step, Term } from "../lower/term";
import { fileText, paragraphs } from "../text";
import {
  application,
  caseText,
  constantText,
  declarations,
  infix,
  type Lines,
  nested,
  qualified,
  typeText,
  under,
} from "./notation";

/** `scopes` selects what to print; without it, the whole program. */
export function dumpTerms(lowered: Lowered<Term>, scopes?: readonly Scope[]): string {
  return dump(lowered, scopes, (printer, body) => printer.term(body));
}

export function dumpStatements(lowered: Lowered<Block>, scopes?: readonly Scope[]): string {
  return dump(lowered, scopes, (printer, body) => printer.block(body));
}

function dump<Body>(
  lowered: Lowered<Body>,
  scopes: readonly Scope[] | undefined,
  print: (printer: Printer, body: Body) => Lines,
): string {
  const routine = (head: string, { parameters, result, body }: Routine<Body>, captured?: readonly Local[]): Lines => {
    const printer = new Printer(lowered);
    const environment = captured ? `[${printer.typed(captured)}]` : "";
    return [
      `${head}${environment}(${printer.typed(parameters)}): ${typeText(result)} =`,
      ...nested(print(printer, body)),
    ];
  };
  const items = [...lowered.items, ...lowered.tests].flatMap((item) => {
    if (scopes && !(item.kind === "scope" && scopes.includes(item.scope))) return [];
    const head =
      item.kind === "toplevel"
        ? `let ${item.toplevel.name}`
        : `${lowered.tests.includes(item) ? "test" : "scope"} ${item.scope.name}`;
    return [
      ...item.helpers.map((helper) => routine(`helper ${helper.name.name}`, helper, helper.captured)),
      routine(head, item),
    ];
  });
  return fileText(paragraphs([...(scopes ? [] : declarations(lowered.module)), ...items]));
}

class Printer {
  private readonly home: Module;
  private readonly names = new Map<Local, string>();
  private readonly counts = new Map<string, number>();

  constructor(private readonly lowered: Lowered<unknown>) {
    this.home = lowered.module;
  }

  typed(locals: readonly Local[]): string {
    return locals.map((local) => `${this.name(local)}: ${typeText(local.type)}`).join(", ");
  }

  term(t: Term): Lines {
    const parts = (): Lines[] => ("operands" in t ? t.operands.map((operand) => this.term(operand)) : []);
    switch (t.kind) {
      case "constant":
        return [constantText(t.value, t.type)];
      case "position":
        return [this.place(t.at)];
      case "external-literal":
        return [`${t.external.name}(${JSON.stringify(t.json)})`];
      case "local":
        return [this.name(t.local)];
      case "toplevel":
        return [qualified(t.toplevel, this.home)];
      case "unary":
        return application(t.operator, parts());
      case "arithmetic":
      case "comparison":
      case "logical":
        return infix(this.term(t.operands[0]), t.operator, this.term(t.operands[1]));
      case "list":
      case "tuple":
        return application("", parts(), t.kind === "list" ? "[]" : "()");
      case "structure":
        return application(typeText(t.type), parts(), "{}");
      case "case":
        return t.operands.length > 0 ? application(caseText(t.type, t.index), parts()) : [caseText(t.type, t.index)];
      case "field":
      case "tuple-member": {
        const operand = this.term(t.operands[0]);
        return [...operand.slice(0, -1), `${operand.at(-1)}.${t.kind === "field" ? t.field.name : t.index + 1}`];
      }
      case "extremum":
        return application(t.which, parts());
      case "sort":
        return application(`sort_${t.order}`, parts());
      case "call-toplevel":
      case "call-scope":
        return application(qualified(t.kind === "call-scope" ? t.scope : t.toplevel, this.home), parts());
      case "call-helper":
      case "closure":
        return application(t.helper.name, parts(), t.kind === "closure" ? "[]" : "()");
      case "block":
        return [...t.steps.flatMap((step) => this.step(step)), ...this.term(t.result)];
      case "if":
        return [
          ...t.branches.flatMap(({ condition, then }, index) => [
            ...under(index === 0 ? "if" : "else if", this.term(condition)),
            ...under("then", this.term(then)),
          ]),
          ...under("else", this.term(t.otherwise)),
        ];
      case "match":
        return [
          ...under("match", this.term(t.scrutinee)),
          ...t.arms.flatMap((arm) => under(this.pattern(arm, t.scrutinee), this.term(arm.body))),
        ];
      case "function":
        return under(`function(${this.typed(t.parameters)}) →`, this.term(t.body));
      case "fold": {
        const start = under(`${this.name(t.accumulator)} =`, this.term(t.initial));
        return application("fold", [start, this.term(t.list), under(`${this.name(t.element)} →`, this.term(t.body))]);
      }
      case "fail":
        return [this.failure(t)];
      default:
        return application(
          t.kind,
          "element" in t ? [this.term(t.list), under(`${this.name(t.element)} →`, this.term(t.body))] : parts(),
        );
    }
  }

  block(block: Block): Lines {
    return block.flatMap((statement) => this.statement(statement));
  }

  private statement(s: Statement): Lines {
    const inside = (block: Block): Lines => nested(this.block(block));
    switch (s.kind) {
      case "define":
      case "declare":
        return s.value
          ? under(`${s.kind} ${this.typed([s.local])} =`, this.term(s.value))
          : [`declare ${this.typed([s.local])}`];
      case "assign":
        return under(`${this.name(s.local)} =`, this.term(s.value));
      case "if":
        return [
          ...s.branches.flatMap(({ condition, then }, index) => [
            ...under(index === 0 ? "if" : "else if", this.term(condition)),
            ...inside(then),
          ]),
          ...(s.otherwise.length > 0 ? ["else", ...inside(s.otherwise)] : []),
        ];
      case "switch":
        return [
          `switch ${this.name(s.scrutinee)}`,
          ...s.arms.flatMap((arm) => [this.pattern(arm, s.scrutinee), ...inside(arm.body)]),
        ];
      case "for-each":
        return [
          ...under(
            `for ${this.name(s.element)}${s.into ? `, making ${this.name(s.into)},` : ""} in`,
            this.term(s.list),
          ),
          ...inside(s.body),
        ];
      case "append":
        return under(`append to ${this.name(s.into)}`, this.term(s.value));
      case "break":
        return ["break"];
      case "function":
        return [`function ${this.name(s.local)}(${this.typed(s.parameters)})`, ...inside(s.body)];
      case "return":
        return under("return", this.term(s.value));
      case "fail":
        return [this.failure(s)];
      default:
        return [this.remark(s)];
    }
  }

  private step(step: Step): Lines {
    if (step.kind === "let") return under(`let ${this.typed([step.local])} =`, this.term(step.value));
    return step.kind === "check" ? under("assert", this.term(step.condition)) : [this.remark(step)];
  }

  private remark(remark: Comment | Trace): string {
    if (remark.kind === "comment") return `# ${remark.text}`;
    return `trace ${remark.event} ${remark.event === "decision" ? this.place(remark.at) : remark.path.join(".")}`;
  }

  private pattern({ cases, content }: Arm<unknown>, { type }: Term | Local): string {
    return `| ${cases.map((index) => caseText(type, index)).join(" | ")}${content ? ` ${this.name(content)}` : ""} →`;
  }

  private failure({ error, at, note }: Failure): string {
    return `fail ${error} ${this.place(at)}${note === undefined ? "" : ` ${JSON.stringify(note)}`}`;
  }

  private place(at: number): string {
    const { startLine, startColumn } = this.lowered.positions[at]!;
    return `@${startLine}.${startColumn}`;
  }

  /** Locals that share a name are numbered. */
  private name(local: Local): string {
    if (!this.names.has(local)) {
      const count = (this.counts.get(local.name) ?? 0) + 1;
      this.counts.set(local.name, count);
      this.names.set(local, count === 1 ? local.name : `${local.name}'${count}`);
    }
    return this.names.get(local)!;
  }
}
