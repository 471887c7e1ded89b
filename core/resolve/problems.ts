import type { Keyword } from "../syntax/keywords";

/** What a name was expected to mean, or turned out to mean. */
export type NameKind =
  | "type"
  | "structure"
  | "enumeration"
  | "external"
  | "scope"
  | "module"
  | "variable"
  | "value"
  | "field"
  | "case"
  | "state"
  | "label"
  | "input";

/** Mistakes in declarations and in the use of names. */
export type NameProblem =
  /** `owner` is the scope, module, structure, enumeration or variable in which the name was looked for. */
  | {
      readonly kind: "unknown-name";
      readonly expected: NameKind;
      readonly name: string;
      readonly owner: string | undefined;
      readonly suggestions: readonly string[];
    }
  | { readonly kind: "foreign-word"; readonly name: string; readonly replacement: string }
  | { readonly kind: "wrong-kind"; readonly name: string; readonly expected: NameKind; readonly actual: NameKind }
  | { readonly kind: "needs-module"; readonly name: string; readonly qualified: string }
  | { readonly kind: "private-value"; readonly name: string; readonly module: string }
  | { readonly kind: "private-scope"; readonly name: string; readonly module: string }
  | { readonly kind: "declared-twice"; readonly what: "type" | "variable" | "state"; readonly name: string }
  | { readonly kind: "toplevel-clash"; readonly name: string; readonly clash: "types" | "bodies" | "declarations" }
  | { readonly kind: "code-in-external-module"; readonly name: string }
  | { readonly kind: "misplaced-anything" }
  | { readonly kind: "empty-declaration"; readonly what: "structure" | "enumeration"; readonly name: string }
  | { readonly kind: "lone-tuple-parameter"; readonly name: string }
  | { readonly kind: "attribute-on-scope-block"; readonly scope: string }
  | { readonly kind: "state-missing"; readonly name: string; readonly states: readonly string[] }
  | { readonly kind: "not-a-subscope"; readonly name: string }
  | { readonly kind: "target-too-deep"; readonly target: string }
  | { readonly kind: "subscope-defined"; readonly name: string }
  | { readonly kind: "wrong-formals"; readonly name: string; readonly declared: readonly string[] }
  | { readonly kind: "rounding-twice"; readonly scope: string }
  | { readonly kind: "exception-without-base"; readonly name: string }
  | { readonly kind: "exception-ambiguous"; readonly name: string; readonly labels: readonly string[] }
  | { readonly kind: "no-states"; readonly name: string }
  | { readonly kind: "own-state"; readonly name: string }
  | { readonly kind: "first-state-reads-itself"; readonly name: string; readonly state: string }
  | { readonly kind: "scope-call-at-toplevel"; readonly scope: string }
  | { readonly kind: "given-twice"; readonly name: string }
  | { readonly kind: "missing-inputs"; readonly scope: string; readonly names: readonly string[] }
  | { readonly kind: "not-an-input"; readonly scope: string; readonly name: string }
  | { readonly kind: "builtin-arguments"; readonly name: string }
  | { readonly kind: "impossible-applied" }
  | { readonly kind: "unsummable-type" }
  | { readonly kind: "missing-fields"; readonly structure: string; readonly names: readonly string[] }
  | { readonly kind: "ambiguous-case"; readonly name: string; readonly spellings: readonly string[] }
  | { readonly kind: "hidden-case"; readonly name: string; readonly qualified: string }
  | { readonly kind: "mixed-enumerations"; readonly name: string; readonly first: string }
  | { readonly kind: "arm-twice"; readonly name: string }
  | { readonly kind: "misplaced-wildcard"; readonly isAlone: boolean }
  | { readonly kind: "missing-cases"; readonly names: readonly string[] };

/** Words that stand where a variable could, and so reach name resolution when written in another language. */
export const VALUE_KEYWORDS: readonly Keyword[] = ["true", "false", "maximum", "minimum"];
