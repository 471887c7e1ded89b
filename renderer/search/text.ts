import { catalogue, count } from "../ui/locale";

export const text = catalogue(
  {
    title: "Search",
    find: "Find in the project",
    replaceWith: "Replace with",
    replaceAll: "Replace all",
    matchCase: "Match case",
    wholeWord: "Whole words",
    results: "Matches in the project",
    found: (matches: number, files: number) =>
      matches === 0 ? "No match" : `${count(matches, "match", "matches")} in ${count(files, "file", "files")}`,
    truncated: (matches: number) => `The first ${matches} matches`,
    confirmTitle: "Replace in the whole project?",
    confirm: (found: string, replacement: string) =>
      `Every “${found}” will be ${replacement === "" ? "removed" : `changed to “${replacement}”`}, in the law and in the code, and the files will be saved. Earlier versions are kept.`,
    replaced: (matches: number) => `${count(matches, "match", "matches")} replaced.`,
  },
  {
    title: "Recherche",
    find: "Rechercher dans le projet",
    replaceWith: "Remplacer par",
    replaceAll: "Tout remplacer",
    matchCase: "Casse",
    wholeWord: "Mots entiers",
    results: "Occurrences dans le projet",
    found: (matches, files) =>
      matches === 0
        ? "Aucune occurrence"
        : `${count(matches, "occurrence", "occurrences")} dans ${count(files, "fichier", "fichiers")}`,
    truncated: (matches) => `Les ${matches} premières occurrences`,
    confirmTitle: "Remplacer dans tout le projet ?",
    confirm: (found, replacement) =>
      `Chaque « ${found} » sera ${replacement === "" ? "supprimé" : `remplacé par « ${replacement} »`}, dans la loi comme dans le code, et les fichiers seront enregistrés. Les versions précédentes sont conservées.`,
    replaced: (matches) => `${count(matches, "occurrence remplacée", "occurrences remplacées")}.`,
  },
);
