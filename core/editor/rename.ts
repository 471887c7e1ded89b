// Renaming across the project. The renamed project is compiled before any edit is given: a rename that would change
// what any name means, or bring a new error, is refused.
import type { Entity, Named, Reference } from "../resolve/declarations";
import { applyEdits, type TextEdit } from "../source/diagnostic";
import type { Language } from "../source/language";
import type { Range } from "../source/parts";
import type { SourceFile, Span } from "../source/source-file";
import { tokenize } from "../syntax/lexer";
import { declarationOf, isInLibrary, kindOf, type NameKind, nameOf } from "./entities";
import { type Location, locationOf, placeKey } from "./location";
import { nameAt } from "./navigation";
import { occurrencesOf } from "./occurrences";
import { isReserved } from "./spelling";
import type { Analysis } from "./analysis";

export type Refusal =
  | {
      readonly reason: "no-name" | "library" | "module" | "unchanged" | "invalid" | "needs-capital" | "needs-lowercase";
    }
  | { readonly reason: "reserved"; readonly language: Language }
  /**
   * `taken`: declared there already. `capture`: the name there would come to mean something else. `breaks`: the code
   * there would no longer compile. `unreadable`: the old name is there, in code that has an error. `outside`: it is
   * used in a file that is not the project's.
   */
  | { readonly reason: "taken" | "capture" | "breaks" | "unreadable" | "outside"; readonly at: Location };

export interface Renamable extends Range {
  readonly name: string;
  readonly kind: NameKind;
}

export interface FileEdits {
  /** Relative to the project's root. */
  readonly file: string;
  readonly edits: readonly TextEdit[];
}

/** The name at an offset, if it is one that can be renamed. */
export function prepareRename(analysis: Analysis, path: string, offset: number): Renamable | Refusal {
  const reference = renamableAt(analysis, path, offset);
  if ("reason" in reference) return reference;
  const { span, entity } = reference;
  return { start: span.start, end: span.end, name: nameOf(entity), kind: kindOf(entity) };
}

export function rename(
  analysis: Analysis,
  path: string,
  offset: number,
  name: string,
): { readonly files: readonly FileEdits[] } | Refusal {
  const reference = renamableAt(analysis, path, offset);
  if ("reason" in reference) return reference;
  const { entity } = reference;
  const refusal = spellingRefusal(nameOf(entity), name);
  if (refusal) return refusal;

  const spans = occurrencesOf(analysis, entity).map(({ span }) => span);
  const reserving = spans.find(({ file }) => isReserved(name, file.language));
  if (reserving) return { reason: "reserved", language: reserving.file.language };
  const taken = siblingsOf(entity).find((sibling) => sibling.name === name);
  if (taken) return { reason: "taken", at: locationOf(taken.span) };
  const outside = spans.find(({ file }) => file.name.startsWith("../"));
  if (outside) return { reason: "outside", at: locationOf(outside) };

  const changes = new Map<string, Change>();
  for (const { file, start, end } of spans) {
    if (!changes.has(file.path)) changes.set(file.path, { file, edits: [] });
    changes.get(file.path)!.edits.push({ start, end, text: name });
  }
  const files = [...changes.values()].map(({ file, edits }) => ({ file: file.name, edits }));
  return unreadableUse(analysis, entity, changes) ?? changeOfMeaning(analysis, entity, name, changes) ?? { files };
}

interface Change {
  readonly file: SourceFile;
  readonly edits: TextEdit[];
}

function renamableAt(analysis: Analysis, path: string, offset: number): Reference | Refusal {
  const reference = nameAt(analysis, path, offset);
  if (!reference) return { reason: "no-name" };
  if (isInLibrary(reference.entity)) return { reason: "library" };
  return reference.entity.kind === "module" ? { reason: "module" } : reference;
}

