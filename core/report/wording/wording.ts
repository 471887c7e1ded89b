import type { Language } from "../../source/language";

/** The language of messages, which need not be that of the file they speak of. */
export type Locale = "en" | "fr";

/**
 * A sentence for each kind of problem, in each locale. It says what is wrong in the drafter's words and what to do.
 * Code stands in backquotes, with the keywords of the file's `language`.
 */
export type Wording<Problem extends { readonly kind: string }> = {
  readonly [Kind in Problem["kind"]]: Readonly<
    Record<Locale, (problem: Problem & { readonly kind: Kind }, language: Language) => string>
  >;
};
