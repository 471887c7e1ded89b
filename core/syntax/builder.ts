// The grammar's actions that take more than a line: those that read a token's value, or may find a fault.
import type { Fix } from "../source/diagnostic";
import type { Language } from "../source/language";
import type { Range } from "../source/parts";
import { builtinName, builtinSpelt, DECIMAL_MARK, keyword, RESERVED_NAMES, TYPE_NAMES } from "./keywords";
import { literalOf } from "./literals";
import { dottedNumber, parentheses, takesPatternTest } from "./misreadings";
import { attributed, binary, groupOperations, type Operation } from "./operations";
import { FOUND_BY_CHECKING, type SyntaxFault, type SyntaxProblem } from "./problems";
import { meantType } from "./spelling";
import type { Token } from "./token";
import type * as Tree from "./tree";
import type { Attribute, Expression, Form, Name } from "./tree";

/** A block's text, or the part of it that is being read again. */
export interface Code {
  readonly text: string;
  readonly language: Language;
  /** Without comments. */
  readonly tokens: readonly Token[];
}

/** Thrown out of the parser at the first token that cannot continue. It is no `Error`, whose stack trace is costly. */
export class Stuck {
  constructor(
    readonly index: number,
    readonly expected: readonly { readonly text: string }[],
  ) {}
}

type Unplaced<Node> = Node extends unknown ? Omit<Node, keyof Range> : never;
type MemberRest = Pick<Tree.VariableMember, "type" | "parameters" | "states"> | Pick<Tree.SubscopeMember, "scope">;

export class Builder {
  /** By place and kind, since the attributes between two items are read twice. */
  readonly faults = new Map<string, SyntaxFault>();
  readonly attributed = attributed;
  readonly binary = binary;

  constructor(private readonly code: Code) {}

  giveUp(index: number, expected: Stuck["expected"]): never {
    throw new Stuck(index, expected);
  }

  token(index: number): Token {
    return this.code.tokens[index]!;
  }

  range({ start, end }: Range): Range {
    return { start, end };
  }

  /** Gives a node that is being built the range of the tokens from `first` up to `after`. */
  locate<Node extends { start?: number; end?: number }>(node: Node, first: number, after: number): Node {
    node.start = this.token(first).start;
    node.end = this.token(after - 1).end;
    return node;
  }

  name(index: number): Name {
    const { kind, text, start, end } = this.token(index);
    return { text: kind === "keyword" ? keyword(this.code.language, "sum") : text, start, end };
  }

  declarableName(index: number): Name {
    const name = this.name(index);
    if (this.reserved(name)) this.refuse({ kind: "reserved-name", written: name.text }, name);
    return name;
  }

  annotate<Node extends { attributes?: readonly Attribute[] }>(attributes: readonly Attribute[], node: Node): Node {
    return attributes.length === 0 ? node : { ...node, attributes: attributes.concat(node.attributes ?? []) };
  }

  /** Catala reads an attribute's value but never checks it. */
  attribute(attribute: Attribute): Attribute {
    if (!attribute.value || attribute.value.kind === "string") return attribute;
    for (const [key, { range, problem }] of this.faults) {
      const isInside = range.start >= attribute.start && range.end <= attribute.end;
      if (isInside && FOUND_BY_CHECKING.has(problem.kind)) this.faults.delete(key);
    }
    return attribute;
  }

