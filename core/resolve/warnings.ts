import type { Enumeration, Scope, Structure, Variable } from "./declarations";

/** The warnings that Catala 1.2.1 gives after parsing. Cram tests record their English text. */
export type Warning =
  | { readonly kind: "unrecognised-attribute"; readonly name: string }
  | {
      readonly kind: "misplaced-attribute";
      readonly name: "test" | "doc" | "debug.print" | "implicit_position_argument" | "error.message";
    }
  | { readonly kind: "attribute-takes-no-value"; readonly name: "test" | "implicit_position_argument" }
  | { readonly kind: "invalid-attribute-value"; readonly name: "doc" | "error.message" | "debug.print" | "json" }
  | { readonly kind: "unknown-debug-attribute"; readonly name: string }
  /** `parent` is the first segment as written. */
  | { readonly kind: "unknown-sub-attribute"; readonly parent: string; readonly name: string }
  | { readonly kind: "deprecated-sum"; readonly type: "integer" | "decimal" | "money" | "duration" }
  | { readonly kind: "ignored-binding" }
  /** No enumeration means the optional type. */
  | { readonly kind: "unreachable-arm"; readonly enumeration: Enumeration | undefined; readonly isImported: boolean }
  | { readonly kind: "never-defined"; readonly scope: Scope; readonly variable: Variable }
  | { readonly kind: "unused-variable"; readonly scope: Scope; readonly variable: Variable }
  | { readonly kind: "unused-structure"; readonly structure: Structure }
  | { readonly kind: "unused-field"; readonly structure: Structure; readonly name: string }
  | { readonly kind: "unused-enumeration"; readonly enumeration: Enumeration }
  | { readonly kind: "unused-case"; readonly enumeration: Enumeration; readonly name: string }
  | { readonly kind: "identical-definitions"; readonly areRules: boolean }
  | { readonly kind: "all-fields-replaced"; readonly structure: Structure; readonly isImported: boolean }
  | { readonly kind: "same-conditions" };
