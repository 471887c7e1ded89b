// The parts of the literate file in the editor. An edit has only the parts that it touches read again.
import { type EditorState, Facet, StateField, type Text, type Transaction } from "@codemirror/state";
import { type Language, languageOfPath } from "../../core/source/language";
import { readSource } from "../../core/source/literate";
import type { Part, Range } from "../../core/source/parts";

/** The file in the editor, relative to the project's root. */
export const editedFile = Facet.define<string, string>({ combine: (files) => files[0] ?? "" });

export interface Section extends Range {
  readonly kind: "prose" | "heading" | "directive" | "code" | "cram" | "raw";
  /** Between the fences of a block; the whole of anything else. */
  readonly body: Range;
  /** Of a heading; 0 and empty for anything else. */
  readonly level: number;
  readonly title: string;
  readonly isMetadata: boolean;
}

export const structure = StateField.define<readonly Section[]>({
  create: (state) => read(state.doc, 0, state.doc.length, languageOf(state)),
  update: (sections, transaction) => (transaction.docChanged ? reread(sections, transaction) : sections),
});

export function languageOf(state: EditorState): Language {
  return languageOfPath(state.facet(editedFile)) ?? "en";
}

/** Nothing in a file that is not Catala, or is empty. */
export function sectionAt(state: EditorState, offset: number): Section | undefined {
  const sections = state.field(structure, false) ?? [];
  const section = sections[indexAt(sections, offset)];
  // The empty line after a file's last line end belongs to no section, unless a block is still open.
  const isPast = section && offset >= section.end && state.sliceDoc(offset - 1, offset) === "\n";
  return isPast && !isOpen(section) ? undefined : section;
}

/** The code block whose body holds an offset. */
export function codeAt(state: EditorState, offset: number): Section | undefined {
  const section = sectionAt(state, offset);
  if (section?.kind !== "code" || offset < section.body.start || offset > section.body.end) return undefined;
  return section;
}

export function sectionsIn(state: EditorState, from: number, to: number): readonly Section[] {
  const sections = state.field(structure);
  return sections.slice(indexAt(sections, from), indexAt(sections, to) + 1);
}

/** The headings in force at an offset, outermost first. */
export function trailAt(state: EditorState, offset: number): Section[] {
  const sections = state.field(structure, false) ?? [];
  const trail: Section[] = [];
  for (let index = indexAt(sections, offset); index >= 0 && trail[0]?.level !== 1; index--) {
    const section = sections[index];
    if (section?.kind === "heading" && section.level < (trail[0]?.level ?? Infinity)) trail.unshift(section);
  }
  return trail;
}

/** The end of a section's last line, before its line end. */
export function lastLineEnd(doc: Text, { end }: Range): number {
  return doc.sliceString(end - 1, end) === "\n" ? end - 1 : end;
}

function isBlock({ kind }: Section): boolean {
  return kind === "code" || kind === "cram" || kind === "raw";
}

export function indexAt(sections: readonly Section[], offset: number): number {
  let [low, high] = [0, sections.length];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (sections[middle]!.start <= offset) low = middle;
    else high = middle;
  }
  return low;
}

function reread(sections: readonly Section[], { changes, startState, newDoc }: Transaction): Section[] {
  const language = languageOf(startState);
  let [from, to] = [Infinity, 0];
  changes.iterChangedRanges((start, end) => ([from, to] = [Math.min(from, start), end]));
  // The neighbours are read too, since an edit can join a section to either.
  const neighbour = Math.max(0, indexAt(sections, from) - 1);
  // Where a block without its closing fence ends depends on all that follows it.
  const above = sections.findLastIndex((section, index) => index <= neighbour && isBlock(section));
  const first = above >= 0 && isOpen(sections[above]!) ? above : neighbour;
  const last = Math.min(sections.length, indexAt(sections, to) + 2);
  const growth = changes.newLength - changes.length;
  const start = sections[first]?.start ?? 0;
  const fresh = read(newDoc, start, (sections[last]?.start ?? changes.length) + growth, language);
  // A fence that came or went changes the meaning of all that follows it.
  const [ending, former] = [fresh.at(-1), sections[last - 1]];
  const isSettled =
    last === sections.length || (ending && former && !fresh.some(isOpen) && isSame(ending, shifted(former, growth)));
  if (!isSettled) return [...sections.slice(0, first), ...read(newDoc, start, newDoc.length, language)];
  return [...sections.slice(0, first), ...fresh, ...sections.slice(last).map((section) => shifted(section, growth))];
}

export function isOpen(section: Section): boolean {
  return isBlock(section) && section.body.end === section.end;
}

function isSame(a: Section, b: Section): boolean {
  return a.kind === b.kind && a.level === b.level && a.end === b.end && a.body.end === b.body.end;
}

function read(doc: Text, from: number, to: number, language: Language): Section[] {
  const { file } = readSource({ path: "", name: "", language, text: doc.sliceString(from, to) });
  return file.parts.map((part) => shifted(sectionOf(part), from));
}

function sectionOf(part: Part): Section {
  const plain = { start: part.start, end: part.end, body: part, level: 0, title: "", isMetadata: false };
  switch (part.kind) {
    case "prose":
      return { ...plain, kind: "prose" };
    case "heading":
      return { ...plain, kind: "heading", level: part.level, title: part.title };
    case "code":
      return { ...plain, kind: "code", body: part.body, isMetadata: part.isMetadata };
    case "raw":
      return { ...plain, kind: part.info === "catala-test-cli" ? "cram" : "raw", body: part.body };
    default:
      return { ...plain, kind: "directive" };
  }
}

function shifted({ kind, start, end, body, level, title, isMetadata }: Section, by: number): Section {
  const moved = { start: body.start + by, end: body.end + by };
  return { kind, start: start + by, end: end + by, body: moved, level, title, isMetadata };
}
