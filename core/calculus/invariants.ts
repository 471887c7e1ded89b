// `--check-invariants`: checks afresh what the evaluator and the back ends take for granted about a program.
// A breach is a fault of the compiler, never of the drafter.
import type { Local, Scope, Toplevel, Variable } from "../resolve/declarations";
import { isSameConstructor } from "../resolve/signatures";
import { BOOLEAN, componentsOf, containsType, type Type } from "../resolve/types";
import { positionOf } from "../source/position";
import type { Span } from "../source/source-file";
import { childrenOf } from "../typing/children";
import type { Binder, Expression } from "../typing/expression";
import { findOverload } from "../typing/overloads";
import { type DefaultTerm, groupsOf, type Program, termsOf } from "./program";

/** Gives one line for each breach. */
export function checkInvariants(program: Program): string[] {
  const checker = new Checker(program);
  for (const [toplevel, body] of program.toplevels) {
    checker.root(body, toplevel.parameters, resultOf(toplevel.type));
    checker.done.add(toplevel);
  }
  for (const { scope, steps, assertions } of program.scopes.values()) {
    for (const input of scope.inputs) if (input.input === "input") checker.done.add(input);
    for (const step of steps) {
      for (const term of termsOf(step)) checker.term(term);
      if (step.kind === "subscope") checker.requireDone(step.callee, step.variable.member.span);
      checker.require(!checker.done.has(step.variable), "a variable is computed once", step.variable.member.span);
      checker.done.add(step.variable);
    }
    checker.require(
      scope.variables.every((variable) => checker.done.has(variable)),
      "every variable is computed",
      scope.span,
    );
    for (const { condition } of assertions) checker.root(condition, [], BOOLEAN);
    checker.done.add(scope);
  }
  return checker.breaches;
}

class Checker {
  readonly breaches: string[] = [];
  readonly done = new Set<Variable | Toplevel | Scope>();
  private bound = new Set<Local>();

  constructor(private readonly program: Program) {}

  require(holds: boolean, invariant: string, span: Span): void {
    if (holds) return;
    const { file, startLine, startColumn } = positionOf(span);
    this.breaches.push(`${file}:${startLine}.${startColumn}: it does not hold that ${invariant}`);
  }

  requireDone(used: Variable | Toplevel | Scope, span: Span): void {
    const isOwn = used.kind === "variable" || used.module === this.program.module;
    this.require(!isOwn || this.done.has(used), "what is used has been computed before", span);
  }

  term(term: DefaultTerm): void {
    const { parameters, type } = term.target.member;
    for (const { chains, definitions } of groupsOf(term)) {
      const own = new Set(definitions);
      for (const definition of chains.flat()) {
        this.require(own.delete(definition), "a definition is in one chain of its own group", definition.head);
        if (definition.condition) this.root(definition.condition, parameters, BOOLEAN);
        this.root(definition.consequence, parameters, resultOf(type));
      }
    }
  }

  root(e: Expression, parameters: readonly Local[], type: Type): void {
    this.bound = new Set(parameters);
    this.require(fits(e.type, type), "an expression has the type of what it defines", e.span);
    this.visit(e);
  }

  private visit(e: Expression): void {
    this.require(!containsType(e.type, ({ kind }) => kind === "invalid"), "every expression has a type", e.span);
    this.require(isWellFormed(e), `a "${e.kind}" is well formed`, e.span);
    if (e.kind === "local") this.require(this.bound.has(e.local), "a name is used inside its binder", e.span);
    if (e.kind === "variable") this.requireDone(e.variable, e.span);
    if (e.kind === "toplevel") this.requireDone(e.toplevel, e.span);
    if (e.kind === "scope-call") this.requireDone(e.scope, e.span);
    for (const child of childrenOf(e)) {
      const binder = binderOver(e, child);
      for (const { local } of binder) this.bound.add(local);
      this.visit(child);
      for (const { local } of binder) this.bound.delete(local);
    }
  }
}

function binderOver(e: Expression, child: Expression): Binder {
  if (e.kind === "let") return child === e.body ? e.binder : [];
  if (e.kind === "match") return e.arms.find(({ body }) => body === child)?.binder ?? [];
  const each = "each" in e ? e.each : "key" in e ? e.key : undefined;
  return each?.body === child ? [...(e.kind === "combine" ? e.accumulator : []), ...each.binder] : [];
}

function isWellFormed(e: Expression): boolean {
  const { type } = e;
  const all = (parts: readonly (Expression | undefined)[], types: readonly Type[]): boolean =>
    parts.length === types.length && parts.every((part, index) => !part || fits(part.type, types[index]!));
  switch (e.kind) {
    case "invalid":
      return false;
    case "arithmetic": {
      const overload = findOverload(e.operator, e.left.type.kind, e.right.type.kind);
      return overload !== undefined && !overload.isSwapped && overload.result.kind === type.kind;
    }
    case "comparison":
    case "concatenation":
      return fits(e.left.type, e.right.type);
    case "logical":
      return all([e.left, e.right], [BOOLEAN, BOOLEAN]);
    case "if":
      return all([e.condition, e.then, e.otherwise], [BOOLEAN, type, type]);
    case "match": {
      const examined = e.scrutinee.type;
      const cases = e.arms.flatMap((arm) => arm.cases);
      const count =
        examined.kind === "enumeration" ? examined.enumeration.cases.length : examined.kind === "optional" ? 2 : -1;
      return (
        cases.length === count && new Set(cases).size === count && e.arms.every(({ body }) => fits(body.type, type))
      );
    }
    case "list":
      return type.kind === "list" && e.members.every((member) => fits(member.type, type.element));
    case "tuple":
      return type.kind === "tuple" && all(e.members, type.members);
    case "structure":
      return (
        type.kind === "structure" &&
        all(
          e.members,
          type.structure.fields.map((field) => field.type),
        )
      );
    case "field":
      return e.operand.type.kind === "structure" && e.operand.type.structure === e.field.structure;
    case "call":
      return (
        e.callee.type.kind === "function" &&
        all(e.arguments, e.callee.type.parameters) &&
        fits(e.callee.type.result, type)
      );
    case "scope-call":
      return (
        all(
          e.inputs,
          e.scope.inputs.map(({ member }) => member.type),
        ) && e.scope.inputs.every(({ input }, index) => input === "context" || e.inputs[index])
      );
    default:
      return !("list" in e) || e.list.type.kind === "list";
  }
}

function fits(a: Type, b: Type): boolean {
  return isSameConstructor(a, b) && componentsOf(a).every((part, index) => fits(part, componentsOf(b)[index]!));
}

function resultOf(type: Type): Type {
  return type.kind === "function" ? type.result : type;
}
