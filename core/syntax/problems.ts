// The mistakes that can be made in the text of a code block. `written` is the drafter's text, `meant` what to write.
import type { Fix } from "../source/diagnostic";
import type { Language } from "../source/language";
import type { Range } from "../source/parts";
import type { Logical } from "./tree";

/** A diagnostic whose offsets count from the start of the block's body. */
export interface SyntaxFault {
  readonly severity: "error" | "advice";
  readonly problem: SyntaxProblem;
  readonly range: Range;
  readonly fix?: Fix | undefined;
}

/** The items that have members: three kinds of declaration, and `scope S:` with its clauses. */
export type Container = "structure" | "enumeration" | "scope" | "scope-use";

export type SyntaxProblem = SpellingProblem | NotationProblem | GrammarProblem | UsageProblem;

/** What the parser finds here, but Catala 1.2.1 only once it checks an expression. */
export const FOUND_BY_CHECKING: ReadonlySet<string> = new Set<SyntaxProblem["kind"]>([
  "mixed-logic",
  "operator-not-for-dates",
  "fractional-duration",
  "nonexistent-date",
  "number-notation",
  "date-notation",
]);

interface Replacement {
  readonly written: string;
  readonly meant: string;
}

interface Guess {
  readonly written: string;
  readonly meant: string | undefined;
}

/** A word or a sign is not the right one. */
export type SpellingProblem =
  | {
      readonly kind: "non-portable-spelling";
      readonly meant: string;
      readonly cause: "accent" | "apostrophe" | "space";
    }
  | { readonly kind: "invalid-character"; readonly written: string }
  | { readonly kind: "foreign-block"; readonly from: Language }
  | ({ readonly kind: "foreign-keyword"; readonly from: Language } & Replacement)
  | ({ readonly kind: "misspelt-keyword" } & Replacement)
  | ({ readonly kind: "wrong-symbol" } & Replacement)
  | ({ readonly kind: "wrong-initial"; readonly needsCapital: boolean } & Replacement)
  | ({ readonly kind: "name-in-several-words" } & Replacement)
  | { readonly kind: "keyword-as-name"; readonly written: string }
  | { readonly kind: "keyword-swallows-name"; readonly written: string; readonly keyword: string }
  | { readonly kind: "reserved-name"; readonly written: string }
  | ({ readonly kind: "unknown-type-word" } & Guess);

/** A value is not written as Catala writes it. */
export type NotationProblem =
  | ({ readonly kind: "number-notation" } & Replacement)
  | ({ readonly kind: "money-notation" } & Guess)
  /** `whole` is the digits before the cents. */
  | { readonly kind: "odd-digit-groups"; readonly written: string; readonly whole: string }
  | { readonly kind: "too-many-cents"; readonly written: string }
  | ({ readonly kind: "date-notation" } & Guess)
  | { readonly kind: "nonexistent-date"; readonly written: string; readonly daysInMonth: number | undefined }
  | ({ readonly kind: "duration-notation" } & Guess)
  | { readonly kind: "fractional-duration"; readonly written: string }
  | { readonly kind: "duration-too-long" }
  | ({ readonly kind: "glued-minus" } & Replacement)
  | { readonly kind: "unclosed-string" }
  | { readonly kind: "misplaced-string" };

/** Something is missing, superfluous or out of place. `after` is the text of the token before. */
export type GrammarProblem =
  | { readonly kind: "missing-word"; readonly meant: string; readonly after: string | undefined }
  | { readonly kind: "missing-else" }
  | { readonly kind: "missing-operator"; readonly after: string; readonly written: string }
  | {
      readonly kind: "missing-part";
      readonly part: "value" | "type" | "name" | "capitalized-name" | "arm" | "field-value" | "declared-thing";
      readonly after: string;
    }
  | { readonly kind: "unclosed-bracket"; readonly opening: string; readonly closing: string }
  | { readonly kind: "unopened-bracket"; readonly written: string }
  | { readonly kind: "superfluous-token"; readonly written: string; readonly after: string | undefined }
  | ({ readonly kind: "words-out-of-order" } & Replacement)
  | { readonly kind: "misplaced-doc-comment" }
  | { readonly kind: "dangling-attribute" }
  /** `scope` is the scope that it most likely belongs to. */
  | { readonly kind: "clause-outside-scope"; readonly scope: string | undefined; readonly variable: string | undefined }
  | { readonly kind: "misplaced-member"; readonly written: string; readonly home: Exclude<Container, "scope-use"> }
  | { readonly kind: "missing-declaration"; readonly scope: string }
  | { readonly kind: "condition-after-value" }
  | { readonly kind: "rule-with-value" }
  | { readonly kind: "definition-fulfilled" }
  | { readonly kind: "argument-needs-parentheses" }
  | { readonly kind: "call-needs-parentheses" }
  | { readonly kind: "extremum-of-values"; readonly written: string }
  | { readonly kind: "sum-of-what" }
  | { readonly kind: "unit-after-value"; readonly written: string }
  | { readonly kind: "field-after-match"; readonly written: string }
  | { readonly kind: "unexpected-code"; readonly written: string; readonly after: string | undefined }
  | { readonly kind: "unfinished-code"; readonly after: string }
  | { readonly kind: "nested-too-deeply" };

/** The text can be read, but the language forbids it. */
export type UsageProblem =
  | { readonly kind: "missing-qualifier"; readonly name: string }
  | { readonly kind: "internal-output" }
  | { readonly kind: "subscope-qualifier"; readonly written: string }
  | { readonly kind: "state-of-builtin"; readonly written: string }
  | { readonly kind: "not-date-rounding" }
  | { readonly kind: "tuple-index-below-one" }
  | { readonly kind: "mixed-logic"; readonly first: Logical; readonly second: Logical }
  | { readonly kind: "chained-comparison" }
  | { readonly kind: "operator-not-for-dates"; readonly written: string }
  | { readonly kind: "match-needs-parentheses" };
