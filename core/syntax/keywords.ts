// The words of Catala in its three languages. Everywhere else, a word goes by its English spelling.
import type { Language } from "../source/language";

export type Keyword = keyof typeof KEYWORD_TRANSLATIONS;

/** A name that the language defines. To the lexer it is an ordinary identifier. */
export type BuiltinName = keyof typeof BUILTIN_TRANSLATIONS;

export function keyword(language: Language, word: Keyword): string {
  return language === "en" ? word : KEYWORD_TRANSLATIONS[word][language];
}

export function builtinName(language: Language, name: BuiltinName): string {
  return language === "en" ? name : BUILTIN_TRANSLATIONS[name][language];
}

/** The built-in name that an identifier spells, if any. */
export function builtinSpelt(language: Language, identifier: string): BuiltinName | undefined {
  return BUILTINS_BY_SPELLING[language].get(identifier);
}

export function isKeyword(word: string): word is Keyword {
  return Object.hasOwn(KEYWORD_TRANSLATIONS, word);
}

const KEYWORD_TRANSLATIONS = {
  declaration: { fr: "déclaration", pl: "deklaracja" },
  scope: { fr: "champ d'application", pl: "zakres" },
  structure: { fr: "structure", pl: "struktura" },
  enumeration: { fr: "énumération", pl: "enumeracja" },
  type: { fr: "type", pl: "rodzaj" },
  external: { fr: "externe", pl: "external" },
  data: { fr: "donnée", pl: "dane" },
  content: { fr: "contenu", pl: "typu" },
  condition: { fr: "condition", pl: "warunek" },
  "depends on": { fr: "dépend de", pl: "zależy od" },
  input: { fr: "entrée", pl: "wejście" },
  output: { fr: "résultat", pl: "wyjście" },
  internal: { fr: "interne", pl: "wewnętrzny" },
  context: { fr: "contexte", pl: "kontekst" },
  state: { fr: "état", pl: "stan" },
  "list of": { fr: "liste de", pl: "lista" },
  "optional of": { fr: "optionnel de", pl: "opcjonalny" },
  anything: { fr: "n'importe quel", pl: "cokolwiek" },
  date: { fr: "date", pl: "czas" },
  definition: { fr: "définition", pl: "definicja" },
  rule: { fr: "règle", pl: "zasada" },
  label: { fr: "étiquette", pl: "etykieta" },
  exception: { fr: "exception", pl: "wyjątek" },
  "under condition": { fr: "sous condition", pl: "pod warunkiem" },
  consequence: { fr: "conséquence", pl: "konsekwencja" },
  equals: { fr: "égal à", pl: "wynosi" },
  fulfilled: { fr: "rempli", pl: "spełnione" },
  assertion: { fr: "assertion", pl: "asercja" },
  up: { fr: "supérieur", pl: "górę" },
  down: { fr: "inférieur", pl: "dół" },
  of: { fr: "de", pl: "z" },
  with: { fr: "avec", pl: "wraz z" },
  match: { fr: "selon", pl: "pasuje" },
  "with pattern": { fr: "sous forme", pl: "ze wzorem" },
  "but replace": { fr: "mais en remplaçant", pl: "ale zastąpić" },
  if: { fr: "si", pl: "jeżeli" },
  then: { fr: "alors", pl: "wtedy" },
  else: { fr: "sinon", pl: "inaczej" },
  let: { fr: "soit", pl: "niech" },
  in: { fr: "dans", pl: "w" },
  and: { fr: "et", pl: "i" },
  or: { fr: "ou", pl: "lub" },
  xor: { fr: "ou bien", pl: "albo" },
  not: { fr: "non", pl: "nie" },
  true: { fr: "vrai", pl: "prawda" },
  false: { fr: "faux", pl: "fałsz" },
  year: { fr: "an", pl: "rok" },
  month: { fr: "mois", pl: "miesiąc" },
  day: { fr: "jour", pl: "dzień" },
  contains: { fr: "contient", pl: "zawiera" },
  exists: { fr: "existe", pl: "istnieje" },
  for: { fr: "pour", pl: "dla" },
  all: { fr: "tout", pl: "wszystkie" },
  among: { fr: "parmi", pl: "wśród" },
  "we have": { fr: "on a", pl: "mamy" },
  such: { fr: "tel", pl: "takie że" },
  that: { fr: "que", pl: "to" },
  "map each": { fr: "transforme chaque", pl: "plan każdy" },
  to: { fr: "en", pl: "do" },
  combine: { fr: "combine", pl: "połączyć" },
  initially: { fr: "initialement", pl: "początkowo" },
  sum: { fr: "somme", pl: "suma" },
  maximum: { fr: "maximum", pl: "maksimum" },
  minimum: { fr: "minimum", pl: "minimum" },
  is: { fr: "est", pl: "jest" },
  "or if list empty": { fr: "ou si liste vide", pl: "lub jeżeli lista pusta" },
  sort: { fr: "trie", pl: "sort" },
  "in increasing order": { fr: "par ordre croissant", pl: "by increasing order" },
  "in decreasing order": { fr: "par ordre décroissant", pl: "by decreasing order" },
  "and then": { fr: "puis", pl: "and then" },
} as const;

const BUILTIN_TRANSLATIONS = {
  integer: { fr: "entier", pl: "całkowita" },
  decimal: { fr: "décimal", pl: "dziesiętny" },
  money: { fr: "argent", pl: "pieniądze" },
  round: { fr: "arrondi", pl: "zaokrąglony" },
  number: { fr: "nombre", pl: "liczba" },
  impossible: { fr: "impossible", pl: "niemożliwe" },
  boolean: { fr: "booléen", pl: "zerojedynkowy" },
  duration: { fr: "durée", pl: "czastrwania" },
  code_location: { fr: "position_source", pl: "code_location" },
  Present: { fr: "Présent", pl: "Obecny" },
  Absent: { fr: "Absent", pl: "Nieobecny" },
} as const;

export const KEYWORDS = Object.keys(KEYWORD_TRANSLATIONS) as readonly Keyword[];
const BUILTIN_NAMES = Object.keys(BUILTIN_TRANSLATIONS) as readonly BuiltinName[];

/** The built-in names that stand in expressions, and so can never be declared. */
export const RESERVED_NAMES = ["integer", "decimal", "money", "round", "number", "impossible"] as const;

/** The types written as a built-in name. `date` is a keyword. */
export const TYPE_NAMES = ["boolean", "integer", "decimal", "money", "duration", "code_location"] as const;

/** The sign of an amount of money, which is also the suffix of the operators on money. */
export const CURRENCY: Readonly<Record<Language, string>> = { en: "$", fr: "€", pl: "PLN" };

export const DECIMAL_MARK: Readonly<Record<Language, string>> = { en: ".", fr: ",", pl: "." };

const BUILTINS_BY_SPELLING = { en: builtinsOf("en"), fr: builtinsOf("fr"), pl: builtinsOf("pl") };

function builtinsOf(language: Language): ReadonlyMap<string, BuiltinName> {
  return new Map(BUILTIN_NAMES.map((name) => [builtinName(language, name), name]));
}
