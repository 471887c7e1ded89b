// The mistakes that can be made outside code: in fences and directives.
import type { Fix } from "./diagnostic";
import type { Range } from "./parts";

export type LiterateProblem =
  | { readonly kind: "fence-spacing" }
  | { readonly kind: "unclosed-fence"; readonly isCode: boolean }
  /** The block is law text to Catala, though it was surely meant as `meant`. */
  | { readonly kind: "mistyped-fence"; readonly written: string; readonly meant: string }
  /** A block that is not code was left open, and runs over the code block below it. */
  | { readonly kind: "swallowed-code-block" }
  | { readonly kind: "quotation-line" }
  | {
      readonly kind: "malformed-directive";
      readonly directive: "module" | "using" | "include";
      /** The line, mended. */
      readonly meant: string | undefined;
    }
  | { readonly kind: "directive-without-line-end" };

/** A diagnostic whose file is not made yet. */
export interface LiterateFault {
  readonly severity: "error" | "warning" | "advice";
  readonly problem: LiterateProblem;
  readonly range: Range;
  readonly fix?: Fix | undefined;
}
