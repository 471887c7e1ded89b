// Paths inside the project, where the root is "".
import { languageOfPath, LANGUAGES, type Language } from "../../core/source/language";
import { text } from "./text";

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

export function inFolder(folder: string, name: string): string {
  return folder === "" ? name : `${folder}/${name}`;
}

/** Whether `path` is `folder` itself or lies beneath it. */
export function isWithin(path: string, folder: string): boolean {
  return folder === "" || path === folder || path.startsWith(`${folder}/`);
}

/** The extensions that a drafter may mean to type. "Article 3.1" has none. */
const KNOWN_EXTENSION = /\.(catala_(en|fr|pl)(\.md)?|md|txt|toml|json|csv|html|tex|js|py|c|h|java|mli?|sh|ya?ml)$/i;

export function extensionOf(name: string): string {
  return KNOWN_EXTENSION.exec(name)?.[0] ?? "";
}

/** A name typed without an extension gets the one given. */
export function withExtension(name: string, extension: string): string {
  return extensionOf(name) || !extension ? name : name.replace(/\.catala$/i, "") + extension;
}

/** The language that most of the files are in. */
export function usualLanguage(files: readonly string[], otherwise: Language): Language {
  const uses = (language: Language): number => files.filter((file) => languageOfPath(file) === language).length;
  return LANGUAGES.reduce((best, language) => (uses(language) > uses(best) ? language : best), otherwise);
}

/** Projects travel between systems, so a name must be one that all of them allow. */
export function nameProblem(name: string): string | undefined {
  if (name === "") return text().nameEmpty;
  const character = /[<>:"/\\|?*]/.exec(name)?.[0];
  if (character) return text().nameCharacter(character);
  if (/^\.|\.$/.test(name)) return text().nameDot;
  return /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(name) ? text().nameReserved : undefined;
}
