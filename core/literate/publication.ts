// What the HTML and LaTeX editions of a program share.
import MarkdownIt from "markdown-it";
import type { Passage, Unit } from "../compiler/unit";
import type { Language } from "../source/language";
import type { CodeBlock, RawBlock } from "../source/parts";
import { lineAt } from "../source/position";
import type { SourceFile, Span } from "../source/source-file";
import { type Role, rolesIn } from "../syntax/roles";

export type Markdown = InstanceType<typeof MarkdownIt>;

export interface Edition {
  /** A complete document, rather than a part to put in one. */
  readonly isWhole: boolean;
  readonly isLawOnly: boolean;
  /** When a source file last changed, if that is known. */
  readonly modifiedAt?: ((path: string) => string | undefined) | undefined;
}

export const WORDS = {
  en: {
    title: "Legislative text implementation",
    contents: "Contents",
    metadata: "Metadata",
    madeWith: "Made with Greffe, for Catala",
    sources: "Source files",
    archived: "archived",
    fold: "Show or hide this part",
    defines: "This defines the catala module",
    uses: "The following makes use of the module",
  },
  fr: {
    title: "Implémentation de texte législatif",
    contents: "Sommaire",
    metadata: "Métadonnées",
    madeWith: "Produit par Greffe, pour Catala",
    sources: "Fichiers sources",
    archived: "archivé",
    fold: "Afficher ou masquer cette partie",
    defines: "Ce texte définit le module Catala",
    uses: "La suite utilise le module",
  },
  pl: {
    title: "Implementacja tekstów legislacyjnych",
    contents: "Spis treści",
    metadata: "Metadane",
    madeWith: "Utworzono w programie Greffe, dla Catala",
    sources: "Pliki źródłowe",
    archived: "archiwum",
    fold: "Pokaż lub ukryj tę część",
    defines: "Ten tekst definiuje moduł Catala",
    uses: "Dalsza część korzysta z modułu",
  },
} as const satisfies Record<Language, Record<string, string>>;

/** Law text is Markdown, in which HTML is only text and a link leads only to the web, to an e-mail or within the page. */
export function markdown(): Markdown {
  const reader = new MarkdownIt({ html: false });
  reader.validateLink = (address) => /^(https?:\/\/|mailto:|#)/i.test(address);
  // Catala has its own headings, and indented paragraphs of law are not code.
  return reader.disable(["heading", "lheading", "code"]);
}

export function shownPassages({ passages }: Unit, { isLawOnly }: Edition): readonly Passage[] {
  const isCode = ({ part }: Passage): boolean =>
    part.kind === "code" ||
    part.kind === "module" ||
    part.kind === "using" ||
    (part.kind === "raw" && part.info === "catala-test-cli");
  return isLawOnly ? passages.filter((passage) => !isCode(passage)) : passages;
}

export function sourcesOf(units: readonly Unit[], { modifiedAt }: Edition): string[] {
  return [...new Set(units.flatMap(({ files }) => files))].map(({ name, path }) => {
    const time = modifiedAt?.(path);
    return time ? `${name}, ${time} UTC` : name;
  });
}

export interface CodeLine {
  readonly number: number;
  readonly pieces: readonly { readonly text: string; readonly role: Role | undefined }[];
}

export function codeLines(file: SourceFile, block: CodeBlock): CodeLine[] {
  const code = bodyOf(file, block);
  const lines: CodeLine["pieces"][number][][] = [[]];
  let copied = 0;
  const add = (end: number, role?: Role): void => {
    for (const [index, text] of code.slice(copied, end).split("\n").entries()) {
      if (index > 0) lines.push([]);
      if (text !== "") lines.at(-1)!.push({ text, role });
    }
    copied = end;
  };
  for (const { start, end, role } of rolesIn(code, file.language)) {
    add(start);
    add(end, role);
  }
  add(code.length);
  const first = lineAt(file, block.body.start);
  return lines.map((pieces, index) => ({ number: first + index, pieces }));
}

export function bodyOf({ text }: SourceFile, { body }: CodeBlock | RawBlock): string {
  return text.slice(body.start, body.end).trimEnd();
}

const WIDEST_LINE = 80;

/** The part of each line of code that would not fit on a printed page. */
export function overflows(passages: readonly Passage[]): Span[] {
  return passages.flatMap(({ file, part }) => {
    if (part.kind !== "code") return [];
    const long = bodyOf(file, part).matchAll(new RegExp(`^(.{${WIDEST_LINE}})(.+)$`, "gmu"));
    return Array.from(long, ({ index, 0: line, 1: fitting = "" }) => ({
      file,
      start: part.body.start + index + fitting.length,
      end: part.body.start + index + line.length,
    }));
  });
}

/** Where a French heading's identifier can be read. */
export function legifranceAddress(language: Language, identifier: string | undefined): string | undefined {
  const kind = language === "fr" ? /^(LEGIARTI|JORFARTI|CETATEXT)\d{12}$/.exec(identifier ?? "")?.[1] : undefined;
  const folder = { LEGIARTI: "codes/id", JORFARTI: "jorf/id", CETATEXT: "ceta/id" }[kind ?? ""];
  return folder && `https://www.legifrance.gouv.fr/${folder}/${identifier}`;
}
