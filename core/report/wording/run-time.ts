// Run-time errors in our own words. The command line keeps the recorded text wherever there is one.
import type { RunTimeProblem } from "../../evaluate/outcome";
import { INTEGER } from "../../resolve/types";
import type { Language } from "../../source/language";
import { builtinName, keyword } from "../../syntax/keywords";
import { dateText } from "../../values/date";
import { MAX_LIST_LENGTH, MAX_NUMBER_DIGITS } from "../../values/limits";
import { printValue } from "../print-value";
import type { Locale, Wording } from "./wording";

export function describeRunTimeProblem(problem: RunTimeProblem, locale: Locale, language: Language): string {
  const sentence = RUN_TIME_WORDING[problem.kind][locale] as (problem: RunTimeProblem, language: Language) => string;
  return sentence(problem, language);
}

const count = (n: number, locale: Locale): string => printValue(BigInt(n), INTEGER, locale);

function dateRound(language: Language, direction: "up" | "down"): string {
  return `${keyword(language, "date")} ${builtinName(language, "round")} ${keyword(language, direction)}`;
}

function fallback(language: Language): string {
  return `${keyword(language, "or if list empty")} ${keyword(language, "then")} …`;
}

/** The library reports a month number outside 1 to 12 as this date. */
function isMonthNumber({ year, month, day }: Record<"year" | "month" | "day", bigint>): boolean {
  return year === -1n && month === -1n && day === -1n;
}

