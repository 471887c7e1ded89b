// What to say of a word or a sign that is not the right one.
import type { Language } from "../../source/language";
import { builtinName, keyword } from "../../syntax/keywords";
import type { SpellingProblem } from "../../syntax/problems";
import type { Wording } from "./wording";

const IN_ENGLISH = { en: "English", fr: "French", pl: "Polish" };
const IN_FRENCH = { en: "anglais", fr: "français", pl: "polonais" };

const CAUSES = {
  accent: { en: "an accent stored apart from its letter", fr: "un accent enregistré séparément de sa lettre" },
  apostrophe: { en: "a curly apostrophe", fr: "une apostrophe courbe" },
  space: { en: "a no-break or narrow space", fr: "une espace insécable ou fine" },
};

export const SPELLING_WORDING: Wording<SpellingProblem> = {
  "non-portable-spelling": {
    en: ({ meant, cause }) =>
      `\`${meant}\` is written here with ${CAUSES[cause].en}, which other Catala tools refuse. Replace it with the plain spelling.`,
    fr: ({ meant, cause }) =>
      `\`${meant}\` est écrit ici avec ${CAUSES[cause].fr}, ce que les autres outils Catala refusent. Remplacez-le par la graphie simple.`,
  },
  "invalid-character": {
    en: ({ written }) =>
      `${isVisible(written) ? `\`${written}\`` : `The character ${codePoints(written)}`} has no meaning in code. Remove it, or put \`#\` before it if it starts a comment.`,
    fr: ({ written }) =>
      `${isVisible(written) ? `\`${written}\`` : `Le caractère ${codePoints(written)}`} n'a pas de sens dans le code. Supprimez-le, ou mettez \`#\` devant s'il commence un commentaire.`,
  },
  "foreign-block": {
    en: ({ from }, language) =>
      `This code is written with ${IN_ENGLISH[from]} keywords, but the file is in ${IN_ENGLISH[language]}. Translate it, or move it to a file whose name ends in \`.catala_${from}\`.`,
    fr: ({ from }, language) =>
      `Ce code est écrit avec les mots-clés ${IN_FRENCH[from]}, mais le fichier est en ${IN_FRENCH[language]}. Traduisez-le, ou placez-le dans un fichier dont le nom finit par \`.catala_${from}\`.`,
  },
  "foreign-keyword": {
    en: ({ written, from, meant }, language) =>
      `\`${written}\` is the ${IN_ENGLISH[from]} keyword, but this file is in ${IN_ENGLISH[language]}. Write \`${meant}\`.`,
    fr: ({ written, from, meant }, language) =>
      `\`${written}\` est le mot-clé ${IN_FRENCH[from]}, mais ce fichier est en ${IN_FRENCH[language]}. Écrivez \`${meant}\`.`,
  },
  "misspelt-keyword": {
    en: ({ written, meant }) => `Catala does not understand \`${written}\` here. Did you mean \`${meant}\`?`,
    fr: ({ written, meant }) => `Catala ne comprend pas \`${written}\` ici. Vouliez-vous écrire \`${meant}\` ?`,
  },
  "wrong-symbol": {
    en: ({ written, meant }, language) =>
      `Write \`${meant}\` here, not \`${written}\`.${confusesEquality(written, meant, language) ? ` \`${keyword(language, "equals")}\` gives something its value, while \`=\` asks whether two values are equal.` : ""}`,
    fr: ({ written, meant }, language) =>
      `Écrivez ici \`${meant}\`, et non \`${written}\`.${confusesEquality(written, meant, language) ? ` \`${keyword(language, "equals")}\` donne une valeur, tandis que \`=\` demande si deux valeurs sont égales.` : ""}`,
  },
  "wrong-initial": {
    en: ({ meant, needsCapital }) =>
      needsCapital
        ? `The name of a scope, a structure, an enumeration or a case starts with a capital letter. Write \`${meant}\`.`
        : `The name of a variable, a field, a label or a state starts with a small letter. Write \`${meant}\`.`,
    fr: ({ meant, needsCapital }) =>
      needsCapital
        ? `Le nom d'un champ d'application, d'une structure, d'une énumération ou d'un cas commence par une majuscule. Écrivez \`${meant}\`.`
        : `Le nom d'une variable, d'une donnée, d'une étiquette ou d'un état commence par une minuscule. Écrivez \`${meant}\`.`,
  },
  "name-in-several-words": {
    en: ({ meant }) => `A name is a single word, without spaces or hyphens. Write \`${meant}\`.`,
    fr: ({ meant }) => `Un nom s'écrit en un seul mot, sans espace ni trait d'union. Écrivez \`${meant}\`.`,
  },
  "keyword-as-name": {
    en: ({ written }) =>
      `\`${written}\` is one of Catala's own words, so it cannot be a name. Choose a longer one, such as \`${written}_of_claim\`.`,
    fr: ({ written }) =>
      `\`${written}\` est un mot de Catala, et ne peut donc pas servir de nom. Choisissez-en un plus long, comme \`${written}_demande\`.`,
  },
  "keyword-swallows-name": {
    en: ({ written, keyword }) =>
      `Catala reads the start of \`${written}\` as the end of the keyword \`${keyword}\`. Put the name in parentheses, or add the space that is missing.`,
    fr: ({ written, keyword }) =>
      `Catala lit le début de \`${written}\` comme la fin du mot-clé \`${keyword}\`. Mettez le nom entre parenthèses, ou ajoutez l'espace qui manque.`,
  },
  "reserved-name": {
    en: ({ written }) =>
      `\`${written}\` is the name of one of Catala's own operations, so nothing else can have it. Choose a longer name.`,
    fr: ({ written }) =>
      `\`${written}\` est le nom d'une opération de Catala : rien d'autre ne peut le porter. Choisissez un nom plus long.`,
  },
  "unknown-type-word": {
    en: ({ written, meant }, language) =>
      `\`${written}\` is not a type. ${meant ? `Did you mean \`${meant}\`?` : `Use one of Catala's, such as ${commonTypes(language, "or")}, or one of your structures or enumerations, whose names start with a capital letter.`}`,
    fr: ({ written, meant }, language) =>
      `\`${written}\` n'est pas un type. ${meant ? `Vouliez-vous écrire \`${meant}\` ?` : `Utilisez un type de Catala, comme ${commonTypes(language, "ou")}, ou l'une de vos structures ou énumérations, dont le nom commence par une majuscule.`}`,
  },
};

export function commonTypes(language: Language, or: string): string {
  return `\`${builtinName(language, "money")}\`, \`${builtinName(language, "integer")}\` ${or} \`${keyword(language, "date")}\``;
}

function confusesEquality(written: string, meant: string, language: Language): boolean {
  return [written, meant].includes("=") && [written, meant].includes(keyword(language, "equals"));
}

/** A backquote shows well enough, but cannot stand between backquotes. */
function isVisible(written: string): boolean {
  return !/[\p{C}\p{Z}\p{M}`]/u.test(written);
}

function codePoints(written: string): string {
  const unseen = Array.from(written).find((character) => !isVisible(character))!;
  return `U+${unseen.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
}
