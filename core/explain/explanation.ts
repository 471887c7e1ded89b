// "Why?": runs a scope once under a recorder, and then describes any step of that run on demand.
import { definitionsOf, type Program } from "../calculus/program";
import { Evaluator } from "../evaluate/evaluator";
import type { Outcome } from "../evaluate/outcome";
import type { FileReader, ScriptLoader } from "../host/host";
import { type Module, type Reference, type Scope, type Variable, variableName } from "../resolve/declarations";
import { textOf } from "../source/position";
import type { Span } from "../source/source-file";
import { keyword } from "../syntax/keywords";
import type { Value } from "../values/value";
import type { Derivation, ScopeDerivation, TermDerivation } from "./derivation";
import { isLiteral, type Notation, Reasons } from "./reasons";
import { Recorder } from "./recorder";
import { show, type Shown } from "./shown";
import { sightingsOf } from "./sightings";
import type { Address, Overview, Step, StepKind, VariableLink, Verdict } from "./steps";

export interface Case {
  readonly programOf: (module: Module) => Program;
  readonly host: FileReader & ScriptLoader;
  readonly scope: Scope;
  readonly inputs: readonly (Value | undefined)[];
}

export class Explanation<Place> {
  readonly outcome: Outcome;
  private readonly recorder: Recorder;
  private readonly notation: Notation<Place>;
  private readonly reasons: Reasons<Place>;

  constructor(
    private readonly run: Case,
    private readonly placeOf: (span: Span) => Place,
  ) {
    this.recorder = new Recorder(run.programOf);
    this.outcome = new Evaluator(run.programOf, run.host, this.recorder).run(run.scope, { inputs: run.inputs });
    this.notation = {
      placeOf,
      show: (value, type) => (value === undefined ? undefined : show(value, type, run.scope.module.language)),
      addressOf: (derivation) => this.recorder.register.addressOf(derivation),
    };
    this.reasons = new Reasons(this.notation);
  }

  overview(): Overview<Place> {
    const { root } = this.recorder;
    const { assertions } = this.run.programOf(this.run.scope.module).scopes.get(this.run.scope)!;
    return {
      values: root ? this.overviewValues(root) : [],
      failure: this.wayToFailure().map((derivation) => {
        const { name, place, address } = this.describe(derivation);
        return { text: name, value: undefined, place, step: address };
      }),
      assertions: root ? assertions.map(({ condition }) => this.reasons.condition(root, condition)) : [],
    };
  }

  /** Nothing if this run has no such step. */
  step(address: Address): Step<Place> | undefined {
    const derivation = this.recorder.register.at(address);
    return derivation && this.describe(derivation);
  }

  /** Of a variable of the scope that was run, if the run got so far. */
  resultFor(variable: Variable): { readonly value: Value | undefined; readonly step: Address | undefined } {
    const { root } = this.recorder;
    const derivation = root?.derivations.get(variable);
    return { value: root?.variables[variable.index], step: derivation && this.notation.addressOf(derivation) };
  }

  /** The scope that the run is about, with what it was given: for a test, the scope that it tests. */
  facts(): Pick<Case, "scope" | "inputs"> | undefined {
    const { root, open, register } = this.recorder;
    if (!root || root.scope.inputs.length > 0) return root && this.run;
    const isCalled = (each: Derivation | undefined): each is ScopeDerivation => each?.kind === "scope" && each !== root;
    // A test may compute its facts with other scopes first.
    const subscopes = [...root.derivations.values()];
    const run = open.find(isCalled) ?? subscopes.findLast(isCalled) ?? register.all().find(isCalled) ?? root;
    const inputs = run.scope.inputs.map((variable) => {
      const source = run.derivations.get(variable);
      if (source?.kind === "argument") return source.value;
      return source?.kind === "term" && source.run !== run ? source.result?.value : undefined;
    });
    return { scope: run.scope, inputs };
  }

  /** The different values that a name in the source took. */
  valuesOf(reference: Reference): { readonly value: Shown; readonly step: Address | undefined }[] {
    const values = new Map<string, { value: Shown; step: Address | undefined }>();
    for (const { value, type, derivation } of sightingsOf(reference, this.recorder.register.all())) {
      const shown = this.notation.show(value, type)!;
      const key = JSON.stringify(shown);
      if (!values.has(key)) values.set(key, { value: shown, step: derivation && this.notation.addressOf(derivation) });
    }
    return [...values.values()];
  }

