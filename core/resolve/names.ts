// Looks up the capitalised names of one block: modules, types, scopes and cases. A lookup that fails has said why.
import { LANGUAGES } from "../source/language";
import type { Range } from "../source/parts";
import type { Span } from "../source/source-file";
import { nearestSpelling } from "../source/suggestion";
import { type ParsedBlock, spanIn } from "../syntax/block";
import { builtinName, keyword } from "../syntax/keywords";
import type { Name, Path } from "../syntax/tree";
import type { Case, Enumeration, ExternalType, Module, Scope, Structure } from "./declarations";
import { type Doubts, isInDoubt } from "./doubts";
import { type Findings, replacing } from "./findings";
import type { NameKind, NameProblem } from "./problems";

export type TypeDeclaration = Structure | Enumeration | ExternalType | Scope;

/** A case of a declared enumeration, or with none, of the optional type. */
export interface CaseName {
  readonly enumeration: Enumeration | undefined;
  readonly index: number;
}

export const OPTIONAL_CASES = ["Absent", "Present"] as const;

/** What all the blocks of a module share. */
export interface Environment {
  readonly module: Module;
  readonly doubts: Doubts;
  readonly findings: Findings<NameProblem>;
  /** The cases that the module declares, and those that its imports do, by name. They are indexed when first needed. */
  readonly cases: Map<Module | "imports", ReadonlyMap<string, readonly Case[]>>;
}

export class Names {
  readonly module: Module;
  readonly findings: Findings<NameProblem>;

  constructor(
    readonly environment: Environment,
    readonly block: ParsedBlock,
  ) {
    this.module = environment.module;
    this.findings = environment.findings;
  }

  span(first: Range, last?: Range): Span {
    return spanIn(this.block, first, last);
  }

  /** The module that a path of module names leads to: the program's own for an empty path. */
  findModule(path: Path): Module | undefined {
    let module = this.module;
    for (const name of path) {
      const imported = module.imports.get(name.text);
      if (!imported) {
        const type = module.types.get(name.text);
        if (type) return this.wrongKind(name, "module", type.kind);
        // In French, `Argent` stands for the library's `Money_fr`.
        const ownNames = [name.text, `${name.text}_${module.language}`];
        const aliases = [...module.imports]
          .filter(([, other]) => ownNames.includes(other.name))
          .map(([alias]) => alias);
        return this.unknown("module", name, module.imports.keys(), module, aliases);
      }
      module = imported.load();
      this.findings.refer(this.span(name), module);
    }
    return module;
  }

  findType(path: Path, expected: NameKind = "type"): TypeDeclaration | undefined {
    const module = this.findModule(path.slice(0, -1));
    if (!module) return undefined;
    const name = path.at(-1)!;
    const found = module.types.get(name.text) ?? (path.length === 1 ? this.namesake(name.text) : undefined);
    if (found) {
      this.findings.refer(this.span(name), found);
      return found;
    }
    if (path.length === 1 && this.module.imports.has(name.text)) return this.wrongKind(name, expected, "module");
    if (path.length === 1 && this.isInImport(name, (other) => other.types.has(name.text))) return undefined;
    const fitting = [...module.types.values()].filter((type) => expected === "type" || type.kind === expected);
    return this.unknown(
      expected,
      name,
      fitting.map((type) => type.name),
      module,
    );
  }

  findScope(path: Path): Scope | undefined {
    const found = this.findType(path, "scope");
    if (!found) return undefined;
    if (found.kind !== "scope") return this.wrongKind(path.at(-1)!, "scope", found.kind);
    if (found.module !== this.module && !found.isPublic) {
      // Catala 1.2.1 accepts this, and fails only when it reaches the call.
      const problem = { kind: "private-scope", name: found.name, module: found.module.name ?? "" } as const;
      this.findings.advise(problem, [this.span(path.at(-1)!), found.span]);
    }
    return found;
  }

  findStructure(path: Path): Structure | undefined {
    const found = this.findType(path, "structure");
    if (found?.kind === "scope") return found.structure;
    return !found || found.kind === "structure" ? found : this.wrongKind(path.at(-1)!, "structure", found.kind);
  }

  /** Like `findType`, but silent: it only asks whether a path names an external type. */
  isExternalType(path: Path): boolean {
    let module: Module | undefined = this.module;
    for (const name of path.slice(0, -1)) module = module?.imports.get(name.text)?.load();
    const { text } = path.at(-1)!;
    return (module?.types.get(text) ?? (path.length === 1 ? this.namesake(text) : undefined))?.kind === "external";
  }

  /** Cases are found by name alone: types never help. */
  findCase(path: Path, whole: Range, use: "expression" | "pattern"): CaseName | undefined {
    const name = path.at(-1)!;
    if (path.length === 1) {
      const index = OPTIONAL_CASES.findIndex((word) => builtinName(this.block.file.language, word) === name.text);
      if (index >= 0) return { enumeration: undefined, index };
    }
    const found = path.length === 1 ? this.findBareCase(name, use) : this.findQualifiedCase(path, whole, use);
    if (found) this.findings.refer(this.span(name), found);
    return found;
  }

