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
    const role = roleOf(word, words[index - 1], words[index + 1], language);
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

function roleOf(
  { kind, text }: Token,
  previous: Token | undefined,
  next: Token | undefined,
  language: Language,
): string | undefined {
  const lead = previous && terminalOf(previous);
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
      if (lead === "definition" || lead === "rule") return "defined";
      const builtin = builtinSpelt(language, text);
      if (!builtin || lead === ".") return undefined;
      if (isTypePlace || lead === "sum") return "type";
      return lead === "date" || builtin === "impossible" || (next && terminalOf(next) === "of") ? "keyword" : undefined;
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
