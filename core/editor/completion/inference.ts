// The types of half-written expressions, read from their words. It follows names, fields, calls and the list
// operations, which is enough to know what may follow a dot; where it cannot tell, it gives nothing.
import type { Case, Module, Scope } from "../../resolve/declarations";
import { mapComponents, type Type } from "../../resolve/types";
import { casesNamed, type NamedType, typeNamed } from "../visible";
import type { Word } from "./words";
import type { Cursor } from "./names";

/** The local names in force, the innermost last. */
export type Locals = readonly (readonly [name: string, type: Type | undefined])[];

type Meaning = Module | NamedType | Case;

const OPENING: readonly string[] = ["(", "[", "{"];
const CLOSING: readonly string[] = [")", "]", "}"];

export class Inference {
  private readonly words: readonly Word[];

  constructor(
    private readonly cursor: Cursor,
    private readonly scope?: Scope | undefined,
  ) {
    this.words = cursor.words;
  }

  /** The type of the operand that starts at a word, with the fields and the call that follow it. */
  typeAt(start: number, locals: Locals): Type | undefined {
    let [type, at] = this.operand(start, locals);
    while (type && this.is(at, ".") && at + 1 < this.words.length) {
      while (this.is(at + 1, "<capitalized>") && this.is(at + 2, ".")) at += 2;
      const name = this.words[at + 1]?.text;
      if (!name) break;
      if (type.kind === "tuple") type = type.members[Number(name) - 1];
      else type = type.kind === "structure" ? type.structure.fields.find((f) => f.name === name)?.type : undefined;
      at += 2;
    }
    if (type?.kind !== "function" || !this.is(at, "of")) return type;
    // The library's list functions give what their first argument holds.
    const [first] = type.parameters;
    const variable = first?.kind === "list" && first.element.kind === "variable" ? first.element : undefined;
    const element = variable && elementOf(this.typeAt(at + 1, locals));
    const instance = (part: Type): Type => (part === variable ? element! : mapComponents(part, instance));
    return element ? instance(type.result) : type.result;
  }

  /** What `A.B.C` names, and the index after it. */
  path(start: number): { meaning: Meaning | undefined; end: number } {
    const { module } = this.cursor;
    const first = this.words[start]?.text ?? "";
    const imported = this.is(start + 1, ".") ? module.imports.get(first)?.load() : undefined;
    const isType = this.is(start + 1, ".") || this.is(start + 1, "{") || this.is(start - 2, "output");
    const choice = isType ? undefined : casesNamed(module, first)[0];
    let meaning: Meaning | undefined = imported ?? choice ?? typeNamed(module, first);
    let end = start + 1;
    for (; this.is(end, ".") && this.is(end + 1, "<capitalized>"); end += 2)
      meaning = inside(meaning, this.words[end + 1]!.text);
    return { meaning, end };
  }

  /** The names of the binder that starts at a word, with their share of a type. */
  bind(start: number, type: Type | undefined): Locals {
    if (this.is(start, "<name>")) return [[this.words[start]!.text, type]];
    if (!this.is(start, "(")) return [];
    const names = this.words.slice(start, this.after(start)).filter(({ is }) => is === "<name>");
    return names.map(({ text }, index) => [text, type?.kind === "tuple" ? type.members[index] : undefined]);
  }

  /** The index after a word, or after the bracket that closes it. */
  after(start: number): number {
    let depth = 0;
    for (let at = start; at < this.words.length; at++) {
      depth += nesting(this.words[at]!);
      if (depth <= 0) return at + 1;
    }
    return this.words.length;
  }

