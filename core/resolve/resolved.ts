// Definitions whose names are resolved. Fields and overloads still wait for types; `typing/expression.ts` documents
// the forms that the two trees share.
import type { Span } from "../source/source-file";
import type { Arithmetic, Comparison, Literal, Logical, Suffix } from "../syntax/tree";
import type {
  Attribute,
  Bound,
  Enumeration,
  ExternalType,
  Label,
  Local,
  Named,
  Scope,
  Structure,
  Toplevel,
  Variable,
} from "./declarations";
import type { CaseName } from "./names";
import type { Type } from "./types";

/** A program's definitions, over resolved or typed expressions. */
export interface Definitions<Expression> {
  /** In declaration order. */
  readonly toplevels: ReadonlyMap<Toplevel, Expression>;
  /** Every scope, in declaration order. */
  readonly scopes: ReadonlyMap<Scope, Clauses<Expression>>;
}

/** All that the `scope S:` blocks of one scope say, in source order. */
export interface Clauses<Expression> {
  readonly definitions: readonly Clause<Expression>[];
  readonly assertions: readonly AssertionOf<Expression>[];
  readonly rounding: "up" | "down" | undefined;
}

export interface Clause<Expression> {
  /** The scope's own variable: the one defined, or the subscope whose input is. */
  readonly variable: Variable;
  /** The one defined, in the scope or in its subscope. */
  readonly defines: Variable;
  readonly label: Label | undefined;
  /** Without a label, the exception is to the one definition that is not an exception. */
  readonly exception: { readonly to: Label | undefined; readonly span: Span } | undefined;
  readonly rank: number;
  readonly span: Span;
  readonly head: Span;
  readonly target: Span;
  readonly decision: Span;
  readonly condition: Expression | undefined;
  readonly consequence: Expression;
  readonly attributes: readonly Attribute[];
}

export interface AssertionOf<Expression> {
  readonly span: Span;
  readonly condition: Expression;
  readonly note: string | undefined;
}

export type Resolved = { readonly span: Span } & Form;

export type ResolvedOf<Kind extends Form["kind"]> = Resolved & { readonly kind: Kind };

export interface ResolvedArm {
  readonly cases: readonly number[];
  readonly binder: readonly Bound[];
  readonly body: Resolved;
}

export interface Each {
  readonly binder: readonly Bound[];
  readonly body: Resolved;
}

interface Operands {
  readonly left: Resolved;
  readonly right: Resolved;
}

type Form =
  | { readonly kind: "invalid"; readonly parts: readonly Resolved[] }
  | { readonly kind: "attributed"; readonly attributes: readonly Attribute[]; readonly operand: Resolved }
  | { readonly kind: "literal"; readonly literal: Literal }
  | { readonly kind: "external-literal"; readonly external: ExternalType; readonly json: string }
  | { readonly kind: "impossible"; readonly note: string | undefined }
  | { readonly kind: "local"; readonly local: Local }
  | { readonly kind: "variable"; readonly variable: Variable }
  | { readonly kind: "toplevel"; readonly toplevel: Toplevel }
  | {
      readonly kind: "unary";
      readonly operator: "not" | "negate" | "integer" | "decimal" | "money" | "round" | "length";
      readonly suffix: Suffix | undefined;
      readonly operand: Resolved;
    }
  | ({
      readonly kind: "arithmetic";
      readonly operator: Arithmetic;
      readonly suffix: Suffix | undefined;
      readonly sign: Span;
    } & Operands)
  | ({
      readonly kind: "comparison";
      readonly operator: Comparison;
      readonly suffix: Suffix | undefined;
      readonly sign: Span;
    } & Operands)
  | ({ readonly kind: "logical"; readonly operator: Logical } & Operands)
  | ({ readonly kind: "concatenation" } & Operands)
  | { readonly kind: "if"; readonly condition: Resolved; readonly then: Resolved; readonly otherwise: Resolved }
  | { readonly kind: "let"; readonly binder: readonly Bound[]; readonly value: Resolved; readonly body: Resolved }
  | { readonly kind: "assert"; readonly assertion: AssertionOf<Resolved>; readonly body: Resolved }
  /** The arms are in the order of their first cases. No enumeration means the optional type. */
  | {
      readonly kind: "match";
      readonly enumeration: Enumeration | undefined;
      readonly scrutinee: Resolved;
      readonly arms: readonly ResolvedArm[];
    }
  | { readonly kind: "list" | "tuple"; readonly members: readonly Resolved[] }
  | { readonly kind: "zip"; readonly members: readonly Resolved[] }
  | { readonly kind: "structure"; readonly structure: Structure; readonly members: readonly Resolved[] }
  | { readonly kind: "case"; readonly name: CaseName; readonly content: Resolved | undefined }
  | {
      readonly kind: "field";
      readonly operand: Resolved;
      readonly structure: Structure | undefined;
      readonly field: Named;
    }
  | { readonly kind: "tuple-member"; readonly operand: Resolved; readonly index: number }
  | {
      readonly kind: "replace";
      readonly base: Resolved;
      readonly fields: readonly (Named & { readonly value: Resolved })[];
    }
  | { readonly kind: "call"; readonly callee: Resolved; readonly arguments: readonly Resolved[] }
  | { readonly kind: "scope-call"; readonly scope: Scope; readonly inputs: readonly (Resolved | undefined)[] }
  | { readonly kind: "map" | "filter" | "find" | "exists" | "for-all"; readonly list: Resolved; readonly each: Each }
  | { readonly kind: "sum"; readonly type: Type; readonly zero: Literal; readonly list: Resolved }
  | {
      readonly kind: "combine";
      readonly list: Resolved;
      readonly accumulator: readonly Bound[];
      readonly initial: Resolved;
      readonly each: Each;
    }
  | {
      readonly kind: "extremum";
      readonly which: "maximum" | "minimum";
      readonly sign: Span;
      readonly list: Resolved;
      readonly key: Each | undefined;
      readonly fallback: Resolved | undefined;
    }
  | {
      readonly kind: "sort";
      readonly order: "increasing" | "decreasing";
      readonly sign: Span;
      readonly list: Resolved;
      readonly key: Each | undefined;
    };

export function invalid(span: Span, parts: readonly Resolved[] = []): Resolved {
  return { kind: "invalid", span, parts };
}

export function booleanAt(span: Span, value: boolean): Resolved {
  return { kind: "literal", span, literal: { type: "boolean", value } };
}

/** Such a definition is never run, so it need not have its declared type, nor complete matches and calls. */
export function neverApplies({
  condition,
}: {
  readonly condition: { readonly kind: string; readonly literal?: Literal } | undefined;
}): boolean {
  return condition?.literal?.type === "boolean" && !condition.literal.value;
}
