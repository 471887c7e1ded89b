// A build, as plain data. The compiler makes the plan without touching the disk, and whoever may write carries it out.
import type { BackendName, Command, Invocation } from "../../backends/backend";

/** Paths are absolute. Writing comes first, then the commands, then the copies. */
export interface BuildPlan {
  /** Where commands run. */
  readonly root: string;
  readonly buildDirectory: string;
  readonly targetDirectory: string;
  /** The directory of each target that is exported. */
  readonly targets: readonly string[];
  /** The user's files from which it is built. */
  readonly sources: readonly string[];
  readonly isWindows: boolean;
  readonly writes: readonly { readonly path: string; readonly text: string }[];
  /** Each after those that make its inputs. */
  readonly commands: readonly PlannedCommand[];
  readonly copies: readonly { readonly from: string; readonly to: string }[];
}

export interface PlannedCommand extends Command {
  /** Nothing for the command of a `[[rule]]`. */
  readonly tools: Tools | undefined;
}

/** What to tell someone who lacks a toolchain. */
export interface Tools {
  readonly backend: BackendName;
  readonly title: string;
  readonly requirement: string;
  readonly installation: readonly string[];
  /** The source of a regular expression, for the output of a command that lacks a library. */
  readonly missingLibrary: string | undefined;
}

/** Ready to start once its plan has been carried out. */
export interface TestProgram extends Invocation {
  /** `tests/java/test_tax`. */
  readonly label: string;
  readonly tools: Tools;
}

export interface BuildProgress {
  readonly done: number;
  readonly total: number;
  /** The program that is starting, and the first file that it makes. */
  readonly program: string;
  readonly file: string;
}
