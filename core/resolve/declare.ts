// Reads a program's declarations in two passes, names and then contents, so that their order never matters.
import type { Span } from "../source/source-file";
import type { ParsedBlock } from "../syntax/block";
import type * as Syntax from "../syntax/tree";
import { type Examined, examineAttributes, findAttribute } from "./attributes";
import type { Case, Enumeration, Field, Module, Scope, Structure, Toplevel } from "./declarations";
import { declareMembers } from "./declare-members";
import { brokenParts, type Doubts } from "./doubts";
import { Findings } from "./findings";
import { type Environment, Names, type TypeDeclaration } from "./names";
import type { NameProblem } from "./problems";
import { isSameSignature, resolveSignature, resolveType } from "./signatures";
import { INVALID, UNIT } from "./types";

export interface Declared {
  readonly module: Module;
  readonly blocks: readonly ParsedBlock[];
  readonly doubts: Doubts;
  readonly findings: Findings<NameProblem>;
  /** The declaration whose body defines each top-level value that has one. */
  readonly bodies: ReadonlyMap<Syntax.ToplevelDeclaration, Toplevel>;
  /** Where each one's type is written. */
  readonly typeSpans: ReadonlyMap<Field | Case | Toplevel, Span>;
  /** Those that a syntax error has cut short. */
  readonly incomplete: ReadonlySet<Scope>;
}

/** Declarations refer to each other, so each is made empty and filled in. None changes after `declare`. */
export type Unfinished<T> = { -readonly [Key in keyof T]: T[Key] };

export function declare(
  header: Omit<Module, "types" | "toplevels">,
  blocks: readonly ParsedBlock[],
  doubts: Doubts,
): Declared {
  return new Declarer(header, doubts).declare(blocks);
}

class Declarer {
  private readonly types = new Map<string, TypeDeclaration>();
  private readonly toplevels = new Map<string, Unfinished<Toplevel>>();
  private readonly bodies = new Map<Syntax.ToplevelDeclaration, Toplevel>();
  private readonly typeSpans = new Map<Field | Case | Toplevel, Span>();
  private readonly defined = new Set<Toplevel>();
  private readonly incomplete = new Set<Scope>();
  private readonly findings = new Findings<NameProblem>();
  private readonly module: Module;
  private readonly environment: Environment;

  constructor(header: Omit<Module, "types" | "toplevels">, doubts: Doubts) {
    this.module = { ...header, types: this.types, toplevels: this.toplevels };
    this.environment = { module: this.module, doubts, findings: this.findings, cases: new Map() };
  }

  declare(blocks: readonly ParsedBlock[]): Declared {
    const { module, findings, bodies, typeSpans, incomplete } = this;
    if (module.span) findings.refer(module.span, module, "declaration");
    for (const { span, load } of module.imports.values()) if (span) findings.refer(span, load());
    const secondPass = blocks.flatMap((block) => {
      const names = new Names(this.environment, block);
      return block.items.flatMap((item) => this.declareName(names, item) ?? []);
    });
    for (const fillIn of secondPass) fillIn();
    return { module, blocks, doubts: this.environment.doubts, findings, bodies, typeSpans, incomplete };
  }

  /** Makes an item's name known, and gives the work that must wait for all the other names. */
  private declareName(names: Names, item: Syntax.Item): (() => void) | undefined {
    if (item.kind === "broken") return undefined;
    const span = names.span(item.name);
    if (this.module.isExternal && (item.kind === "scope" || item.kind === "scope-use")) {
      this.findings.error({ kind: "code-in-external-module", name: item.name.text }, span);
    }
    if (item.kind === "scope-use") return undefined;
    const examined = examineAttributes(
      item.attributes,
      item.kind === "scope" ? "scope" : "other",
      names.block,
      this.findings,
    );
    const common = {
      name: item.name.text,
      span,
      ...examined,
      module: this.module,
      isPublic: names.block.part.isMetadata,
    };
    switch (item.kind) {
      case "external":
        this.addType({ kind: "external", ...common });
        return undefined;
      case "structure": {
        const structure: Unfinished<Structure> = { kind: "structure", ...common, fields: [], scope: undefined };
        this.addType(structure);
        return () => (structure.fields = this.declareFields(names, item, structure));
      }
      case "enumeration": {
        const enumeration: Unfinished<Enumeration> = { kind: "enumeration", ...common, cases: [] };
        this.addType(enumeration);
        return () => (enumeration.cases = this.declareCases(names, item, enumeration));
      }
      case "scope": {
        const isTest = findAttribute(examined, "test") !== undefined;
        const shared = { ...common, isPublic: common.isPublic || isTest };
        const structure: Unfinished<Structure> = { kind: "structure", ...shared, fields: [], scope: undefined };
        const empty = { members: [], variables: [], inputs: [], outputs: [] };
        const scope: Scope = { kind: "scope", ...shared, isTest, ...empty, structure };
        structure.scope = scope;
        this.addType(scope);
        if (brokenParts(item).length > 0) this.incomplete.add(scope);
        return () => declareMembers(names, item, scope);
      }
      case "toplevel": {
        const fresh: Toplevel = { kind: "toplevel", ...common, type: INVALID, parameters: [] };
        if (!this.toplevels.has(fresh.name)) this.toplevels.set(fresh.name, fresh);
        return () => this.declareToplevel(names, item, examined);
      }
    }
  }

