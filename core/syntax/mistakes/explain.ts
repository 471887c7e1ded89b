// Names the mistake at a site that no repair mends, from what the grammar wanted there and what it found.
import { startsLine, terminalAt } from "../chunks";
import { parentheses } from "../misreadings";
import type { GrammarProblem, SyntaxProblem } from "../problems";
import { terminalOf } from "../token";
import {
  CLOSING,
  expectsValue,
  followsValue,
  isLacking,
  type Mistake,
  openBracket,
  type Site,
  spell,
  written,
  writtenBefore,
} from "./site";
import { isFieldAfterMatch } from "./words";

export function explain(site: Site): Mistake {
  return (
    swallowedName(site) ?? bareScopeCall(site) ?? { problem: wrongToken(site) ?? missing(site) ?? unexpected(site) }
  );
}

/** A keyword of several words needs no space after it, so it takes the start of a name: `list offset`. */
function swallowedName(site: Site): Mistake | undefined {
  for (const token of site.tokens.slice(Math.max(0, site.index - 2), site.index + 1)) {
    const rest =
      token.kind === "keyword" &&
      token.start < token.end &&
      /^[\p{L}\d_']+/u.exec(site.text.slice(token.end, token.end + 50));
    if (!rest) continue;
    const name = written(site, token).split(" ").at(-1)! + rest[0];
    const culprit = { start: token.start, end: token.end + rest[0].length };
    return { problem: { kind: "keyword-swallows-name", written: name, keyword: spell(site, token.text) }, culprit };
  }
  return undefined;
}

/** In `output of S.x`, the dot goes on with the path of the scope. */
function bareScopeCall({ tokens, index, found }: Site): Mistake | undefined {
  let path = index;
  while (terminalAt(tokens, path - 1) === "." && terminalAt(tokens, path - 2) === "<capitalized>") path -= 2;
  const isCall = terminalAt(tokens, path - 2) === "output" && terminalAt(tokens, path - 1) === "of";
  if (found?.kind !== "name" || path === index || !isCall) return undefined;
  return {
    problem: { kind: "call-needs-parentheses" },
    fix: parentheses(tokens[path - 2]!.start, tokens[index - 2]!.end),
  };
}

const STARTS_A_VALUE = new Set(["<name>", "<capitalized>", "<integer>", "<decimal>", "<money>", "<date>", "(", "["]);

const UNITS = new Set(["%", "year", "month", "day"]);

function wrongToken(site: Site): SyntaxProblem | undefined {
  const { found, tokens, index, expected } = site;
  if (!found) return undefined;
  const terminal = terminalOf(found);
  const text = written(site, found);
  if (found.kind === "invalid") {
    if (text.startsWith('"'))
      return expected.has("<string>") ? { kind: "unclosed-string" } : { kind: "misplaced-string" };
    return { kind: "invalid-character", written: found.text };
  }
  if (found.kind === "string") return { kind: "misplaced-string" };
  if (found.kind === "doc-comment") return { kind: "misplaced-doc-comment" };
  if (isFieldAfterMatch(site)) return { kind: "field-after-match", written: text };
  if (terminal === "equals" && expected.has("fulfilled")) return { kind: "rule-with-value" };
  if (terminal === "fulfilled" && expected.has("equals")) return { kind: "definition-fulfilled" };
  if (terminal === "of" && terminalAt(tokens, index - 1) === "sum") return { kind: "sum-of-what" };
  if (
    UNITS.has(terminal) &&
    followsValue(site) &&
    !startsLine(site, index) &&
    /^(?:<name>|\))$/.test(terminalAt(tokens, index - 1) ?? "")
  )
    return { kind: "unit-after-value", written: text };
  const application =
    terminal === "," && followsValue(site) ? tokens.slice(0, index).map(terminalOf).lastIndexOf("of") : -1;
  if (application > 0) {
    const applied = tokens[application - 1]!;
    const isExtremum = ["maximum", "minimum"].includes(terminalOf(applied));
    return isExtremum
      ? { kind: "extremum-of-values", written: written(site, applied) }
      : { kind: "argument-needs-parentheses" };
  }
  const isInWholeGuard = expected.has("consequence") && !isLacking(site, "consequence");
  const isComplete = expected.has("<end>");
  if (terminal === "under condition" && isComplete && followsValue(site)) return { kind: "condition-after-value" };
  if ([...CLOSING.values()].includes(terminal) && openBracket(site) < 0)
    return { kind: "unopened-bracket", written: text };
  if (followsValue(site) && STARTS_A_VALUE.has(terminal) && (!startsLine(site, index) || isInWholeGuard)) {
    return { kind: "missing-operator", after: written(site, tokens[index - 1]!), written: text };
  }
  return undefined;
}

/** Terminals that nothing can go on without, when they are expected at all. */
const REQUIRED = [
  ["then"],
  ["consequence"],
  ["in"],
  ["equals"],
  ["content"],
  ["among"],
  ["we have"],
  ["to"],
  ["such", "that"],
  ["that"],
  ["all"],
  ["initially"],
  [":"],
  ["fulfilled"],
  ["definition"],
  ["in increasing order"],
  ["external"],
];

function missing(site: Site): SyntaxProblem | undefined {
  const { expected, previous, tokens, found } = site;
  if (!previous || expected.has("<end>")) return undefined;
  const after = writtenBefore(site);
  const part = missingPart(site);
  if (part) return { kind: "missing-part", part, after };
  // The token that is there may be the fault, rather than what is not there.
  if (found && found.kind !== "keyword" && !/^[)\]}]$/.test(found.text) && !startsLine(site, site.index))
    return undefined;
  if (expected.has("else")) return { kind: "missing-else" };
  const opening = tokens[openBracket(site)]?.text ?? "";
  const closing = CLOSING.get(opening);
  if (closing && expected.has(closing)) return { kind: "unclosed-bracket", opening, closing };
  // After a constructor, `content` is allowed but not needed.
  const words = REQUIRED.find(
    ([first]) => isLacking(site, first!) && !(first === "content" && (followsValue(site) || expected.has(":"))),
  );
  if (words) return { kind: "missing-word", meant: spell(site, ...words), after };
  return expected.has("of") && !followsValue(site)
    ? { kind: "missing-word", meant: spell(site, "of"), after }
    : undefined;
}

function missingPart(site: Site): Extract<GrammarProblem, { kind: "missing-part" }>["part"] | undefined {
  const { expected, previous } = site;
  if (expectsValue(site)) return "value";
  if (expected.has("optional of") || (expected.has("date") && expected.has("anything"))) return "type";
  if (expected.has("enumeration")) return "declared-thing";
  if (previous!.text === "with pattern" && expected.has("--")) return "arm";
  if (previous!.text === "{") return "field-value";
  if (expected.has("<name>") && previous!.text !== "exception") return "name";
  return expected.has("<capitalized>") ? "capitalized-name" : undefined;
}

function unexpected(site: Site): SyntaxProblem {
  const { found, previous, index, expected } = site;
  if (!found) return { kind: "unfinished-code", after: writtenBefore(site) };
  const isFresh = !previous || (expected.has("<end>") && startsLine(site, index));
  return { kind: "unexpected-code", written: written(site, found), after: isFresh ? undefined : writtenBefore(site) };
}
