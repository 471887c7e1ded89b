// The lowering that all back ends share: from the default calculus to terms that fit the language.
import type { Program } from "../../calculus/program";
import { testScopes } from "../../calculus/test-scopes";
import type { Documented, Module } from "../../resolve/declarations";
import type { Type } from "../../resolve/types";
import { namedTypesIn, typesMentionedBy } from "../interface";
import { convertClosures } from "./closures";
import { commentsOf } from "./comments";
import { Context } from "./context";
import { lowerExpression } from "./expressions";
import type { Definition, Helper, Item, Lowered, Needs, Routine, ScopeItem } from "./lowered";
import { withExplicitOrder } from "./order";
import { Outliner } from "./outline";
import { lowerScope } from "./scopes";
import type { Term } from "./term";
import { type Expectation, lowerTest } from "./tests";
import { mapSubterms, walkTerm } from "./traversal";

export interface LoweringOptions {
  readonly trace?: boolean | undefined;
  readonly autotest?: Expectation | undefined;
}

export function lower(program: Program, needs: Needs, options: LoweringOptions = {}): Lowered<Term> {
  const { module } = program;
  const context = new Context(program, options.trace ?? false);
  const items: Item<Term>[] = [];
  for (const [toplevel, expression] of program.toplevels) {
    const parameters = toplevel.parameters.map((parameter) => context.bind(parameter, parameter.type));
    const result = toplevel.type.kind === "function" ? toplevel.type.result : toplevel.type;
    const routine = { parameters, result, body: lowerExpression(expression, context) };
    items.push({ kind: "toplevel", toplevel, ...adapt(routine, toplevel, toplevel.name, context, needs) });
  }
  for (const [scope, body] of program.scopes) {
    items.push({ kind: "scope", scope, ...adapt(lowerScope(body, context), scope, scope.name, context, needs, true) });
  }
  const tests = testScopes(program).map((scope): ScopeItem<Term> => {
    const routine = lowerTest(scope, options.autotest, context);
    return { kind: "scope", scope, ...adapt(routine, scope, `test_${scope.name}`, context, needs) };
  });
  return { module, imports: importsOf(module, [...items, ...tests]), positions: context.positions, items, tests };
}

/** The modules that a module names in `> Using`, in its declarations or in these definitions, sorted by name. */
export function importsOf(module: Module, definitions: readonly Definition<Term>[] = []): Module[] {
  const modules = new Set([...module.imports.values()].filter(({ span }) => span).map((used) => used.load()));
  const types = new Set<Type>(typesMentionedBy(module));
  for (const { body } of definitions.flatMap((definition) => [definition, ...definition.helpers])) {
    walkTerm(body, (term) => {
      types.add(term.type);
      if ("toplevel" in term) modules.add(term.toplevel.module);
    });
  }
  for (const type of types) for (const named of namedTypesIn(type)) modules.add(named.module);
  modules.delete(module);
  return [...modules].sort((a, b) => (a.name! < b.name! ? -1 : 1));
}

/** The steps of a scope stay in one block, however many: each is fitted by itself. */
function adapt(
  routine: Routine<Term>,
  item: Documented,
  owner: string,
  context: Context,
  needs: Needs,
  isScope = false,
): Definition<Term> {
  const parts: Helper<Term>[] = [];
  const outliner = new Outliner(owner, () => context.place(item.span), needs, parts);
  const fitted = isScope ? mapSubterms(routine.body, (step) => outliner.fit(step)) : outliner.fit(routine.body);

  const helpers: Helper<Term>[] = [];
  const finish = (term: Term): Term => {
    const ordered = needs.explicitOrder ? withExplicitOrder(term) : term;
    return needs.closureConversion ? convertClosures(ordered, owner, needs, helpers) : ordered;
  };
  for (const part of parts) {
    const body = finish(part.body);
    helpers.push({ ...part, body });
  }
  return { ...routine, body: finish(fitted), helpers, comments: commentsOf(item) };
}
