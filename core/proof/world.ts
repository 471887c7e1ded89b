// All the formulas about one scope: its own variables, and the top-level values and scopes that it reaches.
import type { Program } from "../calculus/program";
import { Sameness } from "../calculus/sameness";
import type { Module, Scope, Toplevel } from "../resolve/declarations";
import { containsType, type Type } from "../resolve/types";
import { arbitrary } from "./arbitrary";
import { addDuration } from "./calendar";
import { encode, withLocals } from "./encode";
import { ScopeRun } from "./scope-run";
import type { Callable, Lazy, Symbolic } from "./symbolic";
import { Terms } from "./terms";

/**
 * `shallow` takes every variable, function and call as arbitrary, as Catala 1.2.1 does. The others look through them,
 * and `deep` looks at the elements of lists too.
 */
export type Depth = "shallow" | "without-lists" | "deep";

/** Past this many nodes, nothing more is looked through: the solver could not finish, and arbitrary values are sound. */
const MOST_NODES = 30_000;

export class World {
  readonly terms = new Terms();
  readonly sameness = new Sameness("are-ignored");
  private readonly values = new Map<Toplevel, Symbolic>();

  constructor(
    readonly programOf: (module: Module) => Program,
    readonly depth: Depth,
  ) {}

  get looksThrough(): boolean {
    return this.depth !== "shallow" && this.terms.size < MOST_NODES;
  }

  /** The values that have been asked for. */
  get toplevels(): ReadonlyMap<Toplevel, Symbolic> {
    return this.values;
  }

  valueOf(toplevel: Toplevel): Symbolic {
    if (!this.values.has(toplevel)) this.values.set(toplevel, this.encodeToplevel(toplevel));
    return this.values.get(toplevel)!;
  }

  /** A function with type variables is not looked through, since an arbitrary value inside it would have no type. */
  instance(declared: Type, used: Type, value: Lazy): Symbolic {
    const isGeneric = declared.kind === "function" && containsType(declared, ({ kind }) => kind === "variable");
    return isGeneric ? arbitrary(this.terms, used) : value();
  }

  call(scope: Scope, inputs: readonly (Lazy | undefined)[]): Symbolic {
    const given = inputs.map((input) => input && (() => ({ isGiven: true, value: input })));
    return new ScopeRun(this, scope, given).outputs();
  }

  private encodeToplevel(toplevel: Toplevel): Symbolic {
    const { module, parameters, type } = toplevel;
    const body = this.looksThrough ? this.programOf(module).toplevels.get(toplevel) : undefined;
    if (!body)
      return (
        (module.isStandard && module.name === "Date_internal" && this.datePrimitive(toplevel.name)) ||
        arbitrary(this.terms, type)
      );
    const environment = { world: this, run: undefined, locals: new Map(), lists: new Map() };
    if (parameters.length === 0) return encode(environment, body);
    return { kind: "function", apply: (args) => encode(withLocals(environment, parameters, args), body) };
  }

  /** A date is already the tuple of its year, month and day. */
  private datePrimitive(name: string): Callable | undefined {
    const primitives: Partial<Record<string, Callable["apply"]>> = {
      to_year_month_day: ([date]) => date!(),
      of_year_month_day: ([, ...parts]) => ({ kind: "compound", parts }),
      add_round_down: ([date, duration]) => addDuration(this.terms, date!(), duration!(), "down"),
      add_round_up: ([date, duration]) => addDuration(this.terms, date!(), duration!(), "up"),
    };
    const apply = primitives[name];
    return apply && { kind: "function", apply };
  }
}
