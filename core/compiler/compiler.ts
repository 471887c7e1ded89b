// The compiler's front door. It keeps what it has parsed and checked, so asking again after an edit redoes only the
// edited blocks' parsing, and the checking of their module and of those that use it.
import type { FileReader } from "../host/host";
import type { Module } from "../resolve/declarations";
import { Findings } from "../resolve/findings";
import type { LoadProblem } from "../source/load-problems";
import { standardSource } from "../stdlib/library";
import { isError, withoutRepeatedErrors } from "./check";
import { expandInclusions } from "./inclusions";
import { Loading, type Stores } from "./loading";
import { ModuleFinder } from "./module-finder";
import { Sources } from "./sources";
import type { Linked, Request, Unit } from "./unit";
import { Units } from "./units";

export class Compiler {
  private readonly stores: Stores;
  private readonly standard = new Map<string, Unit>();
  private readonly linked = new WeakMap<Unit, Linked>();

  constructor(host: FileReader) {
    const units = new Units((name) => this.loadStandard(name));
    this.stores = { host, sources: new Sources(), finder: new ModuleFinder(host), units };
  }

  /** Reads a program and its declarations. A user's mistake, even an unreadable file, is one of its diagnostics. */
  load(request: Request): Unit {
    return new Loading(this.stores, request).load();
  }

  /** A module of the standard library, by its full name: `Date_en`. */
  loadStandard(name: string): Unit {
    const known = this.standard.get(name);
    if (known) return known;
    const { host, sources, units } = this.stores;
    const source = standardSource(name);
    if (!source) throw new Error(`The standard library has no module ${name}.`);
    const expanded = expandInclusions(
      sources.parse(source, "host"),
      () => undefined,
      host,
      new Findings<LoadProblem>(),
    );
    const imports = expanded.usings.map(({ directive }) => this.loadStandard(directive.name.text));
    const unit = units.from({ expanded, imports, diagnostics: [], library: "part-of-it" });
    this.standard.set(name, unit);
    return unit;
  }

  /** The unit of a module that this compiler has loaded. */
  unitOf(module: Module): Unit {
    return this.stores.units.of(module);
  }

  /** Checks a unit and all the modules that it reaches. The library's are checked when a run first needs them. */
  link(unit: Unit): Linked {
    const known = this.linked.get(unit);
    if (known) return known;
    const own = unit.check();
    const errors = reachedFrom(unit).flatMap((used) => used.check().diagnostics.filter(isError));
    const linked: Linked = {
      unit,
      diagnostics: withoutRepeatedErrors([...own.diagnostics, ...errors]),
      hasErrors: own.hasErrors || errors.length > 0,
      program: own.program,
      programOf: (module) => this.unitOf(module).check().program,
    };
    this.linked.set(unit, linked);
    return linked;
  }
}

/** The modules that a unit uses, directly or not, without the implicit standard library. */
export function reachedFrom(unit: Unit): Unit[] {
  const reached = new Set(unit.imports);
  for (const each of reached) for (const used of each.imports) reached.add(used);
  return [...reached];
}
