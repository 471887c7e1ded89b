import type { Language } from "../../core/source/language";
import { catalogue, count } from "../ui/locale";

const ENGLISH_NAMES = { en: "English", fr: "French", pl: "Polish" };
const FRENCH_NAMES = { en: "anglais", fr: "français", pl: "polonais" };

export const renameText = catalogue(
  {
    title: "Rename everywhere",
    newName: "New name",
    rename: "Rename",
    checking: "Checking every use",
    about: (kind: string, name: string) => `${kind} \`${name}\`. Every file that names it is changed and saved.`,
    renamed: (old: string, name: string, places: number, files: number) =>
      `\`${old}\` is now \`${name}\`: ${count(places, "place", "places")} in ${count(files, "file", "files")}.`,
    place: (file: string, line: number) => `line ${line} of \`${file}\``,
    "no-name": "Put the cursor on a name in the code, then try again.",
    library: "This name belongs to the standard library, so it cannot be renamed.",
    module: "A module has the name of its file. Rename the file, then its `> Module` line and the lines that use it.",
    unchanged: "That is its name already. Type another.",
    invalid: "A name starts with a letter, and has only letters, digits, `_` and `'`. Write `_` in place of a space.",
    "needs-capital": "The name of a scope, a type or a case starts with a capital letter.",
    "needs-lowercase": "This name must start with a small letter: capitals are for scopes, types and cases.",
    reserved: (name: string, language: Language) =>
      `\`${name}\` is a word of Catala itself in ${ENGLISH_NAMES[language]}. Choose another name.`,
    taken: (name: string, place: string) => `\`${name}\` is taken already, at ${place}. Choose another name.`,
    capture: (name: string, place: string) =>
      `\`${name}\` would be mistaken for something else of that name, at ${place}. Choose another name.`,
    breaks: (name: string, place: string) =>
      `With \`${name}\`, the code at ${place} would no longer compile. Choose another name.`,
    unreadable: (_: string, place: string) =>
      `The name may be used at ${place}, in code that has an error. Mend that first.`,
    outside: (_: string, place: string) =>
      `The name is also at ${place}, which is outside the project and cannot be changed.`,
  },
  {
    title: "Renommer partout",
    newName: "Nouveau nom",
    rename: "Renommer",
    checking: "Vérification de chaque utilisation",
    about: (kind, name) => `${kind} \`${name}\`. Chaque fichier où ce nom figure est modifié et enregistré.`,
    renamed: (old, name, places, files) =>
      `\`${old}\` s’appelle désormais \`${name}\` : ${count(places, "endroit", "endroits")} dans ${count(files, "fichier", "fichiers")}.`,
    place: (file, line) => `la ligne ${line} de \`${file}\``,
    "no-name": "Placez le curseur sur un nom dans le code, puis réessayez.",
    library: "Ce nom appartient à la bibliothèque standard : il ne peut pas être changé.",
    module:
      "Un module porte le nom de son fichier. Renommez le fichier, puis sa ligne `> Module` et les lignes qui l’utilisent.",
    unchanged: "C’est déjà son nom. Saisissez-en un autre.",
    invalid:
      "Un nom commence par une lettre et ne contient que des lettres, des chiffres, `_` et `'`. Écrivez `_` à la place d’une espace.",
    "needs-capital": "Le nom d’un champ d’application, d’un type ou d’un cas commence par une majuscule.",
    "needs-lowercase":
      "Ce nom doit commencer par une minuscule : les majuscules sont réservées aux champs d’application, aux types et aux cas.",
    reserved: (name, language) =>
      `\`${name}\` est un mot réservé de Catala en ${FRENCH_NAMES[language]}. Choisissez un autre nom.`,
    taken: (name, place) => `\`${name}\` est déjà pris, à ${place}. Choisissez un autre nom.`,
    capture: (name, place) =>
      `\`${name}\` serait confondu avec un autre élément de même nom, à ${place}. Choisissez un autre nom.`,
    breaks: (name, place) => `Avec \`${name}\`, le code situé à ${place} ne compilerait plus. Choisissez un autre nom.`,
    unreadable: (_, place) =>
      `Ce nom est peut-être utilisé à ${place}, dans du code qui contient une erreur. Corrigez-la d’abord.`,
    outside: (_, place) => `Ce nom figure aussi à ${place}, hors du projet, où il ne peut pas être changé.`,
  },
);