export const RUN_TIME_WORDING: Wording<RunTimeProblem> = {
  "division-by-zero": {
    en: () =>
      "This value is zero in this situation, and a calculation divides by it. Say what the result should be when it is zero, with a condition or an exception.",
    fr: () =>
      "Cette valeur est nulle dans cette situation, et un calcul divise par elle. Précisez le résultat attendu quand elle est nulle, par une condition ou une exception.",
  },
  "duration-division": {
    en: () =>
      "Only durations counted in days can be divided, since months and years have no fixed length. Subtract two dates to get a number of days.",
    fr: () =>
      "Seules les durées comptées en jours peuvent être divisées, car les mois et les années n’ont pas de longueur fixe. Soustrayez deux dates pour obtenir un nombre de jours.",
  },
  "ambiguous-date": {
    en: (_, language) =>
      "This calculation lands on a day that does not exist, such as 31 February. " +
      `In the scope, write \`${dateRound(language, "down")}\` to take the last day of that month, or \`${dateRound(language, "up")}\` to take the first day of the next.`,
    fr: (_, language) =>
      "Ce calcul tombe sur un jour qui n’existe pas, comme le 31 février. " +
      `Dans le champ d’application, écrivez \`${dateRound(language, "down")}\` pour prendre le dernier jour de ce mois, ou \`${dateRound(language, "up")}\` pour prendre le premier jour du suivant.`,
  },
  "ambiguous-comparison": {
    en: () =>
      "Days cannot be compared with months or years, which have no fixed length. Add each duration to the date that it runs from, and compare the two dates.",
    fr: () =>
      "Des jours ne se comparent pas à des mois ou à des années, qui n’ont pas de longueur fixe. Ajoutez chaque durée à sa date de départ, puis comparez les deux dates.",
  },
  "uncomparable-values": {
    en: () => "These values contain functions, which cannot be compared. Compare their other parts one by one.",
    fr: () => "Ces valeurs contiennent des fonctions, qui ne se comparent pas. Comparez leurs autres éléments un à un.",
  },
  "invalid-date": {
    en: (problem) =>
      isMonthNumber(problem)
        ? "No month has this number. Give a number from 1 to 12."
        : `The date \`|${dateText(problem)}|\` does not exist. Check the year, the month and the day given here, in that order.`,
    fr: (problem) =>
      isMonthNumber(problem)
        ? "Aucun mois ne porte ce numéro. Donnez un nombre de 1 à 12."
        : `La date \`|${dateText(problem)}|\` n’existe pas. Vérifiez l’année, le mois et le jour donnés ici, dans cet ordre.`,
  },
  "no-value": {
    en: () =>
      "None of this variable's definitions applies in this situation, so it has no value. Add a definition for this situation, or a general one to which the others are exceptions.",
    fr: () =>
      "Aucune définition de cette variable ne s’applique dans cette situation\u00a0: elle n’a donc pas de valeur. Ajoutez une définition pour cette situation, ou une définition générale dont les autres seront des exceptions.",
  },
  conflict: {
    en: (_, language) =>
      `Several definitions of one variable apply in this situation, and none has priority. Make one an \`${keyword(language, "exception")}\` to the other, or change their conditions so that only one applies.`,
    fr: (_, language) =>
      `Plusieurs définitions d’une même variable s’appliquent dans cette situation, sans qu’aucune l’emporte. Faites de l’une une \`${keyword(language, "exception")}\` à l’autre, ou modifiez leurs conditions pour qu’une seule s’applique.`,
  },
  "empty-list": {
    en: (_, language) =>
      `This list is empty, so it has no greatest or least element. Add \`${fallback(language)}\` with the value to use in that case.`,
    fr: (_, language) =>
      `Cette liste est vide\u00a0: elle n’a ni plus grand ni plus petit élément. Ajoutez \`${fallback(language)}\` avec la valeur à retenir dans ce cas.`,
  },
  "different-lengths": {
    en: () =>
      "These lists are read side by side, but they do not have the same number of elements. Check how each of them is built.",
    fr: () =>
      "Ces listes sont parcourues ensemble, mais n’ont pas le même nombre d’éléments. Vérifiez comment chacune est construite.",
  },
  impossible: {
    en: ({ note }, language) =>
      `The calculation reached a case marked \`${builtinName(language, "impossible")}\`${note ? ` (${note})` : ""}. Check the inputs, or give this case a value.`,
    fr: ({ note }, language) =>
      `Le calcul a atteint un cas marqué \`${builtinName(language, "impossible")}\`${note ? ` (${note})` : ""}. Vérifiez les entrées, ou donnez une valeur à ce cas.`,
  },
  limit: {
    en: ({ limit }) =>
      limit === "list-length"
        ? `This list would have more than ${count(MAX_LIST_LENGTH, "en")} elements, which is more than Greffe can hold. Check the values that decide its length.`
        : `This calculation needs a number of more than ${count(MAX_NUMBER_DIGITS, "en")} digits, which is more than Greffe can hold. Look for a multiplication that is repeated too often, or round the intermediate results.`,
    fr: ({ limit }) =>
      limit === "list-length"
        ? `Cette liste aurait plus de ${count(MAX_LIST_LENGTH, "fr")} éléments, ce qui dépasse la capacité de Greffe. Vérifiez les valeurs qui fixent sa longueur.`
        : `Ce calcul demande un nombre de plus de ${count(MAX_NUMBER_DIGITS, "fr")} chiffres, ce qui dépasse la capacité de Greffe. Cherchez une multiplication trop souvent répétée, ou arrondissez les résultats intermédiaires.`,
  },
  "private-scope": {
    en: ({ module, name }) =>
      `The scope \`${name}\` is private to the module \`${module}\`, so it cannot be called from here. In that module, move its declaration into a \`catala-metadata\` block.`,
    fr: ({ module, name }) =>
      `Le champ d’application \`${name}\` est privé dans le module \`${module}\`\u00a0: il ne peut pas être appelé d’ici. Dans ce module, déplacez sa déclaration dans un bloc \`catala-metadata\`.`,
  },
  "external-missing-file": {
    en: ({ module, name, file }) =>
      `\`${name}\` comes from the external module \`${module}\`, which has no implementation here. Ask a programmer to write it in \`${file}\`; \`catala interpret --gen-external\` on the module's file gives a template.`,
    fr: ({ module, name, file }) =>
      `\`${name}\` vient du module externe \`${module}\`, qui n’a pas d’implémentation ici. Demandez à un programmeur de l’écrire dans \`${file}\`\u00a0; \`catala interpret --gen-external\` sur le fichier du module en donne un modèle.`,
  },
  "external-missing-export": {
    en: ({ module, name, file }) =>
      `The external module \`${module}\` declares \`${name}\`, but \`${file}\` does not provide it. Ask a programmer to export \`${name}\` from that file.`,
    fr: ({ module, name, file }) =>
      `Le module externe \`${module}\` déclare \`${name}\`, mais \`${file}\` ne le fournit pas. Demandez à un programmeur d’exporter \`${name}\` depuis ce fichier.`,
  },
  "external-failed": {
    en: ({ module, name, file, reason }) =>
      `\`${name}\`, from the external module \`${module}\`, failed: ${withoutFullStop(reason)}. Ask a programmer to check \`${file}\`.`,
    fr: ({ module, name, file, reason }) =>
      `\`${name}\`, du module externe \`${module}\`, a échoué\u00a0: ${withoutFullStop(reason)}. Demandez à un programmeur de vérifier \`${file}\`.`,
  },
};

function withoutFullStop(reason: string): string {
  return reason.trim().replace(/\.$/, "");
}
