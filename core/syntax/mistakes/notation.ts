// Dates, amounts, numbers and signs written as in everyday text or in another language. They are recognised in the
// text, because their tokens are a jumble: `31.12.2024` is a decimal, a dot and an integer.
import { endOfLine, startOfLine } from "../../source/characters";
import type { Language } from "../../source/language";
import type { Range } from "../../source/parts";
import { CURRENCY, DECIMAL_MARK } from "../keywords";
import { meantDate } from "../literals";
import { leadsCase } from "../portable";
import type { SyntaxProblem } from "../problems";
import { endsValue } from "../token";
import { mend, type Repair, type Site, spaced, spell } from "./site";

type Recogniser = (match: Match, site: Site) => Repair | undefined;

interface Match extends Range {
  readonly written: string;
  readonly groups: readonly (string | undefined)[];
}

/** How far around the site to look, so that a very long line costs no more than another. */
const REACH = 80;

export function* notationRepairs(site: Site): Generator<Repair> {
  const { text, found, previous } = site;
  const { start: at } = found ?? previous!;
  const from = Math.max(startOfLine(text, at), at - REACH);
  const line = text.slice(from, Math.min(endOfLine(text, at), at + REACH));
  for (const [pattern, recognise] of NOTATIONS) {
    for (const { 0: written, index, ...groups } of line.matchAll(pattern)) {
      const [start, end] = [from + index, from + index + written.length];
      if (start > at || (end <= at && end !== previous?.end)) continue;
      const repair = recognise({ start, end, written, groups: [1, 2, 3, 4].map((group) => groups[group]) }, site);
      if (repair && repair.edit.text !== written) yield { ...repair, isEvident: true };
    }
  }
}

const SIGN = "(?:\\$|€|PLN|zł|£|EUR|USD|euros?\\b|dollars?\\b)";
const DIGITS = "\\d+(?:[.,_ \\u00a0\\u202f]\\d+)*";

