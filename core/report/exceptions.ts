// The output of the `exceptions` command: the definitions of one variable, and which are exceptions to which.
import { groupsOf } from "../calculus/program";
import type { DefaultTerm, Definition, Group } from "../calculus/program";
import { variableName } from "../resolve/declarations";
import type { Language } from "../source/language";
import type { Range } from "../source/parts";
import type { SourceFile, Span } from "../source/source-file";
import type { Expression } from "../typing/expression";
import { CUT, joined, vertical } from "./document";
import { excerptOf } from "./excerpt";
import { stringify } from "./json/json";
import { plainResult } from "./message";
import type { Message, Part } from "./message";
import { printExpression } from "./print-expression";
import { EXCEPTIONS } from "./recorded";

/** A program's code blocks in source order, which alone can order definitions that are in different files. */
type Blocks = readonly { readonly file: SourceFile; readonly part: Range }[];

export function exceptionMessages(term: DefaultTerm, language: Language, blocks: Blocks = []): Message[] {
  const { member } = term.target;
  const trees = term.roots.map((root) =>
    nodeOf(root, (condition) => printExpression(condition, language, member.scope.module)),
  );
  const roots = member.isCondition ? [{ label: EXCEPTIONS.conditionDefault, conditions: [], children: trees }] : trees;
  const lines = [EXCEPTIONS.tree, ...roots.flatMap((root) => ["", ...treeLines(root)])];
  return [
    plainResult(EXCEPTIONS.introduction(variableName(term.target, "@"), member.scope.name)),
    ...inSourceOrder(groupsOf(term), blocks).map(groupMessage),
    plainResult(vertical(0, joined(lines, CUT))),
  ];
}

/** One line. */
export function exceptionsJson(term: DefaultTerm, language: Language): string {
  const { scope, isCondition } = term.target.member;
  const rule = (definition: Definition): object => {
    const condition = shownCondition(definition);
    if (!condition) return { pos: placeJson(definition.head) };
    return {
      pos: placeJson(definition.head),
      condition_pos: placeJson(condition.span),
      condition_text: printExpression(condition, language, scope.module),
    };
  };
  const tree = (group: Group): object => ({
    label: group.label,
    rules: group.definitions.map(rule),
    exceptions: group.exceptions.map(tree),
  });
  const variable = variableName(term.target, "@");
  return `${stringify({ scope: scope.name, variable, is_condition: isCondition, trees: term.roots.map(tree) })}\n`;
}

function placeJson(span: Span): object {
  const { startLine, startColumn, endLine, endColumn, headings } = excerptOf(span).position;
  return {
    filename: span.file.path,
    start_line: startLine,
    start_column: startColumn,
    end_line: endLine,
    end_column: endColumn,
    law_headings: headings.slice().reverse(),
  };
}

function shownCondition({ condition }: Definition): Expression | undefined {
  return condition?.kind === "literal" && condition.literal.type === "boolean" && condition.literal.value
    ? undefined
    : condition;
}

function inSourceOrder(groups: readonly Group[], blocks: Blocks): Group[] {
  return groups
    .filter((group) => group.definitions.length > 0)
    .map((group) => {
      const { file, start } = group.definitions[0]!.head;
      const block = blocks.findIndex(
        ({ file: { path }, part }) => path === file.path && part.start <= start && start < part.end,
      );
      return { group, block, start };
    })
    .sort((a, b) => a.block - b.block || a.start - b.start)
    .map(({ group }) => group);
}

function groupMessage({ label, definitions }: Group): Message {
  const places = definitions.flatMap((definition): Part[] => {
    const head: Part = { kind: "position", excerpt: excerptOf(definition.head) };
    const condition = shownCondition(definition);
    return condition
      ? [head, { kind: "position", excerpt: excerptOf(condition.span), caption: EXCEPTIONS.condition }]
      : [head];
  });
  return { level: "result", parts: [{ kind: "line", content: EXCEPTIONS.group(label) }, ...places] };
}

interface TreeNode {
  readonly label: string;
  readonly conditions: readonly string[];
  readonly children: readonly TreeNode[];
}

function nodeOf(group: Group, print: (condition: Expression) => string): TreeNode {
  return {
    label: `"${group.label}"`,
    conditions: group.definitions.flatMap((definition) => shownCondition(definition) ?? []).map(print),
    children: group.exceptions.map((exception) => nodeOf(exception, print)),
  };
}

function treeLines({ label, conditions, children }: TreeNode): string[] {
  const side = children.length > 0 ? "│ " : "  ";
  return [
    label,
    ...conditions.flatMap((condition) => prefixed(`${condition}]`.split("\n"), `${side}[`, `${side} `)),
    ...children.flatMap((child, index) =>
      index === children.length - 1
        ? prefixed(treeLines(child), "└── ", "    ")
        : prefixed(treeLines(child), "├── ", "│   "),
    ),
  ];
}

function prefixed(lines: readonly string[], first: string, others: string): string[] {
  return lines.map((line, index) => (index === 0 ? first : others) + line);
}
