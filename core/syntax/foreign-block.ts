// A whole block in the keywords of another language is one mistake, not one for each keyword.
import { applyEdits, type Fix, type TextEdit } from "../source/diagnostic";
import { type Language, LANGUAGES } from "../source/language";
import { attempt, attemptBlock } from "./attempt";
import type { Code } from "./builder";
import { brokenOf } from "./chunks";
import { builtinName, builtinSpelt, DECIMAL_MARK, type Keyword, keyword } from "./keywords";
import { tokenize } from "./lexer";
import type { SyntaxFault } from "./problems";
import type { Token } from "./token";
import type { Item } from "./tree";

export function foreignBlock(code: Code): { items: Item[]; faults: SyntaxFault[] } | undefined {
  for (const from of LANGUAGES) {
    const foreign = from === code.language ? undefined : readable(code.text, from);
    if (!foreign) continue;
    const failure = attempt(code, undefined);
    const found = failure.kind === "stuck" ? code.tokens[failure.index] : undefined;
    if (!found) return undefined;
    const range = { start: found.start, end: found.end };
    const fix = translation(foreign, code.language);
    return {
      items: [brokenOf(code.tokens)],
      faults: [{ severity: "error", problem: { kind: "foreign-block", from }, range, fix }],
    };
  }
  return undefined;
}

function readable(text: string, language: Language): Code | undefined {
  const code = { text, language, tokens: tokenize(text, language).filter((token) => token.kind !== "comment") };
  return attemptBlock(code) && code;
}

/** Nothing when there is money, since to change its currency is no translation, or when a name becomes a keyword. */
function translation({ text, language: from, tokens }: Code, to: Language): Fix | undefined {
  if (tokens.some((token) => token.kind === "money" || token.suffix === "money")) return undefined;
  const edits = tokens.flatMap((token): TextEdit[] => {
    const translated = translate(token, from, to);
    return translated === undefined ? [] : [{ start: token.start, end: token.end, text: translated }];
  });
  return readable(applyEdits(text, edits), to)?.tokens.length === tokens.length ? edits : undefined;
}

function translate({ kind, text }: Token, from: Language, to: Language): string | undefined {
  if (kind === "keyword") return keyword(to, text as Keyword);
  if (kind === "decimal") return text.replace(DECIMAL_MARK[from], DECIMAL_MARK[to]);
  const builtin = builtinSpelt(from, text);
  return builtin && builtinName(to, builtin);
}
