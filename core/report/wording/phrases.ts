// The small parts from which the sentences about names, types and definitions are made.
import type { Language } from "../../source/language";
import { type Keyword, keyword } from "../../syntax/keywords";
import type { Locale } from "./wording";

export function code(text: string): string {
  return `\`${text}\``;
}

/** Keywords in the file's language, as code. */
export function word(language: Language, ...words: readonly Keyword[]): string {
  return code(words.map((each) => keyword(language, each)).join(" "));
}

const MOST_LISTED = 8;

/** "`a`, `b` and `c`". A long list is cut short. */
export function listed(locale: Locale, conjunction: "and" | "or", items: readonly string[]): string {
  const shown = items.slice(0, MOST_LISTED).map(code);
  const others = items.length - shown.length;
  if (others > 0) shown.push(locale === "en" ? `${others} more` : `${others} de plus`);
  const joint = locale === "en" ? conjunction : conjunction === "and" ? "et" : "ou";
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} ${joint} ${shown.at(-1)}` : (shown[0] ?? "");
}

/** Offers what was probably meant, or else gives the general advice. */
export function didYouMean(locale: Locale, guess: string | readonly string[] | undefined, otherwise: string): string {
  const guesses = typeof guess === "string" ? [guess] : (guess ?? []);
  if (guesses.length === 0) return otherwise;
  const choice = listed(locale, "or", guesses);
  return locale === "en" ? `Did you mean ${choice}?` : `Vouliez-vous écrire ${choice} ?`;
}

export function capitalised(sentence: string): string {
  return sentence.charAt(0).toUpperCase() + sentence.slice(1);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** "`a` needs `b`, which needs `a`". */
export function chained(chain: readonly string[], verb: string, relative: string): string {
  const [first = "", ...rest] = chain.map(code);
  const shown = rest.length > MOST_LISTED ? [...rest.slice(0, MOST_LISTED - 2), "…", rest.at(-1)] : rest;
  return `${first} ${verb} ${shown.join(`, ${relative} ${verb} `)}`;
}
