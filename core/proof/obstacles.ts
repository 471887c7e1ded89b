// What Catala 1.2.1 cannot put to its solver. We can, but its "translation failed" warnings are recorded in cram tests
// that must pass under both, so `catala proof` stops at the same constructs. The IDE's check has no such limit.
import { Z3_OBSTACLES } from "../report/recorded";
import type { Module } from "../resolve/declarations";
import { componentsOf, type Type } from "../resolve/types";
import { textOf } from "../source/position";
import { childrenOf, withoutAttributes } from "../typing/children";
import type { Expression } from "../typing/expression";

/** The recorded reason for the first construct in `e` that stops the reference. */
export function obstacleIn(e: Expression, module: Module): string | undefined {
  let found = ownObstacle(e, module);
  for (const child of childrenOf(e)) found ??= obstacleIn(child, module);
  return found;
}

function ownObstacle(e: Expression, module: Module): string | undefined {
  const { unsupported, operator, illFormed } = Z3_OBSTACLES;
  switch (e.kind) {
    case "call": {
      const callee = withoutAttributes(e.callee);
      const isNamed =
        callee.kind === "variable" ||
        callee.kind === "local" ||
        (callee.kind === "toplevel" && callee.toplevel.module === module);
      return isNamed ? undefined : Z3_OBSTACLES.call;
    }
    case "toplevel":
      return e.toplevel.module === module ? typeObstacle(e.type) : unsupported("EExternal");
    case "variable":
    case "local":
    case "case":
      return typeObstacle(e.type);
    case "structure":
    case "replace":
    case "scope-call":
      return unsupported("EStruct");
    case "list":
      return unsupported("EArray");
    case "tuple":
      return unsupported("ETuple");
    case "tuple-member":
      return unsupported("ETupleAccess");
    case "impossible":
      return unsupported("EFatalError");
    case "map":
      return operator("binary", "Map");
    case "filter":
      return operator("binary", "Filter");
    case "concatenation":
      return operator("binary", "Concat");
    case "combine":
      return Z3_OBSTACLES.fold;
    case "literal":
      return e.literal.type === "duration" && e.literal.unit !== "day" && e.literal.count !== 0n
        ? Z3_OBSTACLES.longDuration
        : undefined;
    case "unary": {
      const from = { integer: "int", decimal: "rat", money: "mon" }[e.operand.type.kind as string];
      if (e.operator === "not" || e.operator === "length") return undefined;
      if (e.operator === "round") return Z3_OBSTACLES.rounding(`Round_${from}`);
      const conversion = { decimal: "ToRat", money: "ToMoney" }[e.operator as string];
      return conversion ? operator("unary", `${conversion}_${from}`) : illFormed(textOf(e.span));
    }
    case "arithmetic":
      return e.left.type.kind === "money" && e.right.type.kind === "integer" ? illFormed(textOf(e.span)) : undefined;
    case "exists":
    case "for-all":
    case "find":
    case "extremum":
    case "sort":
    case "zip":
      return illFormed(textOf(e.span));
    default:
      return undefined;
  }
}

function typeObstacle(type: Type): string | undefined {
  const name = { tuple: "TTuple", optional: "TOption", external: "TAbstract" }[type.kind as string];
  if (name) return Z3_OBSTACLES.type(name);
  // Of a list, only the length is looked at.
  if (type.kind === "list") return undefined;
  const parts =
    type.kind === "structure"
      ? type.structure.fields.map((field) => field.type)
      : type.kind === "enumeration"
        ? type.enumeration.cases.map(({ content }) => content)
        : componentsOf(type);
  return parts.map(typeObstacle).find((obstacle) => obstacle !== undefined);
}
