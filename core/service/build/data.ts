// What the Build view shows, in plain data.
import type { BackendName } from "../../backends/backend";
import type { Tools } from "../../clerk/build/plan";
import type { Place } from "../../clerk/results";
import type { Locale } from "../../report/wording/wording";
import type { Problem } from "../data";

export interface Overview {
  readonly targets: readonly TargetSummary[];
  /** The errors of clerk.toml. While there are some, nothing is built or cleaned. */
  readonly problems: readonly Problem[];
  /** The build and target folders, relative to the root. */
  readonly folders: readonly string[];
}

export interface TargetSummary {
  readonly name: string;
  readonly modules: readonly string[];
  readonly languages: readonly { readonly backend: BackendName; readonly title: string }[];
  /** Where it is built: absolute, and as it is shown. */
  readonly directory: string;
  readonly folder: string;
  readonly isOnDisk: boolean;
}

export type Progress =
  | { readonly kind: "translating" | "writing" | "deleting" }
  | { readonly kind: "compiling" | "testing"; readonly done: number; readonly total: number; readonly file: string };

export interface Built {
  readonly kind: "built";
}

export interface Tested {
  readonly kind: "tested";
  readonly passed: number;
  readonly failures: readonly FailedScope[];
}

export interface FailedScope {
  readonly name: string;
  readonly place: Place;
  /** What the interpreter makes of it. `unknown`: it lacks the JavaScript of an external module. */
  readonly interpreter: "passes" | "fails" | "unknown";
  /** What the generated program printed. */
  readonly output: string;
}

export interface Cleaned {
  readonly kind: "cleaned";
  /** The folders that stay, because they hold files that no build made. */
  readonly kept: readonly string[];
}

/** Why a step was not done. It is told in each language, since it stays on screen when the language changes. */
export type Hindrance =
  | { readonly kind: "errors"; readonly problems: InEachLocale<readonly Problem[]> }
  /** `name` is that of the variable, the module or the folder. */
  | { readonly kind: "needs-trust"; readonly reason: TrustReason; readonly name: string }
  | { readonly kind: "missing-toolchain"; readonly tools: Tools }
  | {
      readonly kind: "failed";
      readonly message: InEachLocale<string>;
      readonly output?: string;
      readonly inSettings?: boolean;
    };

export type InEachLocale<Value> = Readonly<Record<Locale, Value>>;

export type TrustReason = "variable" | "external-module" | "outside-folder";
