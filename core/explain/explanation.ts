// "Why?": runs a scope once under a recorder, and then describes any step of that run on demand.
import { type Definition, type Group, groupsOf, type Program } from "../calculus/program";
import { Evaluator } from "../evaluate/evaluator";
import type { Outcome } from "../evaluate/outcome";
import type { FileReader, ScriptLoader } from "../host/host";
import { printValue, printValueOnOneLine } from "../report/print-value";
import { type Module, type Scope, variableName } from "../resolve/declarations";
import type { Type } from "../resolve/types";
import { textOf } from "../source/position";
import type { Span } from "../source/source-file";
import { keyword } from "../syntax/keywords";
import { childrenOf, withoutAttributes } from "../typing/children";
import type { Expression } from "../typing/expression";
import type { Value } from "../values/value";
import { articleOf } from "./article";
import type { Derivation, ScopeDerivation, TermDerivation, Workings } from "./derivation";
import { Recorder } from "./recorder";
import type { Condition, Link, Overview, Rule, Step, StepKind } from "./steps";

export interface Case {
  readonly programOf: (module: Module) => Program;
  readonly host: FileReader & ScriptLoader;
  readonly scope: Scope;
  readonly inputs: readonly (Value | undefined)[];
}

const STATUS_ORDER: readonly Rule<never>["status"][] = ["applied", "not-applicable", "overridden", "unreached"];

export class Explanation<Place> {
  readonly outcome: Outcome;
  private readonly recorder: Recorder;
  private readonly numbers = new Map<Derivation, number>();
  private readonly numbered: Derivation[] = [];

  constructor(
    private readonly run: Case,
    private readonly placeOf: (span: Span) => Place,
  ) {
    this.recorder = new Recorder(run.programOf);
    this.outcome = new Evaluator(run.programOf, run.host, this.recorder).run(run.scope, { inputs: run.inputs });
  }

  overview(): Overview<Place> {
    const { root } = this.recorder;
    const { assertions } = this.run.programOf(this.run.scope.module).scopes.get(this.run.scope)!;
    return {
      values: root ? this.variablesOf(root) : [],
      failure: this.wayToFailure().map((derivation) => {
        const { name, place } = this.step(this.numberOf(derivation))!;
        return { text: name, value: undefined, place, step: this.numberOf(derivation) };
      }),
      assertions: root ? assertions.map(({ condition }) => this.condition(root, condition)) : [],
    };
  }

  /** By a number that a link gave. */
  step(number: number): Step<Place> | undefined {
    const derivation = this.numbered[number];
    if (!derivation) return undefined;
    switch (derivation.kind) {
      case "term":
        return this.termStep(derivation);
      case "scope": {
        const { name, doc, span } = derivation.scope;
        return {
          kind: "scope",
          name,
          scope: name,
          doc,
          place: this.placeOf(span),
          value: undefined,
          rules: [],
          values: this.variablesOf(derivation),
        };
      }
      case "toplevel": {
        const { name, doc, span } = derivation.toplevel;
        const rule = this.plainRule(derivation, derivation.body);
        return {
          kind: rule.value === undefined ? "failed" : "toplevel",
          name,
          scope: undefined,
          doc,
          place: this.placeOf(span),
          value: rule.value,
          rules: [rule],
          values: [],
        };
      }
      case "given":
      case "argument": {
        const { name, doc, span, type, scope } = derivation.variable.member;
        const rules =
          derivation.kind === "argument" ? [this.plainRule(derivation.workings, derivation.expression)] : [];
        return {
          kind: derivation.kind,
          name,
          scope: scope.name,
          doc,
          place: this.placeOf(span),
          value: this.print(derivation.value, type),
          rules,
          values: [],
        };
      }
    }
  }

  private wayToFailure(): Derivation[] {
    if (!this.outcome.error) return [];
    const { open, last } = this.recorder;
    const way: Derivation[] = open.filter(
      (derivation) =>
        derivation.kind !== "scope" && !(derivation.kind === "toplevel" && derivation.toplevel.module.isStandard),
    );
    const innermost = open.at(-1);
    const run = innermost?.kind === "term" ? innermost.run : innermost?.kind === "scope" ? innermost : undefined;
    // A variable that is no output fails where it is read, but the reason is in its own definitions.
    const unvalued =
      last?.kind === "variable" && this.outcome.error.places[0] === last.span
        ? run?.derivations.get(last.variable)
        : undefined;
    return unvalued && this.outcome.error.problem.kind === "no-value" ? [...way, unvalued] : way;
  }

  private termStep(derivation: TermDerivation): Step<Place> {
    const { term, args, result } = derivation;
    const { member } = term.target;
    const { language } = this.run.scope.module;
    const written = groupsOf(term)[0]?.definitions[0]?.target;
    const base =
      member.scope !== term.scope && written
        ? textOf(written)
        : variableName(term.target, ` ${keyword(language, "state")} `);
    const shown = args.map((value, index) => printValueOnOneLine(value, member.parameters[index]!.type, language));
    const type = member.type.kind === "function" ? member.type.result : member.type;
    const rules = term.roots.flatMap((root) => this.rulesOf(derivation, root, false));
    return {
      kind: this.kindOf(derivation),
      name: args.length > 0 ? `${base} ${keyword(language, "of")} ${shown.join(", ")}` : base,
      scope: term.scope.name,
      doc: member.doc,
      place: this.placeOf(member.span),
      value: this.print(result?.value, type),
      rules: rules.sort((a, b) => STATUS_ORDER.indexOf(a.status) - STATUS_ORDER.indexOf(b.status)),
      values: [],
    };
  }

