// One line at the bottom of a terminal, rewritten as the work goes on. Anything else gets nothing.
import type { Stream } from "../../catala/context";
import { DEBUG } from "../../catala/options";
import { inert } from "../../report/terminal";
import { QUIET } from "../options";
import type { ClerkSession } from "../session";

const ERASE_LINE = "\r\x1b[K";

export class ProgressLine {
  private readonly terminal: Stream | undefined;

  constructor({ args, context: { stderr, environment } }: ClerkSession) {
    const isWanted =
      stderr.columns !== undefined && environment.TERM !== "dumb" && !args.get(QUIET) && !args.get(DEBUG);
    this.terminal = isWanted ? stderr : undefined;
  }

  show(step: number, total: number, activity: string): void {
    // A line that wrapped could not be erased.
    this.terminal?.write(ERASE_LINE + inert(`[${step}/${total}] ${activity}`).slice(0, this.terminal.columns! - 1));
  }

  clear(): void {
    this.terminal?.write(ERASE_LINE);
  }
}
