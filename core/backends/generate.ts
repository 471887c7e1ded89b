// From a checked module to the text of its files.
import { optimize } from "../calculus/optimize";
import type { Program } from "../calculus/program";
import type { Linked } from "../compiler/unit";
import { Evaluator } from "../evaluate/evaluator";
import type { FileReader, ScriptLoader } from "../host/host";
import type { Module, Scope } from "../resolve/declarations";
import type { Backend, GeneratedFile } from "./backend";
import { lower } from "./lower/lower";
import type { Expectation, NoOutputs } from "./lower/tests";
import { outputName } from "./spelling";

export interface GenerationOptions {
  readonly optimize?: boolean | undefined;
  readonly trace?: boolean | undefined;
  readonly autotest?: Expectation | undefined;
  /** In place of the module's output name. */
  readonly name?: string | undefined;
}

export interface Generated {
  readonly files: readonly GeneratedFile[];
  /** The modules that the files refer to. */
  readonly imports: readonly Module[];
  readonly tests: readonly Scope[];
}

/** The program has no error, and its module is not external. */
export function generateModule(backend: Backend, program: Program, options: GenerationOptions = {}): Generated {
  const lowered = lower(options.optimize ? optimize(program) : program, backend.needs, options);
  const files = backend.generate(lowered, options.name ?? outputName(program.module));
  return { files, imports: lowered.imports, tests: lowered.tests.map(({ scope }) => scope) };
}

/** For `--autotest`: runs each test scope in the interpreter, and tells `onFailure` of those that fail there. */
export function interpreterResults(
  linked: Linked,
  host: FileReader & ScriptLoader,
  onFailure: (scope: Scope, why: NoOutputs) => void,
): Expectation {
  const evaluator = new Evaluator((module) => linked.programOf(module), host);
  return (scope) => {
    const { outputs, failures, error } = evaluator.run(scope);
    if (outputs && failures.length === 0) return outputs;
    const why = error?.problem.kind === "external-missing-file" && failures.length === 0 ? "unknown" : "fails";
    onFailure(scope, why);
    return why;
  };
}
