// The test report for people.
import { join } from "pathe";
import { Failure } from "../../catala/failure";
import { DEBUG } from "../../catala/options";
import { inert } from "../../report/terminal";
import { DIFF, type VERBOSITIES } from "../options";
import type { CramResult, ScopeResult } from "../results";
import type { ClerkSession } from "../session";
import { linesOf, sideBySide, unified } from "./difference";
import { type Paint, painter } from "./palette";
import { percentage, summaryBox } from "./summary-box";
import { commandLine, countFailed, errorLine, type FileResults, recordedLines, type TestRun } from "./test-run";

export type Verbosity = keyof typeof VERBOSITIES;

const INDENT = "     ";

export class TerminalReport {
  private readonly paint: Paint;
  private readonly columns: number;

  constructor(
    private readonly session: ClerkSession,
    private readonly run: TestRun,
    private readonly verbosity: Verbosity,
  ) {
    const { stdout, environment } = session.context;
    this.paint = painter(session.printer.styleOf(stdout).colors);
    this.columns =
      stdout.columns ?? (/^[1-9]\d{1,3}$/.test(environment.COLUMNS ?? "") ? Number(environment.COLUMNS) : 80);
  }

  async print(): Promise<void> {
    if (this.verbosity !== "summary") for (const file of this.run.files) await this.printFile(file);
    this.printLines(["", ...summaryBox(this.run, this.columns, this.paint)]);
  }

  private async printFile({ file, results }: FileResults): Promise<void> {
    const { paint, session, verbosity } = this;
    const passed = results.length - countFailed(results);
    const colour = passed === results.length ? "passed" : passed === 0 ? "failed" : "partly";
    const listsTests = colour !== "passed" || verbosity === "verbose";
    if (!listsTests && !session.args.get(DEBUG)) return;
    this.printLines([
      `${paint(colour, "__")} ${paint("path", inert(session.shown(file)))}: ${paint(colour, `${passed} / ${results.length}`)} tests passed`,
    ]);
    if (!listsTests) return;
    for (const result of results) {
      if (result.passed && verbosity === "short") continue;
      const name = result.kind === "cram" ? this.cramName(result) : `scope ${inert(result.name)}`;
      const time = result.kind === "scope" ? ` (${duration(result.milliseconds)})` : "";
      if (result.passed) {
        this.printLines([`   ${paint("passed", "■")} ${name} passed${time}`]);
        continue;
      }
      const details = result.kind === "cram" ? await this.difference(result) : this.errors(result);
      const command = paint("faint", `$ ${inert(commandLine(session, this.run, result))}`);
      this.printLines([
        `   ${paint("failed", "■")} ${name} failed`,
        ...[command, ...details].map((line) => line && INDENT + line),
      ]);
    }
    const lines = this.run.coverage?.linesByFile[file];
    if (lines)
      this.printLines([
        `   ${paint("path", "■")} code coverage ${lines.covered} / ${lines.reachable} lines (${percentage(lines.covered, lines.reachable)})`,
      ]);
  }

  private cramName(result: CramResult): string {
    const { first, last } = recordedLines(result);
    const lines = first === last ? result.place.line : `${first}-${last}`;
    return `${this.paint("path", inert(`${this.session.shown(result.file)}:${lines}`))} cli test`;
  }

  private errors({ errors }: ScopeResult): string[] {
    return errors.map((error) => inert(errorLine(this.session, error)));
  }

  private async difference(result: CramResult): Promise<string[]> {
    if (this.verbosity === "short") return [];
    const { recorded, actual } = result;
    const command = this.session.args.get(DIFF)?.split(" ").filter(Boolean);
    if (!command) return [...sideBySide(recorded, actual, Math.max(10, (this.columns - 6) >> 1), this.paint), ""];
    return [
      ...(command.length === 0 ? unified(recorded, actual, this.paint) : await this.outsideDifference(command, result)),
      "",
    ];
  }

  private async outsideDifference(command: readonly string[], { recorded, actual }: CramResult): Promise<string[]> {
    const { context, host, outputs, project } = this.session;
    const directory = join(project.buildDirectory, `_difference-${Math.round(host.now() * 1000)}`);
    if (!outputs.claim(directory))
      throw new Failure(`--diff needs to write two files in "${this.session.shown(directory)}", which is in use.`);
    const paths = [join(directory, "reference"), join(directory, "result")] as const;
    try {
      host.writeText(paths[0], recorded);
      host.writeText(paths[1], actual);
      const result = await host.run([...command, ...paths], { directory: context.directory });
      if (result) return linesOf(result.stdout + result.stderr);
      return [`The program "${inert(command[0]!)}" of --diff was not found.`, ...unified(recorded, actual, this.paint)];
    } finally {
      host.remove(directory);
    }
  }

  private printLines(lines: readonly string[]): void {
    this.session.printer.print(`${lines.join("\n")}\n`);
  }
}

function duration(milliseconds: number): string {
  if (milliseconds < 1) return `${Math.round(milliseconds * 1000)} µs`;
  return milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}
