// Looks up lower-case names: locals first, then the members of the scope, then top-level values.
import type { Span } from "../source/source-file";
import { builtinName, keyword } from "../syntax/keywords";
import type * as Syntax from "../syntax/tree";
import type { Bound, Local, Member, Scope, Variable } from "./declarations";
import type { Findings } from "./findings";
import type { Names } from "./names";
import { type NameProblem, VALUE_KEYWORDS } from "./problems";
import { invalid, type Resolved } from "./resolved";

/** Where an expression stands. */
export interface Context {
  readonly names: Names;
  /** For the errors that Catala 1.2.1 finds only after typing, and that must not come before a type error. */
  readonly late: Findings<NameProblem>;
  readonly scope: Scope | undefined;
  readonly members: ReadonlyMap<string, Member>;
  /** In a definition of a state, the variable's bare name means the state before. */
  readonly defining: Variable | undefined;
  readonly locals: Locals | undefined;
}

interface Locals {
  readonly local: Local;
  readonly outer: Locals | undefined;
}

const BUILTINS = ["integer", "decimal", "money", "round", "number", "impossible"] as const;

export function withLocals(context: Context, added: readonly Local[]): Context {
  if (added.length === 0) return context;
  return { ...context, locals: added.reduce((outer, local): Locals => ({ local, outer }), context.locals) };
}

export function bind({ names }: Context, binder: Syntax.Binder): Bound[] {
  return binder.map((name) => {
    const bound: Bound = { kind: "bound", name: name.text, span: names.span(name) };
    names.findings.refer(bound.span, bound, "declaration");
    return bound;
  });
}

export function resolveName(
  context: Context,
  e: Syntax.Expression & { kind: "name" },
  span: Span,
  isApplied = false,
): Resolved {
  const { names } = context;
  const { name, state } = e;
  if (e.modules.length > 0) return resolveImportedName(names, e, span);

  const local = findLocal(context.locals, name.text);
  const entity = local ?? context.members.get(name.text) ?? names.module.toplevels.get(name.text);
  if (!entity) {
    reportUnknown(context, name, isApplied);
    return invalid(span);
  }
  names.findings.refer(names.span(name), entity);
  if (entity.kind === "member") {
    const variable = stateMeant(context, entity, name, state);
    return variable ? { kind: "variable", span, variable } : invalid(span);
  }
  if (state) names.findings.error({ kind: "no-states", name: name.text }, names.span(local ? state : name));
  return entity.kind === "toplevel"
    ? { kind: "toplevel", span, toplevel: entity }
    : { kind: "local", span, local: entity };
}

/** The variable for a state written after a member's name. */
export function findState(names: Names, member: Member, state: Syntax.Name): Variable | undefined {
  const found = member.variables.find((variable) => variable.state?.name === state.text);
  if (found) names.findings.refer(names.span(state), found);
  else if (member.variables[0]!.state) names.unknown("state", state, stateNames(member), member.name);
  else names.findings.error({ kind: "no-states", name: member.name }, names.span(state));
  return found;
}

export function stateNames(member: Member): string[] {
  return member.variables.flatMap((variable) => variable.state?.name ?? []);
}

function findLocal(locals: Locals | undefined, name: string): Local | undefined {
  while (locals && locals.local.name !== name) locals = locals.outer;
  return locals?.local;
}

function stateMeant(
  context: Context,
  member: Member,
  name: Syntax.Name,
  state: Syntax.Name | undefined,
): Variable | undefined {
  const { names, defining } = context;
  if (defining?.member !== member || !defining.state) {
    return state ? findState(names, member, state) : member.variables.at(-1);
  }
  if (state) {
    names.findings.error({ kind: "own-state", name: member.name }, names.span(state));
    return undefined;
  }
  const previous = member.variables[member.variables.indexOf(defining) - 1];
  if (!previous) {
    const problem = { kind: "first-state-reads-itself", name: member.name, state: defining.state.name } as const;
    names.findings.error(problem, names.span(name));
  }
  return previous;
}

function resolveImportedName(
  names: Names,
  { modules, name }: Syntax.Expression & { kind: "name" },
  span: Span,
): Resolved {
  const module = names.findModule(modules);
  if (!module) return invalid(span);
  const toplevel = module.toplevels.get(name.text);
  if (!toplevel) {
    const visible = [...module.toplevels.values()].filter((other) => other.isPublic).map((other) => other.name);
    names.unknown("value", name, visible, module.isStandard ? modules.at(-1)!.text : module);
    return invalid(span);
  }
  names.findings.refer(names.span(name), toplevel);
  if (!toplevel.isPublic) {
    const problem = { kind: "private-value", name: name.text, module: module.name ?? "" } as const;
    names.findings.error(problem, [names.span(name), toplevel.span]);
  }
  return { kind: "toplevel", span, toplevel };
}

function reportUnknown({ names, members, locals, scope }: Context, name: Syntax.Name, isApplied: boolean): void {
  if (names.isForeignWord(name, VALUE_KEYWORDS, keyword) || names.isForeignWord(name, BUILTINS, builtinName)) return;

  if (names.isInImport(name, (module) => !module.isStandard && module.toplevels.get(name.text)?.isPublic === true))
    return;
  const { language } = names.block.file;
  const visible = [...members.keys(), ...names.module.toplevels.keys()];
  for (let each = locals; each; each = each.outer) visible.unshift(each.local.name);
  visible.push(
    ...VALUE_KEYWORDS.map((word) => keyword(language, word)),
    ...BUILTINS.map((word) => builtinName(language, word)),
  );
  // A library function's name without arguments, such as `max` or `duration`, is more often a variable never declared.
  const owners = isApplied
    ? [...names.module.imports].filter(([, { load }]) => load().toplevels.get(name.text)?.isPublic)
    : [...members].filter(
        ([, { type }]) => type.kind === "structure" && type.structure.fields.some((field) => field.name === name.text),
      );
  names.unknown(
    isApplied ? "value" : "variable",
    name,
    visible,
    scope?.name,
    owners.map(([owner]) => `${owner}.${name.text}`),
  );
}
