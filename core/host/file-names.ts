// File names as drafters' systems and programs leave them.
import { basename, dirname, join, resolve } from "pathe";
import { type DirectoryEntry, type FileReader, HostError } from "./host";

/**
 * Outside Windows a name may hold a backslash, which `pathe` would take for a separator. In the core's paths this
 * stands for it: a code point that Unicode sets aside for use within a program.
 */
export const BACKSLASH_IN_NAME = "\ufddc";

export function withBackslashes(text: string): string {
  return text.replaceAll(BACKSLASH_IN_NAME, "\\");
}

/** Of a path that a user gave. A backslash separates folders on every system, unless something there is so named. */
export function typedPath(host: FileReader, directory: string, written: string): string {
  const literal = (path: string): string => resolvePath(directory, path.replaceAll("\\", BACKSLASH_IN_NAME));
  const doubtful = /^.*\\[^/]*/s.exec(written)?.[0];
  return doubtful && host.kindOf(literal(doubtful)) ? literal(written) : resolvePath(directory, written);
}

/** Word's `~$` lock files, and the `._` files that macOS leaves on other systems' disks. */
export function isLitter(name: string): boolean {
  return name.startsWith("~$") || name.startsWith("._");
}

/** Why a file that looks like a Catala source is not one. Nothing for any other name. */
export function explainFileName(path: string): Readonly<Record<"en" | "fr", string>> | undefined {
  const name = basename(path);
  const [, meant, added] = /^(.+\.catala_(?:en|fr|pl))(\.(?:txt|rtf|docx?|odt))$/i.exec(name) ?? [];
  if (meant && added) {
    const isText = added.toLowerCase() === ".txt";
    return {
      en: `"${path}" is not read as Catala, because ${added} was added to its name when it was saved. ${isText ? "Rename it" : "Save it as plain text, named"} "${meant}".`,
      fr: `« ${path} » n’est pas lu comme du Catala, car ${added} a été ajouté à son nom lors de l’enregistrement. ${isText ? "Renommez-le" : "Enregistrez-le en texte brut, sous le nom"} « ${meant} ».`,
    };
  }
  const [, stem, language] = /^(.+)\.catala(?:[-.]?(en|fr|pl))?(?:\.txt|\.md)?$/i.exec(name) ?? [];
  if (!stem) return undefined;
  const [english, french] = ["en", "fr"].map((usual) => `${stem}.catala_${language?.toLowerCase() ?? usual}`);
  return {
    en: `"${path}" is not read as Catala, because its name must end in .catala_en, .catala_fr or .catala_pl, for the language of its keywords. Rename it, for instance "${english}".`,
    fr: `« ${path} » n’est pas lu comme du Catala, car son nom doit finir par .catala_fr, .catala_en ou .catala_pl, selon la langue de ses mots-clés. Renommez-le, par exemple « ${french} ».`,
  };
}

/**
 * The path itself, unless it names nothing and another spelling does: a name that comes from macOS may have its
 * accents decomposed, and one typed on Windows may have another letter case.
 */
export function spelledAsOnDisk(host: FileReader, path: string): string {
  const parent = parentOf(path);
  if (parent === undefined || host.kindOf(path)) return path;
  const directory = spelledAsOnDisk(host, parent);
  const name = basename(path).normalize();
  const names = (entriesIfReadable(host, directory) ?? []).map((entry) => entry.name);
  const found =
    names.find((other) => other.normalize() === name) ??
    names.find((other) => other.normalize().toLowerCase() === name.toLowerCase());
  return found === undefined ? path : join(directory, found);
}

/** Nothing if the directory cannot be read. */
export function entriesIfReadable(host: FileReader, directory: string): readonly DirectoryEntry[] | undefined {
  try {
    return host.list(directory);
  } catch (error) {
    if (error instanceof HostError) return undefined;
    throw error;
  }
}

/** For a path that may name a directory: `pathe` alone gives `/C:` for the root of a drive. */
export function resolvePath(directory: string, written: string): string {
  return resolve(directory, written).replace(/^\/([A-Za-z]:)$/, "$1/");
}

/** Nothing for `/` and for the root of a drive. */
export function parentOf(path: string): string | undefined {
  return /^([A-Za-z]:)?\/*$/.test(path) ? undefined : dirname(path);
}

/** True for the directory itself too. */
export function isInside(path: string, directory: string): boolean {
  return path === directory || path.startsWith(directory.endsWith("/") ? directory : `${directory}/`);
}
