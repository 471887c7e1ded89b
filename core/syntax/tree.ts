// The syntax tree of one code block. Offsets are relative to the block's body, so a tree stays valid, and cached,
// when text is inserted above it. An expression's range includes its own parentheses but not its attributes.
import type { Range } from "../source/parts";

export interface Name extends Range {
  readonly text: string;
  /** Only a bound name, or the state after a variable, can have any. */
  readonly attributes?: readonly Attribute[];
}

/** `A.B.C`: never empty. */
export type Path = readonly Name[];

export interface Attribute extends Range {
  /** `["doc"]` for a doc comment, whose text is the value. */
  readonly path: Path;
  readonly value: StringValue | Expression | undefined;
  readonly isDocComment: boolean;
}

export interface StringValue extends Range {
  readonly kind: "string";
  readonly text: string;
}

interface Attributed extends Range {
  readonly attributes: readonly Attribute[];
}

// Types

export type Primitive = "boolean" | "integer" | "decimal" | "money" | "date" | "duration" | "code_location";

export type Type = Attributed &
  (
    | { readonly kind: "primitive"; readonly primitive: Primitive }
    | { readonly kind: "named"; readonly path: Path }
    | { readonly kind: "list" | "optional"; readonly of: Type }
    | { readonly kind: "tuple"; readonly members: readonly Type[] }
    | { readonly kind: "anything"; readonly variable: Name | undefined }
    | { readonly kind: "invalid" }
  );

/** `depends on …`. */
export interface Parameters extends Range {
  readonly list: readonly Parameter[];
}

export interface Parameter extends Attributed {
  readonly name: Name;
  readonly type: Type;
}

// Items

export type Item =
  | StructureDeclaration
  | EnumerationDeclaration
  | ScopeDeclaration
  | ExternalDeclaration
  | ToplevelDeclaration
  | ScopeUse
  | Broken;

export interface StructureDeclaration extends Attributed {
  readonly kind: "structure";
  readonly name: Name;
  readonly fields: readonly (Field | Broken)[];
}

export interface Field extends Attributed {
  readonly kind: "field";
  readonly name: Name;
  /** Absent for a `condition`. */
  readonly type: Type | undefined;
  readonly parameters: Parameters | undefined;
}

export interface EnumerationDeclaration extends Attributed {
  readonly kind: "enumeration";
  readonly name: Name;
  readonly cases: readonly (Case | Broken)[];
}

export interface Case extends Attributed {
  readonly kind: "case";
  readonly name: Name;
  readonly content: Type | undefined;
}

export interface ScopeDeclaration extends Attributed {
  readonly kind: "scope";
  readonly name: Name;
  readonly members: readonly (VariableMember | SubscopeMember | Broken)[];
}

export interface VariableMember extends Attributed {
  readonly kind: "variable";
  readonly name: Name;
  readonly input: "input" | "context" | undefined;
  readonly isOutput: boolean;
  /** Absent for a `condition`. */
  readonly type: Type | undefined;
  readonly parameters: Parameters | undefined;
  readonly states: readonly Name[];
}

export interface SubscopeMember extends Attributed {
  readonly kind: "subscope";
  readonly name: Name;
  readonly isOutput: boolean;
  readonly scope: Path;
}

export interface ExternalDeclaration extends Attributed {
  readonly kind: "external";
  readonly name: Name;
}

export interface ToplevelDeclaration extends Attributed {
  readonly kind: "toplevel";
  readonly name: Name;
  readonly type: Type;
  readonly parameters: Parameters | undefined;
  readonly body: Expression | undefined;
}

/** `scope S:` and its clauses. */
export interface ScopeUse extends Attributed {
  readonly kind: "scope-use";
  readonly name: Name;
  readonly condition: Expression | undefined;
  readonly clauses: readonly Clause[];
}

/**
 * Text that could not be read, for which a syntax error has been given. Later stages use its identifiers to keep
 * quiet about names that it may have declared or defined.
 */
export interface Broken extends Range {
  readonly kind: "broken";
  readonly names: readonly string[];
}

export type Clause = Definition | Assertion | DateRounding | Broken;

/** A `definition`, or a `rule`, whose consequence is a boolean literal over `fulfilled` or `not fulfilled`. */
export interface Definition extends Attributed {
  readonly kind: "definition";
  readonly isRule: boolean;
  readonly label: Name | undefined;
  /** The range runs over `exception` and its label. */
  readonly exception: (Range & { readonly label: Name | undefined }) | undefined;
  readonly target: Path;
  readonly formals: readonly Name[] | undefined;
  readonly state: Name | undefined;
  readonly condition: Expression | undefined;
  readonly consequence: Expression;
}

export interface Assertion extends Attributed {
  readonly kind: "assertion";
  readonly condition: Expression;
}

export interface DateRounding extends Attributed {
  readonly kind: "date-rounding";
  readonly direction: "up" | "down";
}

// Expressions

