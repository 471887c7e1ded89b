// The state of typing one expression, and the checks that every rule shares.
import type { Bound, Local, Module, Toplevel } from "../resolve/declarations";
import type { Doubts } from "../resolve/doubts";
import type { Findings } from "../resolve/findings";
import { BOOLEAN, INVALID, type Type, UNIT } from "../resolve/types";
import { textOf } from "../source/position";
import type { Span } from "../source/source-file";
import { walk } from "./children";
import type { Binder, Binding, DateRounding, Expression } from "./expression";
import { NO_REPAIR, repairEither, repairFor } from "./guesses";
import type { Reason, Subject, TypeProblem } from "./problems";
import { Unifier } from "./unifier";

export interface Expectation {
  readonly type: Type;
  readonly reason: Reason;
  /** The expression or declaration that the type comes from. */
  readonly source?: Span | undefined;
  /** The other side of a comparison, which is as likely to be the mistake. */
  readonly comparedWith?: Expression | undefined;
  /** The earlier branch or element whose type this is. */
  readonly model?: Expression | undefined;
}

export const CONDITION: Expectation = { type: BOOLEAN, reason: { kind: "condition" } };

export interface Surroundings {
  readonly module: Module;
  readonly doubts: Doubts;
  readonly rounding: DateRounding;
  /** The top-level value whose body this is. */
  readonly toplevel: Toplevel | undefined;
  readonly findings: Findings<TypeProblem>;
  /** For the errors that Catala 1.2.1 finds only after this typing is over. */
  readonly late: Findings<TypeProblem>;
}

const LONGEST_QUOTE = 40;

export class Inference extends Unifier {
  private readonly bindings = new Map<Local, Type>();
  private readonly made: { type: Type }[] = [];
  /** Those whose model has been reported as the mistake. */
  private disputed: Set<Expectation> | undefined;
  private hasFixedVariable = false;
  /** Some part is already known to be wrong, so a type that stays unknown is no news. */
  isTainted = false;

  constructor(readonly surroundings: Surroundings) {
    super();
  }

  typeOfLocal(local: Local): Type {
    return local.kind === "parameter" ? local.type : (this.bindings.get(local) ?? INVALID);
  }

  /** Gives a value's type to one name, or its members' types to several. */
  bind(names: readonly Bound[], type: Type): Binder {
    const types = names.length <= 1 ? [type] : this.split(names, type);
    return names.map((local, index): Binding => {
      const binding = { local, type: types[index] ?? INVALID };
      this.bindings.set(local, binding.type);
      this.made.push(binding);
      return binding;
    });
  }

  /** Checks an expression whose own type has been found against what is expected of it. */
  conform(e: Expression, expected: Expectation | undefined): Expression {
    const clash = expected && this.unify(e.type, expected.type);
    if (!clash) return e;
    this.reportMismatch(e, expected, clash);
    return this.invalid(e.span, [e]);
  }

  /** The type of branches or elements that were all held to one expectation. */
  agreedType(expected: Expectation, type = expected.type): Type {
    return this.disputed?.has(expected) ? INVALID : type;
  }

  /** The element type of an expression that must be a list. */
  elementOf(list: Expression): Type {
    const head = this.head(list.type);
    if (head.kind === "list") return head.element;
    if (head.kind === "invalid") return INVALID;
    const element = this.unknown();
    return this.conform(list, { type: { kind: "list", element }, reason: { kind: "list" } }) === list
      ? element
      : INVALID;
  }

  /** Reports an error, and gives what stands for the wrong expression from then on. */
  fail(
    problem: TypeProblem,
    span: Span,
    parts: readonly Expression[],
    fix?: Parameters<Findings<TypeProblem>["error"]>[2],
  ): Expression {
    if (problem.kind !== "undetermined-type" || !this.isTainted) this.surroundings.findings.error(problem, span, fix);
    return this.invalid(span, parts);
  }

