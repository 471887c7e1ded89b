// How a command ends badly.
import { relative } from "pathe";
import { HostError, type HostFault } from "../host/host";
import { type Message, plainError } from "../report/message";
import { describeEncoding } from "../report/wording/literate-encoding";

export const EXIT = { success: 0, failed: 1, error: 123, usage: 124, internal: 125, interrupted: 130 } as const;

/** Ends a command: its messages are printed, and its status is the command's. */
export class Failure extends Error {
  readonly messages: readonly Message[];

  constructor(
    reason: string | readonly Message[],
    readonly status: number = EXIT.error,
  ) {
    super(typeof reason === "string" ? reason : "The command failed.");
    this.messages = typeof reason === "string" ? [plainError(reason)] : reason;
  }
}

const HOST_FAULTS: Readonly<Record<HostFault, (file: string, detail: string) => string>> = {
  denied: (file) => `You do not have permission to use ${file}.`,
  "read-only": (file) => `${file} is read-only, so it was left as it is.`,
  locked: (file) => `Another program is using ${file}. Close it there, and try again.`,
  "disk-full": (file) => `The disk is full, so ${file} was left as it is. Make some room, and try again.`,
  "too-large": (file) => `${file} is too large to be read. Split it into several files.`,
  "not-text": (file) => `${file} is not a text file. Save it as plain text, in UTF-8.`,
  other: (file, detail) => `The system refused access to ${file}: ${detail}.`,
};

/** Whatever was thrown, in words and without a stack trace. */
export function failureFrom(error: unknown, directory: string): Failure {
  if (error instanceof Failure) return error;
  if (error instanceof HostError && error.encodingProblem)
    return new Failure(`"${relative(directory, error.path)}": ${describeEncoding(error.encodingProblem, "en")}`);
  if (error instanceof HostError) {
    const sentence = HOST_FAULTS[error.fault](`"${relative(directory, error.path) || "."}"`, error.message);
    return new Failure(`System error: ${sentence}`, EXIT.internal);
  }
  if (error instanceof RangeError && error.message.includes("call stack"))
    return new Failure(
      "This program is nested too deeply to be processed. Split its longest expression into several definitions.",
    );
  const reason = error instanceof Error ? error.message : String(error);
  return new Failure(
    `Unexpected error: ${reason}\nThis is a fault in Greffe, not in your files. Please report it.`,
    EXIT.internal,
  );
}
