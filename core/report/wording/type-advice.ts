// What to do about a value of the wrong type, when nothing can be guessed of what was meant.
import type { Type } from "../../resolve/types";
import type { Language } from "../../source/language";
import { builtinName, keyword } from "../../syntax/keywords";
import type { Subject } from "../../typing/problems";
import { typeName } from "../type-name";
import { code, word } from "./phrases";
import type { Locale } from "./wording";

export function remedy(locale: Locale, actual: Type, expected: Type, language: Language): string {
  if (actual.kind === "function") return openingAdvice(locale, actual, language)!;
  if (isNumber(actual) && isNumber(expected) && actual.kind !== expected.kind) {
    const conversion = applied(expected.kind, language);
    return locale === "en"
      ? `If that is what you mean, convert it with ${conversion}.`
      : `Si c’est voulu, faites la conversion avec ${conversion}.`;
  }
  if (expected.kind === "optional" && actual.kind !== "optional") {
    const wrapped = code(`${builtinName(language, "Present")} ${keyword(language, "content")} …`);
    return locale === "en" ? `Write it as ${wrapped}.` : `Écrivez-le sous la forme ${wrapped}.`;
  }
  if (actual.kind === "optional" && expected.kind !== "optional") return openingAdvice(locale, actual, language)!;
  if (expected.kind === "boolean") {
    return locale === "en"
      ? "Compare it with something, using `=`, `<` or `>`."
      : "Comparez-le à une autre valeur, avec `=`, `<` ou `>`.";
  }
  const wanted = aType(locale, expected, language);
  return locale === "en" ? `Write ${wanted} in its place.` : `Écrivez ${wanted} à sa place.`;
}

/** Drafters put what they examine on the left, so the right side is the one to change. */
export function comparisonAdvice(locale: Locale, left: Subject, right: Subject, language: Language): string {
  if (left.type.kind === "list" && right.type.kind === "integer") {
    const count = applied("number", language);
    return locale === "en" ? `To count its elements, write ${count}.` : `Pour compter ses éléments, écrivez ${count}.`;
  }
  if (isNumber(left.type) && isNumber(right.type)) return conversionAdvice(locale, language);
  const opening = left.type.kind === right.type.kind ? undefined : openingAdvice(locale, left.type, language);
  const wanted = aType(locale, left.type, language);
  return opening ?? (locale === "en" ? `Write ${wanted} on the right.` : `Écrivez ${wanted} à droite.`);
}

export function operandAdvice(locale: Locale, operator: string, left: Type, right: Type, language: Language): string {
  if ("+-".includes(operator) && left.kind === "money" && right.kind === "decimal") return shareAdvice(locale);
  if (isNumber(left) && isNumber(right)) return conversionAdvice(locale, language);
  const opening = openingAdvice(locale, left, language) ?? openingAdvice(locale, right, language);
  return opening ?? (locale === "en" ? "Check both sides." : "Vérifiez les deux côtés.");
}

/** `5% of income` is how the law says it. */
export function applicationAdvice(locale: Locale, { kind }: Type): string {
  if (kind === "decimal") return shareAdvice(locale);
  return locale === "en"
    ? "Remove the arguments, or put the call that you mean in parentheses."
    : "Supprimez les arguments, ou mettez l’appel voulu entre parenthèses.";
}

export function accessAdvice(locale: Locale, type: Type, language: Language): string {
  if (type.kind === "list") {
    const map = code(
      `${keyword(language, "map each")} x ${keyword(language, "among")} … ${keyword(language, "to")} x.…`,
    );
    return locale === "en"
      ? `To read a field of each element, write ${map}.`
      : `Pour lire une donnée de chaque élément, écrivez ${map}.`;
  }
  return (
    openingAdvice(locale, type, language) ??
    (locale === "en"
      ? "Use a structure here, or the value as it is."
      : "Utilisez ici une structure, ou la valeur telle quelle.")
  );
}

/** How to get at the value inside a function, a structure or an optional. */
export function openingAdvice(locale: Locale, { kind }: Type, language: Language): string | undefined {
  const [of, match] = [word(language, "of"), word(language, "match")];
  switch (kind) {
    case "function":
      return locale === "en"
        ? `Give the function its arguments with ${of}, and put that call in parentheses.`
        : `Donnez ses arguments à la fonction avec ${of}, et mettez cet appel entre parenthèses.`;
    case "structure":
      return locale === "en"
        ? "Name the field or result that you mean, after a dot."
        : "Nommez après un point la donnée ou le résultat voulu.";
    case "optional":
      return locale === "en"
        ? `An optional value may be absent: say with ${match} what happens in each case.`
        : `Une valeur optionnelle peut être absente : dites avec ${match} ce qui se passe dans chaque cas.`;
    default:
      return undefined;
  }
}

const PLAIN: Partial<Record<Type["kind"], Readonly<Record<Locale, string>>>> = {
  boolean: { en: "a true or false statement", fr: "une valeur vraie ou fausse" },
  integer: { en: "a whole number", fr: "un nombre entier" },
  decimal: { en: "a decimal number", fr: "un nombre décimal" },
  money: { en: "an amount of money", fr: "une somme d’argent" },
  date: { en: "a date", fr: "une date" },
  duration: { en: "a duration", fr: "une durée" },
  code_location: { en: "a position in the source", fr: "une position dans le texte" },
  unit: { en: "the content of a case that has none", fr: "le contenu d’un cas qui n’en a pas" },
  variable: { en: "a value of any type", fr: "une valeur de n’importe quel type" },
  function: { en: "a function", fr: "une fonction" },
};

/** A type as a drafter would name it: "an amount of money", "a date". */
export function aType(locale: Locale, type: Type, language: Language): string {
  if (type.kind === "list" && type.element.kind === "variable") return locale === "en" ? "a list" : "une liste";
  const name = code(typeName(type, language));
  return PLAIN[type.kind]?.[locale] ?? (locale === "en" ? `a value of type ${name}` : `une valeur de type ${name}`);
}

function shareAdvice(locale: Locale): string {
  return locale === "en"
    ? "To take a share of an amount, multiply the two with `*`."
    : "Pour prendre une part d’un montant, multipliez l’un par l’autre avec `*`.";
}

function conversionAdvice(locale: Locale, language: Language): string {
  const conversion = applied("decimal", language);
  return locale === "en"
    ? `Check both sides; ${conversion} turns money or a whole number into a decimal.`
    : `Vérifiez les deux côtés ; ${conversion} change une somme ou un entier en nombre décimal.`;
}

function applied(name: "integer" | "decimal" | "money" | "number", language: Language): string {
  return code(`${builtinName(language, name)} ${keyword(language, "of")} …`);
}

function isNumber(type: Type): type is Type & { kind: "integer" | "decimal" | "money" } {
  return type.kind === "integer" || type.kind === "decimal" || type.kind === "money";
}
