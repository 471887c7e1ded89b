// The lines that start with `>`: `Module`, `Using` and `Include`. Any other is a mistake, most often a quotation.
import { endOfLine, HORIZONTAL_SPACE, startOfNextLine } from "./characters";
import type { TextEdit } from "./diagnostic";
import type { Language } from "./language";
import type { Directive, Prose, Word } from "./parts";
import type { LiterateFault } from "./problems";
import { nearestSpelling } from "./suggestion";

const ENGLISH = { module: "Module", external: "external", using: "Using", as: "as", include: "Include" };
const FRENCH = { module: "Module", external: "externe", using: "Usage de", as: "en tant que", include: "Inclusion" };

export const DIRECTIVE_WORDS: Readonly<Record<Language, typeof ENGLISH>> = { en: ENGLISH, fr: FRENCH, pl: ENGLISH };

const SPACE = `[${HORIZONTAL_SPACE}]`;
const ARGUMENT = new RegExp(`[^${HORIZONTAL_SPACE}]+`, "g");
const LEGAL_REFERENCE = /(?:JORFARTI|LEGIARTI|CETATEXT)\d{12}|\.pdf(?:@p\.\d+)?$/;

/** The directive on the line that starts at an offset, if the line is one. */
export function readDirective(text: string, start: number, language: Language): Directive | undefined {
  const words = DIRECTIVE_WORDS[language];
  const range = { start, end: startOfNextLine(text, start) };
  const line = text.slice(start, endOfLine(text, start));
  const argumentsAfter = (lead: string): Word[] | undefined => {
    const offset = new RegExp(`^>${SPACE}*${lead}`).exec(line)?.[0].length;
    if (offset === undefined) return undefined;
    return Array.from(line.slice(offset).matchAll(ARGUMENT), ({ 0: word, index }) => {
      return { text: word.normalize("NFC"), start: start + offset + index, end: start + offset + index + word.length };
    });
  };
  const isArgument = (word: Word | undefined): word is Word =>
    word !== undefined && word.text !== words.as && word.text !== words.external;

  const [module, ...marks] = argumentsAfter(words.module) ?? [];
  if (isArgument(module) && (marks.length === 0 || joined(marks, " ") === words.external)) {
    return { kind: "module", ...range, name: module, isExternal: marks.length > 0 };
  }
  const [name, ...renaming] = argumentsAfter(words.using.replace(" ", `${SPACE}+`)) ?? [];
  const alias = renaming.pop();
  if (isArgument(name) && (!alias || (isArgument(alias) && joined(renaming, " ") === words.as))) {
    return { kind: "using", ...range, name, alias };
  }
  const pieces = argumentsAfter(`${words.include}${SPACE}*:`) ?? [];
  if (pieces.length === 0 || !pieces.every(isArgument)) return undefined;
  const path = { text: joined(pieces, ""), start: pieces[0]!.start, end: pieces.at(-1)!.end };
  return { kind: "include", ...range, path, isReference: LEGAL_REFERENCE.test(path.text) };
}

/** Reports a line that starts with `>` and is no directive. The lines of one quotation make one mistake. */
export function refuseDirective(text: string, start: number, language: Language, faults: LiterateFault[]): Prose {
  const range = { start, end: endOfLine(text, start) };
  const attempt = attemptedDirective(text.slice(start, range.end), language);
  let end = startOfNextLine(text, start);
  if (attempt) {
    const fix = attempt.meant === undefined ? undefined : [{ ...range, text: attempt.meant }];
    faults.push({ severity: "error", problem: { kind: "malformed-directive", ...attempt }, range, fix });
    return { kind: "prose", start, end };
  }
  const fix: TextEdit[] = [{ start, end: start, text: " " }];
  for (; isQuotation(text, end, language); end = startOfNextLine(text, end)) fix.push({ start: end, end, text: " " });
  faults.push({ severity: "error", problem: { kind: "quotation-line" }, range, fix });
  return { kind: "prose", start, end };
}

function isQuotation(text: string, start: number, language: Language): boolean {
  if (text[start] !== ">" || readDirective(text, start, language)) return false;
  return !attemptedDirective(text.slice(start, endOfLine(text, start)), language);
}

const LEADS: ReadonlyMap<string, Directive["kind"]> = new Map([
  ["module", "module"],
  ["using", "using"],
  ["use", "using"],
  ["usage", "using"],
  ["import", "using"],
  ["include", "include"],
  ["inclusion", "include"],
  ["inclure", "include"],
]);

interface Attempt {
  readonly directive: Directive["kind"];
  readonly meant: string | undefined;
}

/** Tells a directive that is misspelt, or in another language, from a sentence that starts with the same word. */
function attemptedDirective(line: string, language: Language): Attempt | undefined {
  const match = /^>\s*(\p{L}+)(?:\s+de\b)?\s*:?(.*)$/u.exec(line.trimEnd());
  if (!match) return undefined;
  const lead = match[1]!.toLowerCase();
  const directive = LEADS.get(lead) ?? LEADS.get(nearestSpelling(lead, LEADS.keys()) ?? "");
  if (!directive) return undefined;
  const rest = match[2]!.trim();
  const meant = mended(directive, rest, language);
  if (meant !== undefined && readDirective(meant, 0, language)) return { directive, meant };
  return LEADS.has(lead) && rest.split(/\s+/).length <= 3 ? { directive, meant: undefined } : undefined;
}

function mended(directive: Directive["kind"], rest: string, language: Language): string | undefined {
  const words = DIRECTIVE_WORDS[language];
  if (directive === "include") return /^\S+\.\w+$/.test(rest) ? `> ${words.include}: ${rest}` : undefined;
  const [, name, external, alias] =
    /^(\p{Lu}[\p{L}\d_']*)(?:\s+(externa?le?|externe)|\s+(?:as|en\s+tant\s+que)\s+(\S+))?$/u.exec(rest) ?? [];
  if (!name || (directive === "module" ? alias : external)) return undefined;
  return `> ${words[directive]} ${name}${external ? ` ${words.external}` : alias ? ` ${words.as} ${alias}` : ""}`;
}

function joined(words: readonly Word[], separator: string): string {
  return words.map((word) => word.text).join(separator);
}
