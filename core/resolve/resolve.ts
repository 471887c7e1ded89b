// Resolves a program's definitions in two passes: the target of each, then the expressions, in source order.
import type { Span } from "../source/source-file";
import type * as Syntax from "../syntax/tree";
import { examineAttributes, findAttribute } from "./attributes";
import type { Bound, Member, Scope, Toplevel, Variable } from "./declarations";
import type { Declared } from "./declare";
import type { Doubts } from "./doubts";
import { resolveExpression } from "./expressions";
import { Findings } from "./findings";
import { Labels } from "./labels";
import { Names } from "./names";
import type { NameProblem } from "./problems";
import { type AssertionOf, booleanAt, type Clause, type Definitions, neverApplies, type Resolved } from "./resolved";
import { checkFormals, resolveTarget, type Target } from "./targets";
import { type Context, withLocals } from "./variables";

export interface Resolution {
  readonly definitions: Definitions<Resolved>;
  readonly findings: Findings<NameProblem>;
  /** Incomplete matches and calls, which are reported after everything else. */
  readonly late: Findings<NameProblem>;
  /** Those of the declarations, with the targets of the definitions that had to be left out. */
  readonly doubts: Doubts;
}

export function resolve(declared: Declared): Resolution {
  return new Resolver(declared).resolve();
}

interface ScopeUnderWay {
  readonly scope: Scope;
  readonly members: ReadonlyMap<string, Member>;
  /** By the scope's own variable, then by the variable defined. */
  readonly labels: Map<Variable, Map<Variable, Labels>>;
  readonly definitions: Clause<Resolved>[];
  readonly assertions: AssertionOf<Resolved>[];
  rounding: "up" | "down" | undefined;
  roundingSpan: Span | undefined;
}

class Resolver {
  private readonly findings = new Findings<NameProblem>();
  private readonly late = new Findings<NameProblem>();
  private readonly scopes = new Map<Scope, ScopeUnderWay>();
  private readonly bodies = new Map<Toplevel, Resolved>();
  private readonly leftOut: string[] = [];

  constructor(private readonly declared: Declared) {
    for (const scope of declared.module.types.values()) {
      if (scope.kind !== "scope") continue;
      const members = new Map(scope.members.map((member) => [member.name, member]));
      const empty = { definitions: [], assertions: [], rounding: undefined, roundingSpan: undefined };
      this.scopes.set(scope, { scope, members, labels: new Map(), ...empty });
    }
  }

  resolve(): Resolution {
    const { declared, findings, late, scopes } = this;
    const { module, doubts } = declared;
    const environment = { module, doubts, findings, cases: new Map() };
    const secondPass = declared.blocks.flatMap((block) => {
      const names = new Names(environment, block);
      return block.items.flatMap((item) => {
        if (item.kind === "toplevel") return [() => this.resolveToplevel(names, item)];
        return item.kind === "scope-use" ? this.resolveTargets(names, item) : [];
      });
    });
    for (const resolveBody of secondPass) resolveBody();

    const defined = [...module.toplevels.values()].filter((toplevel) => this.bodies.has(toplevel));
    const toplevels = new Map(defined.map((toplevel) => [toplevel, this.bodies.get(toplevel)!]));
    const names = new Set([...doubts.names, ...this.leftOut]);
    return { definitions: { toplevels, scopes }, findings, late, doubts: { ...doubts, names } };
  }

  private resolveToplevel(names: Names, item: Syntax.ToplevelDeclaration): void {
    const toplevel = this.declared.bodies.get(item);
    if (!toplevel || !item.body) return;
    const parameters = item.parameters?.list ?? [];
    // Catala 1.2.1 warns a second time about these attributes, and warnings are recorded.
    for (const { attributes, type } of parameters) {
      examineAttributes(attributes, "parameter", names.block, this.findings);
      examineAttributes(type.attributes, "other", names.block, this.findings);
    }
    if (parameters.length === 1 && parameters[0]!.type.kind === "tuple") {
      this.findings.error({ kind: "lone-tuple-parameter", name: toplevel.name }, names.span(parameters[0]!.type));
    }
    const context = withLocals(this.contextOf(names, undefined), toplevel.parameters);
    this.bodies.set(toplevel, resolveExpression(context, item.body));
  }

