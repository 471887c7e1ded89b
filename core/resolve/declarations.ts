// What names resolve to. A declaration is its own identity: two names mean the same thing when they give the same object.
import type { Language } from "../source/language";
import type { SourceFile, Span } from "../source/source-file";
import type { Type } from "./types";

/** The declarations of a program: a main file and all that it includes. */
export interface Module {
  readonly kind: "module";
  /** As its `> Module` directive gives it (`Date_en`); nothing for a program that has none. */
  readonly name: string | undefined;
  readonly span: Span | undefined;
  /** The main file. */
  readonly file: SourceFile;
  readonly language: Language;
  readonly isExternal: boolean;
  readonly isStandard: boolean;
  /** By the name that the program uses (`Date`), the standard library's first. */
  readonly imports: ReadonlyMap<string, Import>;
  /** In declaration order. Types and scopes share one name space. */
  readonly types: ReadonlyMap<string, Structure | Enumeration | ExternalType | Scope>;
  /** In declaration order. */
  readonly toplevels: ReadonlyMap<string, Toplevel>;
}

export interface Import {
  /** The name that the module gives itself. */
  readonly name: string;
  /** Loads the module on first use, so that a program pays only for the library modules that it names. */
  readonly load: () => Module;
  /** The name after `Using`; nothing for the standard library. */
  readonly span: Span | undefined;
  /** The name after `as`. */
  readonly alias: Span | undefined;
}

export interface Attribute {
  /** The dotted path: `debug.print`, `testcase.uid`. */
  readonly name: string;
  /** The value, if it is a string. */
  readonly text: string | undefined;
  readonly span: Span;
}

export interface Named {
  readonly name: string;
  /** The name in the declaration. */
  readonly span: Span;
}

export interface Documented extends Named {
  /** From `##` and `#[doc]`. */
  readonly doc: string | undefined;
  readonly attributes: readonly Attribute[];
}

interface ModuleItem extends Documented {
  readonly module: Module;
  /** Declared in a metadata block, or a test scope. */
  readonly isPublic: boolean;
}

export interface Structure extends ModuleItem {
  readonly kind: "structure";
  readonly fields: readonly Field[];
  /** Set when this is the structure of a scope's outputs. */
  readonly scope: Scope | undefined;
}

export interface Field extends Documented {
  readonly kind: "field";
  readonly structure: Structure;
  readonly index: number;
  readonly type: Type;
}

export interface Enumeration extends ModuleItem {
  readonly kind: "enumeration";
  readonly cases: readonly Case[];
}

export interface Case extends Documented {
  readonly kind: "case";
  readonly enumeration: Enumeration;
  readonly index: number;
  /** `unit` for a case without content. */
  readonly content: Type;
}

export interface ExternalType extends ModuleItem {
  readonly kind: "external";
}

/** A top-level constant or function. */
export interface Toplevel extends ModuleItem {
  readonly kind: "toplevel";
  /** A function type if it has parameters, implicit ones included. */
  readonly type: Type;
  readonly parameters: readonly Parameter[];
}

export interface Scope extends ModuleItem {
  readonly kind: "scope";
  readonly isTest: boolean;
  readonly members: readonly Member[];
  /** One for each member or state, in declaration order. */
  readonly variables: readonly Variable[];
  /** The `input` and `context` variables, in declaration order. */
  readonly inputs: readonly Variable[];
  /** In declaration order, which is that of the fields of `structure`. */
  readonly outputs: readonly Variable[];
  readonly structure: Structure;
}

/** A line of a scope's declaration: a variable with all its states, or a subscope. */
export interface Member extends Documented {
  readonly kind: "member";
  readonly scope: Scope;
  /** A function type if it has parameters; for a subscope, its scope's structure. */
  readonly type: Type;
  /** Shared by all the member's definitions, which must repeat their names. */
  readonly parameters: readonly Parameter[];
  /** From `depends on` to the last parameter. */
  readonly parametersSpan: Span | undefined;
  readonly isCondition: boolean;
  readonly subscope: Scope | undefined;
  /** One for each state, or just one. */
  readonly variables: readonly Variable[];
}

/** What holds one value in a run of a scope: a member, or one state of a member. */
export interface Variable {
  readonly kind: "variable";
  readonly member: Member;
  readonly state: Named | undefined;
  /** Its place in the scope's `variables`. */
  readonly index: number;
  /** Only a first state can be given by the caller, and only a last one can be an output. */
  readonly input: "input" | "context" | undefined;
  readonly isOutput: boolean;
}

/** A name bound by `let`, a pattern or a list operation. */
export interface Bound extends Named {
  readonly kind: "bound";
}

export interface Parameter extends Documented {
  readonly kind: "parameter";
  readonly type: Type;
  /** Left out at calls, which give their own position. */
  readonly isImplicit: boolean;
}

export type Local = Bound | Parameter;

/** The name of a group of definitions. Its span is that of its first `label`. */
export interface Label extends Named {
  readonly kind: "label";
}

/** Anything that a name in the source can mean. A `Variable` stands for the name of its state. */
export type Entity =
  Module | Structure | Field | Enumeration | Case | ExternalType | Toplevel | Scope | Member | Variable | Local | Label;

/** One occurrence of a name. An output read as a field (`sub.x`) refers to the `Member`; a scope as a type, to the `Scope`. */
export interface Reference {
  readonly span: Span;
  readonly entity: Entity;
  readonly role: "declaration" | "definition" | "use";
}

/** `income`, or with a separator of `#`, `income#before_cap`. */
export function variableName(variable: Variable, separator: string): string {
  return variable.state ? variable.member.name + separator + variable.state.name : variable.member.name;
}
