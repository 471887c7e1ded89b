// Typed expressions in a notation that is the same in every language, but for the literals.
import { variableName } from "../resolve/declarations";
import type { Module } from "../resolve/declarations";
import type { Type } from "../resolve/types";
import type { Language } from "../source/language";
import type { Binder, Expression, ExpressionOf, PerElement } from "../typing/expression";
import { literalValue } from "../values/operations";
import { needsParentheses } from "./connectives";
import type { Connective } from "./connectives";
import { characters, consistent, filling, hint, joined, SPACE, vertical, CUT } from "./document";
import type { Document } from "./document";
import { layOut } from "./layout";
import { valueDocument } from "./print-value";
import { NEGATED_SIGNS, SIGNS, VALUE_WORDS } from "./recorded";

/** On one line, but for the arms of a match. What `from` does not declare is named with its module. */
export function printExpression(expression: Expression, language: Language, from: Module): string {
  return layOut(expressionDocument(expression, language, from), { width: 2 ** 30, colors: false });
}

/** The same, with places where a long one may break. */
function expressionDocument(expression: Expression, language: Language, from: Module): Document {
  return new ExpressionPrinter(language, from).whole(expression);
}

/** How tightly a form holds together. `OPEN` ones extend as far to the right as they can. */
const OPEN = 0;
const CONNECTIVE = 1;
const SUM = 2;
const PRODUCT = 3;
const APPLICATION = 4;
const ATOM = 5;

class ExpressionPrinter {
  constructor(
    private readonly language: Language,
    private readonly from: Module,
  ) {}

  /** Deferred, so that no depth of nesting can exhaust the stack. */
  whole(e: Expression): Document {
    return () => this.form(e);
  }

  private form(e: Expression): Document {
    switch (e.kind) {
      case "invalid":
        return "<invalid>";
      case "attributed":
        return this.whole(e.operand);
      case "literal":
        return valueDocument(literalValue(e.literal), e.type, this.language);
      case "position":
        return "<position>";
      case "external-literal":
        return [this.qualified(e.external), " ", JSON.stringify(e.json)];
      case "impossible":
        return "impossible";
      case "local":
        return e.local.name;
      case "variable":
        return variableName(e.variable, "@");
      case "toplevel":
        return this.qualified(e.toplevel);
      case "unary":
        if (e.operator === "not") return this.negation(bare(e.operand));
        return this.application(e.operator === "negate" ? "-" : e.operator, [e.operand]);
      case "arithmetic": {
        // The type checker turns `2 * $5` round.
        const isTurned = e.left.span.start > e.right.span.start;
        return this.infix(isTurned ? e.right : e.left, e.operator, isTurned ? e.left : e.right, tightness(e));
      }
      case "concatenation":
        return this.infix(e.left, "++", e.right, SUM);
      case "comparison":
      case "logical":
        return consistent(0, this.chain(e));
      case "if":
        return consistent(0, this.branches(e));
      case "let":
        return consistent(
          0,
          filling(2, "let ", names(e.binder), " =", SPACE, this.whole(e.value), " in"),
          SPACE,
          this.whole(e.body),
        );
      case "assert":
        return consistent(
          0,
          filling(2, "assert", SPACE, this.whole(e.assertion.condition), " in"),
          SPACE,
          this.whole(e.body),
        );
      case "match":
        return this.match(e);
      case "list":
        return filling(
          1,
          "[",
          joined(
            e.members.map((member) => this.whole(member)),
            [";", SPACE],
          ),
          "]",
        );
      case "tuple":
        return filling(
          1,
          "(",
          joined(
            e.members.map((member) => this.whole(member)),
            [",", SPACE],
          ),
          ")",
        );
      case "structure":
        return this.record(
          e.type.kind === "structure" ? this.qualified(e.type.structure) : "",
          fieldNames(e.type),
          e.members,
        );
      case "case":
        return this.application(caseName(e.type, e.index), e.content ? [e.content] : []);
      case "field":
        return [this.operand(e.operand, ATOM), ".", e.field.name];
      case "tuple-member":
        return [this.operand(e.operand, ATOM), `.${e.index + 1}`];
      case "replace":
        return this.record([this.operand(e.base, ATOM), " with"], fieldNames(e.type), e.fields);
      case "call":
        return this.application(
          this.operand(e.callee, ATOM),
          e.arguments.filter((argument) => argument.kind !== "position"),
        );
      case "scope-call":
        return this.record(
          ["call ", this.qualified(e.scope)],
          e.scope.inputs.map((input) => input.member.name),
          e.inputs,
        );
      case "zip":
        return this.application("zip", e.members);
      case "map":
      case "filter":
      case "find":
      case "exists":
      case "for-all":
        return this.application(e.kind.replace("-", "_"), [e.list], this.lambda(e.each));
      case "combine":
        return this.application("combine", [e.initial, e.list], this.lambda(e.each, e.accumulator));
      case "extremum":
        return this.application(e.which, e.fallback ? [e.list, e.fallback] : [e.list], e.key && this.lambda(e.key));
      case "sort":
        return this.application(`sort_${e.order}`, [e.list], e.key && this.lambda(e.key));
    }
  }

  private operand(e: Expression, atLeast: number): Document {
    return tightness(bare(e)) >= atLeast ? this.whole(e) : this.parenthesized(e);
  }

  private parenthesized(e: Expression): Document {
    return [consistent(1, "(", this.whole(e)), ")"];
  }

