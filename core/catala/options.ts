// The options of `catala`: those of every command, then the groups that commands pick from.
import {
  choice,
  count,
  flag,
  option,
  type Option,
  repeatable,
  required,
  truthOf,
  UsageError,
  valued,
} from "./line/option";

export const LANGUAGE = choice(
  "-l --language",
  ["en", "fr", "pl"],
  "The language of a file whose extension does not give it, and that in which values are printed.",
);
export const NAME = valued(
  "--name",
  "FILE",
  "The file that the standard input stands for: it gives positions, the language, and where to find inclusions and modules.",
);
export const DIRECTORY = valued(
  "-C --directory",
  "DIR",
  "Show paths relative to DIR. Paths in arguments are still read from the current folder.",
);
export const COLOR = choice(
  "--color",
  ["auto", "always", "never"],
  "When to use colours. With auto: on a terminal, unless NO_COLOR is set.",
  { bare: "always", environment: "CATALA_COLOR" },
);
export const UNSTYLED = flag("--unstyled", "An older spelling of --color=never.");
export const MESSAGE_FORMAT = choice(
  "--message-format",
  ["human", "gnu"],
  "Framed messages, or one line each for other programs.",
);
export const MESSAGE_LANGUAGE = choice(
  "--message-language",
  ["en", "fr"],
  "The language of compile errors and warnings.",
);
export const DISABLE_WARNINGS = flag("--disable-warnings", "Show no warnings.");
export const STOP_ON_ERROR = flag("-x --stop-on-error", "Show only the first error.");
export const NO_FAIL_ON_ASSERT = flag("--no-fail-on-assert", "Show a failed assertion as a warning, and go on.");
export const TRACE_FORMAT = choice(
  "--trace-format",
  ["human", "json"],
  "The form of the trace. The default is json for a .json file.",
);
export const OUTPUT_FORMAT = choice(
  "-F --output-format",
  ["human", "json"],
  "The form of results and of exception trees.",
);
export const MAX_DIGITS = count(
  "-p --max-digits-printed",
  "How many digits of a decimal --debug shows. The default is 20.",
);
export const DEBUG = flag("-d --debug", "Name each step and file, and show the values marked #[debug.print].", {
  environment: "CATALA_DEBUG",
});
export const GEN_EXTERNAL = flag("--gen-external", "For an external module, write a template of its implementation.");
export const WHOLE_PROGRAM = flag("-W --whole-program", "No effect: modules are always run from their source.");

/** A file, or `-` for the standard output. */
export const TRACE = option(
  "-t --trace",
  "FILE",
  "Show each rule that applies and each value computed, or write them to FILE.",
  { bare: "-", environment: "CATALA_TRACE" },
  ([file]): string | undefined => {
    if (file === undefined) return undefined;
    if (/\.catala[^./\\]*(\.md)?$/i.test(file))
      throw new UsageError(`option '--trace' would write the trace over '${file}'. Put --trace after the file to run`);
    const truth = truthOf(file);
    return truth === undefined ? file : truth ? "-" : undefined;
  },
);

export const GENERAL_OPTIONS: readonly Option[] = [
  LANGUAGE,
  NAME,
  DIRECTORY,
  COLOR,
  UNSTYLED,
  MESSAGE_FORMAT,
  MESSAGE_LANGUAGE,
  DISABLE_WARNINGS,
  STOP_ON_ERROR,
  NO_FAIL_ON_ASSERT,
  TRACE,
  TRACE_FORMAT,
  OUTPUT_FORMAT,
  MAX_DIGITS,
  DEBUG,
  GEN_EXTERNAL,
  WHOLE_PROGRAM,
  valued("--bin", "DIR", "No effect: modules need no compiling before they run."),
  repeatable("--plugin-dir", "DIR", "No effect: every command is built in.", { environment: "CATALA_PLUGINS" }),
];

export const INCLUDE = option(
  "-I --include",
  "DIR",
  "Look for modules in DIR too. A colon separates several folders.",
  { isRepeatable: true, environment: "CATALA_INCLUDE" },
  // The colon of a Windows drive separates nothing.
  (texts): string[] => texts.flatMap((text) => text.match(/(?:[A-Za-z]:(?=[/\\]))?[^:;]+/g) ?? []),
);
export const NO_STDLIB = flag("--no-stdlib", "Do not import the standard library.");
export const MODULE_OPTIONS: readonly Option[] = [
  INCLUDE,
  valued("--stdlib", "DIR", "No effect: the standard library is built in.", { environment: "CATALA_STDLIB" }),
  NO_STDLIB,
];

export const OUTPUT = valued("-o --output", "FILE", "Where to write, or - for the standard output.", {
  environment: "CATALA_OUT",
});

export const OPTIMIZE = flag("-O --optimize", "Simplify the program first. Results do not change.", {
  environment: "CATALA_OPTIMIZE",
});
export const CHECK_INVARIANTS = flag("--check-invariants", "Make the compiler check its own work.");
export const OPTIMIZATION_OPTIONS: readonly Option[] = [OPTIMIZE, CHECK_INVARIANTS];

export const SCOPE = valued("-s --scope", "SCOPE", "Only this scope.");
export const SCOPES = repeatable("-s --scope", "SCOPE", "Only this scope.");
export const REQUIRED_SCOPE = required("-s --scope", "SCOPE", "The scope.");
export const VARIABLE = required(
  "-v --variable",
  "VARIABLE",
  "The variable: x, x.STATE, or SUBSCOPE.x for an input of a subscope.",
);
export const INPUT = valued(
  "--input",
  "JSON",
  "The scope's inputs: JSON text, a file that holds it, or - for the standard input.",
);
export const QUIET = flag("--quiet", "Leave out the results.");

export const AUTOTEST = flag("--autotest", "Make the generated tests check that they give the interpreter's results.", {
  environment: "CATALA_AUTOTEST",
});
export const CLOSURE_CONVERSION = flag(
  "--closure-conversion",
  "In lcalc and scalc, turn each local function into a top-level one. No effect elsewhere.",
);
export const MONOMORPHIZE_TYPES = flag("--monomorphize-types", "No effect.");
export const KEEP_SPECIAL_OPS = flag("--keep-special-ops", "No effect.");
export const NO_TYPING = flag("--no-typing", "No effect: types are always checked.");
export const LCALC = flag("--lcalc", "No effect: there is one interpreter.");
export const CODE_COVERAGE = flag("--code-coverage", "No effect here: use `clerk test --code-coverage`.");
export const DISABLE_COUNTEREXAMPLES = flag(
  "--disable-counterexamples",
  "Do not look for values that show each fault.",
);

/** A project may give these to every command. They are dropped for a command that does not take them. */
export const PROJECT_OPTIONS: readonly Option[] = [
  ...MODULE_OPTIONS,
  ...OPTIMIZATION_OPTIONS,
  OUTPUT,
  SCOPES,
  QUIET,
  AUTOTEST,
  CLOSURE_CONVERSION,
  MONOMORPHIZE_TYPES,
  KEEP_SPECIAL_OPS,
  NO_TYPING,
  LCALC,
  CODE_COVERAGE,
  DISABLE_COUNTEREXAMPLES,
];
