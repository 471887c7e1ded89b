// The IDE's check for gaps and conflicts. It asks whether each property can fail, looking deeper into the program each
// time, and any "no" is a proof. Then it seeks a plain case, in terms of the scope's inputs, that the evaluator confirms.
import type { Definition, Group, Program, ScopeBody, Step } from "../calculus/program";
import type { FileReader, ScriptLoader } from "../host/host";
import type { Module, Scope } from "../resolve/declarations";
import type { Value } from "../values/value";
import { arbitrary } from "./arbitrary";
import { concrete, type Fact, factsOf } from "./concrete";
import { decisiveUnknowns } from "./decisive";
import type { TermOutcome } from "./outcomes";
import { forAnyArguments, type Property } from "./properties";
import { replay } from "./replay";
import { type Given, ScopeRun } from "./scope-run";
import { isNode, type Model } from "./smtlib";
import type { Answer, Solver, UndecidedReason } from "./solver";
import { type Lazy, lazy } from "./symbolic";
import type { Strength, Term } from "./terms";
import { type Depth, World } from "./world";

export type Verdict = { readonly property: Property } & (
  | { readonly kind: "proved" }
  | { readonly kind: "undecided"; readonly reason: UndecidedReason }
  /** `definitions` are those that apply together; none for a gap. */
  | { readonly kind: "possible"; readonly facts: readonly Fact[]; readonly definitions: readonly Definition[] }
  | {
      readonly kind: "confirmed";
      readonly facts: readonly Fact[];
      readonly definitions: readonly Definition[];
      readonly inputs: readonly (Value | undefined)[];
    }
);

export interface Search {
  readonly solver: Pick<Solver, "ask">;
  readonly programOf: (module: Module) => Program;
  readonly host: FileReader & ScriptLoader;
  readonly secondsPerQuestion: number;
}

/** How many times a case is sought again because its replay failed somewhere else first. */
const MOST_DETOURS = 4;

type Preferences = readonly (readonly Strength[])[];

const PLAINEST_FIRST: Preferences = [["limit", "wish", "taste"], ["limit", "wish"], ["limit"]];

export async function examine(search: Search, body: ScopeBody, property: Property): Promise<Verdict> {
  if (await isPlainlySound(search, body, property)) return { kind: "proved", property };
  const rough = await new Inquiry(search, body, property, "without-lists").conduct();
  if (rough.kind === "proved" || rough.kind === "confirmed") return rough;
  const deep = await new Inquiry(search, body, property, "deep").conduct();
  return deep.kind === "undecided" ? rough : deep;
}

/** Most properties hold whatever the variables are. This is only a short cut, so it gets little time. */
async function isPlainlySound(search: Search, { scope }: ScopeBody, property: Property): Promise<boolean> {
  const run = new ScopeRun(new World(search.programOf, "shallow"), scope, []);
  const holds = breachOf(run, property, forAnyArguments(run, property.term).outcome);
  return (
    (await search.solver.ask({ holds, assuming: [] }, Math.min(search.secondsPerQuestion, 1))).kind === "impossible"
  );
}

interface AnyInput {
  readonly isGiven: Term;
  readonly value: Lazy;
}

/** A caller may give any value for an input, and any value or none for a context variable. */
function runForAnyCaller(world: World, scope: Scope): { run: ScopeRun; inputs: AnyInput[] } {
  const t = world.terms;
  const inputs = scope.inputs.map(({ input, member }): AnyInput => {
    const isGiven = input === "input" || t.unknown("Bool");
    t.assume("wish", t.not(isGiven), isGiven);
    return { isGiven, value: lazy(() => arbitrary(t, member.type)) };
  });
  // A context function may be given for some arguments and not for others.
  const given = inputs.map(
    (input): Given =>
      (args) =>
        args.length > 0 && isNode(input.isGiven)
          ? { ...input, isGiven: t.and(input.isGiven, t.unknown("Bool")) }
          : input,
  );
  return { run: new ScopeRun(world, scope, given), inputs };
}

function breachOf({ world }: ScopeRun, { defect }: Property, outcome: TermOutcome): Term {
  return defect === "gap" ? world.terms.not(outcome.applies) : outcome.conflicts;
}

/** The definitions that apply and that no exception sets aside. */
function prevailing(groups: readonly Group[], applies: (definition: Definition) => boolean): Definition[] {
  return groups.flatMap(({ exceptions, chains }) => {
    const above = prevailing(exceptions, applies);
    return above.length > 0 ? above : chains.flatMap((chain) => chain.find(applies) ?? []);
  });
}

/** The questions about one property, at one depth. */
class Inquiry {
  private readonly run: ScopeRun;
  private readonly inputs: readonly AnyInput[];