function spellingRefusal(old: string, name: string): Refusal | undefined {
  if (name === old) return { reason: "unchanged" };
  if (!/^[\p{Lowercase}\p{Uppercase}][\p{Lowercase}\p{Uppercase}0-9_']*$/u.test(name)) return { reason: "invalid" };
  const isCapitalised = (text: string): boolean => /^\p{Uppercase}/u.test(text);
  if (isCapitalised(old) === isCapitalised(name)) return undefined;
  return { reason: isCapitalised(old) ? "needs-capital" : "needs-lowercase" };
}

/** The names of the same name space. Catala itself lets two fields, or two cases, silently share one. */
function siblingsOf(entity: Entity): readonly Named[] {
  switch (entity.kind) {
    case "structure":
    case "enumeration":
    case "external":
    case "scope":
      return [...entity.module.types.values()];
    case "toplevel":
      return [...entity.module.toplevels.values()];
    case "field":
      return entity.structure.fields;
    case "case":
      return entity.enumeration.cases;
    case "member":
      return entity.scope.members;
    case "variable":
      return entity.member.variables.flatMap(({ state }) => state ?? []);
    default:
      return [];
  }
}

/** The programs that a rename could affect: all that hold or reach a file where either name is written. */
function affectedMains(analysis: Analysis, names: readonly string[]): string[] {
  const files = analysis.allSources().filter(({ text }) => names.some((name) => text.includes(name)));
  return analysis.mainsOf(files.map(({ path }) => path));
}

/** Code with an error may hold uses that the compiler could not see, which a rename would leave behind. */
function unreadableUse(analysis: Analysis, entity: Entity, changes: Map<string, Change>): Refusal | undefined {
  const old = nameOf(entity);
  const home = declarationOf(entity);
  for (const unit of affectedMains(analysis, [old]).map((main) => analysis.load(main))) {
    const { hasErrors, references } = unit.check();
    const reached = new Set([unit]);
    for (const each of reached) for (const imported of each.imports) reached.add(imported);
    if (!hasErrors || ![...reached].some(({ files }) => files.some(({ path }) => changes.has(path)))) continue;
    const understood = new Set(references.map(({ span }) => placeKey(span)));
    for (const { file, part } of unit.blocks) {
      const isHome = file.path === home.file.path && part.start <= home.start && home.start < part.end;
      if (entity.kind === "bound" && !isHome) continue;
      const span = tokenize(file.text.slice(part.body.start, part.body.end), file.language)
        .filter(({ kind, text }) => kind !== "keyword" && text === old)
        .map(({ start, end }) => ({ file, start: part.body.start + start, end: part.body.start + end }))
        .find((word) => !understood.has(placeKey(word)));
      if (span) return { reason: "unreadable", at: locationOf(span) };
    }
  }
  return undefined;
}

function changeOfMeaning(
  analysis: Analysis,
  entity: Entity,
  name: string,
  changes: ReadonlyMap<string, Change>,
): Refusal | undefined {
  const texts = new Map([...changes].map(([path, { file, edits }]) => [path, applyEdits(file.text, edits)]));
  const loadRenamed = analysis.supposing(texts);
  const growth = name.length - nameOf(entity).length;
  const moved = (span: Span): string => {
    const above = changes.get(span.file.path)?.edits.filter(({ start }) => start < span.start).length ?? 0;
    return placeKey({ ...span, start: span.start + above * growth });
  };
  for (const main of affectedMains(analysis, [nameOf(entity), name])) {
    const [before, after] = [analysis.load(main).check(), loadRenamed(main).check()];
    const meanings = new Map<string, Entity[]>();
    for (const { span, entity } of after.references) {
      meanings.set(placeKey(span), [...(meanings.get(placeKey(span)) ?? []), entity]);
    }
    const changed = before.references.filter(({ span, entity }) => {
      const declaration = moved(declarationOf(entity));
      return !meanings.get(moved(span))?.some((meaning) => placeKey(declarationOf(meaning)) === declaration);
    });
    const captured = changed.find(({ span }) => meanings.has(moved(span)));
    if (captured)
      return { reason: captured.entity.kind === "label" ? "taken" : "capture", at: locationOf(captured.span) };
    const errors = ({ diagnostics }: typeof before): number => diagnostics.filter((d) => d.severity === "error").length;
    if (changed.length > 0 || errors(after) > errors(before)) {
      return { reason: "breaks", at: locationOf(changed[0]?.span ?? declarationOf(entity)) };
    }
  }
  return undefined;
}
