/** The language whose keywords a Catala file uses. */
export type Language = "en" | "fr" | "pl";

export const LANGUAGES: readonly Language[] = ["en", "fr", "pl"];

const EXTENSION = /\.catala_(en|fr|pl)(\.md)?$/i;

export function languageOfPath(path: string): Language | undefined {
  return EXTENSION.exec(path)?.[1]?.toLowerCase() as Language | undefined;
}

/** `laws/tax.catala_en.md` gives `laws/tax`. */
export function withoutExtension(path: string): string {
  return path.replace(EXTENSION, "");
}

/** Two names match when their keys are equal: module `Impôt_2024` may live in `impot-2024.catala_fr`. */
export function matchingKey(name: string): string {
  return name
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replaceAll("ł", "l")
    .replace(/[^\p{L}\p{N}]/gu, "_");
}
