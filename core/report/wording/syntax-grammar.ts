// What to say of code in which something is missing, superfluous or out of place.
import type { Language } from "../../source/language";
import { type Keyword, keyword } from "../../syntax/keywords";
import type { GrammarProblem } from "../../syntax/problems";
import { commonTypes } from "./syntax-spelling";
import type { Wording } from "./wording";

type Part = Extract<GrammarProblem, { kind: "missing-part" }>["part"];

export const GRAMMAR_WORDING: Wording<GrammarProblem> = {
  "missing-word": {
    en: ({ meant, after }) => `\`${meant}\` is missing. Add it ${after ? `after \`${after}\`` : "before this"}.`,
    fr: ({ meant, after }) => `Il manque \`${meant}\`. Ajoutez-le ${after ? `après \`${after}\`` : "devant ceci"}.`,
  },
  "missing-else": {
    en: (_, language) =>
      `The ${quoted(language, "if")} before this has no ${quoted(language, "else")}. Add one, with the value for when the condition does not hold.`,
    fr: (_, language) =>
      `Le ${quoted(language, "if")} qui précède n'a pas de ${quoted(language, "else")}. Ajoutez-en un, avec la valeur à retenir quand la condition n'est pas remplie.`,
  },
  "missing-operator": {
    en: ({ after, written }, language) =>
      `Nothing joins \`${after}\` and \`${written}\`. Put an operator such as \`+\` or ${quoted(language, "and")} between them, or ${quoted(language, "of")} to apply a function. A name cannot contain a space.`,
    fr: ({ after, written }, language) =>
      `Rien ne relie \`${after}\` et \`${written}\`. Mettez entre eux un opérateur comme \`+\` ou ${quoted(language, "and")}, ou ${quoted(language, "of")} pour appliquer une fonction. Un nom ne peut pas contenir d'espace.`,
  },
  "missing-part": {
    en: ({ part, after }, language) => `\`${after}\` must be followed by ${partsInEnglish(language)[part]}.`,
    fr: ({ part, after }, language) => `Après \`${after}\`, il faut ${partsInFrench(language)[part]}.`,
  },
  "unclosed-bracket": {
    en: ({ opening, closing }) => `A \`${opening}\` before this is never closed. Add the \`${closing}\` that ends it.`,
    fr: ({ opening, closing }) =>
      `Un \`${opening}\` qui précède n'est jamais refermé. Ajoutez le \`${closing}\` qui le termine.`,
  },
  "unopened-bracket": {
    en: ({ written }) => `This \`${written}\` closes nothing. Remove it, or add the bracket that opens it.`,
    fr: ({ written }) => `Ce \`${written}\` ne referme rien. Supprimez-le, ou ajoutez le signe qui l'ouvre.`,
  },
  "superfluous-token": {
    en: ({ written, after }) =>
      `\`${written}\` is not needed ${after ? `after \`${after}\`, before this` : "here"}. Remove it.`,
    fr: ({ written, after }) =>
      `\`${written}\` est de trop ${after ? `après \`${after}\`, avant ceci` : "ici"}. Supprimez-le.`,
  },
  "words-out-of-order": {
    en: ({ meant }) => `These words go in the other order. Write \`${meant}\`.`,
    fr: ({ meant }) => `Ces mots vont dans l'ordre inverse. Écrivez \`${meant}\`.`,
  },
  "misplaced-doc-comment": {
    en: () =>
      "A comment that starts with `##` documents what follows it, and nothing here can be documented. Start the comment with a single `#`.",
    fr: () =>
      "Un commentaire qui commence par `##` documente ce qui le suit, or rien ici ne peut être documenté. Commencez le commentaire par un seul `#`.",
  },
  "dangling-attribute": {
    en: () =>
      "An attribute applies to what follows it, but this one ends its code block. Move it before the declaration or definition that it is for.",
    fr: () =>
      "Un attribut s'applique à ce qui le suit, or celui-ci termine son bloc de code. Placez-le devant la déclaration ou la définition qu'il concerne.",
  },
  "clause-outside-scope": {
    en: ({ scope, variable }, language) =>
      `This ${variable ? "definition" : "line"} is outside any scope. Put \`${keyword(language, "scope")} ${scope ?? "Name"}:\` above it${scope ? "" : ", with the name of its scope: each code block must say it again"}.`,
    fr: ({ scope, variable }, language) =>
      `Cette ${variable ? "définition" : "ligne"} est en dehors de tout champ d'application. Mettez \`${keyword(language, "scope")} ${scope ?? "Nom"}:\` au-dessus${scope ? "" : ", avec le nom de son champ d'application : chaque bloc de code doit le répéter"}.`,
  },
  "misplaced-member": {
    en: ({ written, home }, language) =>
      `A line that starts with \`${written}\` declares ${MEMBERS[home].en}. Put it under \`${keyword(language, "declaration")} ${keyword(language, home)} Name:\`, in the same code block.`,
    fr: ({ written, home }, language) =>
      `Une ligne qui commence par \`${written}\` déclare ${MEMBERS[home].fr}. Placez-la sous \`${keyword(language, "declaration")} ${keyword(language, home)} Nom:\`, dans le même bloc de code.`,
  },
  "missing-declaration": {
    en: ({ scope }, language) =>
      `This line declares a variable, but \`${keyword(language, "scope")} ${scope}:\` above it starts definitions. Put ${quoted(language, "declaration")} before ${quoted(language, "scope")}.`,
    fr: ({ scope }, language) =>
      `Cette ligne déclare une variable, or \`${keyword(language, "scope")} ${scope}:\`, au-dessus, introduit des définitions. Mettez ${quoted(language, "declaration")} devant ${quoted(language, "scope")}.`,
  },
  "condition-after-value": {
    en: (_, language) => `A definition gives its condition before its value. Write \`${guarded(language)}\`.`,
    fr: (_, language) => `Une définition donne sa condition avant sa valeur. Écrivez \`${guarded(language)}\`.`,
  },
  "rule-with-value": {
    en: (_, language) =>
      `A ${quoted(language, "rule")} ends with ${quoted(language, "fulfilled")} or ${quoted(language, "not", "fulfilled")}. To give a value, start with ${quoted(language, "definition")} instead.`,
    fr: (_, language) =>
      `Une ${quoted(language, "rule")} se termine par ${quoted(language, "fulfilled")} ou ${quoted(language, "not", "fulfilled")}. Pour donner une valeur, commencez plutôt par ${quoted(language, "definition")}.`,
  },
  "definition-fulfilled": {
    en: (_, language) =>
      `A ${quoted(language, "definition")} gives a value after ${quoted(language, "equals")}. To say that a condition is ${quoted(language, "fulfilled")}, start with ${quoted(language, "rule")} instead.`,
    fr: (_, language) =>
      `Une ${quoted(language, "definition")} donne une valeur après ${quoted(language, "equals")}. Pour dire qu'une condition est remplie, commencez plutôt par ${quoted(language, "rule")}.`,
  },
  "argument-needs-parentheses": {
    en: (_, language) =>
      `A function's arguments stop at the first operator, so this comma belongs to nothing. Put a calculated argument in parentheses, as in \`f ${keyword(language, "of")} (a + 1), b\`.`,
    fr: (_, language) =>
      `Les arguments d'une fonction s'arrêtent au premier opérateur : cette virgule ne se rattache donc à rien. Mettez entre parenthèses un argument calculé, comme dans \`f ${keyword(language, "of")} (a + 1), b\`.`,
  },
  "call-needs-parentheses": {
    en: (_, language) =>
      `To read one result of a scope, put the call in parentheses, as in \`(${keyword(language, "output")} ${keyword(language, "of")} S).x\`.`,
    fr: (_, language) =>
      `Pour lire un résultat d'un champ d'application, mettez l'appel entre parenthèses, comme dans \`(${keyword(language, "output")} ${keyword(language, "of")} S).x\`.`,
  },
  "extremum-of-values": {
    en: ({ written }, language) =>
      `\`${written}\` applies to one list. Put the values between square brackets, as in \`${written} ${keyword(language, "of")} [a; b]\`.`,
    fr: ({ written }, language) =>
      `\`${written}\` s'applique à une liste. Mettez les valeurs entre crochets, comme dans \`${written} ${keyword(language, "of")} [a; b]\`.`,
  },
  "sum-of-what": {
    en: (_, language) =>
      `A sum must say what it adds up. For a list of amounts, write ${sumIn(language, "Money", "Argent")}; for a list of whole numbers, ${sumIn(language, "Integer", "Entier")}.`,
    fr: (_, language) =>
      `Une somme doit dire ce qu'elle additionne. Pour une liste de montants, écrivez ${sumIn(language, "Money", "Argent")} ; pour une liste d'entiers, ${sumIn(language, "Integer", "Entier")}.`,
  },
  "unit-after-value": {
    en: ({ written }) =>
      `\`${written}\` can follow only a number written in digits. Multiply instead, as in \`n * 1${written === "%" ? "" : " "}${written}\`.`,
    fr: ({ written }) =>
      `\`${written}\` ne peut suivre qu'un nombre écrit en chiffres. Faites plutôt une multiplication, comme dans \`n * 1${written === "%" ? "" : " "}${written}\`.`,
  },
  "field-after-match": {
    en: ({ written }, language) =>
      `The ${quoted(language, "match")} before this takes \`-- ${written}\` for one of its cases. Put the whole ${quoted(language, "match")} in parentheses.`,
    fr: ({ written }, language) =>
      `Le ${quoted(language, "match")} qui précède prend \`-- ${written}\` pour l'un de ses cas. Mettez tout le ${quoted(language, "match")} entre parenthèses.`,
  },
  "unexpected-code": {
    en: ({ written, after }) =>
      after
        ? `\`${written}\` cannot come after \`${after}\` here. Check for a word that is missing, or one too many.`
        : `A line of code cannot start with \`${written}\` here. If this is law text, move it out of the code block. If it is a remark, put \`#\` before it.`,
    fr: ({ written, after }) =>
      after
        ? `\`${written}\` ne peut pas suivre \`${after}\` ici. Cherchez un mot manquant, ou un mot de trop.`
        : `Une ligne de code ne peut pas commencer par \`${written}\` ici. Si c'est du texte de loi, sortez-le du bloc de code. Si c'est une remarque, mettez \`#\` devant.`,
  },
  "unfinished-code": {
    en: ({ after }) => `The code before this stops short after \`${after}\`. Finish it, in the same code block.`,
    fr: ({ after }) => `Le code qui précède s'interrompt après \`${after}\`. Terminez-le, dans le même bloc de code.`,
  },
  "nested-too-deeply": {
    en: () => "This code is nested too deeply to be read. Split it into several definitions.",
    fr: () => "Ce code est trop imbriqué pour être lu. Répartissez-le entre plusieurs définitions.",
  },
};

