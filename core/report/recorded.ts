// The texts that cram tests record. They are a file format shared with Catala 1.2.1, so they are never reworded or
// translated. Where a text may break only at some of its spaces, those are written `~`.
import type { Language } from "../source/language";
import type { Comparison, Logical } from "../syntax/tree";

export const LEVELS = { result: "RESULT", warning: "WARNING", error: "ERROR" } as const;

export const RESULTS = {
  noOutput: "Computation successful!",
  typechecked: "Typechecking successful!",
  invariantsChecked: "All invariant checks passed",
} as const;

export const SCOPE_HAS_INPUTS =
  "Invalid scope for execution or testing: it defines input variables. " +
  "If necessary, a wrapper scope with explicit inputs to this one can be defined.";

/** Wraps at any space. */
export function maybeYouMeant(names: readonly string[]): string {
  const quoted = names.map((name) => `"${name}"`);
  const last = quoted.pop();
  return `Maybe you wanted to write: ${quoted.length > 0 ? `${quoted.join(", ")} or ` : ""}${last}?`;
}

// Values

export interface ValueWords {
  readonly true: string;
  readonly false: string;
  readonly groupSeparator: string;
  readonly decimalMark: string;
  readonly money: (amount: string) => string;
  /** Singular and plural. */
  readonly units: Readonly<Record<"years" | "months" | "days", readonly [string, string]>>;
  readonly content: string;
  /** By the index of the case. */
  readonly optional: readonly [string, string];
}

export const VALUE_WORDS: Readonly<Record<Language, ValueWords>> = {
  en: {
    true: "true",
    false: "false",
    groupSeparator: ",",
    decimalMark: ".",
    money: (amount) => `$${amount}`,
    units: { years: ["year", "years"], months: ["month", "months"], days: ["day", "days"] },
    content: "content",
    optional: ["Absent", "Present"],
  },
  fr: {
    true: "vrai",
    false: "faux",
    groupSeparator: " ",
    decimalMark: ",",
    money: (amount) => `${amount} €`,
    units: { years: ["an", "ans"], months: ["mois", "mois"], days: ["jour", "jours"] },
    content: "contenu",
    optional: ["Absent", "Présent"],
  },
  pl: {
    true: "prawda",
    false: "falsz",
    groupSeparator: ",",
    decimalMark: ".",
    money: (amount) => `${amount} PLN`,
    units: { years: ["rok", "rok"], months: ["miesiac", "miesiac"], days: ["dzien", "dzien"] },
    content: "typu",
    optional: ["Nieobecny", "Obecny"],
  },
};

export const FUNCTION_VALUE = "<function>";

// Run-time errors and assertions

export const DURING_EVALUATION = "During evaluation:";

export const RUN_TIME_ERRORS = {
  "division-by-zero": "a value is being used as denominator in a division and it computed to zero",
  "no-value": "no applicable rule to define this variable in this situation",
  conflict: "conflict between multiple valid consequences for assigning the same variable",
  "empty-list": "the list was empty",
  "different-lengths": "traversing multiple lists of different lengths",
  "uncomparable-values": "attempting to compare values with uncomparable types",
  "ambiguous-date": "ambiguous date computation with no rounding mode specified",
  "ambiguous-comparison": "ambiguous comparison between durations in different units (e.g. months vs. days)",
  "duration-division": "dividing durations that are not in days",
  impossible: '"impossible" computation reached',
} as const;

export const invalidDate = (date: string): string => `|${date}| is not a valid date`;

export const ASSERTION_FAILED = "Assertion failed";

export const SIGNS: Readonly<Record<Comparison | Logical, string>> = {
  and: "&&",
  or: "||",
  xor: "xor",
  "=": "=",
  "<": "<",
  "<=": "≤",
  ">": ">",
  ">=": "≥",
};

export const NEGATED_SIGNS: Readonly<Record<Comparison | "xor", string>> = {
  "=": "≠",
  "<": "≮",
  "<=": "≰",
  ">": "≯",
  ">=": "≱",
  xor: "=",
};

// Warnings

export const WARNINGS = {
  fenceSpacing: "Extra leading or trailing space",
  longLine: "This line is exceeding 80 characters",
  unrecognisedAttribute: (name: string) => `Unrecognised attribute "${name}"`,
  misplacedAttribute: (name: string) => `Attribute #[${name}] is not allowed in this context`,
  misplacedErrorMessage:
    "Attribute #[error.message] is not allowed in this context.\nIt must be put before an assertion or impossible.",
  attributeTakesNoValue: (name: string) => `The #[${name}] attribute doesn't allow specifying a value`,
  invalidAttributeValue: {
    doc: "Invalid value for the #[doc] attribute: expecting a string",
    "error.message": "Invalid value for attribute #[error.message]: a string was expected",
    "debug.print": "Invalid value for attribute #[debug.print]",
    json: "Attribute #[json] must be attached to an external type name and contain a string",
  },
  unknownDebugAttribute: (name: string) => `Unknown debug attribute "${name}"`,
  unknownSubAttribute: (parent: string, name: string) =>
    `Unknown ${parent === "json" ? "implicit_position_argument" : parent} sub-attribute "${name}"`,
  deprecatedSum: (module: string) =>
    "Deprecated: the construction 'sum <type> of' is deprecated and will be\nremoved in the next release.\n" +
    `Use the function '${module}.sum of' instead`,
  ignoredBinding: "This binding will be ignored (remove it to suppress this warning).",
  unreachableArm: (enumeration = "Optional") =>
    `Unreachable match case, all constructors of the enumeration~${enumeration}~are~already~specified.`,
  neverDefined: (scope: string, variable: string) =>
    `In scope "${scope}",~the~variable~"${variable}"~is~declared~but~never~defined;~did you forget something?`,
  unusedVariable: (scope: string, variable: string) =>
    `Unused variable:~${variable}~does~not~contribute~to~computing~any~of~scope~${scope}~outputs.~Did you forget something?`,
  unusedStructure: (name: string) => `The structure~"${name}"~is~never~used;~maybe it's unnecessary?`,
  unusedField: (name: string, structure: string) =>
    `The field~"${name}"~of~struct~"${structure}"~is~never~used;~maybe it's unnecessary?`,
  unusedEnumeration: (name: string) => `The enumeration~"${name}"~is~never~used;~maybe it's unnecessary?`,
  unusedCase: (name: string, enumeration: string) =>
    `The constructor~"${name}"~of~enumeration~"${enumeration}"~is~never~used;~maybe it's unnecessary?`,
  identicalDefinitions: (areRules: boolean) =>
    `These ${areRules ? "rules" : "definitions"} have identical justifications~and~consequences;~is it a mistake?`,
  allFieldsReplaced: (structure: string) => `All fields of~${structure}~are~rewritten~in~this~replacement.`,
  sameConditions:
    "Multiple conflicting definitions:~these have the same conditions and will always trigger a conflict at runtime.",
} as const;

