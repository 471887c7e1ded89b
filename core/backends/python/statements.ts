// Statements in Python.
import type { Type } from "../../resolve/types";
import type { Failure, Local, Trace } from "../lower/operation";
import type { Block, Statement } from "../lower/statement";
import { capturedBy } from "../lower/traversal";
import { indent } from "../text";
import { expression, place, quoted, type Surroundings, typeName } from "./expressions";

const ERRORS: Readonly<Record<Failure["error"], string>> = {
  "no-value": "NoValue",
  "empty-list": "ListEmpty",
  impossible: "Impossible",
  "assertion-failed": "AssertionFailed",
};

export function statements(block: Block, around: Surroundings): string[] {
  return block.flatMap((statement) => print(statement, around));
}

export function signature(
  name: string,
  parameters: readonly Local[],
  result: Type,
  { names, local }: Surroundings,
  kept: readonly Local[] = [],
): string {
  const defaults = kept.map((captured) => `${local(captured)}=${local(captured)}`);
  const typed = parameters.map((parameter) => `${local(parameter)}: ${typeName(parameter.type, names)}`);
  return `def ${name}(${[...typed, ...defaults].join(", ")}) -> ${typeName(result, names)}:`;
}

function print(s: Statement, around: Surroundings): string[] {
  const { names, local } = around;
  const nested = (block: Block): string[] => indent(statements(block, around));
  switch (s.kind) {
    case "define":
    case "declare":
    case "assign":
      return s.value ? [`${local(s.local)} = ${expression(s.value, around)}`] : [];
    case "if":
      return [
        ...s.branches.flatMap(({ condition, then }, index) => [
          `${index === 0 ? "if" : "elif"} ${expression(condition, around)}:`,
          ...nested(then),
        ]),
        ...(s.otherwise.length > 0 ? ["else:", ...nested(s.otherwise)] : []),
      ];
    case "switch":
      return s.scrutinee.type.kind === "enumeration" ? matchCases(s, around) : matchOption(s, around);
    case "for-each": {
      const loop = [`for ${local(s.element)} in ${expression(s.list, around)}:`, ...nested(s.body)];
      if (!s.into) return loop;
      const into = local(s.into);
      return [`${into} = []`, ...loop, `${into} = ${names.runtime("Array")}(${into})`];
    }
    case "append":
      return [`${local(s.into)}.append(${expression(s.value, around)})`];
    case "break":
      return ["break"];
    case "function": {
      const result = s.local.type.kind === "function" ? s.local.type.result : s.local.type;
      // Python's closures would see what a later turn of a loop assigns.
      const kept = capturedBy(s).filter((captured) => !captured.isMember);
      const head = signature(local(s.local), s.parameters, result, around, kept);
      return [`@${names.runtime("Function")}`, head, ...nested(s.body)];
    }
    case "return":
      return [`return ${expression(s.value, around)}`];
    case "fail":
      return [
        `raise ${names.runtime(ERRORS[s.error])}(${place(s.at)}${s.note === undefined ? "" : `, ${quoted(s.note)}`})`,
      ];
    case "comment":
      return [`# ${s.text}`];
    case "trace":
      return [`${names.runtime("log_event")}(${event(s, around)})`];
  }
}

function matchCases({ scrutinee, arms }: Statement & { kind: "switch" }, around: Surroundings): string[] {
  const { names, local } = around;
  const { enumeration } = scrutinee.type as Type & { kind: "enumeration" };
  const code = (index: number): string =>
    `${names.className(enumeration)}.Code.${names.case(enumeration.cases[index]!)}`;
  const clauses = arms.flatMap(({ cases, content, body }, index) => [
    `case ${index === arms.length - 1 && cases.length > 1 ? "_" : cases.map(code).join(" | ")}:`,
    ...indent([...(content ? [`${local(content)} = ${local(scrutinee)}.payload`] : []), ...statements(body, around)]),
  ]);
  return [`match ${local(scrutinee)}.code:`, ...indent(clauses)];
}

function matchOption({ scrutinee, arms }: Statement & { kind: "switch" }, around: Surroundings): string[] {
  const value = `${around.local(scrutinee)}.value`;
  const [first, second] = arms.map(({ content, body }) => [
    ...(content ? [`${around.local(content)} = ${value}`] : []),
    ...statements(body, around),
  ]);
  if (!second) return first!;
  return [
    `if ${value} ${arms[0]!.cases[0] === 0 ? "is" : "is not"} None:`,
    ...indent(first!),
    "else:",
    ...indent(second),
  ];
}

function event(trace: Trace, { local }: Surroundings): string {
  if (trace.event === "decision") return `"DecisionTaken", position=${place(trace.at)}`;
  const path = `path=(${trace.path.map(quoted).join(", ")})`;
  if (trace.event !== "definition") return `"${trace.event === "begin" ? "BeginCall" : "EndCall"}", ${path}`;
  const io = `io_input="${trace.input}", io_output=${trace.isOutput ? "True" : "False"}`;
  return `"VariableDefinition", ${path}, value=${local(trace.value)}, ${io}`;
}
