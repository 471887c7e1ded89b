// What to say of a file whose bytes cannot be read as text.
import type { EncodingProblem } from "../../source/encoding";
import type { Locale, Wording } from "./wording";

export function describeEncoding(problem: EncodingProblem, locale: Locale): string {
  return (ENCODING_WORDING[problem.kind][locale] as (problem: EncodingProblem) => string)(problem);
}

export const ENCODING_WORDING: Wording<EncodingProblem> = {
  "binary-file": {
    en: () => "This file does not hold text. Check that it is the right file, or restore an earlier version.",
    fr: () =>
      "Ce fichier ne contient pas de texte. Vérifiez que c'est le bon fichier, ou rétablissez une version antérieure.",
  },
  "word-processor-file": {
    en: ({ type }) =>
      `This file is a document in ${type} format, not plain text. Save or export it as plain text, in UTF-8.`,
    fr: ({ type }) =>
      `Ce fichier est un document au format ${type}, et non du texte brut. Enregistrez-le ou exportez-le en texte brut, en UTF-8.`,
  },
  "mixed-encodings": {
    en: ({ line }) =>
      `This file mixes two encodings: part of it is UTF-8, but line ${line} is not. In a text editor, retype the accented letters that show wrongly, then save it as UTF-8.`,
    fr: ({ line }) =>
      `Ce fichier mélange deux encodages : une partie est en UTF-8, mais pas la ligne ${line}. Dans un éditeur de texte, retapez les lettres accentuées qui s'affichent mal, puis enregistrez-le en UTF-8.`,
  },
  "unknown-encoding": {
    en: ({ line }) =>
      `Line ${line} of this file is in an encoding that cannot be recognised. Open the file in the program that wrote it, and save it as UTF-8.`,
    fr: ({ line }) =>
      `La ligne ${line} de ce fichier est dans un encodage impossible à reconnaître. Ouvrez le fichier dans le logiciel qui l'a écrit, et enregistrez-le en UTF-8.`,
  },
  "damaged-utf-16": {
    en: () =>
      "This file is in UTF-16, but part of it is cut short or damaged. Restore an earlier version, or save it as UTF-8 from a text editor.",
    fr: () =>
      "Ce fichier est en UTF-16, mais une partie est tronquée ou endommagée. Rétablissez une version antérieure, ou enregistrez-le en UTF-8 depuis un éditeur de texte.",
  },
};