  private operand(at: number, locals: Locals): [Type | undefined, number] {
    const word = this.words[at];
    const end = this.words.length;
    const list = (element: Type | undefined): Type | undefined => element && { kind: "list", element };
    const following = (keyword: string): Type | undefined => this.typeAt(this.find(at + 1, keyword) + 1, locals);
    switch (word?.is) {
      case "<name>": {
        const local = locals.findLast(([name]) => name === word.text);
        const named = this.scope?.members.find(({ name }) => name === word.text);
        const type = local ? local[1] : (named ?? this.cursor.module.toplevels.get(word.text))?.type;
        return [type, this.is(at + 1, "state") ? at + 3 : at + 1];
      }
      case "<capitalized>":
        return this.qualified(at);
      case "(": {
        const starts = [at + 1];
        for (let comma = this.find(at + 1, ","); comma < end; comma = this.find(comma + 1, ",")) starts.push(comma + 1);
        const members = starts.map((start) => this.typeAt(start, locals) ?? ({ kind: "invalid" } as const));
        const isTuple = starts.length > 1 && this.find(at + 1, "of") > starts[1]!;
        return [isTuple ? { kind: "tuple", members } : members[0], this.after(at)];
      }
      case "[":
        return [list(this.typeAt(at + 1, locals)), this.after(at)];
      case "output": {
        const { meaning, end } = this.path(at + 2);
        const type: Type | undefined =
          meaning?.kind === "scope" ? { kind: "structure", structure: meaning.structure } : undefined;
        return [type, this.is(end, "with") ? this.after(end + 1) : end];
      }
      case "if":
        return [following("then"), end];
      case "match":
        return [following(":"), end];
      case "let": {
        const inner = [...locals, ...this.bind(at + 1, following("equals"))];
        return [this.typeAt(this.find(at + 1, "in") + 1, inner), end];
      }
      case "list of":
        return [following("among"), end];
      case "sort":
        return [this.is(at + 1, "all") ? following("among") : this.typeAt(at + 1, locals), end];
      case "content":
        return [elementOf(following("among")), end];
      case "maximum":
      case "minimum":
        return [elementOf(following("of")), end];
      case "combine":
        return [following("initially"), end];
      case "map each": {
        const inner = [...locals, ...this.bind(at + 1, elementOf(following("among")))];
        return [list(this.typeAt(this.find(at + 1, "to") + 1, inner)), end];
      }
      default:
        return [undefined, end];
    }
  }

  private qualified(at: number): [Type | undefined, number] {
    const { meaning, end } = this.path(at);
    if (meaning?.kind === "module") return [meaning.toplevels.get(this.words[end + 1]?.text ?? "")?.type, end + 2];
    if (meaning?.kind === "case") return [{ kind: "enumeration", enumeration: meaning.enumeration }, end];
    const structure =
      meaning?.kind === "scope" ? meaning.structure : meaning?.kind === "structure" ? meaning : undefined;
    return [structure && { kind: "structure", structure }, this.after(end)];
  }

  /** The next such word inside the same brackets, or the end. */
  private find(start: number, is: string): number {
    for (let at = start; at < this.words.length && nesting(this.words[at]!) >= 0; at = this.after(at)) {
      if (this.is(at, is)) return at;
    }
    return this.words.length;
  }

  private is(at: number, is: string): boolean {
    return this.words[at]?.is === is;
  }
}

/** Several lists in parentheses are walked together. */
export function elementOf(type: Type | undefined): Type | undefined {
  if (type?.kind !== "tuple") return type?.kind === "list" ? type.element : undefined;
  return { kind: "tuple", members: type.members.map((member) => elementOf(member) ?? { kind: "invalid" }) };
}

/** Where the `A.B.` that ends just before an index starts. */
export function qualifierStart(words: readonly Word[], end: number): number {
  let start = end;
  while (words[start - 1]?.is === "." && words[start - 2]?.is === "<capitalized>") start -= 2;
  return start;
}

/** Where the name, path or bracket that ends just before an index starts. */
export function operandStart(words: readonly Word[], end: number): number {
  let at = end - 1;
  for (let depth = 0; at > 0 && (depth += nesting(words[at]!)) < 0;) at--;
  if (words[at]?.is === "{") {
    if (words[at - 1]?.is === "with") return qualifierStart(words, at - 2) - 2;
    return operandStart(words, words[at - 1]?.is === "but replace" ? at - 1 : at);
  }
  const previous = words[at - 1]?.is;
  return at > 1 && (previous === "." || previous === "state") ? operandStart(words, at - 1) : at;
}

function nesting({ is }: Word): number {
  return OPENING.includes(is) ? 1 : CLOSING.includes(is) ? -1 : 0;
}

function inside(meaning: Meaning | undefined, name: string): Meaning | undefined {
  if (meaning?.kind === "enumeration") return meaning.cases.find((choice) => choice.name === name);
  if (meaning?.kind !== "module") return undefined;
  // A module may be named after its enumeration, and then `M.C` is a case.
  const namesake = meaning.name === undefined ? undefined : meaning.types.get(meaning.name);
  return meaning.types.get(name) ?? meaning.imports.get(name)?.load() ?? inside(namesake, name);
}
