// Statements, methods and lambdas in Java.
import type { Type } from "../../resolve/types";
import { elementOf } from "../lower/build";
import type { Routine } from "../lower/lowered";
import type { Failure, Local } from "../lower/operation";
import type { Block, Simple, Statement } from "../lower/statement";
import { indent } from "../text";
import { expression, place, type Surroundings } from "./expressions";
import { comment, quoted } from "./text";

const ERRORS: Readonly<Record<Failure["error"], string>> = {
  "no-value": "NoValue",
  "empty-list": "ListEmpty",
  impossible: "Impossible",
  "assertion-failed": "AssertionFailed",
};

/** The builder of each list that a loop around is making. */
type Builders = ReadonlyMap<Local, string>;

export function statements(block: Block, around: Surroundings, builders: Builders = new Map()): string[] {
  return block.flatMap((statement) => print(statement, around, builders));
}

export function braces(head: string, body: readonly string[], end = "}"): string[] {
  return body.length > 0 ? [`${head} {`, ...indent(body), end] : [`${head} {${end}`];
}

export function method(
  modifiers: string,
  name: string,
  { parameters, result, body }: Routine<Block>,
  around: Surroundings,
): string[] {
  const typed = parameters.map((parameter) => declaration(parameter, around));
  return braces(`${modifiers} ${around.names.javaType(result)} ${name}(${typed.join(", ")})`, statements(body, around));
}

/** `target = argument -> { … };` */
export function lambda(target: string, parameters: readonly Local[], body: Block, around: Surroundings): string[] {
  const isPacked = parameters.length !== 1;
  const argument = around.local(isPacked ? { name: "arguments", type: { kind: "unit" } } : parameters[0]!);
  const unpacked = parameters.map(
    (parameter, index) => `final ${declaration(parameter, around)} = ${argument}.member(${index});`,
  );
  return braces(`${target} = ${argument} ->`, [...(isPacked ? unpacked : []), ...statements(body, around)], "};");
}

export function declaration(local: Local, around: Surroundings): string {
  return `${around.names.javaType(local.type)} ${around.local(local)}`;
}

function print(s: Statement, around: Surroundings, builders: Builders): string[] {
  const { names, local, fields } = around;
  const value = (e: Simple): string => expression(e, around);
  const nested = (block: Block): string[] => statements(block, around, builders);
  const target = (defined: Local, modifier = "final "): string =>
    fields?.has(defined) ? local(defined) : modifier + declaration(defined, around);
  switch (s.kind) {
    case "define":
      return [`${target(s.local)} = ${value(s.value)};`];
    case "declare":
      if (s.value) return [`${target(s.local, "")} = ${value(s.value)};`];
      return fields?.has(s.local) ? [] : [`${target(s.local)};`];
    case "assign":
      return [`${local(s.local)} = ${value(s.value)};`];
    case "if":
      return chain(
        s.branches.map(({ condition, then }) => [test(condition, around), nested(then)]),
        nested(s.otherwise),
      );
    case "switch":
      return printSwitch(s, around, nested);
    case "for-each": {
      const head = `for (final ${declaration(s.element, around)} : ${value(s.list)})`;
      if (!s.into) return braces(head, nested(s.body));
      const builder = local({ name: `${s.into.name}_builder`, type: s.into.type });
      return [
        `final CatalaArray.Builder<${names.javaType(elementOf(s.into.type))}> ${builder} = new CatalaArray.Builder<>();`,
        ...braces(head, statements(s.body, around, new Map([...builders, [s.into, builder]]))),
        `${target(s.into)} = ${builder}.build();`,
      ];
    }
    case "append":
      return [`${builders.get(s.into)}.add(${value(s.value)});`];
    case "break":
      return ["break;"];
    case "function":
      return lambda(target(s.local), s.parameters, s.body, around);
    case "return":
      return [`return ${value(s.value)};`];
    case "fail": {
      const note = s.note === undefined ? "" : `, ${quoted(s.note)}`;
      return [`throw CatalaError.error(CatalaError.Error.${ERRORS[s.error]}, ${place(s.at, around)}${note});`];
    }
    case "comment":
      return [comment(s.text)];
    case "trace":
      return [];
  }
}

function test(condition: Simple, around: Surroundings): string {
  const isNegated = condition.kind === "unary" && condition.operator === "not";
  return isNegated
    ? `!${expression(condition.operands[0], around)}.asBoolean()`
    : `${expression(condition, around)}.asBoolean()`;
}

function chain(branches: readonly [condition: string, body: string[]][], otherwise: readonly string[]): string[] {
  return [
    ...branches.flatMap(([condition, body], index) => [
      `${index === 0 ? "" : "} else "}if (${condition}) {`,
      ...indent(body),
    ]),
    ...(otherwise.length > 0 ? ["} else {", ...indent(otherwise)] : []),
    "}",
  ];
}

function printSwitch(
  { scrutinee, arms }: Statement & { kind: "switch" },
  around: Surroundings,
  nested: (block: Block) => string[],
): string[] {
  const matched = around.local(scrutinee);
  const bodies = (contentOf: (index: number) => string): string[][] =>
    arms.map(({ cases, content, body }) => [
      ...(content ? [`final ${declaration(content, around)} = ${contentOf(cases[0]!)};`] : []),
      ...nested(body),
    ]);
  if (scrutinee.type.kind === "optional") {
    const [first, second] = bodies((index) => (index === 1 ? `${matched}.get()` : "CatalaUnit.INSTANCE"));
    return second ? chain([[`${matched}.${arms[0]!.cases[0] === 0 ? "isNone" : "isSome"}()`, first!]], second) : first!;
  }
  const { enumeration } = scrutinee.type as Type & { kind: "enumeration" };
  const name = (index: number): string => around.names.case(enumeration.cases[index]!);
  // Without a `default`, javac would not see that every path assigns or returns.
  const clauses = bodies((index) => `${matched}.get${name(index)}Contents()`).flatMap((body, index) => {
    const { cases } = arms[index]!;
    if (index < arms.length - 1) return braces(`case ${cases.map(name).join(", ")} ->`, body);
    return braces("default ->", cases.length === 1 ? [comment(name(cases[0]!)), ...body] : body);
  });
  return braces(`switch (${matched}.kind)`, clauses);
}
