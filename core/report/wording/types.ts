// Sentences about types, which name them as a drafter would: "an amount of money", "a date".
import type { Language } from "../../source/language";
import { builtinName, keyword } from "../../syntax/keywords";
import type { Reason, Subject, TypeProblem } from "../../typing/problems";
import { using } from "./loading";
import { capitalised, code, counted, didYouMean, listed, word } from "./phrases";
import {
  accessAdvice,
  applicationAdvice,
  aType,
  comparisonAdvice,
  openingAdvice,
  operandAdvice,
  remedy,
} from "./type-advice";
import type { Locale, Wording } from "./wording";

/** "`income` is an amount of money". */
function is(
  locale: Locale,
  { text, type }: Subject,
  language: Language,
  otherwise = locale === "en" ? "this" : "ceci",
): string {
  return `${text === undefined ? otherwise : code(text)} ${locale === "en" ? "is" : "est"} ${aType(locale, type, language)}`;
}

function sides(locale: Locale, left: Subject, right: Subject, language: Language): string {
  const [first, joint, second] =
    locale === "en" ? ["the left side", "but", "the right side"] : ["le côté gauche", "mais", "le côté droit"];
  return capitalised(`${is(locale, left, language, first)}, ${joint} ${is(locale, right, language, second)}`);
}

function because(locale: Locale, reason: Reason): string {
  const name = "name" in reason && reason.name !== undefined ? code(reason.name) : undefined;
  const [en, fr] = {
    condition: ["in a condition", "dans une condition"],
    branch: ["to agree with the other branch", "pour s’accorder avec l’autre branche"],
    element: ["to agree with the rest of the list", "pour s’accorder avec le reste de la liste"],
    list: ["for this operation", "pour cette opération"],
    operator: ["for this operation", "pour cette opération"],
    pattern: ["for these cases", "pour ces cas"],
    accumulator: ["to agree with the initial value", "pour s’accorder avec la valeur initiale"],
    declaration: [`by the declaration of ${name}`, `d’après la déclaration de ${name}`],
    field: [`for the field ${name}`, `pour la donnée ${name}`],
    input: [`for the input ${name}`, `pour l’entrée ${name}`],
    case: [`for the case ${name}`, `pour le cas ${name}`],
    argument: [`by ${name ?? "the function"}`, `pour ${name ?? "la fonction"}`],
  }[reason.kind] as [string, string];
  return locale === "en" ? en : fr;
}

const VERBS: Readonly<Record<string, Readonly<Record<Locale, string>>>> = {
  "+": { en: "they cannot be added", fr: "on ne peut pas les additionner" },
  "-": { en: "one cannot be subtracted from the other", fr: "on ne peut pas les soustraire" },
  "*": { en: "they cannot be multiplied", fr: "on ne peut pas les multiplier" },
  "/": { en: "one cannot be divided by the other", fr: "on ne peut pas les diviser" },
};

function operands(locale: Locale, left: Subject, right: Subject, language: Language): string {
  const both = sides(locale, left, right, language);
  return left.type.kind === right.type.kind
    ? both.replace(locale === "en" ? ", but " : ", mais ", locale === "en" ? " and " : " et ")
    : both;
}

function unaryName(operator: "negate" | "integer" | "decimal" | "money" | "round", language: Language): string {
  return code(operator === "negate" ? "-" : `${builtinName(language, operator)} ${keyword(language, "of")}`);
}

