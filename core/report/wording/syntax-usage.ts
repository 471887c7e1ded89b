// What to say of code that can be read, but that the language forbids.
import type { Language } from "../../source/language";
import { builtinName, keyword } from "../../syntax/keywords";
import type { UsageProblem } from "../../syntax/problems";
import type { Logical } from "../../syntax/tree";
import { quoted } from "./syntax-grammar";
import type { Wording } from "./wording";

export const USAGE_WORDING: Wording<UsageProblem> = {
  "missing-qualifier": {
    en: ({ name }, language) =>
      `Say what role \`${name}\` has. Put ${quoted(language, "input")} before it if it is given to the scope, ${quoted(language, "output")} if it is a result, or ${quoted(language, "internal")} if it is a step of the calculation.`,
    fr: ({ name }, language) =>
      `Précisez le rôle de \`${name}\`. Mettez devant ${quoted(language, "input")} si cette variable est fournie au champ d'application, ${quoted(language, "output")} si c'est un résultat, ou ${quoted(language, "internal")} si c'est une étape du calcul.`,
  },
  "internal-output": {
    en: (_, language) =>
      `A variable cannot be both ${quoted(language, "internal")} and ${quoted(language, "output")}. For a result that the scope computes, ${quoted(language, "output")} is enough.`,
    fr: (_, language) =>
      `Une variable ne peut pas être à la fois ${quoted(language, "internal")} et ${quoted(language, "output")}. Pour un résultat que le champ d'application calcule, ${quoted(language, "output")} suffit.`,
  },
  "subscope-qualifier": {
    en: ({ written }, language) =>
      `A subscope cannot be \`${written}\`: only ${quoted(language, "output")} may stand before its name. Remove \`${written}\`.`,
    fr: ({ written }, language) =>
      `Un sous-champ d'application ne peut pas être \`${written}\` : seul ${quoted(language, "output")} peut précéder son nom. Supprimez \`${written}\`.`,
  },
  "state-of-builtin": {
    en: ({ written }) =>
      `\`${written}\` is one of Catala's own operations, not a variable, so it has no states. Check the name.`,
    fr: ({ written }) =>
      `\`${written}\` est une opération de Catala et non une variable : elle n'a pas d'états. Vérifiez le nom.`,
  },
  "not-date-rounding": {
    en: (_, language) =>
      `To say how a scope rounds dates, write \`${rounding(language, "up")}\` or \`${rounding(language, "down")}\`.`,
    fr: (_, language) =>
      `Pour dire comment un champ d'application arrondit les dates, écrivez \`${rounding(language, "up")}\` ou \`${rounding(language, "down")}\`.`,
  },
  "tuple-index-below-one": {
    en: () => "The members of a tuple are numbered from 1. Write `.1` for the first.",
    fr: () => "Les membres d'un n-uplet sont numérotés à partir de 1. Écrivez `.1` pour le premier.",
  },
  "mixed-logic": {
    en: ({ first, second }, language) =>
      `This can be read in two ways: ${readings(language, first, second).join(" or ")}. Add the parentheses that the law calls for.`,
    fr: ({ first, second }, language) =>
      `Ceci peut se lire de deux façons : ${readings(language, first, second).join(" ou ")}. Ajoutez les parenthèses que la loi commande.`,
  },
  "chained-comparison": {
    en: (_, language) =>
      `Comparisons cannot be chained. Instead of \`a < b < c\`, write \`a < b ${keyword(language, "and")} b < c\`.`,
    fr: (_, language) =>
      `Les comparaisons ne s'enchaînent pas. Au lieu de \`a < b < c\`, écrivez \`a < b ${keyword(language, "and")} b < c\`.`,
  },
  "operator-not-for-dates": {
    en: ({ written }) =>
      `\`${written}\` does not exist here: a date cannot be multiplied, divided or made negative. Work on a duration, such as the difference between two dates.`,
    fr: ({ written }) =>
      `\`${written}\` n'existe pas ici : une date ne peut être ni multipliée, ni divisée, ni rendue négative. Travaillez sur une durée, comme la différence entre deux dates.`,
  },
  "match-needs-parentheses": {
    en: (_, language) =>
      `Put parentheses around the calculation between ${quoted(language, "match")} and ${quoted(language, "with pattern")}. Without them, ${quoted(language, "with pattern")} applies only to its last part.`,
    fr: (_, language) =>
      `Mettez entre parenthèses le calcul situé entre ${quoted(language, "match")} et ${quoted(language, "with pattern")}. Sinon, ${quoted(language, "with pattern")} ne porte que sur sa dernière partie.`,
  },
};

function rounding(language: Language, direction: "up" | "down"): string {
  return `${keyword(language, "date")} ${builtinName(language, "round")} ${keyword(language, direction)}`;
}

function readings(language: Language, first: Logical, second: Logical): string[] {
  const [left, right] = [keyword(language, first), keyword(language, second)];
  return [`\`(a ${left} b) ${right} c\``, `\`a ${left} (b ${right} c)\``];
}
