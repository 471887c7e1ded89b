// The open documents. The main process owns the files; this is the text on screen, which every edit passes through.
import { create } from "zustand";
import { applyEdits, type TextEdit } from "../../core/source/diagnostic";
import type { Range } from "../../core/source/parts";
import type { Failure } from "../../core/service/reply";
import type { Document } from "../../preload/data";
import { call, queueEdit, sendEdits } from "../bridge";
import { focusTab } from "../workbench/focus";
import { openTab } from "../workbench/tabs";

/** A request to the editor of `file`: select this range, bring it into sight, and call `revealed`. */
export interface Reveal extends Range {
  readonly file: string;
  readonly focus: boolean;
}

interface DocumentsState {
  readonly documents: ReadonlyMap<string, Document>;
  /** Why a file could not be opened, or why its last save failed. */
  readonly failures: ReadonlyMap<string, Failure>;
  readonly reveal: Reveal | undefined;
}

export const useDocuments = create<DocumentsState>(() => ({
  documents: new Map(),
  failures: new Map(),
  reveal: undefined,
}));

export function useDocument(file: string): Document | undefined {
  return useDocuments((state) => state.documents.get(file));
}

export function documentOf(file: string): Document | undefined {
  return useDocuments.getState().documents.get(file);
}

export function isUnsaved(document: Document | undefined): boolean {
  return document !== undefined && document.text !== document.savedText;
}

/** Offsets, or a line and a column that count from 1. A `Place` will do. */
export type Where = Range | { readonly line: number; readonly column?: number };

/** Shows a file in its tab. With `focus: false` the keyboard stays where it is, in a list of results, say. */
export async function openFile(file: string, where?: Where, { focus = true } = {}): Promise<void> {
  openTab("file", file);
  const document = await loadDocument(file);
  if (document && where) useDocuments.setState({ reveal: { file, focus, ...rangeOf(document.text, where) } });
  if (focus) focusTab();
}

export function revealed(): void {
  useDocuments.setState({ reveal: undefined });
}

export async function loadDocument(file: string): Promise<Document | undefined> {
  if (documentOf(file)) return documentOf(file);
  const reply = await call("documents.open", { file });
  setFailure(file, reply.ok ? undefined : reply.failure);
  // It may have been asked for twice, and edited since the first answer.
  if (reply.ok && !documentOf(file)) put(file, reply.value);
  return documentOf(file);
}

/** The editor calls this after each edit. When `text` changes by any other way, the editor must follow. */
export function changeText(file: string, text: string): void {
  const document = documentOf(file);
  if (!document || document.text === text) return;
  put(file, { ...document, text });
  queueEdit({ file, text, revision: document.revision });
}

/** Opens a file and edits its text as typing would: the change is unsaved, and Undo takes it back. */
export async function editDocument(file: string, edits: readonly TextEdit[]): Promise<void> {
  await openFile(file);
  const document = documentOf(file);
  if (document && !document.readOnly) changeText(file, applyEdits(document.text, edits));
}

/** Takes in what the main process says of a document, without losing what was typed meanwhile. */
export function receive(document: Document): void {
  const shown = documentOf(document.file);
  if (!shown || document.revision < shown.revision) return;
  // Keys pressed just before a replacement are the main process's to keep.
  if (document.revision > shown.revision) sendEdits();
  put(document.file, document.revision > shown.revision ? document : { ...document, text: shown.text });
  if (!isUnsaved(documentOf(document.file))) setFailure(document.file, undefined);
}

export function setFailure(file: string, failure: Failure | undefined): void {
  const { failures } = useDocuments.getState();
  if (failures.get(file) !== failure) useDocuments.setState({ failures: withEntry(failures, file, failure) });
}

export function forgetDocument(file: string): void {
  put(file, undefined);
  setFailure(file, undefined);
}

export function moveDocument(from: string, to: string): void {
  const document = documentOf(from);
  if (document) put(to, { ...document, file: to });
  forgetDocument(from);
}

function put(file: string, document: Document | undefined): void {
  useDocuments.setState(({ documents }) => ({ documents: withEntry(documents, file, document) }));
}

function withEntry<Value>(map: ReadonlyMap<string, Value>, key: string, value: Value | undefined): Map<string, Value> {
  const copy = new Map(map);
  if (value === undefined) copy.delete(key);
  else copy.set(key, value);
  return copy;
}

function rangeOf(text: string, where: Where): Range {
  if ("start" in where) return { start: Math.min(where.start, text.length), end: Math.min(where.end, text.length) };
  const lines = text.split("\n", Math.max(1, where.line));
  const before = [...lines.pop()!].slice(0, Math.max(0, (where.column ?? 1) - 1)).join("");
  const offset = lines.reduce((sum, line) => sum + line.length + 1, 0) + before.length;
  return { start: offset, end: offset };
}