export const TYPE_WORDING: Wording<TypeProblem> = {
  "type-mismatch": {
    en: ({ subject, expected, reason, guess }, language) =>
      `${capitalised(is("en", subject, language))}, but ${aType("en", expected, language)} is needed ${because("en", reason)}. ${didYouMean("en", guess, remedy("en", subject.type, expected, language))}`,
    fr: ({ subject, expected, reason, guess }, language) =>
      `${capitalised(is("fr", subject, language))}, mais il faut ${aType("fr", expected, language)} ${because("fr", reason)}. ${didYouMean("fr", guess, remedy("fr", subject.type, expected, language))}`,
  },
  "compared-types": {
    en: ({ left, right, guess }, language) =>
      `${sides("en", left, right, language)}, so they cannot be compared. ${didYouMean("en", guess, comparisonAdvice("en", left, right, language))}`,
    fr: ({ left, right, guess }, language) =>
      `${sides("fr", left, right, language)} : on ne peut pas les comparer. ${didYouMean("fr", guess, comparisonAdvice("fr", left, right, language))}`,
  },
  "mixed-types": {
    en: ({ among, first, second, guess }, language) =>
      `${capitalised(is("en", second, language))}, but ${is("en", first, language, "the first")}, and all the ${among} must have one type. ${didYouMean("en", guess, "")}`,
    fr: ({ among, first, second, guess }, language) =>
      `${capitalised(is("fr", second, language))}, mais ${is("fr", first, language, "ce qui précède")}, or ${among === "branches" ? "toutes les branches" : "tous les éléments"} doivent être du même type. ${didYouMean("fr", guess, "")}`,
  },
  "not-of-a-value": {
    en: ({ operand }, language) =>
      `${word(language, "not")} applies only to the name just after it, and ${is("en", operand, language)}. Put the whole statement that it denies in parentheses: ${code(`${keyword(language, "not")} (…)`)}.`,
    fr: ({ operand }, language) =>
      `${word(language, "not")} ne porte que sur le nom qui le suit, or ${is("fr", operand, language)}. Mettez entre parenthèses toute la proposition à nier : ${code(`${keyword(language, "not")} (…)`)}.`,
  },
  "no-overload": {
    en: ({ operator, left, right, guess }, language) =>
      `${operands("en", left, right, language)}, so ${VERBS[operator]!.en}. ${didYouMean("en", guess, operandAdvice("en", operator, left.type, right.type, language))}`,
    fr: ({ operator, left, right, guess }, language) =>
      `${operands("fr", left, right, language)} : ${VERBS[operator]!.fr}. ${didYouMean("fr", guess, operandAdvice("fr", operator, left.type, right.type, language))}`,
  },
  "no-unary-overload": {
    en: ({ operator, operand }, language) =>
      `${capitalised(is("en", operand, language, "the value here"))}${operand.type.kind === operator ? " already" : `, to which ${unaryName(operator, language)} does not apply`}. ${openingAdvice("en", operand.type, language) ?? `Remove ${unaryName(operator, language)}.`}`,
    fr: ({ operator, operand }, language) =>
      `${capitalised(is("fr", operand, language, "cette valeur"))} : ${operand.type.kind === operator ? "il n’y a rien à convertir" : `${unaryName(operator, language)} ne s’y applique pas`}. ${openingAdvice("fr", operand.type, language) ?? `Supprimez ${unaryName(operator, language)}.`}`,
  },
  "date-with-slashes": {
    en: ({ text, guess }) =>
      `${code(text)} is read as two divisions. A date is written between bars, year first. ${didYouMean("en", guess, "For example: `|2024-12-31|`.")}`,
    fr: ({ text, guess }) =>
      `${code(text)} se lit comme deux divisions. Une date s’écrit entre barres, l’année en premier. ${didYouMean("fr", guess, "Par exemple : `|2024-12-31|`.")}`,
  },
  "undetermined-type": {
    en: ({ use }) =>
      `Nothing here says what type of value is ${{ operation: "computed with", comparison: "compared", access: "looked into" }[use]}. Use a variable that is declared with a definite type.`,
    fr: ({ use }) =>
      `Rien n’indique ici le type de la valeur ${{ operation: "sur laquelle porte le calcul", comparison: "comparée", access: "dont on lit une partie" }[use]}. Utilisez une variable déclarée avec un type précis.`,
  },
  "fixed-type-variable": {
    en: ({ name, fixedTo }, language) =>
      `${code(name)} is declared to work with ${word(language, "anything")}, but it ${fixedTo.kind === "variable" ? "needs two of those types to be the same. Give them one name" : `works only with ${aType("en", fixedTo, language)}. Write that type`} in its declaration.`,
    fr: ({ name, fixedTo }, language) =>
      `La déclaration de ${code(name)} accepte tous les types, avec ${word(language, "anything")}, mais son calcul exige ${fixedTo.kind === "variable" ? "que deux de ces types soient le même. Donnez-leur un seul nom" : `${aType("fr", fixedTo, language)}. Écrivez ce type`} dans la déclaration.`,
  },
  "content-missing": {
    en: ({ name, content }, language) =>
      `The case ${code(name)} carries ${aType("en", content, language)}. Write ${code(`${name} ${keyword(language, "content")} …`)}.`,
    fr: ({ name, content }, language) =>
      `Le cas ${code(name)} contient ${aType("fr", content, language)}. Écrivez ${code(`${name} ${keyword(language, "content")} …`)}.`,
  },
  "content-unwanted": {
    en: ({ name }, language) =>
      `The case ${code(name)} carries no value. Remove ${word(language, "content")} and what follows it.`,
    fr: ({ name }, language) =>
      `Le cas ${code(name)} ne contient aucune valeur. Supprimez ${word(language, "content")} et ce qui suit.`,
  },
  "not-a-structure": {
    en: ({ subject }, language) =>
      `${capitalised(is("en", subject, language))}, which has no fields. ${accessAdvice("en", subject.type, language)}`,
    fr: ({ subject }, language) =>
      `${capitalised(is("fr", subject, language))}, et non une structure faite de données. ${accessAdvice("fr", subject.type, language)}`,
  },
  "unknown-field": {
    en: ({ name, structure, suggestion }) =>
      `${structure ? `${code(structure)} has no` : "No structure has a"} field called ${code(name)}. ${didYouMean("en", suggestion, "Check its spelling, or declare it.")}`,
    fr: ({ name, structure, suggestion }) =>
      `${structure ? `${code(structure)} n’a aucune` : "Aucune structure n’a de"} donnée du nom de ${code(name)}. ${didYouMean("fr", suggestion, "Vérifiez l’orthographe, ou ajoutez sa déclaration.")}`,
  },
  "not-an-output": {
    en: ({ name, scope }, language) =>
      `${code(name)} is not among the results of ${code(scope)}, so it cannot be read from outside. Add ${word(language, "output")} to its declaration.`,
    fr: ({ name, scope }, language) =>
      `${code(name)} ne fait pas partie des résultats de ${code(scope)} : on ne peut pas le lire de l’extérieur. Ajoutez ${word(language, "output")} à sa déclaration.`,
  },
  "field-of-unused-module": {
    en: ({ name, module }, language) =>
      `The field ${code(name)} is declared in the module ${code(module)}, which this file does not use. Put the line ${using(module, language)} at its top.`,
    fr: ({ name, module }, language) =>
      `La donnée ${code(name)} vient du module ${code(module)}, que ce fichier n’utilise pas. Ajoutez la ligne ${using(module, language)} à son début.`,
  },
  "ambiguous-field": {
    en: ({ name, structures }) =>
      `Several structures have a field ${code(name)}. Say which you mean: ${listed(
        "en",
        "or",
        structures.map((structure) => `.${structure}.${name}`),
      )}.`,
    fr: ({ name, structures }) =>
      `Plusieurs structures ont une donnée ${code(name)}. Précisez laquelle : ${listed(
        "fr",
        "or",
        structures.map((structure) => `.${structure}.${name}`),
      )}.`,
  },
  "not-a-tuple": {
    en: ({ subject }, language) =>
      `${capitalised(is("en", subject, language))}, but a dot and a number take a member of a tuple. Remove them, or use a tuple.`,
    fr: ({ subject }, language) =>
      `${capitalised(is("fr", subject, language))}, mais un point suivi d’un nombre désigne un membre d’un n-uplet. Supprimez-les, ou utilisez un n-uplet.`,
  },
  "tuple-too-short": {
    en: ({ index, size }) =>
      `This tuple has ${size} members, so there is no member ${index}. Write a number from 1 to ${size}.`,
    fr: ({ index, size }) =>
      `Ce n-uplet a ${size} membres : il n’y a pas de membre ${index}. Écrivez un nombre de 1 à ${size}.`,
  },
  "binder-size": {
    en: ({ count, type }, language) =>
      `These ${count} names need a tuple of ${count} members, but they are given ${aType("en", type, language)}. Write ${type.kind === "tuple" ? `${type.members.length} names` : "a single name"}.`,
    fr: ({ count, type }, language) =>
      `Ces ${count} noms attendent un n-uplet de ${count} membres, mais reçoivent ${aType("fr", type, language)}. Écrivez ${type.kind === "tuple" ? `${type.members.length} noms` : "un seul nom"}.`,
  },
  "not-a-function": {
    en: ({ subject }, language) =>
      `${capitalised(is("en", subject, language))}, not a function, so ${word(language, "of")} cannot follow it. ${applicationAdvice("en", subject.type)}`,
    fr: ({ subject }, language) =>
      `${capitalised(is("fr", subject, language))}, et non une fonction : ${word(language, "of")} ne peut pas le suivre. ${applicationAdvice("fr", subject.type)}`,
  },
  "argument-count": {
    en: ({ name, expected, given }) =>
      `${name ? code(name) : "This function"} takes ${counted(expected, "argument")}, but is given ${given}. ${given < expected ? "Add the others, separated by commas." : "Remove the others, or put an inner call in parentheses."}`,
    fr: ({ name, expected, given }) =>
      `${name ? code(name) : "Cette fonction"} attend ${counted(expected, "argument")}, mais en reçoit ${given}. ${given < expected ? "Ajoutez les autres, séparés par des virgules." : "Supprimez les autres, ou mettez l’appel intérieur entre parenthèses."}`,
  },
};