  /** Finds what each clause of a block defines, and gives the work that must wait for all the labels. */
  private resolveTargets(names: Names, item: Syntax.ScopeUse): (() => void)[] {
    const attribute = item.attributes.find(({ isDocComment }) => !isDocComment);
    if (attribute)
      this.findings.error({ kind: "attribute-on-scope-block", scope: item.name.text }, names.span(attribute));
    const scope = names.findScope([item.name]);
    const underWay = scope && this.scopes.get(scope);
    const context = this.contextOf(names, underWay);
    return item.clauses.flatMap((clause) => {
      if (clause.kind === "definition") {
        const target = underWay && resolveTarget(names, clause, underWay.scope.name, underWay.members);
        if (!target) {
          this.leftOut.push(...clause.target.map(({ text }) => text));
          return underWay ? [() => this.resolveLeftOut(context, clause)] : [];
        }
        const labels = labelsOf(underWay, target);
        labels.note(names, clause);
        const { definitions } = underWay;
        return [
          () =>
            definitions.push(
              this.resolveDefinition(context, item, clause, { ...target, labels, rank: definitions.length }),
            ),
        ];
      }
      if (!underWay || clause.kind === "broken") return [];
      if (clause.kind === "date-rounding")
        return [() => this.setRounding(underWay, clause.direction, names.span(clause))];
      return [() => underWay.assertions.push(this.resolveAssertion(context, item, clause))];
    });
  }

  private resolveDefinition(
    outside: Context,
    block: Syntax.ScopeUse,
    clause: Syntax.Definition,
    { variable, defines, labels, rank }: Target & { readonly labels: Labels; readonly rank: number },
  ): Clause<Resolved> {
    const { names } = outside;
    const { attributes } = examineAttributes(clause.attributes, "other", names.block, this.findings);
    const { member } = defines;
    const parameters = checkFormals(names, clause, member)
      ? member.parameters
      : [...formalsOf(names, clause), ...member.parameters];
    const context = withLocals({ ...outside, defining: variable }, parameters);
    const shared = block.condition && resolveExpression(outside, block.condition);
    const own = clause.condition && resolveExpression(context, clause.condition);
    const condition: Resolved | undefined =
      shared && own ? { kind: "logical", span: own.span, operator: "and", left: shared, right: own } : (shared ?? own);
    const ofConsequence = neverApplies({ condition }) ? { ...context, late: new Findings<NameProblem>() } : context;
    const target = names.span(clause.target[0]!, clause.target.at(-1));
    return {
      variable,
      defines,
      rank,
      label: labels.labelOf(clause),
      exception: labels.exceptionOf(names, clause),
      span: names.span(clause),
      head: names.span(clause, clause.state ?? clause.target.at(-1)),
      target,
      decision: own?.span ?? target,
      condition,
      consequence: resolveExpression(ofConsequence, clause.consequence),
      attributes,
    };
  }

  /** A definition of nothing known may still hold other mistakes, and names that the editor must find. */
  private resolveLeftOut(outside: Context, clause: Syntax.Definition): void {
    const context = withLocals(outside, formalsOf(outside.names, clause));
    if (clause.condition) resolveExpression(context, clause.condition);
    resolveExpression(context, clause.consequence);
  }

  private resolveAssertion(context: Context, block: Syntax.ScopeUse, clause: Syntax.Assertion): AssertionOf<Resolved> {
    const { names } = context;
    const note = findAttribute(
      examineAttributes(clause.attributes, "assertion", names.block, this.findings),
      "error.message",
    )?.text;
    const span = names.span(clause);
    const shared = block.condition && resolveExpression(context, block.condition);
    const own = resolveExpression(context, clause.condition);
    if (!shared) return { span, note, condition: own };
    return {
      span,
      note,
      condition: { kind: "if", span: own.span, condition: shared, then: own, otherwise: booleanAt(own.span, true) },
    };
  }

  private setRounding(underWay: ScopeUnderWay, direction: "up" | "down", span: Span): void {
    const first = underWay.roundingSpan;
    if (first) return this.findings.error({ kind: "rounding-twice", scope: underWay.scope.name }, [first, span]);
    underWay.rounding = direction;
    underWay.roundingSpan = span;
  }

  private contextOf(names: Names, underWay: ScopeUnderWay | undefined): Context {
    const members = underWay?.members ?? new Map<string, Member>();
    return { names, late: this.late, scope: underWay?.scope, members, defining: undefined, locals: undefined };
  }
}

function labelsOf({ labels }: ScopeUnderWay, { variable, defines }: Target): Labels {
  const ofVariable = labels.get(variable) ?? new Map<Variable, Labels>();
  const found = ofVariable.get(defines) ?? new Labels(defines.member.name);
  labels.set(variable, ofVariable.set(defines, found));
  return found;
}

/** Parameters as a wrong definition writes them, so that their uses are not reported as unknown too. */
function formalsOf(names: Names, { formals = [] }: Syntax.Definition): Bound[] {
  return formals.map((formal) => ({ kind: "bound", name: formal.text, span: names.span(formal) }));
}
