// A build, as plain data. The compiler makes the plan without touching the disk, and whoever may write carries it out.
import type { BackendName, Command, Invocation, Toolchain } from "../../backends/backend";
import type { Place } from "../results";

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
  /** The external modules whose implementation the project supplies, in any of the plan's languages. */
  readonly externals: readonly { readonly module: string; readonly backend: BackendName }[];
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
export interface Tools extends Pick<Toolchain, "requirement" | "installation"> {
  readonly backend: BackendName;
  readonly title: string;
  /** The sources of the toolchain's regular expressions. */
  readonly missingProgram: string | undefined;
  readonly missingLibrary: string | undefined;
}

/** Ready to start once its plan has been carried out. */
export interface TestProgram extends Invocation {
  /** `tests/java/test_tax`. */
  readonly label: string;
  /** The Catala file whose tests these are. */
  readonly file: string;
  /** In the order in which it runs them. */
  readonly scopes: readonly { readonly name: string; readonly place: Place }[];
  readonly tools: Tools;
}

export interface BuildProgress {
  readonly done: number;
  readonly total: number;
  /** The program that is starting, and the first file that it makes. */
  readonly program: string;
  readonly file: string;
}
