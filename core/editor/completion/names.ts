// Lists of names and keywords, as options.
import type { Unit } from "../../compiler/unit";
import type { Case, Field, Member, Module, Toplevel } from "../../resolve/declarations";
import type { Language } from "../../source/language";
import { kindOf, type Reader, typeText } from "../entities";
import { snippet } from "../snippet";
import { spell } from "../spelling";
import type { NamedType } from "../visible";
import type { Word } from "./words";
import type { Option } from "./option";

/** The words around the one being typed, without comments. */
export interface Cursor extends Reader {
  readonly unit: Unit;
  /** From the start of the declaration or `scope` block, without attributes. */
  readonly words: readonly Word[];
  readonly after: readonly Word[];
  readonly startsLine: boolean;
}

/** `spellings` are English, between commas. */
export function keywordOptions(language: Language, spellings: string, priority = 0): Option[] {
  return spellings.split(", ").map((word) => ({ label: spell(language, `<${word}>`), kind: "keyword", priority }));
}

/** A snippet is listed by its first words, and shows the rest beside them. */
export function snippetOption(language: Language, head: string, rest: string, priority = -1): Option {
  const detail = spell(language, rest).replace(/«.*?»/g, "…").replace(/\s+/g, " ").trim();
  return { label: spell(language, head), kind: "snippet", detail, snippet: snippet(language, head + rest), priority };
}

const PLACEHOLDERS = {
  en: ["Name", "name", "First", "Second"],
  fr: ["Nom", "nom", "Premier", "Second"],
  pl: ["Nazwa", "nazwa", "Pierwszy", "Drugi"],
} as const;

export function itemOptions(language: Language): Option[] {
  const [type, name, first, second] = PLACEHOLDERS[language];
  return [
    ...keywordOptions(language, "declaration, scope"),
    snippetOption(language, "<declaration> <scope>", ` «${type}»:\n  <output> «${name}» <content> «<money>»`),
    snippetOption(language, "<declaration> <structure>", ` «${type}»:\n  <data> «${name}» <content> «<money>»`),
    snippetOption(language, "<declaration> <enumeration>", ` «${type}»:\n  -- «${first}»\n  -- «${second}»`),
  ];
}

export function valueOption(value: Member | Field | Toplevel, reader: Reader, priority = 0): Option {
  const detail = typeText(value.type, value.kind === "field" ? [] : value.parameters, reader);
  return { label: value.name, kind: kindOf(value), detail, doc: value.doc, priority };
}

export function caseOption(choice: Case, label: string, reader: Reader, priority = 0): Option {
  const content = spell(reader.language, ` <content> ${typeText(choice.content, [], reader)}`);
  const detail = choice.enumeration.name + (choice.content.kind === "unit" ? "" : content);
  return { label, kind: "case", detail, doc: choice.doc, priority };
}

/** The types that can follow `M.`, or with `isOwn`, that need no qualifier. */
export function typeOptions(
  module: Module,
  isOwn: boolean,
  wanted: (type: NamedType) => boolean = () => true,
): Option[] {
  return [...module.types.values()]
    .filter((type) => wanted(type) && (isOwn || type.isPublic || type.kind !== "scope"))
    .map(({ name, kind, doc }) => ({ label: name, kind, doc, priority: 1 }));
}

/** The library's root and internal modules can be named, but nobody is meant to. */
export function moduleOptions(module: Module, withLibrary = true): Option[] {
  return [...module.imports]
    .filter(([name, { span }]) => !module.isStandard && (span ? true : withLibrary && !name.startsWith("Stdlib_")))
    .map(([label]) => ({ label, kind: "module" }));
}
