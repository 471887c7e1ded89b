// Sentences about files, inclusions and modules.
import type { HostFault } from "../../host/host";
import type { LoadProblem } from "../../source/load-problems";
import { describeEncoding } from "./literate-encoding";
import { chained, code, didYouMean, listed } from "./phrases";
import type { Locale, Wording } from "./wording";

const UNREADABLE: Readonly<Record<Locale, Partial<Record<HostFault, string>>>> = {
  en: {
    denied: "you are not allowed to open it. Ask its owner for access.",
    locked: "another program is using it. Close that program, then try again.",
    "too-large": "it is too large. Split it into several files.",
  },
  fr: {
    denied: "vous n’avez pas le droit de l’ouvrir. Demandez l’accès à son propriétaire.",
    locked: "un autre programme l’utilise. Fermez ce programme, puis réessayez.",
    "too-large": "il est trop volumineux. Répartissez son contenu entre plusieurs fichiers.",
  },
};

export const LOADING_WORDING: Wording<LoadProblem> = {
  "file-missing": {
    en: ({ file }) => `There is no file ${code(file)}. Check its name and its folder.`,
    fr: ({ file }) => `Le fichier ${code(file)} n’existe pas. Vérifiez son nom et son dossier.`,
  },
  "file-unreadable": {
    en: ({ file, fault, detail, encodingProblem }) =>
      encodingProblem
        ? `${code(file)} cannot be read. ${describeEncoding(encodingProblem, "en")}`
        : `${code(file)} cannot be read: ${UNREADABLE.en[fault] ?? `${detail}. Check that it opens in another program.`}`,
    fr: ({ file, fault, detail, encodingProblem }) =>
      encodingProblem
        ? `${code(file)} est illisible. ${describeEncoding(encodingProblem, "fr")}`
        : `${code(file)} est illisible : ${UNREADABLE.fr[fault] ?? `${detail}. Vérifiez qu’il s’ouvre dans un autre programme.`}`,
  },
  "language-unknown": {
    en: ({ file }) =>
      `The name ${code(file)} does not say which language the file is in. Make it end in \`.catala_en\`, \`.catala_fr\` or \`.catala_pl\`, or give \`--language\`.`,
    fr: ({ file }) =>
      `Le nom ${code(file)} n’indique pas la langue du fichier. Terminez-le par \`.catala_fr\`, \`.catala_en\` ou \`.catala_pl\`, ou précisez \`--language\`.`,
  },
  "include-missing": {
    en: ({ file, suggestion }) =>
      `There is no file ${code(file)} to include. ${didYouMean("en", suggestion, "Write its path from the folder of this file, without spaces.")}`,
    fr: ({ file, suggestion }) =>
      `Le fichier à inclure ${code(file)} n’existe pas. ${didYouMean("fr", suggestion, "Écrivez son chemin depuis le dossier de ce fichier, sans espace.")}`,
  },
  "include-with-space": {
    en: ({ file }) =>
      `${code(file)} cannot be included, because Catala ignores the spaces in this line. Rename the file or its folder without spaces, here too.`,
    fr: ({ file }) =>
      `${code(file)} ne peut pas être inclus, car Catala ignore les espaces de cette ligne. Renommez le fichier ou son dossier sans espace, ici aussi.`,
  },
  "include-of-module": {
    en: ({ file, module }, language) =>
      `${code(file)} is a module, so it cannot be included. Write ${using(module, language)} in place of this line.`,
    fr: ({ file, module }, language) =>
      `${code(file)} est un module : il ne peut pas être inclus. Écrivez ${using(module, language)} à la place de cette ligne.`,
  },
  "include-cycle": {
    en: ({ chain }) =>
      `These inclusions go round in a circle: ${chained(chain, "includes", "which")}. Remove one of them.`,
    fr: ({ chain }) => `Ces inclusions tournent en rond : ${chained(chain, "inclut", "qui")}. Supprimez l’une d’elles.`,
  },
  "too-many-includes": {
    en: ({ limit }) => `This program includes more than ${limit} files. Check that no file is included several times.`,
    fr: ({ limit }) => `Ce programme inclut plus de ${limit} fichiers. Vérifiez qu’aucun n’est inclus plusieurs fois.`,
  },
  "module-declared-twice": {
    en: () => "A file can be only one module, but this one has several `> Module` lines. Keep one.",
    fr: () =>
      "Un fichier ne peut être qu’un seul module, mais celui-ci a plusieurs lignes `> Module`. N’en gardez qu’une.",
  },
  "module-misnamed": {
    en: ({ module, file, fitting }) =>
      `A module bears the name of its file, but ${code(module)} is in ${code(file)}. Call the module ${code(fitting)}, or rename the file.`,
    fr: ({ module, file, fitting }) =>
      `Un module porte le nom de son fichier, mais ${code(module)} se trouve dans ${code(file)}. Appelez le module ${code(fitting)}, ou renommez le fichier.`,
  },
  "module-missing": {
    en: ({ module, suggestion }) =>
      `The module ${code(module)} was not found. ${didYouMean("en", suggestion, "Put its file beside this one, or add its folder to `include_dirs` in `clerk.toml`.")}`,
    fr: ({ module, suggestion }) =>
      `Le module ${code(module)} est introuvable. ${didYouMean("fr", suggestion, "Placez son fichier à côté de celui-ci, ou ajoutez son dossier à `include_dirs` dans `clerk.toml`.")}`,
  },
  "module-ambiguous": {
    en: ({ module, files }) =>
      `Several files could be the module ${code(module)}: ${listed("en", "and", files)}. Rename or remove all but one.`,
    fr: ({ module, files }) =>
      `Plusieurs fichiers pourraient être le module ${code(module)} : ${listed("fr", "and", files)}. N’en gardez qu’un sous ce nom.`,
  },
  "not-a-module": {
    en: ({ module, file }) => `${code(file)} is not a module. Put the line ${code(`> Module ${module}`)} at its top.`,
    fr: ({ module, file }) =>
      `${code(file)} n’est pas un module. Ajoutez la ligne ${code(`> Module ${module}`)} à son début.`,
  },
  "module-cycle": {
    en: ({ chain }) =>
      `These modules go round in a circle: ${chained(chain, "uses", "which")}. Move what they share into a module of its own.`,
    fr: ({ chain }) =>
      `Ces modules tournent en rond : ${chained(chain, "utilise", "qui")}. Déplacez ce qu’ils partagent dans un module à part.`,
  },
};

export function using(module: string, language: string): string {
  return code(`> ${language === "fr" ? "Usage de" : "Using"} ${module}`);
}