// Traces

export const TRACE = {
  prefix: "[LOG] ",
  signs: { begin: "→", end: "←", definition: "≔", decision: "☛" },
  decision: "Definition applied:",
  events: { begin: "BeginCall", end: "EndCall", definition: "VariableDefinition", decision: "DecisionTaken" },
} as const;

// The `exceptions` command

export const EXCEPTIONS = {
  introduction: (variable: string, scope: string) =>
    `Printing the tree of exceptions for the definitions of variable "${variable}" of scope "${scope}".`,
  group: (label: string) => `Definitions with label "${label}":`,
  condition: "under condition:",
  tree: "The exception tree structure is as follows:",
  conditionDefault: "(default: false)",
} as const;

// The `proof` command

export const PROOF = {
  allProved: "No errors found during the proof mode run.",
  gap: "This variable might return an empty error:",
  conflict: "At least two exceptions overlap for this variable:",
  untranslated: "The translation to Z3 failed:",
  noCounterexample: "Counterexample generation is disabled so none was generated.",
  counterexample: "The solver generated the following counterexample to explain the faulty behavior:",
  undecided: "The solver failed at proving or disproving the VC",
} as const;

export const Z3_OBSTACLES = {
  call: "[Z3 encoding] EApp node: Catala function calls should only include operators or function names",
  fold: "[Z3 encoding] ternary operator application not supported",
  longDuration: "[Z3 encoding]: Duration literals containing years or months not supported",
  unsupported: (node: string) => `[Z3 encoding] ${node} unsupported`,
  type: (name: string) => `[Z3 encoding] ${name} type not supported`,
  operator: (arity: string, name: string) => `[Z3 encoding] application of ${arity} operator ${name} not supported`,
  rounding: (name: string) => `[Z3 encoding] ${name} operator  not implemented yet`,
  illFormed: (expression: string) => `[Z3 encoding] Ill-formed operator application: ${expression}`,
} as const;

// JSON

export const JSON_TEXTS = {
  functions: "Cannot convert functional values from JSON",
  invalid: "Failed to validate JSON:",
  expected: "Expected JSON object of the form:",
  unexpected: (got: string, wanted: string) => `unexpected ${got} instead of ${wanted}`,
  missingField: (key: string) => `missing object field ${key}`,
  unknownField: (key: string) => `unexpected object field ${key}`,
  noCase: "no case matched:",
  fractional: (name: string) => `${name} cannot have a fractional part`,
  outOfRange: (name: string) => `${name} out of range`,
  noSuchDay: "Dates_calc.InvalidDate",
  shortDate: "End_of_file",
  malformedDate: 'Invalid_argument("date_of_string")',
  dateAsString: 'Accepts strings with the following format: YYYY-MM-DD, e.g., "1970-01-31"',
  dateAsObject: 'Accepts date objects: {"year":<int>, "month":<int>, "day":<int>}',
  titles: {
    integer: "Catala Integer",
    decimal: "Catala Decimal",
    money: "Catala Money",
    date: "Catala date",
    duration: "Catala duration",
    position: "Catala position",
  },
} as const;

/** What follows `$name:` where an error shows the expected form of a built-in type. */
export const JSON_SHAPES: Readonly<Record<keyof typeof JSON_TEXTS.titles, readonly string[]>> = {
  date: [
    "string",
    "/* Accepts strings with the following format: YYYY-MM-DD, e.g.,",
    '   "1970-01-31" */',
    '|| { /* Accepts date objects: {"year":<int>, "month":<int>,',
    '        "day":<int>} */',
    '     "year": integer ∈ [0, 9999.000000],',
    '     "month": integer ∈ [1, 12],',
    '     "day": integer ∈ [1, 31] }',
  ],
  decimal: ["number || integer ∈ [-2^53, 2^53] || string"],
  duration: [
    '{ "years"?: integer ∈ [-2^30, 2^30],',
    '  "months"?: integer ∈ [-2^30, 2^30],',
    '  "days"?: integer ∈ [-2^30, 2^30] }',
  ],
  integer: ["integer ∈ [-2^53, 2^53] || string"],
  money: ["integer ∈ [-2^53, 2^53] || number || string"],
  position: [
    '{ "file": string,',
    '  "range":',
    '    { "start":',
    '        { "line": integer ∈ [-2^31-1, 2^31],',
    '          "character": integer ∈ [-2^31-1, 2^31] },',
    '      "end":',
    '        { "line": integer ∈ [-2^31-1, 2^31],',
    '          "character": integer ∈ [-2^31-1, 2^31] } } }',
  ],
};
