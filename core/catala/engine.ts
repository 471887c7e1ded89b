// What successive commands share, so that a module is checked once and turned into closures once.
import { optimize } from "../calculus/optimize";
import type { Program } from "../calculus/program";
import { Compiler } from "../compiler/compiler";
import { Evaluator } from "../evaluate/evaluator";
import type { Observer } from "../evaluate/observer";
import type { Host } from "../host/host";
import type { Module } from "../resolve/declarations";

/** It holds on to all the code that it has run: make one for each batch of commands, and keep the compiler for longer. */
export class Engine {
  private readonly optimized = new WeakMap<Program, Program>();
  private readonly evaluators = {
    plain: new WeakMap<object, Evaluator>(),
    optimized: new WeakMap<object, Evaluator>(),
  };

  constructor(
    readonly host: Host,
    readonly compiler: Compiler = new Compiler(host),
  ) {}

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
      known.set(key, new Evaluator((module) => this.programOf(module, isOptimized), this.host, observer));
    return known.get(key)!;
  }
}
