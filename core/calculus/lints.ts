// The warnings about unused and repeated code. Cram tests record them, so their order is that of Catala 1.2.1.
import type { Scope, Toplevel, Variable } from "../resolve/declarations";
import { Findings } from "../resolve/findings";
import { walk } from "../typing/children";
import type { Expression } from "../typing/expression";
import { neverApplies } from "../resolve/resolved";
import type { Lowered } from "./lower";
import { inMemberOrder } from "./lower-scope";
import { dependencyOrder } from "./order";
import type { StructureProblem } from "./problems";
import { type Definition, definitionsOf, groupsOf, type ScopeBody, type Step, termsOf } from "./program";
import { Sameness } from "./sameness";
import { usedBy } from "./uses";

type Lints = Findings<StructureProblem>;

/** For a program whose names and types are right. */
export function lintDeclarations(lowered: Lowered): Lints {
  const lints: Lints = new Findings();
  const { module, scopes } = lowered.program;
  const bodies = [...module.types.values()].flatMap((type) => (type.kind === "scope" ? scopes.get(type)! : []));
  const steps = bodies.flatMap(stepsInMemberOrder);
  for (const step of steps) warnIfNeverDefined(step, lints);
  for (const variable of bodies.flatMap(({ scope }) => inMemberOrder(scope))) warnIfUnused(variable, lowered, lints);
  // What a module declares may be meant for its users.
  if (module.name === undefined) warnOfUnusedTypes(lowered, lints);
  const sameness = new Sameness("are-ignored");
  for (const step of steps) warnOfIdenticalDefinitions(step, sameness, lints);
  warnOfTotalReplacements(lowered, bodies, lints);
  return lints;
}

/** For a program without errors. */
export function lintConflicts({ program, uses, sameness }: Lowered): Lints {
  const lints: Lints = new Findings();
  const { types, toplevels } = program.module;
  const items = [...[...types.values()].filter((type) => type.kind === "scope"), ...toplevels.values()];
  for (const item of dependencyOrder<Scope | Toplevel>(items, (user) => usedBy(uses.items, user)).order) {
    if (item.kind !== "scope") continue;
    for (const group of program.scopes.get(item)!.steps.flatMap(termsOf).flatMap(groupsOf)) {
      const alone = new Set(group.chains.filter((chain) => chain.length === 1).flat());
      const definitions = group.definitions.filter((definition) => alone.has(definition) && !neverApplies(definition));
      for (const set of withSameCondition(definitions, sameness)) {
        lints.warn(
          { kind: "same-conditions" },
          set.map(({ decision }) => decision),
        );
      }
    }
  }
  return lints;
}

function stepsInMemberOrder({ scope, steps }: ScopeBody): Step[] {
  const stepOf = new Map(steps.map((step) => [step.variable, step]));
  return inMemberOrder(scope).flatMap((variable) => stepOf.get(variable) ?? []);
}

function warnIfNeverDefined(step: Step, lints: Lints): void {
  const { variable } = step;
  const { member } = variable;
  if (step.kind !== "define" || step.term.roots.length > 0 || member.isCondition || variable.input) return;
  lints.warn({ kind: "never-defined", scope: member.scope, variable }, member.span);
}

function warnIfUnused(variable: Variable, { uses }: Lowered, lints: Lints): void {
  if (variable.isOutput || uses.mentioned.has(variable)) return;
  lints.warn(
    { kind: "unused-variable", scope: variable.member.scope, variable },
    (variable.state ?? variable.member).span,
  );
}

function warnOfUnusedTypes({ program, uses }: Lowered, lints: Lints): void {
  const types = [...program.module.types.values()];
  for (const structure of types.filter((type) => type.kind === "structure")) {
    const unused = structure.fields.filter((field) => !uses.mentioned.has(field));
    if (unused.length === structure.fields.length) lints.warn({ kind: "unused-structure", structure }, structure.span);
    else for (const { name, span } of unused) lints.warn({ kind: "unused-field", structure, name }, span);
  }
  for (const enumeration of types.filter((type) => type.kind === "enumeration")) {
    const unused = enumeration.cases.filter((each) => !uses.mentioned.has(each));
    if (unused.length === enumeration.cases.length)
      lints.warn({ kind: "unused-enumeration", enumeration }, enumeration.span);
    else for (const { name, span } of unused) lints.warn({ kind: "unused-case", enumeration, name }, span);
  }
}

function warnOfIdenticalDefinitions(step: Step, sameness: Sameness, lints: Lints): void {
  for (const term of termsOf(step)) {
    const all = definitionsOf(term);
    if (all.length < 2) continue;
    const candidates = term.target.member.parameters.length > 0 ? all.filter((each) => !mentionsParameter(each)) : all;
    const inSourceOrder = candidates.sort((a, b) => a.rank - b.rank);
    // Conditions rarely repeat, so consequences are compared only within the sets that share one.
    for (const sameCondition of withSameCondition(inSourceOrder, sameness)) {
      for (const set of sameness
        .sets(sameCondition, ({ consequence }) => consequence)
        .filter(({ length }) => length > 1)) {
        lints.warn(
          { kind: "identical-definitions", areRules: term.target.member.isCondition },
          set.map(({ head }) => head).reverse(),
        );
      }
    }
  }
}

function warnOfTotalReplacements({ program, uses }: Lowered, bodies: readonly ScopeBody[], lints: Lints): void {
  const owners = [
    ...program.module.toplevels.values(),
    ...bodies.flatMap(({ scope, steps }) => [...steps.map(({ variable }) => variable), scope]),
  ];
  for (const { span, structure } of owners.flatMap((owner) => uses.totalReplacements.get(owner) ?? [])) {
    lints.warn({ kind: "all-fields-replaced", structure, isImported: structure.module !== program.module }, span);
  }
}

function mentionsParameter({ condition, consequence }: Definition): boolean {
  let isFound = false;
  const look = (e: Expression): void => void (isFound ||= e.kind === "local" && e.local.kind === "parameter");
  if (condition) walk(condition, look);
  walk(consequence, look);
  return isFound;
}

function isTrue(e: Expression): boolean {
  return e.kind === "literal" && e.literal.type === "boolean" && e.literal.value;
}

/** The sets of two or more that share a condition: the unconditional first, then operations, then bare variables. */
function withSameCondition(definitions: readonly Definition[], sameness: Sameness): Definition[][] {
  if (definitions.length < 2) return [];
  const isUnconditional = ({ condition }: Definition): boolean => !condition || isTrue(condition);
  const rank = ([first]: readonly Definition[]): number =>
    first!.condition?.kind === "variable" ? first!.condition.variable.index : -1;
  const conditional = sameness.sets(
    definitions.filter((definition) => !isUnconditional(definition)),
    ({ condition }) => condition!,
  );
  return [definitions.filter(isUnconditional), ...conditional.sort((a, b) => rank(a) - rank(b))].filter(
    ({ length }) => length > 1,
  );
}
