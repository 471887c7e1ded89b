// Sends messages to the right stream, in the style that the options and the terminal call for.
import { type Message, plainWarning, RECORDED_STYLE, render, type Style } from "../report/message";
import { inert } from "../report/terminal";
import type { Locale } from "../report/wording/wording";
import type { Context, Stream } from "./context";
import type { Failure } from "./failure";
import { Arguments } from "./line/parse";
import { COLOR, DEBUG, DISABLE_WARNINGS, MESSAGE_FORMAT, MESSAGE_LANGUAGE, UNSTYLED } from "./options";

export class Printer {
  readonly locale: Locale;

  constructor(
    private readonly context: Context,
    private readonly args: Arguments = new Arguments(new Map(), []),
  ) {
    this.locale = args.get(MESSAGE_LANGUAGE) ?? "en";
  }

  /** To the standard output, as it is. */
  print(text: string): void {
    this.context.stdout.write(text);
  }

  report(...messages: readonly Message[]): void {
    for (const message of messages) {
      if (message.level === "warning" && this.args.get(DISABLE_WARNINGS)) continue;
      const stream = message.level === "result" ? this.context.stdout : this.context.stderr;
      stream.write(render(message, this.styleOf(stream)));
    }
  }

  warn(sentence: string): void {
    this.report(plainWarning(sentence));
  }

  /** One line on the error stream, without a frame. */
  note(line: string): void {
    this.context.stderr.write(`${inert(line)}\n`);
  }

  debug(line: string): void {
    if (this.args.get(DEBUG)) this.note(`[DEBUG] ${line}`);
  }

  fail({ messages, status }: Failure): number {
    for (const message of messages) this.report(message);
    return status;
  }

  styleOf({ columns }: Stream): Style {
    const color = this.args.get(UNSTYLED) ? "never" : (this.args.get(COLOR) ?? "auto");
    return {
      format: this.args.get(MESSAGE_FORMAT) ?? "human",
      colors: color === "auto" ? columns !== undefined && !this.context.environment.NO_COLOR : color === "always",
      width: columns ?? RECORDED_STYLE.width,
    };
  }
}
