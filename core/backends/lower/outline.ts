// Compilers have limits: 64 KB to a Java method, 100 levels of indentation in Python. Parts of a term that would pass
// them become helper functions. Ordinary law never comes near, and is left as it is.
import { block, conditional, member, named, read, tuple } from "./build";
import type { Helper, Needs } from "./lowered";
import type { Arm, Local, Place } from "./operation";
import type { Branch, Step, Term, TermOf } from "./term";
import { freeLocals, mapSubterms, subterms, termsOfStep } from "./traversal";

/** Compilers read `else if` as nesting. */
const MOST_BRANCHES = 100;
/** Java allows 255. More travel as one tuple. */
const MOST_PARAMETERS = 200;
/** A part smaller than this is not worth a function. */
const SMALLEST_HELPER = 8;

interface Measure {
  readonly size: number;
  readonly depth: number;
  /** It needs no statement. */
  readonly isSimple: boolean;
}

export class Outliner {
  private readonly measures = new Map<Term, Measure>();

  /** It adds to `helpers`, and names them after `owner`. */
  constructor(
    private readonly owner: string,
    private readonly ownerPlace: () => Place,
    private readonly needs: Needs,
    private readonly helpers: Helper<Term>[],
  ) {}

  fit(whole: Term): Term {
    const { largestTerm, deepestTerm } = this.needs;
    let term = mapSubterms(whole, (part) => this.fit(part));
    if (this.fits(term)) return term;
    term = this.extractIf(term, ({ size, depth }) => size > largestTerm / 2 || depth > deepestTerm / 2);
    if (this.fits(term)) return term;
    if (term.kind === "if") return this.splitBranches(term);
    if (term.kind === "block") return this.splitSteps(term);
    if (term.kind === "match" && term.arms.length > MOST_BRANCHES) return this.splitArms(term);
    if (term.kind === "list") return this.splitList(term);
    return this.extractIf(term, ({ size }) => size > Math.max(SMALLEST_HELPER, largestTerm / subterms(term).length));
  }

  private fits(term: Term): boolean {
    const { size, depth } = this.measure(term);
    if (term.kind === "if" && term.branches.length > MOST_BRANCHES) return false;
    return size <= this.needs.largestTerm && depth <= this.needs.deepestTerm;
  }

  private extractIf(term: Term, isTooMuch: (measure: Measure) => boolean): Term {
    return mapSubterms(term, (part) => (isTooMuch(this.measure(part)) ? this.extract(part) : part));
  }

  private splitBranches({ branches, otherwise, type }: TermOf<"if">): Term {
    const { largestTerm, deepestTerm } = this.needs;
    const share = ({ condition, then }: Branch): number =>
      Math.max(
        this.sizeOf([condition, then]) / largestTerm,
        1 / MOST_BRANCHES,
        this.measure(condition).isSimple ? 0 : 4 / deepestTerm,
      );
    return runsOf(branches, share).reduceRight((rest, run, index) => {
      const term = conditional(run, rest, type);
      return index === 0 ? term : this.extract(term);
    }, otherwise);
  }

  private splitSteps({ steps, result }: TermOf<"block">): Term {
    const share = (step: Step): number => (1 + this.sizeOf(termsOfStep(step))) / this.needs.largestTerm;
    return runsOf(steps, share).reduceRight((rest, run, index) => {
      const term = block(run, rest);
      return index === 0 ? term : this.extract(term);
    }, result);
  }

  /** One match sends each run of cases to a helper, which matches again. */
  private splitArms({ scrutinee: matched, arms, type }: TermOf<"match">): Term {
    const steps: Step[] = [];
    const scrutinee = named("matched", matched, steps);
    const casesOf = (some: readonly Arm<Term>[]): number[] => some.flatMap(({ cases }) => cases);
    const runs = runsOf(arms, ({ body }) => (1 + this.measure(body).size) / this.needs.largestTerm);
    const dispatch = runs.map((run): Arm<Term> => {
      const never: Term = { kind: "fail", error: "impossible", at: this.ownerPlace(), note: undefined, type };
      const others = { cases: casesOf(arms.filter((arm) => !run.includes(arm))), content: undefined, body: never };
      const body = this.extract({ kind: "match", scrutinee, arms: runs.length > 1 ? [...run, others] : run, type });
      return { cases: casesOf(run), content: undefined, body };
    });
    return block(steps, { kind: "match", scrutinee, arms: dispatch, type });
  }

  private splitList({ operands, type }: Term & { readonly operands: readonly Term[] }): Term {
    const runs = runsOf(operands, (operand) => this.measure(operand).size / this.needs.largestTerm);
    const join = (parts: readonly Term[]): Term => {
      if (parts.length === 1) return parts[0]!;
      const middle = parts.length >>> 1;
      return { kind: "concatenation", operands: [join(parts.slice(0, middle)), join(parts.slice(middle))], type };
    };
    return this.fit(join(runs.map((run) => this.extract({ kind: "list", operands: run, type }))));
  }

  private extract(term: Term): Term {
    if (term.kind === "call-helper") return term;
    const locals = freeLocals(term).filter((local) => !(this.needs.sharedMembers && local.isMember));
    let [parameters, operands, body]: [Local[], Term[], Term] = [locals, locals.map(read), term];
    if (locals.length > MOST_PARAMETERS) {
      operands = [tuple(operands)];
      parameters = [{ name: "locals", type: operands[0]!.type }];
      body = block(
        locals.map((local, index) => ({ kind: "let", local, value: member(read(parameters[0]!), index) })),
        term,
      );
    }
    const name = { name: `${this.owner}_part_${this.helpers.length + 1}` };
    this.helpers.push({ name, parameters, captured: undefined, result: term.type, body });
    return { kind: "call-helper", helper: name, operands, type: term.type };
  }

  private sizeOf(terms: readonly Term[]): number {
    return terms.reduce((size, term) => size + this.measure(term).size, 0);
  }

  private measure(term: Term): Measure {
    let measure = this.measures.get(term);
    if (measure) return measure;
    const parts = subterms(term).map((part) => this.measure(part));
    const isControl = !("operands" in term) && (parts.length > 0 || term.kind === "fail");
    // A loop counts for more, since Python allows only 20 nested ones. A condition that needs statements nests the rest.
    const nested =
      term.kind === "if" ? term.branches.filter((branch) => !this.measure(branch.condition).isSimple).length : 0;
    const own = "element" in term ? 4 : isControl ? 2 + 2 * nested : 1;
    measure = {
      size: parts.reduce((size, part) => size + part.size, term.kind === "block" ? term.steps.length : 1),
      depth: own + parts.reduce((depth, part) => Math.max(depth, part.depth), 0),
      isSimple: !isControl && parts.every((part) => part.isSimple),
    };
    this.measures.set(term, measure);
    return measure;
  }
}

/** Cuts a list into runs whose shares add up to about 1. */
export function runsOf<Item>(items: readonly Item[], share: (item: Item) => number): Item[][] {
  const runs: Item[][] = [];
  let total = Infinity;
  for (const item of items) {
    const amount = share(item);
    if (total + amount > 1) {
      runs.push([]);
      total = 0;
    }
    runs.at(-1)!.push(item);
    total += amount;
  }
  return runs;
}