/** Keywords in a row, as code. */
export function quoted(language: Language, ...words: readonly Keyword[]): string {
  return `\`${words.map((word) => keyword(language, word)).join(" ")}\``;
}

const MEMBERS = {
  structure: { en: "a field of a structure", fr: "une donnée d'une structure" },
  enumeration: { en: "a case of an enumeration", fr: "un cas d'une énumération" },
  scope: { en: "a variable of a scope", fr: "une variable d'un champ d'application" },
};

/** Polish programs use the library's English names. */
function sumIn(language: Language, english: string, french: string): string {
  return `\`${language === "fr" ? `${french}.somme` : `${english}.sum`} ${keyword(language, "of")} …\``;
}

function guarded(language: Language): string {
  const say = (word: Keyword): string => keyword(language, word);
  return `${say("definition")} x ${say("under condition")} … ${say("consequence")} ${say("equals")} …`;
}

function partsInEnglish(language: Language): Record<Part, string> {
  return {
    value: "a value, such as a number, a variable or a calculation",
    type: `a type, such as ${commonTypes(language, "or")}`,
    name: "a name that starts with a small letter and is not one of Catala's own words",
    "capitalized-name": "a name that starts with a capital letter",
    arm: "the cases, each written `-- Case : value`",
    "field-value": "the fields, each written `-- field: value`",
    "declared-thing": `what it declares: ${quoted(language, "scope")}, ${quoted(language, "structure")}, ${quoted(language, "enumeration")}, or the name of a value`,
  };
}

function partsInFrench(language: Language): Record<Part, string> {
  return {
    value: "une valeur, comme un nombre, une variable ou un calcul",
    type: `un type, comme ${commonTypes(language, "ou")}`,
    name: "un nom qui commence par une minuscule et ne soit pas un mot de Catala",
    "capitalized-name": "un nom qui commence par une majuscule",
    arm: "les cas, chacun écrit `-- Cas : valeur`",
    "field-value": "les données, chacune écrite `-- nom: valeur`",
    "declared-thing": `dire ce qui est déclaré : ${quoted(language, "scope")}, ${quoted(language, "structure")}, ${quoted(language, "enumeration")}, ou le nom d'une valeur`,
  };
}