  verdicts(): Verdict<Place>[] {
    return [...this.recorder.verdicts].map(([{ head }, held]) => ({
      place: this.placeOf(head),
      status: held ? "applied" : "not-applicable",
    }));
  }

  private describe(derivation: Derivation): Step<Place> {
    const { show, addressOf } = this.notation;
    const about = (
      named: Pick<Scope, "name" | "doc" | "span">,
      scope: Scope | undefined,
    ): Omit<Step<Place>, "kind"> => ({
      address: addressOf(derivation),
      name: named.name,
      args: [],
      scope: scope?.name,
      doc: named.doc,
      place: this.placeOf(named.span),
      value: undefined,
      rules: [],
      values: [],
    });
    switch (derivation.kind) {
      case "term": {
        const { term, args, result } = derivation;
        const { member } = term.target;
        const [first, ...others] = definitionsOf(term);
        const isForSubscope = member.scope !== term.scope && first !== undefined;
        const step = {
          ...about(member, term.scope),
          name: isForSubscope ? textOf(first.target) : this.nameOf(term.target),
          args: member.parameters.flatMap(({ name, type }, index) => {
            const value = show(args[index], type);
            return value ? [{ name, value }] : [];
          }),
          value: show(result?.value, member.type.kind === "function" ? member.type.result : member.type),
        };
        // A test states the facts of its case as definitions.
        const isTest = derivation.run === this.recorder.root && term.scope.inputs.length === 0;
        return isTest && isForSubscope && others.length === 0 && !first.condition && isLiteral(first.consequence)
          ? { ...step, kind: "given", name: member.name, place: this.placeOf(first.head) }
          : { ...step, kind: this.kindOf(derivation), rules: this.reasons.rules(derivation) };
      }
      case "scope":
        return { ...about(derivation.scope, derivation.scope), kind: "scope", values: this.variablesOf(derivation) };
      case "toplevel": {
        const rule = this.reasons.plainRule(derivation, derivation.body);
        const kind = rule.value === undefined ? "failed" : "toplevel";
        return { ...about(derivation.toplevel, undefined), kind, value: rule.value, rules: [rule] };
      }
      case "given":
      case "argument": {
        const { member } = derivation.variable;
        return {
          ...about(member, member.scope),
          kind: derivation.kind,
          value: show(derivation.value, member.type),
          rules:
            derivation.kind === "given" ? [] : [this.reasons.plainRule(derivation.workings, derivation.expression)],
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

  private kindOf(derivation: TermDerivation): StepKind {
    const { result, term } = derivation;
    if (result) return result.definition ? "defined" : result.value === undefined ? "no-rule" : "false-by-default";
    const { error } = this.outcome;
    if (this.recorder.open.at(-1) !== derivation) return "failed";
    if (error?.problem.kind === "conflict") return "conflict";
    return term.whenEmpty.kind === "error" && error?.places[0] === term.whenEmpty.span ? "no-rule" : "failed";
  }

  private overviewValues(root: ScopeDerivation): VariableLink<Place>[] {
    const tested = this.tested(root);
    if (tested || root.scope.inputs.length > 0) return this.variablesOf(tested ?? root);
    // A test's facts are what it gives to its subscopes.
    const given = [...root.derivations.values()].flatMap((each) =>
      each.kind === "scope" ? this.variablesOf(each) : [],
    );
    return [...this.variablesOf(root), ...given.filter(({ role }) => role === "fact")];
  }

  /** A scope that has nothing but a subscope is a test of that one. */
  private tested({ scope, derivations }: ScopeDerivation): ScopeDerivation | undefined {
    const only = scope.variables.length === 1 ? derivations.get(scope.variables[0]!) : undefined;
    return only?.kind === "scope" ? only : undefined;
  }

  private variablesOf({ scope, variables, derivations }: ScopeDerivation): VariableLink<Place>[] {
    const shown = [...scope.outputs, ...scope.variables.filter(({ isOutput }) => !isOutput)].filter(
      (variable) => derivations.has(variable) && variable.member.type.kind !== "function",
    );
    return shown.map((variable) => ({
      text: variable.isOutput ? variable.member.name : this.nameOf(variable),
      role: variable.isOutput ? "result" : variable.input === "input" ? "fact" : "working",
      doc: variable.member.doc,
      value: this.notation.show(variables[variable.index], variable.member.type),
      place: this.placeOf(variable.member.span),
      step: this.notation.addressOf(derivations.get(variable)!),
    }));
  }

  private nameOf(variable: Variable): string {
    return variableName(variable, ` ${keyword(variable.member.span.file.language, "state")} `);
  }
}
