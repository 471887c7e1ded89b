// Completion in a `scope` block: the head of a definition, then its expressions.
import type { Member, Scope } from "../../resolve/declarations";
import { clauseSites } from "../sites";
import type { Word } from "./words";
import { completeExpression } from "./expression";
import { type Cursor, itemOptions, keywordOptions, snippetOption, typeOptions, valueOption } from "./names";
import { broad, narrow, type Offer, type Option } from "./option";

const HEADS: readonly string[] = ["label", "exception", "definition", "rule"];
const BODIES: readonly string[] = ["under condition", "equals", "consequence"];

export function completeClause(cursor: Cursor): Offer {
  const { words, module, language } = cursor;
  if (words.length === 1) return narrow(typeOptions(module, true, ({ kind }) => kind === "scope"));
  if (words.length === 2) return broad(keywordOptions(language, "under condition"));
  const named = module.types.get(words[1]!.text);
  const scope = named?.kind === "scope" ? named : undefined;
  const next = cursor.startsLine ? [...clauseOptions(cursor), ...itemOptions(language)] : [];
  const start = clauseStart(words);
  const expression = (from: number, target?: Member): Offer =>
    completeExpression(
      { ...cursor, words: words.slice(from) },
      {
        scope,
        parameters: target?.parameters ?? [],
        type: words[from - 1]!.is === "equals" ? target?.type : undefined,
        next,
      },
    );
  const lead = words[start]?.is;
  const last = words.at(-1)!.is;

  if (last === "fulfilled" || last === "up" || last === "down") return broad(next);
  if (words.at(-2)?.is === "date" && last === "<name>") return narrow(keywordOptions(language, "up, down"));
  if (lead === undefined) return last === ":" ? broad(clauseOptions(cursor), next) : expression(3);
  if (lead === "assertion") return expression(start + 1);
  if (lead === "label" || lead === "exception") {
    const heads = keywordOptions(language, lead === "label" ? "exception, definition, rule" : "definition, rule");
    if (last === "label") return broad(labelOptions(cursor));
    return last === "exception" && !cursor.startsLine ? narrow([...labelOptions(cursor), ...heads]) : broad(heads);
  }

  const target = targetOf(scope, words.slice(start + 1));
  const body = words.findIndex(({ is }, index) => index > start && BODIES.includes(is));
  if (body < 0) return completeHead(cursor, scope, target, words.slice(start));
  const consequence = words.findLastIndex(({ is }, index) => index > start && is === "consequence");
  if (consequence < 0) return expression(body + 1, target);
  if (lead === "rule") return narrow(keywordOptions(language, last === "not" ? "fulfilled" : "fulfilled, not"));
  return last === "consequence" ? narrow(keywordOptions(language, "equals")) : expression(consequence + 2, target);
}

/** The index of the keyword that opens the last clause, or -1. `assertion` can also stand inside an expression. */
function clauseStart(words: readonly Word[]): number {
  const inside: readonly string[] = ["equals", "in", "then", "else", "(", "under condition"];
  return words.findLastIndex(
    ({ is }, index) => HEADS.includes(is) || (is === "assertion" && !inside.includes(words[index - 1]!.is)),
  );
}

function targetOf(scope: Scope | undefined, [first, dot, second]: readonly Word[]): Member | undefined {
  const member = scope?.members.find(({ name }) => name === first?.text);
  return dot?.is === "." && second ? member?.subscope?.members.find(({ name }) => name === second.text) : member;
}

/** `head` starts at `definition` or `rule`. */
function completeHead(
  cursor: Cursor,
  scope: Scope | undefined,
  target: Member | undefined,
  head: readonly Word[],
): Offer {
  const isRule = head[0]!.is === "rule";
  const fits = ({ subscope, type }: Member): boolean =>
    !isRule || !!subscope || (type.kind === "function" ? type.result : type).kind === "boolean";
  const offer = (members: readonly Member[]): Offer => narrow(members.filter(fits).map((m) => valueOption(m, cursor)));
  const last = head.at(-1)!.is;
  if (head.length === 1) {
    return offer(scope?.members.filter(({ variables }) => variables.some(({ input }) => input !== "input")) ?? []);
  }
  if (last === ".") return offer(target?.subscope?.inputs.map(({ member }) => member) ?? []);
  if (last === "state") {
    const states = target?.variables.flatMap(({ state, input }) => (input === "input" ? [] : (state ?? []))) ?? [];
    return narrow(states.map(({ name }) => ({ label: name, kind: "state" })));
  }
  if (last === "of" || last === ",") {
    const parameter = target?.parameters[head.filter(({ is }) => is === ",").length];
    return narrow(parameter ? [{ label: parameter.name, kind: "parameter", doc: parameter.doc }] : []);
  }
  const lacks = (word: string): boolean => head.every(({ is }) => is !== word);
  const expected = [
    ...(target?.parameters.length && lacks("of") ? ["of"] : []),
    ...(target?.variables[0]?.state && lacks("state") ? ["state"] : []),
    "under condition",
    isRule ? "fulfilled, not" : "equals",
  ];
  return broad(keywordOptions(cursor.language, expected.join(", ")));
}

/** The labels of the scope: only those of the variable being defined, when it is written further on. */
function labelOptions({ unit, words, after }: Cursor): Option[] {
  const keyword = after.findIndex(({ is }, index) => index < 2 && (is === "definition" || is === "rule"));
  const [first, dot, second] = keyword < 0 ? [] : after.slice(keyword + 1);
  const target = dot?.is === "." ? `${first?.text}.${second?.text}` : first?.text;
  const sites = clauseSites(unit).filter(({ scope, clause }) => scope === words[1]!.text && clause.label);
  const own = sites.filter(({ path }) => path === target);
  const labels = new Map((own.length > 0 ? own : sites).map(({ clause, path }) => [clause.label!.text, path]));
  return [...labels].map(([label, detail]) => ({ label, kind: "label", detail, priority: 1 }));
}

function clauseOptions({ language }: Cursor): Option[] {
  const guard = " «»\n  <under condition> «»\n  <consequence> ";
  return [
    ...keywordOptions(language, "definition, rule, exception, label, assertion", 1),
    snippetOption(language, "<definition>", " «» <equals> «»"),
    snippetOption(language, "<definition>", `${guard}<equals> «»`),
    snippetOption(language, "<rule>", `${guard}<fulfilled>`),
    snippetOption(language, "<exception>", `\n<definition>${guard}<equals> «»`),
    snippetOption(language, "<date> <round>", " «<down>»"),
  ];
}
