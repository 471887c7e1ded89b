// Undoes what a word processor does to code: curly quotes, no-break spaces, dashes and decomposed accents.
import { endOfLine, endOfString } from "../source/characters";

/** Comments and strings are the drafter's own text, and stay as they are. */
export function portableCode(text: string): string {
  const marks = /#(?!\[)|"/g;
  let portable = "";
  let copied = 0;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    const end = mark[0] === "#" ? endOfLine(text, mark.index) : (endOfString(text, mark.index) ?? mark.index + 1);
    portable += plain(text, copied, mark.index) + text.slice(mark.index, end);
    copied = marks.lastIndex = end;
  }
  return portable + plain(text, copied, text.length);
}

function plain(text: string, start: number, end: number): string {
  return text
    .slice(start, end)
    .normalize("NFC")
    .replace(/[\u00ad\u200b\u2060\ufeff]/g, "")
    .replace(/[\u00a0\u2000-\u200a\u202f]/g, " ")
    .replace(/[‘’ʼ]/g, "'")
    .replace(/[“”„]/g, '"')
    .replace(/[–—]/g, (_, at: number, whole: string) => (leadsCase(whole.slice(at + 1, at + 200)) ? "--" : "-"))
    .replace(/[‐‑‒−]/g, "-");
}

const BEFORE_COLON =
  /^ *(?:\p{Lu}[\p{L}\d_'.]*(?: +(?:content|contenu|typu) [^:\n]*)?|n'importe quel|\p{Ll}[\p{L}\d_']*) *:/u;
const DECLARED_CASE = /^ *\p{Lu}[\p{L}\d_']*(?: *(?:$|[\r\n#–—])| +(?:content|contenu|typu) )/u;

/**
 * A word processor makes the same dash of `--` and of a minus sign. It was `--` if a case or a field follows it:
 * `– Single :`, `– age:`, `– Child content integer`.
 */
export function leadsCase(afterDash: string): boolean {
  return BEFORE_COLON.test(afterDash) || DECLARED_CASE.test(afterDash);
}
