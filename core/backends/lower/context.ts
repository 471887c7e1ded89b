// What the lowering of one module remembers as it goes.
import type { Program } from "../../calculus/program";
import type { Local as SourceLocal, Variable } from "../../resolve/declarations";
import { CODE_LOCATION, type Type } from "../../resolve/types";
import { type Position, positionOf } from "../../source/position";
import type { SourceFile, Span } from "../../source/source-file";
import type { Local, Place } from "./operation";
import type { Term } from "./term";

export interface Stored {
  readonly local: Local;
  /** No definition may have applied, so the local is an optional. */
  readonly mayBeEmpty: boolean;
}

export class Context {
  readonly positions: Position[] = [];
  readonly variables = new Map<Variable, Stored>();
  private readonly places = new Map<SourceFile, Map<string, Place>>();
  private readonly locals = new Map<SourceLocal, Local>();

  constructor(
    readonly program: Program,
    readonly isTraced: boolean,
  ) {}

  place(span: Span): Place {
    if (!this.places.has(span.file)) this.places.set(span.file, new Map());
    const places = this.places.get(span.file)!;
    const key = `${span.start}-${span.end}`;
    if (!places.has(key)) places.set(key, this.positions.push(positionOf(span)) - 1);
    return places.get(key)!;
  }

  position(span: Span): Term {
    return { kind: "position", at: this.place(span), type: CODE_LOCATION };
  }

  /** A fresh local each time: the definitions of a function in several subscopes share its parameters. */
  bind(source: SourceLocal, type: Type): Local {
    const local = { name: source.name, type };
    this.locals.set(source, local);
    return local;
  }

  local(source: SourceLocal): Local {
    const local = this.locals.get(source);
    if (!local) throw new Error(`${source.name} is read outside its binding.`);
    return local;
  }
}
