// A default term as formulas: when it has a value, when its definitions overlap, and which value it gives.
import type { DefaultTerm, Definition, Group } from "../calculus/program";
import { arbitrary } from "./arbitrary";
import { encode, type Environment } from "./encode";
import { type Lazy, lazy, mergeAll } from "./symbolic";
import type { Term } from "./terms";

export interface TermOutcome {
  /** Some definition applies. */
  readonly applies: Term;
  /** Two definitions or exceptions that have no priority over each other apply, even if a higher exception hides them. */
  readonly overlaps: Term;
  /** They overlap, and a run would meet that. */
  readonly conflicts: Term;
  /** When each definition's condition holds. */
  readonly conditions: ReadonlyMap<Definition, Term>;
  readonly value: Lazy;
}

interface Choices extends Pick<TermOutcome, "applies" | "overlaps" | "conflicts"> {
  /** The consequences with their conditions, in the order of priority. */
  readonly branches: readonly (readonly [Term, Lazy])[];
}

/** The environment holds the arguments, if the term is a function. */
export function encodeTerm(environment: Environment, term: DefaultTerm): TermOutcome {
  const t = environment.world.terms;
  const conditions = new Map<Definition, Term>();

  const pick = (candidates: readonly Choices[]): Choices => {
    const any = (key: "applies" | "overlaps" | "conflicts"): Term =>
      t.connect(
        "or",
        candidates.map((candidate) => candidate[key]),
      );
    const several = t.atLeastTwo(candidates.map(({ applies }) => applies));
    return {
      applies: any("applies"),
      overlaps: t.or(several, any("overlaps")),
      conflicts: t.or(several, any("conflicts")),
      branches: candidates.flatMap(({ branches }) => branches),
    };
  };
  const chain = (definitions: readonly Definition[]): Choices => {
    for (const each of definitions)
      conditions.set(each, each.condition ? (encode(environment, each.condition) as Term) : true);
    const applies = t.connect(
      "or",
      definitions.map((each) => conditions.get(each)!),
    );
    return {
      applies,
      overlaps: false,
      conflicts: false,
      branches: [[applies, () => encode(environment, definitions[0]!.consequence)]],
    };
  };
  const group = ({ exceptions, chains }: Group): Choices => {
    const [above, own] = [pick(exceptions.map(group)), pick(chains.map(chain))];
    return {
      applies: t.or(above.applies, own.applies),
      overlaps: t.or(above.overlaps, own.overlaps),
      conflicts: t.or(above.conflicts, t.and(t.not(above.applies), own.conflicts)),
      branches: [...above.branches, ...own.branches],
    };
  };

  const { branches, ...formulas } = pick(term.roots.map(group));
  const { type } = term.target.member;
  const value = lazy(() => {
    if (term.whenEmpty.kind === "false") return mergeAll(t, branches, () => false);
    return mergeAll(t, branches, () => arbitrary(t, type.kind === "function" ? type.result : type));
  });
  return { ...formulas, conditions, value };
}