  invalid(span: Span, parts: readonly Expression[]): Expression {
    this.isTainted = true;
    return { kind: "invalid", span, type: INVALID, parts };
  }

  subject({ span, type }: Expression): Subject {
    const text = span.end - span.start <= LONGEST_QUOTE ? textOf(span) : undefined;
    return { text: text?.includes("\n") ? undefined : text, type: this.settle(type) };
  }

  /** Puts what was learnt into every type of a finished expression. An unknown that nothing needed becomes `unit`. */
  finish(root: Expression): Expression {
    if (!this.hasUnknowns) return root;
    const settle = (typed: { type: Type }): void => void (typed.type = this.settle(typed.type, UNIT));
    walk(root, settle);
    this.made.forEach(settle);
    return root;
  }

  private split(names: readonly Bound[], type: Type): readonly Type[] {
    if (this.head(type).kind === "invalid") return [];
    const members = names.map(() => this.unknown());
    if (!this.unify(type, { kind: "tuple", members })) return members;
    const span = { ...names[0]!.span, end: names.at(-1)!.span.end };
    this.fail({ kind: "binder-size", count: names.length, type: this.settle(type) }, span, []);
    return [];
  }

  private reportMismatch(e: Expression, expected: Expectation, clash: readonly [Type, Type]): void {
    if (this.disputed?.has(expected)) return;
    const { findings, toplevel } = this.surroundings;
    const { reason, source, comparedWith, model } = expected;
    const ofModel = model?.kind === "literal" ? repairFor(model, this.head(e.type)) : NO_REPAIR;
    const [isActualVariable, isExpectedVariable] = clash.map(
      (type) => type.kind === "variable" && !this.isUnknown(type),
    );
    if (toplevel && (isActualVariable || isExpectedVariable)) {
      const origin = isActualVariable ? (comparedWith ? originOf(comparedWith) : (source ?? e.span)) : originOf(e);
      const cause = isActualVariable && isExpectedVariable ? toplevel.span : origin;
      this.reportFixedVariable(toplevel, clash[isExpectedVariable ? 0 : 1], [
        cause,
        cause === e.span ? toplevel.span : e.span,
      ]);
    } else if (model && ofModel.guess.length > 0 && e.type.kind !== "integer") {
      const among = reason.kind === "branch" ? "branches" : "elements";
      const { guess, fix } = ofModel;
      findings.error(
        { kind: "mixed-types", among, first: this.subject(model), second: this.subject(e), guess },
        [e.span, model.span],
        fix,
      );
      (this.disputed ??= new Set()).add(expected);
    } else if (comparedWith) {
      const { guess, fix } = repairEither(e, comparedWith);
      findings.error(
        { kind: "compared-types", left: this.subject(e), right: this.subject(comparedWith), guess },
        e.span,
        fix,
      );
    } else {
      const type = this.settle(expected.type);
      const { guess, fix } = repairFor(e, type);
      findings.error(
        { kind: "type-mismatch", subject: this.subject(e), expected: type, reason, guess },
        source ? [e.span, source] : e.span,
        fix,
      );
    }
  }

  /** Every use of the value would show the same mistake again, so only the first is told. */
  private reportFixedVariable({ name }: Toplevel, fixedTo: Type, spans: readonly Span[]): void {
    if (!this.hasFixedVariable)
      this.surroundings.late.error({ kind: "fixed-type-variable", name, fixedTo: this.settle(fixedTo) }, spans);
    this.hasFixedVariable = true;
  }
}

/** Where an expression was given its type. */
function originOf(e: Expression): Span {
  if (e.kind === "call") return originOf(e.callee);
  if (e.kind === "toplevel" && !e.toplevel.module.isStandard) return e.toplevel.span;
  return e.kind === "local" ? e.local.span : e.span;
}

/** The same expectation, of one component. */
export function narrow({ reason, source }: Expectation, type: Type): Expectation {
  return { type, reason, source };
}
