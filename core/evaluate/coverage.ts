// Which parts of a program a run reaches: for `clerk test --code-coverage`, and to list the definitions never applied.
import { type Definition, definitionsOf, type Program, termsOf } from "../calculus/program";
import type { Module, Scope, Variable } from "../resolve/declarations";
import type { Span } from "../source/source-file";
import { walk } from "../typing/children";
import type { Expression } from "../typing/expression";
import type { Observer } from "./observer";

export interface Reached {
  readonly scopes: ReadonlySet<Scope>;
  readonly expressions: ReadonlySet<Expression>;
  /** Those whose condition held, with no exception to override them. */
  readonly definitions: ReadonlySet<Definition>;
  /** Those of which something was evaluated, without the standard library's. */
  readonly modules: ReadonlySet<Module>;
}

export class Coverage implements Observer {
  private reached = nothingReached();

  enterScope(scope: Scope): void {
    this.reached.scopes.add(scope);
    this.enterModule(scope.module);
  }

  considered(definition: Definition, applies: boolean): void {
    if (applies) this.reached.definitions.add(definition);
  }

  entering(expression: Expression): void {
    this.reached.expressions.add(expression);
    if (expression.kind === "toplevel") this.enterModule(expression.toplevel.module);
  }

  /** All that was reached since the last call. */
  take(): Reached {
    const { reached } = this;
    this.reached = nothingReached();
    return reached;
  }

  private enterModule(module: Module): void {
    if (!module.isStandard) this.reached.modules.add(module);
  }
}

/** A part of a program that a run may reach. */
export interface Reachable {
  readonly span: Span;
  isIn(reached: Reached): boolean;
}

/** The expressions, the heads of definitions, and the names in scope declarations. Several may have the same span. */
export function reachablesOf({ scopes, toplevels }: Program): Reachable[] {
  const found: Reachable[] = [];
  const addExpression = (whole: Expression): void =>
    walk(whole, (e) => found.push({ span: e.span, isIn: ({ expressions }) => expressions.has(e) }));
  toplevels.forEach(addExpression);
  for (const { scope, steps, assertions } of scopes.values()) {
    for (const { span } of [scope, ...scope.members])
      found.push({ span, isIn: (reached) => reached.scopes.has(scope) });
    for (const definition of steps.flatMap(termsOf).flatMap(definitionsOf)) {
      found.push({ span: definition.target, isIn: ({ definitions }) => definitions.has(definition) });
      if (definition.condition) addExpression(definition.condition);
      addExpression(definition.consequence);
    }
    for (const { condition } of assertions) addExpression(condition);
  }
  return found;
}

export interface UnappliedDefinition {
  readonly scope: Scope;
  readonly target: Variable;
  readonly definition: Definition;
}

/** The definitions of a program that gave their value in none of the runs. */
export function neverApplied({ scopes }: Program, runs: readonly Reached[]): UnappliedDefinition[] {
  return [...scopes.values()].flatMap(({ scope, steps }) =>
    steps.flatMap(termsOf).flatMap((term) =>
      definitionsOf(term)
        .filter((definition) => !runs.some(({ definitions }) => definitions.has(definition)))
        .map((definition) => ({ scope, target: term.target, definition })),
    ),
  );
}

function nothingReached(): {
  scopes: Set<Scope>;
  expressions: Set<Expression>;
  definitions: Set<Definition>;
  modules: Set<Module>;
} {
  return { scopes: new Set(), expressions: new Set(), definitions: new Set(), modules: new Set() };
}