  private addType(type: TypeDeclaration): void {
    const first = this.types.get(type.name);
    if (first) this.findings.error({ kind: "declared-twice", what: "type", name: type.name }, [first.span, type.span]);
    else this.types.set(type.name, type);
    this.findings.refer(type.span, type, "declaration");
  }

  private declareFields(names: Names, item: Syntax.StructureDeclaration, structure: Structure): Field[] {
    if (item.fields.length === 0) this.reportEmpty(structure);
    return item.fields
      .filter((written) => written.kind === "field")
      .map((written, index) => {
        const examined = examineAttributes(written.attributes, "other", names.block, this.findings);
        const { type } = resolveSignature(names, written, "field");
        const span = names.span(written.name);
        const field: Field = { kind: "field", name: written.name.text, span, ...examined, structure, index, type };
        this.typeSpans.set(field, names.span(written.type ?? written));
        this.findings.refer(span, field, "declaration");
        return field;
      });
  }

  private declareCases(names: Names, item: Syntax.EnumerationDeclaration, enumeration: Enumeration): Case[] {
    if (item.cases.length === 0) this.reportEmpty(enumeration);
    return item.cases
      .filter((written) => written.kind === "case")
      .map((written, index) => {
        const examined = examineAttributes(written.attributes, "other", names.block, this.findings);
        const content = written.content ? resolveType(names, written.content) : UNIT;
        const span = names.span(written.name);
        const made: Case = { kind: "case", name: written.name.text, span, ...examined, enumeration, index, content };
        this.typeSpans.set(made, names.span(written.content ?? written));
        this.findings.refer(span, made, "declaration");
        return made;
      });
  }

  private reportEmpty({ kind, name, span }: Structure | Enumeration): void {
    this.findings.error({ kind: "empty-declaration", what: kind, name }, span);
  }

  /** A top-level value may be declared again without its body, which is how a metadata block makes it public. */
  private declareToplevel(names: Names, item: Syntax.ToplevelDeclaration, examined: Examined): void {
    const toplevel = this.toplevels.get(item.name.text)!;
    const { name } = toplevel;
    const span = names.span(item.name);
    const signature = resolveSignature(names, item, "toplevel");
    this.findings.refer(span, toplevel, "declaration");
    if (item.body && this.module.isExternal) this.findings.error({ kind: "code-in-external-module", name }, span);

    const isFirst = !this.typeSpans.has(toplevel);
    const clash = isFirst
      ? undefined
      : clashOf(isSameSignature(toplevel.type, signature.type), this.defined.has(toplevel), item);
    if (clash) {
      this.findings.error({ kind: "toplevel-clash", name, clash }, [toplevel.span, span]);
      if (item.body) this.bodies.set(item, { ...toplevel, ...signature });
      return;
    }
    if (isFirst) this.typeSpans.set(toplevel, names.span(item.type));
    if (isFirst || item.body) Object.assign(toplevel, signature);
    if (item.body) {
      this.bodies.set(item, toplevel);
      this.defined.add(toplevel);
    }
    toplevel.doc ??= examined.doc;
    toplevel.isPublic ||= names.block.part.isMetadata;
  }
}

function clashOf(
  isSameType: boolean,
  isDefined: boolean,
  again: Syntax.ToplevelDeclaration,
): "types" | "bodies" | "declarations" | undefined {
  if (!isSameType) return "types";
  if (again.body) return isDefined ? "bodies" : undefined;
  return isDefined ? undefined : "declarations";
}