  docComment(index: number): Attribute {
    const { text, start, end } = this.token(index);
    const lines = text.split(/\r?\n/).map((line) => line.replace(/^## ?/, ""));
    const value = { kind: "string", text: lines.join("\n"), start, end } as const;
    return { path: [{ text: "doc", start, end }], value, isDocComment: true, start, end };
  }

  string(index: number): Tree.StringValue {
    const { text, start, end } = this.token(index);
    const unescaped = text.slice(1, -1).replace(/\\(?:\r?\n[^\S\r\n]*|([^]))/g, (_, escaped: string | undefined) => {
      return escaped === "n" ? "\n" : escaped === "t" ? "\t" : (escaped ?? "");
    });
    return { kind: "string", text: unescaped, start, end };
  }

  endBlock(dangling: readonly Attribute[]): void {
    const attribute = dangling.find(({ isDocComment }) => !isDocComment);
    if (attribute) this.refuse({ kind: "dangling-attribute" }, attribute);
  }

  builtinType({ text, start, end }: Name): Tree.Type {
    const builtin = builtinSpelt(this.code.language, text);
    const primitive = TYPE_NAMES.find((name) => name === builtin);
    if (primitive) return { kind: "primitive", primitive, attributes: [], start, end };
    const meant = meantType(text, this.code.language);
    const fix = meant === undefined ? undefined : [{ start, end, text: meant }];
    this.refuse({ kind: "unknown-type-word", written: text, meant }, { start, end }, fix);
    return { kind: "invalid", attributes: [], start, end };
  }

  member(
    input: Token | null,
    output: Token | null,
    name: Name,
    rest: MemberRest,
  ): Unplaced<Tree.VariableMember | Tree.SubscopeMember> {
    const common = { name, isOutput: output !== null, attributes: [] };
    const withoutInput = input ? [{ start: input.start, end: (output ?? name).start, text: "" }] : undefined;
    if ("scope" in rest) {
      if (input) this.refuse({ kind: "subscope-qualifier", written: this.written(input) }, input, withoutInput);
      return { kind: "subscope", ...common, ...rest };
    }
    if (!input && !output) {
      this.refuse({ kind: "missing-qualifier", name: name.text }, name);
      // The qualifiers that allow every use, so that no other fault follows from this one.
      return { kind: "variable", ...common, ...rest, input: "context", isOutput: true };
    }
    if (input?.text === "internal" && output) this.refuse({ kind: "internal-output" }, output, withoutInput);
    const qualifier = input?.text === "input" || input?.text === "context" ? input.text : undefined;
    return { kind: "variable", ...common, ...rest, input: qualifier };
  }

  definition(
    isRule: boolean,
    target: Tree.Path,
    formals: readonly Name[] | null,
    state: Name | null,
    condition: Expression | null,
    consequence: Expression,
  ): Omit<Unplaced<Tree.Definition>, "kind" | "label" | "exception"> {
    const options = { formals: formals ?? undefined, state: state ?? undefined, condition: condition ?? undefined };
    return { isRule, attributes: [], target, ...options, consequence };
  }

  dateRounding(word: Name, direction: Token): Unplaced<Tree.DateRounding> {
    const round = builtinName(this.code.language, "round");
    if (word.text !== round) this.refuse({ kind: "not-date-rounding" }, word, [{ ...this.range(word), text: round }]);
    return { kind: "date-rounding", direction: direction.text as "up" | "down", attributes: [] };
  }

  operations(first: Expression, rest: readonly Operation[]): Expression {
    if (rest.length === 0) return first;
    for (const { operator } of rest) if (operator.text === "*" || operator.text === "/") this.checkSuffix(operator);
    const usable = rest.map((operation) => ({ ...operation, operator: this.usable(operation.operator) }));
    return groupOperations(first, usable, (problem, operator) => this.refuse(problem, operator));
  }

  unary(sign: Token, operand: Expression): Form {
    this.checkSuffix(sign);
    const suffix = sign.suffix === "date" ? undefined : sign.suffix;
    return { kind: "unary", operator: sign.text as "not" | "-", suffix, sign: this.range(sign), operand };
  }

  suffixed(operand: Expression, suffixes: readonly (Range & { apply(operand: Expression): Form })[]): Expression {
    let whole = operand;
    for (const { apply, end } of suffixes) whole = Object.assign(apply(whole), { start: operand.start, end });
    return whole;
  }

  tupleMember(operand: Expression, index: Token): Form {
    const slip =
      operand.kind === "literal" && !operand.isParenthesized
        ? dottedNumber(this.code, operand.start, index)
        : undefined;
    if (slip) {
      this.refuse(slip.problem, slip.range, slip.fix);
      return { kind: "invalid", names: [] };
    }
    if (Number(index.text) >= 1) return { kind: "tuple-member", operand, index: Number(index.text) };
    this.refuse({ kind: "tuple-index-below-one" }, index);
    return { kind: "invalid", names: operand.kind === "name" ? [operand.name.text] : [] };
  }

  variable(name: Name, state: Name | undefined): Form {
    const builtin = this.reserved(name);
    if (!builtin) return { kind: "name", modules: [], name, state };
    if (state) this.refuse({ kind: "state-of-builtin", written: name.text }, name);
    return state ? { kind: "invalid", names: [] } : { kind: "builtin", builtin };
  }

  literal(token: Token, unit: Token | undefined): Expression {
    const [start, end] = [token.start, (unit ?? token).end];
    const literal = literalOf(token, unit, DECIMAL_MARK[this.code.language]);
    if ("type" in literal) return { kind: "literal", literal, start, end };
    this.refuse(literal, { start, end });
    return { kind: "invalid", names: [], start, end };
  }

  parenthesized(inner: Expression, range: Range): Expression {
    const operand = inner.kind === "attributed" ? { operand: this.parenthesized(inner.operand, range) } : undefined;
    return { ...inner, ...operand, ...range, isParenthesized: true };
  }

  /** Nests the links of an `else if` or `let` chain: each holds the next one under `key`. */
  chain(links: readonly Range[], key: "otherwise" | "body", last: Expression): Expression {
    return links.reduceRight<Expression>((rest, link) => ({ ...link, [key]: rest, end: last.end }) as Expression, last);
  }

  match(scrutinee: Expression, arms: readonly Tree.Arm[]): Form {
    if (takesPatternTest(scrutinee)) {
      const fix = parentheses(scrutinee.start, scrutinee.end);
      this.refuse({ kind: "match-needs-parentheses" }, { start: arms[0]!.start, end: arms[0]!.start + 2 }, fix);
    }
    return { kind: "match", scrutinee, arms };
  }

  extremum(
    first: Token,
    which: Token,
    list: Expression,
    by: { readonly binder: Tree.Binder; readonly key: Expression } | undefined,
    fallback: Expression | null,
  ): Form {
    const common = { keyword: this.range(first), list, by, fallback: fallback ?? undefined };
    return { kind: "extremum", which: which.text as "maximum" | "minimum", ...common };
  }

  unreadable(index: number): Expression {
    const { text, start, end } = this.token(index);
    return { kind: "invalid", names: text === "" ? [] : text.split(" "), start, end };
  }

  private reserved({ text }: Name): Tree.Builtin | undefined {
    const builtin = builtinSpelt(this.code.language, text);
    return builtin && RESERVED_NAMES.find((name) => name === builtin);
  }

  private checkSuffix(operator: Token): void {
    if (operator.suffix !== "date") return;
    this.refuse({ kind: "operator-not-for-dates", written: this.written(operator) }, operator);
  }

  /** An operator that does not exist goes on without its suffix. */
  private usable(operator: Token): Token {
    const exists = operator.suffix !== "date" || (operator.text !== "*" && operator.text !== "/");
    return exists ? operator : { ...operator, suffix: undefined };
  }

  private written({ start, end }: Range): string {
    return this.code.text.slice(start, end);
  }

  private refuse(problem: SyntaxProblem, { start, end }: Range, fix?: Fix): void {
    this.faults.set(`${start} ${problem.kind}`, { severity: "error", problem, range: { start, end }, fix });
  }
}
