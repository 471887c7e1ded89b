// All that the core may ask of the outside world. Paths are absolute, with forward slashes on every system
// (`C:/Users/…`), so that the core handles them with `pathe` and never asks where it runs.
import type { EncodingProblem } from "../source/encoding";

/** Reading is all that checking and evaluating a program need. */
export interface FileReader {
  /** A file's text with `\n` line ends, or nothing if there is no such file. Throws `HostError` if it cannot be read. */
  readText(path: string): string | undefined;
  /** How a file is stored, in words, if Catala 1.2.1 would misread it: `UTF-16`, `Windows-1252`. */
  unusualEncoding?(path: string): string | undefined;
  /** When a file last changed, in UTC: `2024-02-29 13:05`. */
  modifiedAt?(path: string): string | undefined;
  /** What is at a path, links followed. */
  kindOf(path: string): EntryKind | undefined;
  /**
   * A directory's entries, links followed; empty if there is no such directory. The same object while they last.
   * Throws `HostError` if it cannot be read.
   */
  list(directory: string): readonly DirectoryEntry[];
  /** The one spelling of a path: links resolved, and the letter case that the disk has. It need not exist. */
  canonical(path: string): string;
}

export type EntryKind = "file" | "directory";

export interface DirectoryEntry {
  readonly name: string;
  readonly kind: EntryKind;
}

/** Runs the JavaScript that implements an external module, and gives what it exports. */
export interface ScriptLoader {
  loadScript(path: string): unknown;
}

export interface FileWriter {
  /** Replaces or creates a file atomically, and the directories above it. A file keeps its encoding and line ends. */
  writeText(path: string, text: string): void;
  /** The same, with the bytes of another file. */
  copyFile(from: string, to: string): void;
  makeDirectory(path: string): void;
  /** Removes a file or a whole directory. A link is removed, never followed. */
  remove(path: string): void;
}

export interface ProgramRunner {
  /** Runs a program without a shell. Gives nothing if it is not installed. */
  run(command: readonly string[], options: RunOptions): Promise<ProgramResult | undefined>;
  /** How many programs can run at once at full speed. */
  processors?(): number;
}

export interface RunOptions {
  readonly directory: string;
  /** Added to the host's own environment. */
  readonly environment?: Readonly<Record<string, string>>;
}

export interface ProgramResult {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

export interface Host extends FileReader, FileWriter, ScriptLoader, ProgramRunner {
  /** Milliseconds since an arbitrary start. */
  now(): number;
}

export type HostFault = "denied" | "read-only" | "locked" | "disk-full" | "too-large" | "not-text" | "other";

/** A failure of the file system, as data from which a sentence can be made. */
export class HostError extends Error {
  constructor(
    readonly fault: HostFault,
    readonly path: string,
    detail: string = fault,
    /** Why the file is `not-text`. */
    readonly encodingProblem?: EncodingProblem,
  ) {
    super(detail);
  }
}
