// An expression as a symbolic value. Whatever cannot be said exactly is arbitrary, so that the formulas allow at least
// all that a run can do, and "this cannot happen" is always true. Where a run would fail, the value does not matter.
import type { Local } from "../resolve/declarations";
import type { Binder, Expression, ExpressionOf } from "../typing/expression";
import { arbitrary, contentsOf } from "./arbitrary";
import { encodeArithmetic, encodeComparison, encodeLiteral, encodeUnary } from "./arithmetic";
import { concatenate, encodeListOperation, listOf } from "./lists";
import type { ScopeRun } from "./scope-run";
import {
  type Callable,
  type Choice,
  type Compound,
  type Lazy,
  lazy,
  type List,
  merge,
  mergeAll,
  type Symbolic,
} from "./symbolic";
import type { Term } from "./terms";
import type { World } from "./world";

export interface Environment {
  readonly world: World;
  /** Absent in a top-level value. */
  readonly run: ScopeRun | undefined;
  readonly locals: ReadonlyMap<Local, Lazy>;
  /** The list operations already encoded here, so that the same one written twice is known to give the same result. */
  readonly lists: Map<number, Symbolic>;
}

export function encode(environment: Environment, e: Expression): Symbolic {
  const { world } = environment;
  const t = world.terms;
  const now = (part: Expression): Symbolic => encode(environment, part);
  const later = (part: Expression): Lazy => lazy(() => now(part));
  switch (e.kind) {
    case "invalid":
    case "impossible":
    case "position":
    case "external-literal":
    case "zip":
      return arbitrary(t, e.type);
    case "attributed":
      return now(e.operand);
    case "assert":
      return now(e.body);
    case "literal":
      return encodeLiteral(t, e.literal);
    case "local":
      return environment.locals.get(e.local)!();
    case "variable":
      return world.instance(e.variable.member.type, e.type, () => environment.run!.valueOf(e.variable));
    case "toplevel":
      return world.instance(e.toplevel.type, e.type, () => world.valueOf(e.toplevel));
    case "unary":
      return encodeUnary(t, e, now(e.operand));
    case "arithmetic":
      return encodeArithmetic(t, e, now(e.left), now(e.right));
    case "comparison":
      return encodeComparison(t, e, now(e.left), now(e.right));
    case "logical": {
      const [a, b] = [now(e.left) as Term, now(e.right) as Term];
      return e.operator === "xor" ? t.not(t.equal(a, b)) : t.connect(e.operator, [a, b]);
    }
    case "concatenation":
      return concatenate(t, now(e.left) as List, now(e.right) as List);
    case "if":
      return merge(t, now(e.condition) as Term, later(e.then), later(e.otherwise));
    case "let":
      return encode(bind(environment, e.binder, later(e.value)), e.body);
    case "match":
      return encodeMatch(environment, e);
    case "list":
      return listOf(t, e.members.map(later));
    case "tuple":
    case "structure":
      return { kind: "compound", parts: e.members.map(later) };
    case "case": {
      const contents = contentsOf(e.type).map((_, index) =>
        index === e.index && e.content ? later(e.content) : undefined,
      );
      return { kind: "choice", index: BigInt(e.index), contents };
    }
    case "field":
      return world.instance(e.field.type, e.type, () => (now(e.operand) as Compound).parts[e.field.index]!());
    case "tuple-member":
      return (now(e.operand) as Compound).parts[e.index]!();
    case "replace":
      return {
        kind: "compound",
        parts: (now(e.base) as Compound).parts.map((kept, index) => (e.fields[index] ? later(e.fields[index]) : kept)),
      };
    case "call":
      return (now(e.callee) as Callable).apply(e.arguments.map(later));
    case "scope-call":
      return world.call(
        e.scope,
        e.inputs.map((input) => input && later(input)),
      );
    default: {
      const key = world.sameness.of(e);
      if (!environment.lists.has(key)) environment.lists.set(key, encodeListOperation(environment, e));
      return environment.lists.get(key)!;
    }
  }
}

export function bind(environment: Environment, binder: Binder, value: Lazy): Environment {
  const values = binder.map((_, index) => (binder.length === 1 ? value : () => (value() as Compound).parts[index]!()));
  return withLocals(
    environment,
    binder.map(({ local }) => local),
    values,
  );
}

export function withLocals(environment: Environment, added: readonly Local[], values: readonly Lazy[]): Environment {
  if (added.length === 0) return environment;
  return {
    ...environment,
    lists: new Map(),
    locals: new Map([...environment.locals, ...added.map((local, index) => [local, values[index]!] as const)]),
  };
}

function encodeMatch(environment: Environment, e: ExpressionOf<"match">): Symbolic {
  const t = environment.world.terms;
  const { index, contents } = encode(environment, e.scrutinee) as Choice;
  const branches = e.arms.map(({ cases, binder, body }): [Term, Lazy] => {
    const content = contents[cases[0]!] ?? lazy(() => arbitrary(t, contentsOf(e.scrutinee.type)[cases[0]!]!));
    return [
      t.connect(
        "or",
        cases.map((each) => t.equal(index, BigInt(each))),
      ),
      () => encode(bind(environment, binder, content), body),
    ];
  });
  return mergeAll(t, branches.slice(0, -1), branches.at(-1)![1]);
}
