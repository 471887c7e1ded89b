// Runs scopes. Code is compiled to closures as it is first needed, and kept for later runs.
import type { Program } from "../calculus/program";
import type { FileReader, ScriptLoader } from "../host/host";
import type { Module, Scope, Toplevel } from "../resolve/declarations";
import { primitive } from "../stdlib/primitives";
import type { FunctionValue, Value } from "../values/value";
import { compile } from "./expressions";
import { Externals } from "./externals";
import { Halt, lazily, type Machine, placed, type ScopeCode, Site } from "./machine";
import type { Observer } from "./observer";
import { Origins } from "./origins";
import type { AssertionFailure, Outcome, RunTimeError } from "./outcome";
import { compileScope } from "./scopes";

export interface RunOptions {
  /** One for each of the scope's `inputs`. Only a context variable's may be absent. */
  readonly inputs?: readonly (Value | undefined)[] | undefined;
  readonly stopOnAssertion?: boolean | undefined;
}

interface Run {
  readonly failures: AssertionFailure[];
  readonly stopOnAssertion: boolean;
}

export class Evaluator {
  private readonly scopes = new Map<Scope, ScopeCode>();
  private readonly toplevels = new Map<Toplevel, () => Value>();
  private readonly externals: Externals;
  private readonly machine: Machine;
  private current: Run = { failures: [], stopOnAssertion: false };

  constructor(
    private readonly programOf: (module: Module) => Program,
    private readonly host: FileReader & ScriptLoader,
    observer?: Observer,
  ) {
    this.externals = new Externals(host);
    this.machine = {
      observer,
      winner: undefined,
      scope: (scope) =>
        remembered(this.scopes, scope, () => compileScope(this.machine, programOf(scope.module).scopes.get(scope)!)),
      toplevel: (toplevel) => remembered(this.toplevels, toplevel, () => this.compileToplevel(toplevel)),
      externalLiteral: (e) => this.externals.literal(e.external, e.json),
      fail: (failure) => {
        this.current.failures.push(failure);
        if (this.current.stopOnAssertion) throw new Halt(undefined);
      },
    };
  }

  /** The scope's program must have no errors. */
  run(scope: Scope, options: RunOptions = {}): Outcome {
    const result = this.attempt(scope, options);
    const { failures } = this.current;
    if (!(result instanceof Halt)) return { outputs: result, failures };
    return {
      error: (result.blamed.length > 0 ? this.traceOrigins(scope, options) : undefined) ?? result.error,
      failures,
    };
  }

  private attempt(scope: Scope, { inputs = [], stopOnAssertion = false }: RunOptions): readonly Value[] | Halt {
    const { machine } = this;
    this.current = { failures: [], stopOnAssertion };
    machine.observer?.startRun?.(scope);
    try {
      // Every constant of the program is computed, used or not, so one that fails fails every scope.
      for (const toplevel of this.programOf(scope.module).toplevels.keys()) machine.toplevel(toplevel)();
      return machine.scope(scope)(inputs, undefined);
    } catch (thrown) {
      const stop = placed(thrown, scope.span);
      if (stop instanceof Halt) return stop;
      throw thrown;
    }
  }

  private traceOrigins(scope: Scope, options: RunOptions): RunTimeError | undefined {
    const origins = new Origins(scope.module);
    const again = new Evaluator(this.programOf, this.host, origins).attempt(scope, options);
    // Only an external module that does not always give the same result can make the second run end otherwise.
    if (!(again instanceof Halt) || !again.error || again.blamed.length === 0) return undefined;
    return { problem: again.error.problem, places: again.blamed.map((e) => origins.of(e)) };
  }

  private compileToplevel(toplevel: Toplevel): () => Value {
    const { module, name, parameters } = toplevel;
    if (module.isExternal) {
      const implementation = module.isStandard ? primitive(module.name!, name) : undefined;
      return implementation ? () => implementation : this.oncePerRun(() => this.externals.value(toplevel));
    }
    const body = lazily(() =>
      compile(new Site(this.machine, module, parameters), this.programOf(module).toplevels.get(toplevel)!),
    );
    if (parameters.length === 0) return this.oncePerRun(() => body({ variables: [], locals: [] }));
    const variables: Value[] = [];
    const apply: FunctionValue = (args) => body({ variables, locals: args.slice() });
    return () => apply;
  }

  /** A constant may fail an assertion or be watched, and each run must see that. */
  private oncePerRun(compute: () => Value): () => Value {
    let known: { readonly run: Run; readonly value: Value } | undefined;
    return () => {
      if (known?.run !== this.current) known = { run: this.current, value: compute() };
      return known.value;
    };
  }
}

function remembered<Key, Item>(known: Map<Key, Item>, key: Key, make: () => Item): Item {
  if (!known.has(key)) known.set(key, make());
  return known.get(key)!;
}
