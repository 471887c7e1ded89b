// Runs the cram tests of one file, in this process.
import { runCatala } from "../catala/catala";
import { Transcript } from "../catala/context";
import type { Engine } from "../catala/engine";
import { EXIT } from "../catala/failure";
import { reachedFrom } from "../compiler/compiler";
import type { Unit } from "../compiler/unit";
import { applyEdits } from "../source/diagnostic";
import type { Range } from "../source/parts";
import { commandOf, type CramBlock, outputEdits, recordedForm } from "./cram";
import { Cuts } from "./cuts";
import { type Project, requestFor } from "./project";
import type { CramResult, Obstacle } from "./results";
import { cramItem, type ScannedFile } from "./scanner";

const INVALID = {
  empty: "[INVALID TEST] Missing test command, use '$ catala <args>'\n",
  notCommand: "[INVALID TEST] Invalid test command syntax, must match '$ catala <args>'\n",
  noScope:
    "[INVALID TEST] Invalid test command syntax, the 'test-scope' pseudo-command takes a scope name as first argument\n",
  unclosed: "[INVALID TEST] This block is never closed. Add a line of three backquotes after its output.\n",
} as const;

const MODULE_FAULTS: readonly string[] = ["module-missing", "module-ambiguous", "not-a-module"];

interface Execution {
  readonly output: string;
  readonly status: number;
  /** As the command loaded it, with its own options. */
  readonly unit: Unit | undefined;
}

export class CramTests {
  /** The new outputs, which stand in place of the recorded ones in the text that later tests see. */
  private readonly fresh = new Map<number, string>();
  private haveLinesMoved = false;
  private cuts: Cuts | undefined;
  /** With test flags, only `test-scope` commands count. */
  readonly blocks: readonly CramBlock[];

  constructor(
    private readonly project: Project,
    private readonly engine: Engine,
    private readonly scanned: ScannedFile,
    private readonly testFlags: readonly string[],
  ) {
    this.blocks = scanned.cramBlocks.filter(
      ({ command }) => testFlags.length === 0 || /^test-scope\b/i.test(commandOf(this.textAt(command)) ?? "test-scope"),
    );
  }

  async run(block: CramBlock): Promise<CramResult> {
    const { source } = this.scanned;
    const started = this.engine.host.now();
    let execution = await this.execute(block);
    // Line numbers depend on the length of the earlier outputs, so a test that shows some needs those even when run alone.
    const showsLines = execution.output.includes(source.name);
    const skipped = showsLines ? this.blocks.filter(({ index }) => index < block.index && !this.fresh.has(index)) : [];
    if (skipped.length > 0) {
      for (const earlier of skipped) await this.execute(earlier);
      execution = await this.execute(block);
    }
    const recorded = block.isClosed ? this.textAt(block.output).replaceAll("\r", "") : "";
    const passed = block.isClosed && recorded.normalize() === execution.output.normalize();
    return {
      ...cramItem(source, block),
      kind: "cram",
      file: source.name,
      index: block.index,
      passed,
      milliseconds: this.engine.host.now() - started,
      recorded,
      actual: execution.output,
      obstacle: passed ? undefined : this.obstacleTo(block, execution, recorded),
    };
  }

  private async execute(block: CramBlock): Promise<Execution> {
    const { source, cramBlocks } = this.scanned;
    const before = (): string =>
      applyEdits(source.text.slice(0, block.start), outputEdits(cramBlocks.slice(0, block.index), this.fresh));
    const execution = (await this.executeOnWholeFile(block)) ?? (await this.executeOn(block, before()));
    this.fresh.set(block.index, execution.output);
    this.haveLinesMoved ||= execution.output.split("\n").length !== this.textAt(block.output).split("\n").length;
    return execution;
  }

  /** The whole file is checked once for all its tests, so it is used wherever that is known to make no difference. */
  private async executeOnWholeFile(block: CramBlock): Promise<Execution | undefined> {
    const { source } = this.scanned;
    const { words } = catalaWords(commandOf(this.textAt(block.command)) ?? "");
    this.cuts ??= new Cuts(this.engine.compiler.load(requestFor(this.project, source.name)));
    const likeness = this.cuts.likenessAt(block.start, [...words, ...this.project.compilerOptions, ...this.testFlags]);
    if (likeness === "different") return undefined;
    const execution = await this.executeOn(block, source.text);
    const showsStaleLines = this.haveLinesMoved && execution.output.includes(source.name);
    return showsStaleLines || (likeness === "same-if-successful" && execution.status !== EXIT.success)
      ? undefined
      : execution;
  }

  private async executeOn(block: CramBlock, input: string): Promise<Execution> {
    const transcript = new Transcript();
    const status = await this.transcribe(block, input, transcript);
    return { output: recordedForm(transcript.text, status), status, unit: this.engine.unitOfInput(input) };
  }

  private async transcribe(block: CramBlock, input: string, transcript: Transcript): Promise<number> {
    const { source } = this.scanned;
    const command = commandOf(this.textAt(block.command));
    if (!block.isClosed || command === undefined) {
      transcript.write(
        !block.isClosed
          ? INVALID.unclosed
          : block.command.start === block.output.end
            ? INVALID.empty
            : INVALID.notCommand,
      );
      return EXIT.success;
    }
    if (command.toLowerCase() === "test-scope") transcript.write(INVALID.noScope);
    const { words, isTestScope } = catalaWords(command);
    return runCatala([...words, `--name=${source.name}`, "-"], {
      directory: this.project.root,
      environment: { CATALA_OUT: "-" },
      stdout: transcript,
      stderr: transcript,
      readInput: () => input,
      engine: this.engine,
      projectOptions: [...this.project.compilerOptions, ...(isTestScope ? this.testFlags : [])],
      includeDirectories: this.project.includeDirectories,
    });
  }

  private obstacleTo(block: CramBlock, { status, unit }: Execution, recorded: string): Obstacle | undefined {
    if (!block.isClosed) return "unclosed-block";
    if (status === EXIT.internal) return "system-failure";
    const expectsError = recorded.includes("#return code");
    return status === EXIT.error && !expectsError && unit && usesBrokenModule(unit) ? "broken-module" : undefined;
  }

  private textAt({ start, end }: Range): string {
    return this.scanned.source.text.slice(start, end);
  }
}

function usesBrokenModule(unit: Unit): boolean {
  return (
    unit.check().diagnostics.some(({ problem }) => MODULE_FAULTS.includes(problem.kind)) ||
    reachedFrom(unit).some((used) => used.check().hasErrors)
  );
}

/** There is no shell: a command is cut at each space, and `test-scope S` stands for `interpret --scope=S`. */
export function catalaWords(command: string): { readonly words: string[]; readonly isTestScope: boolean } {
  const words = command === "" ? [] : command.split(" ");
  const [first, scope, ...others] = words;
  if (first?.toLowerCase() !== "test-scope") return { words, isTestScope: false };
  return { words: ["interpret", ...others, ...(scope === undefined ? [] : [`--scope=${scope}`])], isTestScope: true };
}
