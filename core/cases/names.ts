// Names for a new test, and Catala's names in ordinary words.
import type { Language } from "../source/language";
import { builtinSpelt } from "../syntax/keywords";
import { tokenize } from "../syntax/lexer";

/** `WinterAllowance` gives `winter_allowance`. */
export function snakeCase(name: string): string {
  return wordsOf(name).join("_").toLowerCase();
}

/** `amount_payable` gives `amount payable`, and `CalculAPLLocatif` gives `Calcul APL locatif`. */
export function inWords(name: string): string {
  const isCapitalized = /^\p{Lu}/u.test(name);
  return wordsOf(name)
    .map((word, index) =>
      isCapitalized && index > 0 && /^(\p{Lu}\p{Ll}+|[ÀA])$/u.test(word) && name.at(-1) !== word
        ? word.toLowerCase()
        : word,
    )
    .join(" ");
}

/** A scope named `Date` or `Number` would give a word that Catala keeps for itself. */
export function variableNameFor(wanted: string, language: Language): string {
  return isOneToken(wanted, "name", language) && !builtinSpelt(language, wanted) ? wanted : `the_${wanted}`;
}

/** The title in Catala's manner where it allows that, since the name is what reports show: `OneLightParcel`. */
export function testNameFor(
  scope: string,
  title: string,
  language: Language,
  isTaken: (name: string) => boolean,
): string {
  const words = title.normalize().match(/[\p{Lu}\p{Ll}0-9]+/gu) ?? [];
  const fromTitle = words
    .slice(0, 8)
    .map((word) => word.replace(/^./u, (first) => first.toUpperCase()))
    .join("");
  const isUsable =
    fromTitle !== scope && isOneToken(fromTitle, "capitalized", language) && !builtinSpelt(language, fromTitle);
  const base = isUsable ? fromTitle : `${scope}_test`;
  let name = base;
  for (let count = 2; isTaken(name); count++) name = `${base}_${count}`;
  return name;
}

function wordsOf(name: string): string[] {
  return name.split(/_+|(?<=[\p{Ll}0-9])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u).filter(Boolean);
}

function isOneToken(text: string, kind: "name" | "capitalized", language: Language): boolean {
  const [first] = tokenize(text, language);
  return first?.kind === kind && first.end === text.length && first.text === text;
}
