// What to say of a number, an amount, a date or a duration that is not written as Catala writes it.
import { DECIMAL_MARK, keyword } from "../../syntax/keywords";
import type { NotationProblem } from "../../syntax/problems";
import type { Wording } from "./wording";

const AMOUNT = { en: "$1,234.50", fr: "1 234,50 €", pl: "1,234.50 PLN" };

export const NOTATION_WORDING: Wording<NotationProblem> = {
  "number-notation": {
    en: ({ written, meant }, language) =>
      `Write \`${meant}\`, not \`${written}\`. A number has no separator between its thousands, and its decimals come after \`${DECIMAL_MARK[language]}\`, with a digit on each side.`,
    fr: ({ written, meant }, language) =>
      `Écrivez \`${meant}\`, et non \`${written}\`. Un nombre n'a pas de séparateur de milliers, et ses décimales suivent \`${DECIMAL_MARK[language]}\`, avec un chiffre de chaque côté.`,
  },
  "money-notation": {
    en: ({ written, meant }, language) =>
      `\`${written}\` is not how an amount of money is written in this file. ${meant ? `Write \`${meant}\`.` : `Write it like \`${AMOUNT[language]}\`.`}`,
    fr: ({ written, meant }, language) =>
      `Une somme d'argent ne s'écrit pas \`${written}\` dans ce fichier. ${meant ? `Écrivez \`${meant}\`.` : `Écrivez-la comme \`${AMOUNT[language]}\`.`}`,
  },
  "odd-digit-groups": {
    en: ({ written, whole }, language) =>
      `Catala reads the digits of \`${written}\` as the one number ${whole}. If you meant cents, write them like \`${AMOUNT[language]}\`. If you meant two values, part them with a comma and a space.`,
    fr: ({ written, whole }, language) =>
      `Catala lit les chiffres de \`${written}\` comme le seul nombre ${whole}. S'il s'agit de centimes, écrivez-les comme \`${AMOUNT[language]}\`. S'il s'agit de deux valeurs, séparez-les par une virgule et une espace.`,
  },
  "too-many-cents": {
    en: ({ written }, language) =>
      `\`${written}\` has more than two decimals, but money is counted in whole cents. Write it like \`${AMOUNT[language]}\`, or multiply an amount by a decimal.`,
    fr: ({ written }, language) =>
      `\`${written}\` a plus de deux décimales, or l'argent se compte en centimes entiers. Écrivez la somme comme \`${AMOUNT[language]}\`, ou multipliez une somme par un nombre décimal.`,
  },
  "date-notation": {
    en: ({ meant }) =>
      `A date is written as year, month and day between two bars${meant ? `. Write \`${meant}\`.` : ", like `|2024-12-31|`."}`,
    fr: ({ meant }) =>
      `Une date s'écrit année, mois et jour entre deux barres${meant ? `. Écrivez \`${meant}\`.` : ", comme `|2024-12-31|`."}`,
  },
  "nonexistent-date": {
    en: ({ written, daysInMonth }) =>
      `The date \`${written}\` does not exist: ${daysInMonth ? `the days of that month run from 1 to ${daysInMonth}` : "months run from 1 to 12"}. A date gives the year, then the month, then the day.`,
    fr: ({ written, daysInMonth }) =>
      `La date \`${written}\` n'existe pas : ${daysInMonth ? `les jours de ce mois vont de 1 à ${daysInMonth}` : "les mois vont de 1 à 12"}. Une date donne l'année, puis le mois, puis le jour.`,
  },
  "duration-notation": {
    en: ({ written, meant }, language) =>
      `Write \`${meant}\`, not \`${written}\`. A duration counts in \`${keyword(language, "day")}\`, \`${keyword(language, "month")}\` or \`${keyword(language, "year")}\`, never in the plural.`,
    fr: ({ written, meant }, language) =>
      `Écrivez \`${meant}\`, et non \`${written}\`. Une durée se compte en \`${keyword(language, "day")}\`, \`${keyword(language, "month")}\` ou \`${keyword(language, "year")}\`, jamais au pluriel.`,
  },
  "fractional-duration": {
    en: ({ written }, language) =>
      `A duration counts whole days, months or years, and \`${written}\` is not written as a whole number. Use a smaller unit, as in \`18 ${keyword(language, "month")}\` for a year and a half.`,
    fr: ({ written }, language) =>
      `Une durée compte des jours, des mois ou des années entiers, or \`${written}\` n'est pas écrit comme un entier. Prenez une unité plus petite, comme \`18 ${keyword(language, "month")}\` pour un an et demi.`,
  },
  "duration-too-long": {
    en: () => "This duration is too long for Catala to hold. Check its digits.",
    fr: () => "Cette durée est trop longue pour Catala. Vérifiez ses chiffres.",
  },
  "glued-minus": {
    en: ({ written, meant }) =>
      `\`${written}\` is read as a negative number. To subtract, put a space after the sign: \`${meant}\`.`,
    fr: ({ written, meant }) =>
      `\`${written}\` est lu comme un nombre négatif. Pour soustraire, mettez une espace après le signe : \`${meant}\`.`,
  },
  "unclosed-string": {
    en: () => 'This text is never closed. End it with `"`.',
    fr: () => "Ce texte n'est jamais refermé. Terminez-le par `\"`.",
  },
  "misplaced-string": {
    en: () =>
      "Catala does not compute with text in quotation marks. To choose among named possibilities, declare an enumeration. For a remark, start a comment with `#`.",
    fr: () =>
      "Catala ne calcule pas avec du texte entre guillemets. Pour choisir parmi des possibilités nommées, déclarez une énumération. Pour une remarque, commencez un commentaire par `#`.",
  },
};
