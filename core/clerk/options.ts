// The options of `clerk`: those of every command, then those of some.
import { choice, flag, option, type Option, repeatable, UsageError, valued } from "../catala/line/option";
import { COLOR, DEBUG, INCLUDE, MESSAGE_LANGUAGE, OUTPUT_FORMAT, WHOLE_PROGRAM } from "../catala/options";

export const CONFIG = valued("--config", "FILE", "Use FILE in place of clerk.toml. Its folder is the project's root.");
export const BUILD_DIRECTORY = valued(
  "--build-dir",
  "DIR",
  "Where intermediate files go, from the root. The default is _build.",
  { environment: "CLERK_BUILD_DIR" },
);
export const TARGET_DIRECTORY = valued(
  "--target-dir",
  "DIR",
  "Where built targets go, from the root. The default is _targets.",
  { environment: "CLERK_TARGET_DIR" },
);
export const COMPILER_OPTIONS = repeatable("-c --catala-opts", "FLAG", "Give one argument to catala, as in -c--trace.");

export const VARIABLES = option(
  "--vars",
  "NAME=VALUE",
  "Set a build variable. See `clerk list-vars`.",
  { isRepeatable: true },
  (texts): Record<string, string[]> =>
    Object.fromEntries(
      texts.map((text) => {
        const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
        if (name === undefined) throw new UsageError(`option '--vars': invalid value '${text}', expected NAME=VALUE`);
        return [name, value!.split(" ").filter(Boolean)];
      }),
    ),
);

export const GENERAL_OPTIONS: readonly Option[] = [
  CONFIG,
  BUILD_DIRECTORY,
  TARGET_DIRECTORY,
  INCLUDE,
  COMPILER_OPTIONS,
  VARIABLES,
  OUTPUT_FORMAT,
  COLOR,
  MESSAGE_LANGUAGE,
  DEBUG,
  WHOLE_PROGRAM,
  valued("-e --exe", "EXE", "No effect: the compiler is built in."),
  valued("-o --output --ninja-output-file", "FILE", "No effect: ninja is not used."),
];

export const QUIET = flag("--quiet", "Show no progress line.");
const MAKEFLAGS = valued("--makeflags", "FLAGS", "No effect: ninja is not used.", { environment: "MAKEFLAGS" });
export const BUILD_OPTIONS: readonly Option[] = [QUIET, MAKEFLAGS];

export const BACKEND = choice(
  "-b --backend",
  ["interpret", "ocaml", "c", "python", "java"],
  "Translate to this language and run the result. The default is interpret.",
);
export const AUTOTEST = flag("--autotest", "Make the generated tests check that they give the interpreter's results.");
export const CODE_COVERAGE = flag("--code-coverage", "Measure which lines the passing scope tests reach.", {
  environment: "CATALA_MEASURE_COVERAGE",
});
export const RESET = flag("-r --reset", "Record the new output of each cram test that fails.");

export const TEST_FLAGS = option(
  "--test-flags",
  "FLAGS",
  "Add these options, separated by commas, to scope tests and test-scope commands. Other cram tests are skipped.",
  { bare: "", environment: "CATALA_TEST_FLAGS" },
  ([text = ""]): string[] => text.split(",").filter(Boolean),
);

export const VERBOSITIES = {
  summary: flag("--summary", "Show the totals only."),
  short: flag("--short", "Show the failed tests, without their differences."),
  failures: flag("--failures", "Show the files that have a failed test. This is the default."),
  verbose: flag("-v --verbose", "Show every test."),
} as const;

export const REPORT_FORMATS = {
  terminal: flag("--terminal", "Report for people. This is the default."),
  xml: flag("--xml", "Report in JUnit XML. Also set by CATALA_XML_REPORT."),
  json: flag("--json", "Report in JSON."),
} as const;

export const DIFF = valued(
  "--diff",
  "COMMAND",
  "Show a unified difference, or what COMMAND prints for two files: the recorded output, then the new one.",
  { bare: "", environment: "CATALA_DIFF_COMMAND" },
);

export const REPORT_OPTIONS: readonly Option[] = [
  ...Object.values(VERBOSITIES),
  ...Object.values(REPORT_FORMATS),
  DIFF,
  CODE_COVERAGE,
];