  private infix(left: Expression, sign: string, right: Expression, level: number): Document {
    return filling(0, this.operand(left, level), SPACE, sign, " ", this.operand(right, level + 1));
  }

  private application(head: Document, operands: readonly Expression[], first?: Document): Document {
    return filling(
      2,
      head,
      first ? [SPACE, first] : [],
      operands.map((operand) => [SPACE, this.operand(operand, ATOM)]),
    );
  }

  private lambda({ binder, body }: PerElement, accumulator?: Binder): Document {
    return filling(
      2,
      "(",
      accumulator ? [names(accumulator), " "] : [],
      names(binder),
      ARROW,
      SPACE,
      this.whole(body),
      ")",
    );
  }

  private record(head: Document, keys: readonly string[], values: readonly (Expression | undefined)[]): Document {
    const fields = values.flatMap((value, index) =>
      value ? [[SPACE, filling(2, keys[index] ?? "_", " =", SPACE, this.whole(value), ";")]] : [],
    );
    return consistent(2, head, " {", fields, hint(1, -2), "}");
  }

  private chain({ left, operator, right }: ExpressionOf<"comparison" | "logical">): Document {
    return [
      this.connected(left, operator, true),
      SPACE,
      characters(SIGNS[operator]),
      " ",
      this.connected(right, operator, false),
    ];
  }

  private negation(e: Expression): Document {
    if (e.kind === "unary" && e.operator === "not") return this.whole(e.operand);
    const isSigned = e.kind === "comparison" || (e.kind === "logical" && e.operator === "xor");
    if (!isSigned) return this.application("not", [e]);
    const operator = e.operator as keyof typeof NEGATED_SIGNS;
    return consistent(
      2,
      this.connected(e.left, operator, true),
      " ",
      characters(NEGATED_SIGNS[operator]),
      SPACE,
      this.connected(e.right, operator, true),
    );
  }

  private connected(operand: Expression, parent: Connective, isLeft: boolean): Document {
    const e = bare(operand);
    if (tightness(e) !== CONNECTIVE) return this.operand(e, SUM);
    const isBinary = e.kind === "logical" || e.kind === "comparison";
    if (needsParentheses(isBinary ? e.operator : "not", parent, isLeft)) return this.parenthesized(e);
    return isBinary && e.operator === parent ? () => this.chain(e) : this.whole(e);
  }

  private branches({ condition, then, otherwise }: ExpressionOf<"if">, lead = "if "): Document {
    const rest = bare(otherwise);
    const first = filling(2, lead, this.operand(condition, CONNECTIVE), " then", SPACE, this.operand(then, CONNECTIVE));
    return [
      first,
      SPACE,
      rest.kind === "if" ? () => this.branches(rest, "else if ") : filling(2, "else", SPACE, this.whole(rest)),
    ];
  }

  /** One line for each case, in declaration order. A long body shared by several cases is written once. */
  private match({ scrutinee, arms }: ExpressionOf<"match">): Document {
    const lines = arms
      .flatMap((arm) =>
        tightness(bare(arm.body)) === ATOM ? arm.cases.map((index) => ({ ...arm, cases: [index] })) : [arm],
      )
      .filter((arm) => arm.cases.length > 0)
      .sort((a, b) => a.cases[0]! - b.cases[0]!)
      .map(({ cases, binder, body }) => {
        const patterns = cases.map((index) => [
          "| ",
          caseName(scrutinee.type, index),
          hasContent(scrutinee.type, index) ? [" ", names(binder)] : [],
        ]);
        return [CUT, filling(2, joined(patterns, " "), ARROW, SPACE, this.operand(body, CONNECTIVE))];
      });
    return vertical(0, filling(2, "match ", this.operand(scrutinee, CONNECTIVE), " with"), lines);
  }

  private qualified({ module, name }: { readonly module: Module; readonly name: string }): string {
    return module === this.from || module.name === undefined ? name : `${module.name}.${name}`;
  }
}

const ARROW = characters(" →");

function bare(e: Expression): Expression {
  return e.kind === "attributed" ? bare(e.operand) : e;
}

function tightness(e: Expression): number {
  switch (e.kind) {
    case "if":
    case "let":
    case "assert":
    case "match":
      return OPEN;
    case "comparison":
    case "logical":
      return CONNECTIVE;
    case "unary":
      return e.operator === "not" ? CONNECTIVE : APPLICATION;
    case "concatenation":
      return SUM;
    case "arithmetic":
      return e.operator === "+" || e.operator === "-" ? SUM : PRODUCT;
    case "case":
      return e.content ? APPLICATION : ATOM;
    case "invalid":
    case "literal":
    case "position":
    case "impossible":
    case "local":
    case "variable":
    case "toplevel":
    case "list":
    case "tuple":
    case "field":
    case "tuple-member":
      return ATOM;
    default:
      return APPLICATION;
  }
}

function names(binder: Binder): string {
  const list = binder.map(({ local }) => local.name).join(", ");
  return binder.length > 1 ? `(${list})` : list || "_";
}

function fieldNames(type: Type): string[] {
  return type.kind === "structure" ? type.structure.fields.map((field) => field.name) : [];
}

function caseName(type: Type, index: number): string {
  return (type.kind === "enumeration" ? type.enumeration.cases[index]?.name : VALUE_WORDS.en.optional[index]) ?? "_";
}

function hasContent(type: Type, index: number): boolean {
  return type.kind === "enumeration" ? type.enumeration.cases[index]?.content.kind !== "unit" : index === 1;
}
