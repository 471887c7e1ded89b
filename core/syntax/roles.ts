// The part that each word of some code plays, as far as its neighbours tell. The editor and published pages colour by it.
import type { Language } from "../source/language";
import type { Range } from "../source/parts";
import { builtinSpelt } from "./keywords";
import { tokenize } from "./lexer";
import { terminalOf, type Token } from "./token";

export type Role = "comment" | "doc" | "keyword" | "literal" | "type" | "scope" | "defined";

const TYPE_LEADS: readonly string[] = ["content", "list of", "optional of"];
const LITERAL_WORDS: readonly string[] = ["true", "false", "year", "month", "day"];

/** In order. Words that play no special part are left out. */
export function rolesIn(code: string, language: Language): (Range & { readonly role: Role })[] {
  const words = tokenize(code, language);
  return words.flatMap((word, index) => {
    const role = roleOf(words, index, language);
    return role ? { start: word.start, end: word.end, role } : [];
  });
}

function roleOf(words: readonly Token[], index: number, language: Language): Role | undefined {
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
