// For C and OCaml, whose helpers reach nothing but their parameters. Each helper is given the members that it reads. A
// very long scope is also cut into stages, each of which gives its variables as a structure, because the time that
// these compilers take grows with the square of the variables alive in one function.
import type { Field, Scope, Structure } from "../../resolve/declarations";
import type { Type } from "../../resolve/types";
import { block, read } from "./build";
import type { Helper, Lowered, ScopeItem } from "./lowered";
import type { HelperName, Local } from "./operation";
import { runsOf } from "./outline";
import type { Step, Term, TermOf } from "./term";
import { freeLocals, mapSubterms, termsOfStep, walkTerm } from "./traversal";

export interface Staged<Body> extends Lowered<Body> {
  /** The module does not declare these, so `Names` does not know them. Their fields are named uniquely. */
  readonly stages: readonly Structure[];
}

/** A scope with more members than this keeps them in stages. */
export const MOST_MEMBERS = 300;
const MOST_NODES = 10_000;
const STAGE_MEMBERS = 100;
const STAGE_NODES = 2_000;

/** Takes a module lowered with `sharedMembers`. */
export function withStages(lowered: Lowered<Term>): Staged<Term> {
  const stages: Structure[] = [];
  const items = lowered.items.map((item) => (item.kind === "scope" ? new Stager(item, stages).rewrite() : item));
  return { ...lowered, items, stages };
}

class Stager {
  private readonly helpers: Helper<Term>[] = [];
  private readonly original: ReadonlyMap<HelperName, Helper<Term>>;
  /** How to read the members of finished stages. */
  private readonly stored = new Map<Local, Term>();

  constructor(
    private readonly item: ScopeItem<Term>,
    private readonly stages: Structure[],
  ) {
    this.original = new Map(item.helpers.map((helper) => [helper.name, helper]));
  }

  rewrite(): ScopeItem<Term> {
    const { body, parameters } = this.item;
    const whole = body.kind === "block" ? body : ({ ...body, kind: "block", steps: [], result: body } as const);
    const members = parameters.length + whole.steps.filter((step) => step.kind === "let").length;
    const isLong = members > MOST_MEMBERS || sizeOf(whole.steps) > MOST_NODES;
    return { ...this.item, body: isLong ? this.cut(whole) : this.resolve(body), helpers: this.helpers };
  }

  private cut({ steps, result }: TermOf<"block">): Term {
    const calls = [this.store("inputs", this.item.parameters, (structure) => structure)];
    const runs = runsOf(unitsOf(steps), (unit) => Math.max(1 / STAGE_MEMBERS, sizeOf(unit) / STAGE_NODES));
    runs.forEach((units, index) => {
      const run = units.flat();
      const members = run.flatMap((step) => (step.kind === "let" ? [step.local] : []));
      const name = { name: `${this.item.scope.name}_stage_${index + 1}` };
      const call = (structure: Term): Term => {
        const helper = { name, parameters: [], captured: undefined, result: structure.type };
        const operands = this.add({ ...helper, body: block(run, structure) });
        return { kind: "call-helper", helper: name, operands, type: structure.type };
      };
      calls.push(this.store(`stage_${index + 1}`, members, call));
    });
    return block(calls, this.resolve(result));
  }

  /** Binds what `compute` makes of the structure of these members, which are read from there afterwards. */
  private store(name: string, members: readonly Local[], compute: (structure: Term) => Term): Step {
    const structure = stageStructure(this.item.scope, this.stages.length + 1, members);
    this.stages.push(structure);
    const type: Type = { kind: "structure", structure };
    const value = compute({ kind: "structure", operands: members.map(read), type });
    const local = { name, type };
    for (const field of structure.fields) {
      this.stored.set(members[field.index]!, { kind: "field", field, operands: [read(local)], type: field.type });
    }
    return { kind: "let", local, value };
  }

  private resolve(whole: Term): Term {
    if (whole.kind === "local") return this.stored.get(whole.local) ?? whole;
    const term = mapSubterms(whole, (part) => this.resolve(part));
    if (term.kind !== "call-helper" && term.kind !== "closure") return term;
    // A helper is used in one place only, so it is rewritten from there.
    return { ...term, operands: [...term.operands, ...this.add(this.original.get(term.helper)!)] };
  }

  /** Gives the operands that the helper now needs besides its own. */
  private add(helper: Helper<Term>): Term[] {
    const { parameters, captured } = helper;
    const body = this.resolve(helper.body);
    const known = new Set([...parameters, ...(captured ?? [])]);
    const missing = freeLocals(body).filter((local) => !known.has(local));
    const completed = captured ? { captured: [...captured, ...missing] } : { parameters: [...parameters, ...missing] };
    this.helpers.push({ ...helper, ...completed, body });
    return missing.map(read);
  }
}

/** Keeps a comment with the step that follows it, and a trace event with the step before. */
function unitsOf(steps: readonly Step[]): Step[][] {
  const units: Step[][] = [];
  steps.forEach((step, index) => {
    if (index > 0 && (step.kind === "trace" || steps[index - 1]!.kind === "comment")) units.at(-1)!.push(step);
    else units.push([step]);
  });
  return units;
}

function sizeOf(steps: readonly Step[]): number {
  let size = 0;
  for (const term of steps.flatMap(termsOfStep)) walkTerm(term, () => size++);
  return size;
}

function stageStructure({ module, span }: Scope, number: number, members: readonly Local[]): Structure {
  const shared = { span, doc: undefined, attributes: [] };
  const fields: Field[] = [];
  const name = `stage_${number}`;
  const structure: Structure = {
    ...shared,
    kind: "structure",
    name,
    module,
    isPublic: false,
    scope: undefined,
    fields,
  };
  members.forEach(({ name, type }, index) => {
    fields.push({ ...shared, kind: "field", name: `v${index}_${name}`, structure, index, type });
  });
  return structure;
}