const NOTATIONS: readonly (readonly [RegExp, Recogniser])[] = [
  [/(?:\| *|")?(\d{4})([-/.–‑])(\d\d?)\2(\d\d?)(?!\d)(?: *\||")?/g, date],
  [/(?:\| *|")?(\d\d?)([-/.–‑])(\d\d?)\2(\d{4})(?!\d)(?: *\||")?/g, date],
  [/\|[^|]{1,30}\|/g, unreadableDate],
  [new RegExp(`(-?)${SIGN} ?(-?)(${DIGITS})`, "g"), money],
  [new RegExp(`(-?)()(${DIGITS})\\s?${SIGN}`, "g"), money],
  [
    /(-?\d+) *(days|months|years|jours|ans|années?|annees?|dni|miesiące|miesięcy|lata?|weeks?|semaines?)(?![\w'])/g,
    duration,
  ],
  [/(?<!\d)([1-9]\d{0,2}(?:[_ \u00a0\u202f]\d{3})+)(?:[.,](\d+))?(?!\d)/g, thousands],
  [/(?<!\d)([1-9]\d{0,2}(?:,\d{3})+)(?:\.(\d+))?(?!\d)/g, thousands],
  [/\d+,\d+|(?<![\w')\]}])[.,]\d+|\d+\.(?![\w.])/g, decimal],
  [/\.\d+\.\d+/g, nestedMember],
  [/--(?=[$\d])|-(?:\$ *)?\d(?:[\d,.]*\d)?(?: \d{3})*(?:,\d+)?(?:\s?(?:€|PLN))?/g, gluedMinus],
  [/(\p{L}[\p{L}\d_]*) d['’](\p{L}[\p{L}\d_']*)/gu, elision],
  [/\/\/.*/g, slashComment],
  [/===?|!==|<>|=\/=|\/=|=<|=>|&&?|\|\||[!≠≤≥×÷−–—]/g, symbol],
];

function date(match: Match, { language }: Site): Repair {
  const [first, , middle, last] = match.groups as [string, string, string, string];
  const meant = meantDate([first, middle, last], language);
  return meant ? mend({ kind: "date-notation", written: match.written, meant }, match, meant) : unreadableDate(match);
}

function unreadableDate(match: Match): Repair {
  return standIn({ kind: "date-notation", written: match.written, meant: undefined }, match, "|2000-01-01|");
}

function money(match: Match, { language }: Site): Repair {
  const { written } = match;
  const [before, after, digits] = match.groups as [string, string, string];
  const mark = DECIMAL_MARK[language];
  const anyAmount = amount(language, "1", undefined);
  if (new RegExp(`^[^${mark}]*[${mark}]\\d{3,}$`).test(digits)) {
    return standIn({ kind: "too-many-cents", written }, match, anyAmount);
  }
  // Whatever the marks, groups of three are thousands and one or two last digits are cents.
  const [, whole, cents] = /^(\d+|\d{1,3}(?:\D\d{3})+)(?:[.,](\d\d?))?$/.exec(digits) ?? [];
  const isAmbiguous = language === "fr" && /^\d+\.\d{3}$/.test(digits);
  if (!whole || isAmbiguous) return standIn({ kind: "money-notation", written, meant: undefined }, match, anyAmount);
  const meant = (before || after) + amount(language, whole, cents);
  return mend({ kind: "money-notation", written, meant }, match, meant);
}

function amount(language: Language, whole: string, cents: string | undefined): string {
  const digits = whole.replace(/\D/g, language === "fr" ? " " : ",") + (cents ? DECIMAL_MARK[language] + cents : "");
  return language === "en" ? CURRENCY.en + digits : `${digits} ${CURRENCY[language]}`;
}

function duration(match: Match, site: Site): Repair {
  const [count, unit] = match.groups as [string, string];
  const isWeeks = /^(?:week|semaine)/.test(unit);
  const word = isWeeks || /^[dj]/.test(unit) ? "day" : unit.startsWith("m") ? "month" : "year";
  const meant = `${isWeeks ? BigInt(count) * 7n : count} ${spell(site, word)}`;
  return mend({ kind: "duration-notation", written: match.written, meant }, match, meant);
}

function thousands(match: Match, { language }: Site): Repair {
  const [whole, fraction] = match.groups;
  return number(match, whole!.replace(/\D/g, "") + (fraction ? DECIMAL_MARK[language] + fraction : ""));
}

function decimal(match: Match, { language, expected, tokens }: Site): Repair | undefined {
  // In a list without a single `;`, commas stand for those.
  if (match.written.includes(",") && expected.has(";") && !tokens.some(({ text }) => text === ";")) return undefined;
  const [whole, fraction] = match.written.split(/[.,]/);
  return number(match, (whole || "0") + DECIMAL_MARK[language] + (fraction || "0"));
}

function number(match: Match, meant: string): Repair {
  return mend({ kind: "number-notation", written: match.written, meant }, match, meant);
}

/** In `t.1.2`, the two indexes read as one decimal. */
function nestedMember(match: Match): Repair {
  const meant = match.written.replace(/(?<=\d)\./, " .");
  return mend({ kind: "wrong-symbol", written: match.written, meant }, match, meant);
}

function gluedMinus(match: Match, { text, previous, found }: Site): Repair | undefined {
  if (!previous || !endsValue(previous) || match.start !== found?.start) return undefined;
  const meant = `- ${match.written.slice(1)}`;
  const isGlued = text[match.start - 1] !== " ";
  if (match.written !== "--")
    return mend({ kind: "glued-minus", written: match.written, meant }, match, (isGlued ? " " : "") + meant);
  return mend({ kind: "wrong-symbol", written: "--", meant }, match, (isGlued ? " " : "") + meant);
}

/** French elides `de` before a vowel, but `d'entier` is a name. */
function elision(match: Match, { language }: Site): Repair | undefined {
  const [before, after] = match.groups;
  if (language !== "fr" || after === "application") return undefined;
  const meant = `${before} de ${after}`;
  return mend({ kind: "misspelt-keyword", written: match.written, meant }, match, meant);
}

function slashComment(match: Match, { text }: Site): Repair {
  const line = { start: match.start, end: endOfLine(text, match.start) };
  const repair = mend({ kind: "wrong-symbol", written: "//", meant: "#" }, line, "");
  return {
    ...repair,
    fix: [{ start: match.start, end: match.start + 2, text: text[match.start + 2] === " " ? "#" : "# " }],
  };
}

const SYMBOLS: Readonly<Record<string, string>> = {
  ...{ "==": "=", "===": "=", "!==": "!=", "<>": "!=", "=/=": "!=", "/=": "!=", "≠": "!=" },
  ...{ "=<": "<=", "≤": "<=", "=>": ">=", "≥": ">=", "×": "*", "÷": "/", "−": "-" },
  ...{ "&&": "and", "&": "and", "||": "or", "!": "not" },
};

function symbol(match: Match, site: Site): Repair {
  const { written } = match;
  const isArm = site.expected.has("--") && leadsCase(site.text.slice(match.end, match.end + REACH));
  const meant = spell(site, SYMBOLS[written] ?? (isArm ? "--" : "-"));
  const gap = meant === "-" && /\d/.test(site.text.charAt(match.end)) && site.expected.has("*") ? " " : "";
  return mend({ kind: "wrong-symbol", written, meant }, match, spaced(site, match, meant) + gap);
}

/** Goes on with any value of the right type, which is no fix. */
function standIn(problem: SyntaxProblem, match: Match, text: string): Repair {
  return { ...mend(problem, match, text), fix: undefined };
}
