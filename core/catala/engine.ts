// What successive commands share, so that a module is checked once and turned into closures once.
import { optimize } from "../calculus/optimize";
import type { Program } from "../calculus/program";
import { Compiler } from "../compiler/compiler";
import type { Request, Unit } from "../compiler/unit";
import { Evaluator } from "../evaluate/evaluator";
import { type Observer, together } from "../evaluate/observer";
import type { Host } from "../host/host";
import type { Module } from "../resolve/declarations";

/** It holds on to all the code that it has run: make one for each batch of commands, and keep the compiler for longer. */
export class Engine {
  private readonly optimized = new WeakMap<Program, Program>();
  private readonly evaluators = {
    plain: new WeakMap<object, Evaluator>(),
    optimized: new WeakMap<object, Evaluator>(),
  };
  private lastInput: { readonly text: string; readonly key: string; readonly unit: Unit } | undefined;

  constructor(
    readonly host: Host,
    readonly compiler: Compiler = new Compiler(host),
    /** Watches all that is evaluated, besides the observer of any one command. */
    private readonly observer?: Observer,
  ) {}

  /** The cram tests of a file give the same text one after the other, and its modules are then looked for only once. */
  load(request: Request): Unit {
    const { text, ...rest } = request;
    if (text === undefined) return this.compiler.load(request);
    const key = JSON.stringify(rest);
    if (this.lastInput?.text !== text || this.lastInput.key !== key)
      this.lastInput = { text, key, unit: this.compiler.load(request) };
    return this.lastInput.unit;
  }

  /** The program that a command has just made of this standard input, if it went that far. */
  unitOfInput(text: string): Unit | undefined {
    return this.lastInput?.text === text ? this.lastInput.unit : undefined;
  }

  programOf(module: Module, isOptimized: boolean): Program {
    const { program } = this.compiler.unitOf(module).check();
    if (!isOptimized) return program;
    if (!this.optimized.has(program)) this.optimized.set(program, optimize(program));
    return this.optimized.get(program)!;
  }

  evaluator(isOptimized: boolean, observer?: Observer): Evaluator {
    const known = isOptimized ? this.evaluators.optimized : this.evaluators.plain;
    const key = observer ?? this;
    if (!known.has(key))
      known.set(
        key,
        new Evaluator((module) => this.programOf(module, isOptimized), this.host, together(this.observer, observer)),
      );
    return known.get(key)!;
  }
}