  constructor(
    private readonly search: Search,
    private readonly body: ScopeBody,
    private readonly property: Property,
    depth: Depth,
  ) {
    ({ run: this.run, inputs: this.inputs } = runForAnyCaller(new World(search.programOf, depth), body.scope));
  }

  async conduct(): Promise<Verdict> {
    const { run, property } = this;
    const t = run.world.terms;
    const { args, outcome } = forAnyArguments(run, property.term);
    const breach = t.and(breachOf(run, property, outcome), run.isLeftToScope(property.step.variable, args));
    const holds = t.and(breach, run.assertions());
    const wanted = [...outcome.conditions.values()];
    const first = await this.ask(holds, [], wanted);
    if (first.kind === "impossible") return { kind: "proved", property };

    if (first.kind === "undecided") return { kind: "undecided", property, reason: first.reason };

    // A function's case can be replayed only through the calls that the scope makes.
    const reached = args.length > 0 ? this.breachInCalls() : breach;
    // The shortest case is the likeliest to fail for another reason first, such as an empty list.
    const confirmed =
      (await this.confirm(reached, PLAINEST_FIRST)) ?? (await this.confirm(reached, PLAINEST_FIRST.slice(1)));
    if (confirmed) return confirmed;

    const model = (await this.plainModel(holds, wanted)) ?? first.model;
    const applies = (definition: Definition): boolean => {
      const condition = outcome.conditions.get(definition) ?? false;
      return (isNode(condition) ? model.get(condition) : condition) === true;
    };
    const relevant = decisiveUnknowns(breach, model);
    const ofArguments = property.term.target.member.parameters.flatMap(({ name, type }, index) =>
      factsOf(model, relevant, name, args[index]!(), type),
    );
    return {
      kind: "possible",
      property,
      facts: [...ofArguments, ...this.factsOf(model, breach)],
      definitions: prevailing(property.term.roots, applies),
    };
  }

  private async confirm(breach: Term, preferences: Preferences): Promise<Verdict | undefined> {
    const { run, property, body, search } = this;
    const t = run.world.terms;
    const avoided = new Set<Step>();
    for (let detours = 0; detours <= MOST_DETOURS; detours++) {
      const holds = t.and(breach, run.assertions(), ...Array.from(avoided, (step) => t.not(run.fails(step))));
      const model = await this.plainModel(holds, [], preferences);
      const inputs = model && this.inputsIn(model);
      if (!inputs) return undefined;
      const result = replay(search.programOf, search.host, body.scope, inputs, property);
      if (result.kind === "confirmed")
        return { kind: "confirmed", property, inputs, definitions: result.applied, facts: this.factsOf(model, breach) };
      const obstacle =
        result.kind === "failed-elsewhere" ? body.steps.find(({ variable }) => !result.done.has(variable)) : undefined;
      if (!obstacle || obstacle === property.step || avoided.has(obstacle)) return undefined;
      avoided.add(obstacle);
    }
    return undefined;
  }

  private breachInCalls(): Term {
    const { run, property, body } = this;
    for (const step of body.steps) run.fails(step);
    for (const { variable } of body.steps) run.valueOf(variable);
    return run.world.terms.connect(
      "or",
      (run.applications.get(property.term) ?? []).map((outcome) => breachOf(run, property, outcome)),
    );
  }

  /** With amounts that are not negative, dates of our time and short lists, if there is such a case. */
  private async plainModel(
    holds: Term,
    wanted: readonly Term[],
    preferences = PLAINEST_FIRST,
  ): Promise<Model | undefined> {
    for (const assuming of preferences) {
      const answer = await this.ask(holds, assuming, wanted);
      if (answer.kind !== "impossible") return answer.kind === "possible" ? answer.model : undefined;
    }
    return undefined;
  }

  private ask(holds: Term, assuming: readonly Strength[], wanted: readonly Term[]): Promise<Answer> {
    return this.search.solver.ask({ holds, assuming, wanted }, this.search.secondsPerQuestion);
  }

  /** Nothing if the scope needs a function or an external value, which no model can give. */
  private inputsIn(model: Model): (Value | undefined)[] | undefined {
    const values = this.body.scope.inputs.map(({ member }, index) =>
      this.isGiven(model, index) ? (concrete(model, this.inputs[index]!.value(), member.type) ?? null) : undefined,
    );
    return values.includes(null) ? undefined : (values as (Value | undefined)[]);
  }

  private factsOf(model: Model, breach: Term): Fact[] {
    const relevant = decisiveUnknowns(breach, model);
    return this.body.scope.inputs.flatMap(({ member }, index) =>
      this.isGiven(model, index) ? factsOf(model, relevant, member.name, this.inputs[index]!.value(), member.type) : [],
    );
  }

  private isGiven(model: Model, index: number): boolean {
    const { isGiven } = this.inputs[index]!;
    return isNode(isGiven) ? model.get(isGiven) === true : true;
  }
}