export type Literal =
  | { readonly type: "boolean"; readonly value: boolean }
  | { readonly type: "integer"; readonly value: bigint }
  /** In lowest terms, the denominator positive. */
  | { readonly type: "decimal"; readonly numerator: bigint; readonly denominator: bigint }
  | { readonly type: "money"; readonly cents: bigint }
  | { readonly type: "date"; readonly year: number; readonly month: number; readonly day: number }
  | { readonly type: "duration"; readonly count: bigint; readonly unit: "year" | "month" | "day" };

export type Arithmetic = "+" | "-" | "*" | "/";
export type Comparison = "=" | "<" | "<=" | ">" | ">=";
export type Logical = "and" | "or" | "xor";
/** The type that `!`, `.`, `$`, `@` or `^` forces after an operator. */
export type Suffix = "integer" | "decimal" | "money" | "date" | "duration";
export type Builtin = "integer" | "decimal" | "money" | "round" | "number" | "impossible";

/** One name, or several that split a tuple. */
export type Binder = readonly Name[];

export interface Pattern extends Range {
  readonly path: Path;
  readonly binder: Binder | undefined;
}

/** The range starts at `--`. */
export interface Arm extends Range {
  /** Absent for `anything`. */
  readonly pattern: Pattern | undefined;
  readonly body: Expression;
}

/** `-- name: value`. */
export interface Initializer {
  readonly name: Name;
  readonly value: Expression;
}

/** `x among list`. */
export interface Over {
  readonly binder: Binder;
  readonly list: Expression;
}

export type Expression = Range & { readonly isParenthesized?: true } & Form;

export type Form =
  /** Reported already: a date that does not exist, a fraction of a day, the broken body of a definition. */
  | { readonly kind: "invalid"; readonly names: readonly string[] }
  /** Has the range of its operand. */
  | { readonly kind: "attributed"; readonly attributes: readonly Attribute[]; readonly operand: Expression }
  | { readonly kind: "literal"; readonly literal: Literal }
  | { readonly kind: "builtin"; readonly builtin: Builtin }
  /** `x`, `x state a`, or `M.x`. */
  | { readonly kind: "name"; readonly modules: Path; readonly name: Name; readonly state: Name | undefined }
  /** Also an external type standing as a literal. `Present` and `Absent` are left as written. */
  | { readonly kind: "constructor"; readonly path: Path; readonly content: Expression | undefined }
  | { readonly kind: "structure"; readonly path: Path; readonly fields: readonly Initializer[] }
  | { readonly kind: "tuple" | "list"; readonly members: readonly Expression[] }
  | { readonly kind: "scope-call"; readonly path: Path; readonly inputs: readonly Initializer[] }
  | {
      readonly kind: "unary";
      readonly operator: "not" | "-";
      readonly suffix: Suffix | undefined;
      readonly sign: Range;
      readonly operand: Expression;
    }
  | {
      readonly kind: "binary";
      readonly operator: Arithmetic | Comparison | Logical | "!=" | "++" | "contains";
      readonly suffix: Suffix | undefined;
      readonly sign: Range;
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly kind: "application"; readonly callee: Expression; readonly arguments: readonly Expression[] }
  | { readonly kind: "pattern-test"; readonly operand: Expression; readonly pattern: Pattern }
  | { readonly kind: "replace"; readonly base: Expression; readonly fields: readonly Initializer[] }
  /** `structure` is the path in `e.M.S.f`, and usually empty. */
  | { readonly kind: "field"; readonly operand: Expression; readonly structure: Path; readonly name: Name }
  /** `index` counts from 1. */
  | { readonly kind: "tuple-member"; readonly operand: Expression; readonly index: number }
  | { readonly kind: "if"; readonly condition: Expression; readonly then: Expression; readonly otherwise: Expression }
  | { readonly kind: "let"; readonly binder: Binder; readonly value: Expression; readonly body: Expression }
  | { readonly kind: "assert"; readonly keyword: Range; readonly condition: Expression; readonly body: Expression }
  | { readonly kind: "match"; readonly scrutinee: Expression; readonly arms: readonly Arm[] }
  /** `exists`, `for all`, `list of … such that`, `content of … such that`. */
  | { readonly kind: "exists" | "for-all" | "filter" | "find"; readonly over: Over; readonly predicate: Expression }
  | { readonly kind: "map"; readonly over: Over; readonly filter: Expression | undefined; readonly body: Expression }
  | {
      readonly kind: "combine";
      readonly over: Over;
      readonly accumulator: Binder;
      readonly initial: Expression;
      readonly body: Expression;
    }
  /** `maximum of l`, or with `by`, `content of x among l such that key is maximum`. `keyword` is the first word. */
  | {
      readonly kind: "extremum";
      readonly which: "maximum" | "minimum";
      readonly keyword: Range;
      readonly list: Expression;
      readonly by: { readonly binder: Binder; readonly key: Expression } | undefined;
      readonly fallback: Expression | undefined;
    }
  | {
      readonly kind: "sort";
      readonly order: "increasing" | "decreasing";
      readonly keyword: Range;
      readonly list: Expression;
      readonly by: { readonly binder: Binder; readonly keys: readonly Expression[] } | undefined;
    }
  | { readonly kind: "sum"; readonly type: Type; readonly list: Expression };