  /**
   * Reports a name that means nothing, unless an earlier error may have hidden it. It offers what is known
   * to be `meant` by it, or else its nearest spelling.
   */
  unknown(
    expected: NameKind,
    name: Name,
    candidates: Iterable<string>,
    owner?: Module | string,
    meant: readonly string[] = [],
  ): undefined {
    const { doubts } = this.environment;
    const isImported = typeof owner === "object" && owner !== this.module;
    if (isInDoubt(doubts, name.text) || (isImported && doubts.imports)) return undefined;
    const suggestions = meant.length > 0 ? meant : [nearestSpelling(name.text, candidates) ?? []].flat();
    const ownerName = typeof owner === "object" ? (isImported ? owner.name : undefined) : owner;
    const span = this.span(name);
    const problem = { kind: "unknown-name", expected, name: name.text, owner: ownerName, suggestions } as const;
    this.findings.error(problem, span, suggestions.length === 1 ? replacing(span, suggestions[0]) : undefined);
    return undefined;
  }

  /** Reports a name that lacks only its module's in front, if that is so. */
  isInImport(name: Name, declares: (module: Module) => boolean): boolean {
    const owners = [...this.module.imports].filter(([, imported]) => declares(imported.load()));
    if (owners.length === 0) return false;
    const qualified = `${owners.at(-1)![0]}.${name.text}`;
    const span = this.span(name);
    const fix = owners.length === 1 ? replacing(span, qualified) : undefined;
    this.findings.error({ kind: "needs-module", name: name.text, qualified }, span, fix);
    return true;
  }

  /** Reports a word of another of Catala's languages, if `spell` gives it in one. */
  isForeignWord<Word>(
    name: Name,
    words: readonly Word[],
    spell: (language: Module["language"], word: Word) => string,
  ): boolean {
    const word = words.find((candidate) => LANGUAGES.some((language) => spell(language, candidate) === name.text));
    if (word === undefined) return false;
    const replacement = spell(this.block.file.language, word);
    const span = this.span(name);
    this.findings.error({ kind: "foreign-word", name: name.text, replacement }, span, replacing(span, replacement));
    return true;
  }

  private wrongKind(name: Name, expected: NameKind, actual: NameKind): undefined {
    if (isInDoubt(this.environment.doubts, name.text)) return undefined;
    this.findings.error({ kind: "wrong-kind", name: name.text, expected, actual }, this.span(name));
    return undefined;
  }

  /** The type `M` of a module `M` needs no prefix. */
  private namesake(name: string): TypeDeclaration | undefined {
    const imported = this.module.imports.get(name);
    const found = imported?.alias ? undefined : imported?.load().types.get(name);
    return found?.kind === "scope" ? undefined : found;
  }

  private findBareCase(name: Name, use: "expression" | "pattern"): Case | undefined {
    const candidates = this.casesOf(this.module).get(name.text) ?? this.casesOf("imports").get(name.text) ?? [];
    if (candidates.length === 1) return candidates[0];
    if (candidates.length > 1) {
      const spellings = candidates.map((candidate) => this.spellingOf(candidate));
      this.findings.error({ kind: "ambiguous-case", name: name.text, spellings }, this.span(name));
      return undefined;
    }
    if (this.environment.doubts.imports || this.isForeignWord(name, OPTIONAL_CASES, builtinName)) return undefined;
    const type = this.module.types.get(name.text);
    if (type) return this.wrongKind(name, "case", type.kind);
    const { language } = this.block.file;
    const visible = [...this.casesOf(this.module).keys(), ...this.casesOf("imports").keys()];
    if (use === "expression") visible.push(keyword(language, "true"), keyword(language, "false"));
    return this.unknown("case", name, [...visible, ...OPTIONAL_CASES.map((word) => builtinName(language, word))]);
  }

  private findQualifiedCase(path: Path, whole: Range, use: "expression" | "pattern"): Case | undefined {
    const enumeration = this.findType(path.slice(0, -1), "enumeration");
    if (!enumeration) return undefined;
    if (enumeration.kind !== "enumeration") return this.wrongKind(path.at(-2)!, "enumeration", enumeration.kind);
    const name = path.at(-1)!;
    const found = enumeration.cases.findLast((candidate) => candidate.name === name.text);
    if (!found)
      return this.unknown(
        "case",
        name,
        enumeration.cases.map((other) => other.name),
        enumeration.name,
      );
    const isUnprefixed = path.length === 2 && enumeration.module !== this.module;
    if (use === "pattern" || !isUnprefixed || !this.casesOf(this.module).has(name.text)) return found;
    const qualified = this.spellingOf(found);
    const fix = replacing(this.span(path[0]!, name), qualified);
    this.findings.error({ kind: "hidden-case", name: name.text, qualified }, this.span(whole), fix);
    return undefined;
  }

  private spellingOf({ enumeration, name }: Case): string {
    const alias = [...this.module.imports].find(([, imported]) => imported.name === enumeration.module.name)?.[0];
    return [...(enumeration.module === this.module || !alias ? [] : [alias]), enumeration.name, name].join(".");
  }

  private casesOf(owner: Module | "imports"): ReadonlyMap<string, readonly Case[]> {
    const known = this.environment.cases.get(owner);
    if (known) return known;
    const modules =
      owner === "imports" ? new Set(Array.from(this.module.imports.values(), ({ load }) => load())) : [owner];
    const index = new Map<string, Case[]>();
    for (const type of [...modules].flatMap(({ types }) => [...types.values()])) {
      if (type.kind !== "enumeration") continue;
      // Of two cases of one enumeration that share a name, the name means the last.
      for (const found of new Map(type.cases.map((each) => [each.name, each])).values()) {
        index.set(found.name, [...(index.get(found.name) ?? []), found]);
      }
    }
    this.environment.cases.set(owner, index);
    return index;
  }
}