  private kindOf(derivation: TermDerivation): StepKind {
    const { result, term } = derivation;
    if (result) return result.definition ? "defined" : result.value === undefined ? "no-rule" : "false-by-default";
    const { error } = this.outcome;
    if (this.recorder.open.at(-1) !== derivation) return "failed";
    if (error?.problem.kind === "conflict") return "conflict";
    return term.whenEmpty.kind === "error" && error?.places[0] === term.whenEmpty.span ? "no-rule" : "failed";
  }

  private rulesOf(derivation: TermDerivation, group: Group, isException: boolean): Rule<Place>[] {
    const above = group.exceptions.flatMap((exception) => this.rulesOf(derivation, exception, true));
    const isOverridden = above.some(({ status }) => status === "applied");
    const statusOf = (definition: Definition): Rule<Place>["status"] => {
      const applies = derivation.considered.get(definition);
      return applies === undefined
        ? isOverridden
          ? "overridden"
          : "unreached"
        : applies
          ? "applied"
          : "not-applicable";
    };
    const own = group.definitions.map((definition) => ({
      ...this.plainRule(derivation, definition.consequence, definition.head),
      status: statusOf(definition),
      isException,
      conditions: conjunctsOf(definition.condition).map((conjunct) => this.condition(derivation, conjunct)),
    }));
    return [...above, ...own];
  }

  private plainRule(workings: Workings, e: Expression, span: Span = e.span): Rule<Place> {
    return {
      status: "applied",
      isException: false,
      place: this.placeOf(span),
      article: articleOf(span),
      conditions: [],
      consequence: asWritten(e.span),
      value: this.print(workings.values.get(e), e.type),
      uses: this.usesIn(workings, e),
    };
  }

  private condition(workings: Workings, e: Expression): Condition<Place> {
    return {
      text: onOneLine(e.span),
      place: this.placeOf(e.span),
      holds: workings.values.get(e) as boolean | undefined,
      uses: this.usesIn(workings, e),
    };
  }

  private usesIn(workings: Workings, root: Expression): Link<Place>[] {
    const links = new Map<string, Link<Place>>();
    const visit = (e: Expression): void => {
      const uses = workings.uses.get(e) ?? [];
      // A name that the compiler made up, such as the element that `contains` looks at, has nothing to show.
      const text =
        e.kind === "local" && textOf(e.span).replace(/[()\s]/g, "") !== e.local.name
          ? undefined
          : uses.length > 0 && onOneLine(e.span);
      for (const { value, derivation } of text ? uses : []) {
        const link = {
          text: text as string,
          value: this.print(value, e.type),
          place: this.placeOf(e.span),
          step: derivation && this.numberOf(derivation),
        };
        if (!links.has(`${link.text} ${link.value}`)) links.set(`${link.text} ${link.value}`, link);
      }
      // What these are made of is one step further down.
      const isWhole =
        uses.length > 0 &&
        (e.kind === "scope-call" ||
          ((e.kind === "field" || e.kind === "tuple-member") && (uses[0]!.derivation || isName(e.operand))));
      if (!isWhole) childrenOf(e).forEach(visit);
    };
    visit(root);
    return [...links.values()];
  }

  private variablesOf({ scope, variables, derivations }: ScopeDerivation): Link<Place>[] {
    const state = ` ${keyword(this.run.scope.module.language, "state")} `;
    const shown = [...scope.outputs, ...scope.variables.filter(({ isOutput }) => !isOutput)].filter(
      (variable) => derivations.has(variable) && variable.member.type.kind !== "function",
    );
    return shown.map((variable) => ({
      text: variable.isOutput ? variable.member.name : variableName(variable, state),
      value: this.print(variables[variable.index], variable.member.type),
      place: this.placeOf(variable.member.span),
      step: this.numberOf(derivations.get(variable)!),
    }));
  }

  private print(value: Value | undefined, type: Type): string | undefined {
    return value === undefined ? undefined : printValue(value, type, this.run.scope.module.language);
  }

  private numberOf(derivation: Derivation): number {
    if (!this.numbers.has(derivation)) this.numbers.set(derivation, this.numbered.push(derivation) - 1);
    return this.numbers.get(derivation)!;
  }
}

function conjunctsOf(condition: Expression | undefined): Expression[] {
  const e = condition && withoutAttributes(condition);
  if (!e) return [];
  return e.kind === "logical" && e.operator === "and" ? [...conjunctsOf(e.left), ...conjunctsOf(e.right)] : [e];
}

function isName(e: Expression): boolean {
  return (
    e.kind === "local" ||
    e.kind === "variable" ||
    ((e.kind === "field" || e.kind === "tuple-member") && isName(e.operand))
  );
}

function onOneLine(span: Span): string {
  return textOf(span)
    .replace(/#(?!\[).*/g, "")
    .replace(/\s+/g, " ");
}

/** With its line breaks, and without the indentation that its lines share. */
function asWritten(span: Span): string {
  const [first = "", ...rest] = textOf(span).split("\n");
  const shared = rest.reduce(
    (least, line) => (line.trim() === "" ? least : Math.min(least, line.search(/\S/))),
    Infinity,
  );
  return [first, ...rest.map((line) => line.slice(shared))].join("\n");
}
