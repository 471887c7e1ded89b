// The colours of Catala code, for the editor and for any other place that shows some.
import type { Language } from "../../core/source/language";
import type { Range } from "../../core/source/parts";
import { builtinSpelt } from "../../core/syntax/keywords";
import { tokenize } from "../../core/syntax/lexer";
import { terminalOf, type Token } from "../../core/syntax/token";
import "./colours.css";

export interface Coloured extends Range {
  readonly className: string;
}

const TYPE_LEADS: readonly string[] = ["content", "list of", "optional of"];
const LITERAL_WORDS: readonly string[] = ["true", "false", "year", "month", "day"];

export function colours(code: string, language: Language): Coloured[] {
  const words = tokenize(code, language);
  return words.flatMap((word, index) => {
    const role = roleOf(words, index, language);
    return role ? { start: word.start, end: word.end, className: `code-${role}` } : [];
  });
}

/** The code as text and spans. */
export function colouredNodes(code: string, language: Language): (Node | string)[] {
  const nodes: (Node | string)[] = [];
  let copied = 0;
  for (const { start, end, className } of colours(code, language)) {
    const span = Object.assign(document.createElement("span"), { className, textContent: code.slice(start, end) });
    nodes.push(code.slice(copied, start), span);
    copied = end;
  }
  return [...nodes, code.slice(copied)];
}

function roleOf(words: readonly Token[], index: number, language: Language): string | undefined {
  const { kind, text } = words[index]!;
  const neighbour = (step: number): string | undefined => words[index + step] && terminalOf(words[index + step]!);
  const lead = neighbour(-1);
  const isTypePlace = lead !== undefined && TYPE_LEADS.includes(lead);
  switch (kind) {
    case "comment":
      return "comment";
    case "doc-comment":
      return "doc";
    case "keyword":
      return LITERAL_WORDS.includes(text) ? "literal" : text === "date" && isTypePlace ? "type" : "keyword";
    case "capitalized":
      return lead === "scope" ? "scope" : "type";
    case "name": {
      const head = neighbour(lead === "." ? -3 : -1);
      if (head === "definition" || head === "rule") return "defined";
      const builtin = builtinSpelt(language, text);
      if (!builtin || lead === ".") return undefined;
      if (isTypePlace || lead === "sum") return "type";
      return lead === "date" || builtin === "impossible" || neighbour(1) === "of" ? "keyword" : undefined;
    }
    case "operator":
      return text === "%" ? "literal" : undefined;
    case "punctuation":
    case "invalid":
      return undefined;
    default:
      return "literal";
  }
}
