// The spellings from which every back end builds its names.
import { basename } from "pathe";
import type { Module } from "../resolve/declarations";
import { withoutExtension } from "../source/language";

/** Latin letters that Unicode does not split into a base and an accent. */
const BASES: Readonly<Record<string, string>> = {
  ...{ ł: "l", Ł: "L", ø: "o", Ø: "O", đ: "d", Đ: "D", ð: "d", Ð: "D", ħ: "h", Ħ: "H", ı: "i" },
  ...{ œ: "oe", Œ: "OE", æ: "ae", Æ: "AE", ß: "ss", þ: "th", Þ: "TH" },
};

/** ASCII letters, digits and `_`: `Impôt-été` gives `Impot_ete`. It may be empty, or start with a digit. */
export function identifier(name: string): string {
  return name
    .normalize("NFD")
    .replace(/[^A-Za-z0-9]/gu, (character) => BASES[character] ?? (/[\p{L}\p{M}]/u.test(character) ? "" : "_"));
}

/** `CalculAPL_été` gives `calcul_a_p_l_ete`. */
export function snakeCase(name: string): string {
  return identifier(name)
    .replace(/(?<=[^_])(?=[A-Z])/g, "_")
    .toLowerCase();
}

/** `calcul_été` gives `calculEte`. */
export function camelCase(name: string): string {
  return identifier(name).replace(/_+(.?)/g, (_, next: string) => next.toUpperCase());
}

/** `calcul_été` gives `CalculEte`. */
export function pascalCase(name: string): string {
  return capitalized(camelCase(name));
}

export function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** The name of a module's generated files, and of the class or module that they define. */
export function outputName(module: Module): string {
  return legalOutputName(module.name ?? basename(withoutExtension(module.file.path)));
}

/** No language lets the name of a module start with a digit. */
export function legalOutputName(stem: string): string {
  const name = identifier(stem);
  return /^[A-Za-z]/.test(name) ? name : `M${name}`;
}
