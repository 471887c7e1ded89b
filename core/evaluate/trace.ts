// Records the events that `--trace` prints. As in Catala 1.2.1, the inside of another module is not traced.
import type { DefaultTerm, Definition } from "../calculus/program";
import {
  type Field,
  type Module,
  type Scope,
  type Structure,
  type Variable,
  variableName,
} from "../resolve/declarations";
import type { Type } from "../resolve/types";
import type { Span } from "../source/source-file";
import { withoutAttributes } from "../typing/children";
import type { Expression } from "../typing/expression";
import type { Value } from "../values/value";
import type { Observer } from "./observer";
import type { TraceEvent } from "./outcome";

export class Tracer implements Observer {
  private events: TraceEvent[] = [];
  private module: Module | undefined;
  /** The calls of function variables whose arguments or bodies are being evaluated. */
  private calls: { readonly call: Expression & { kind: "call" }; readonly path: readonly string[] }[] = [];
  /** For each scope and default term being evaluated, whether it is written in the traced module. */
  private nesting: boolean[] = [];

  /** The events since the last time. */
  take(): TraceEvent[] {
    const { events } = this;
    this.events = [];
    return events;
  }

  startRun(scope: Scope): void {
    this.module = scope.module;
    this.calls = [];
    this.nesting = [];
  }

  startCall(callee: Scope): void {
    if (this.isTraced()) this.events.push({ kind: "begin", path: [callee.name, "direct"] });
  }

  enterScope(scope: Scope, inputs: readonly (Value | undefined)[], site: Span | undefined): void {
    if (site && this.isTraced()) {
      const given = scope.inputs.filter((_, index) => inputs[index] !== undefined);
      this.define(
        [scope.name, "direct", "input"],
        inputs.filter((input) => input !== undefined),
        inputType(scope, given),
        "argument",
      );
    }
    this.nesting.push(scope.module === this.module);
  }

  leaveScope(scope: Scope, outputs: readonly Value[], site: Span | undefined): void {
    this.nesting.pop();
    if (!site || !this.isTraced()) return;
    this.events.push({ kind: "decision", span: site });
    this.finish([scope.name, "direct"], outputs, { kind: "structure", structure: scope.structure });
  }

  defined(variable: Variable, value: Value | undefined): void {
    if (value === undefined || !this.isTraced()) return;
    const { member, isOutput } = variable;
    const path = [member.scope.name, variableName(variable, "#")];
    this.events.push({
      kind: "definition",
      path,
      input: variable.input ? "Reentrant" : "NoInput",
      isOutput,
      value,
      type: member.type,
    });
  }

  enterTerm(term: DefaultTerm): void {
    this.nesting.push(term.scope.module === this.module);
  }

  leaveTerm(term: DefaultTerm, value: Value | undefined, definition: Definition | undefined): void {
    if (value !== undefined && !definition && this.isTraced())
      this.events.push({ kind: "decision", span: term.target.member.span });
    this.nesting.pop();
  }

  considered(definition: Definition, applies: boolean): void {
    if (applies && this.isTraced()) this.events.push({ kind: "decision", span: definition.decision });
  }

  entering(e: Expression): void {
    const path = e.kind === "call" && this.isTraced() ? functionPath(withoutAttributes(e.callee)) : undefined;
    if (!path || e.kind !== "call") return;
    this.calls.push({ call: e, path });
    this.events.push({ kind: "begin", path });
  }

  evaluated(e: Expression, value: Value): void {
    const innermost = this.calls.at(-1);
    if (!innermost) return;
    const index = innermost.call.arguments.indexOf(e);
    if (index >= 0) this.define([...innermost.path, `input${index}`], value, e.type, "argument");
    if (e === innermost.call) this.finish(this.calls.pop()!.path, value, e.type);
  }

  private isTraced(): boolean {
    return this.nesting.at(-1) ?? true;
  }

  private finish(path: readonly string[], value: Value, type: Type): void {
    this.define([...path, "output"], value, type, "result");
    this.events.push({ kind: "end", path });
  }

  private define(path: readonly string[], value: Value, type: Type, role: "argument" | "result"): void {
    this.events.push({
      kind: "definition",
      path,
      input: role === "argument" ? "OnlyInput" : "NoInput",
      isOutput: role === "result",
      value,
      type,
    });
  }
}

/** The function variable that a callee names, directly or as the output of a scope. */
function functionPath(callee: Expression): string[] | undefined {
  if (callee.kind === "variable") return [callee.variable.member.scope.name, variableName(callee.variable, "#")];
  const scope = callee.kind === "field" ? callee.field.structure.scope : undefined;
  return scope && callee.kind === "field" ? [scope.name, callee.field.name] : undefined;
}

/** A scope's inputs are shown as a structure `S_in`, with a field `x_in` for each. */
function inputType(scope: Scope, inputs: readonly Variable[]): Type {
  const fields: Field[] = [];
  const structure: Structure = { ...scope.structure, name: `${scope.name}_in`, fields, scope: undefined };
  for (const [index, input] of inputs.entries()) {
    const { span, doc, attributes, type } = input.member;
    fields.push({
      kind: "field",
      name: `${variableName(input, "#")}_in`,
      span,
      doc,
      attributes,
      structure,
      index,
      type,
    });
  }
  return { kind: "structure", structure };
}
