// A division by zero and a conflict point at the places that produced the values, which may be pages away from where
// they were used. Values do not carry that, so a run that ends in one of the two is made again under this observer.
import type { DefaultTerm, Definition } from "../calculus/program";
import type { Module, Scope } from "../resolve/declarations";
import type { Span } from "../source/source-file";
import { withoutAttributes } from "../typing/children";
import type { Expression, ExpressionOf } from "../typing/expression";
import type { Value } from "../values/value";
import type { Observer } from "./observer";

interface Evaluation {
  readonly value: Value;
  readonly origin: Span;
}

export class Origins implements Observer {
  /** The latest of each expression. */
  private readonly evaluations = new Map<Expression, Evaluation>();
  /** For each structure or tuple that was built, its components' origins. */
  private readonly components = new WeakMap<object, readonly Span[]>();
  /** Of the value computed last, which is the result of an `if`, a `match`, a `let` or a call when it ends. */
  private latest: Span | undefined;

  constructor(private readonly module: Module) {}

  of(e: Expression): Span {
    return this.evaluations.get(e)?.origin ?? e.span;
  }

  evaluated(e: Expression, value: Value): void {
    this.latest = this.originOf(e, value);
    this.evaluations.set(e, { value, origin: this.latest });
  }

  leaveTerm(term: DefaultTerm, _value: Value | undefined, definition: Definition | undefined): void {
    this.latest = definition ? this.of(definition.consequence) : term.target.member.span;
  }

  leaveScope(scope: Scope, outputs: readonly Value[], site: Span | undefined): void {
    if (scope.module !== this.module && site) this.attributeAll(outputs, site);
    else
      this.components.set(
        outputs,
        outputs.map(() => scope.span),
      );
  }

  private originOf(e: Expression, value: Value): Span {
    switch (e.kind) {
      case "attributed":
      case "if":
      case "match":
      case "let":
      case "assert":
        return this.latest ?? e.span;
      case "call":
        if (!this.isIntoOtherModule(e)) return this.latest ?? e.span;
        this.attributeAll(value, e.span);
        return e.span;
      case "tuple":
      case "structure":
        this.components.set(
          value as object,
          e.members.map((member) => this.of(member)),
        );
        return e.span;
      case "replace":
        this.components.set(
          value as object,
          e.fields.map((field, index) => (field ? this.of(field) : (this.componentOf(e.base, index) ?? e.span))),
        );
        return e.span;
      case "field":
        return this.componentOf(e.operand, e.field.index) ?? e.span;
      case "tuple-member":
        return this.componentOf(e.operand, e.index) ?? e.span;
      case "extremum":
        if (e.fallback && this.evaluations.get(e.fallback)?.origin === this.latest) return this.of(e.fallback);
        return e.key?.binder[0]?.local.span ?? e.span;
      default:
        return e.span;
    }
  }

  private componentOf(whole: Expression, index: number): Span | undefined {
    return this.components.get(this.evaluations.get(whole)!.value as object)?.[index];
  }

  private isIntoOtherModule(call: ExpressionOf<"call">): boolean {
    const callee = withoutAttributes(call.callee);
    if (callee.kind === "field")
      return callee.field.structure.scope !== undefined && callee.field.structure.module !== this.module;
    return callee.kind === "toplevel" && callee.toplevel.module !== this.module;
  }

  /** Another module is a closed box: the call is the origin of its result, and of all that the result holds. */
  private attributeAll(value: Value | undefined, call: Span): void {
    if (Array.isArray(value)) {
      if (this.components.get(value)?.[0] === call) return;
      this.components.set(
        value,
        value.map(() => call),
      );
      for (const component of value as readonly Value[]) this.attributeAll(component, call);
    } else if (typeof value === "object" && "content" in value) {
      this.attributeAll(value.content, call);
    }
  }
}
