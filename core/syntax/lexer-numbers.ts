// Integers, decimals and amounts of money, whose notation depends on the language.
import { skipHorizontalSpace } from "../source/characters";
import type { Language } from "../source/language";
import { CURRENCY, DECIMAL_MARK } from "./keywords";
import { type Token, token } from "./token";

/** The spaces that a word processor puts between thousands. */
const TYPOGRAPHIC_SPACES = "\u00a0\u2007\u2009\u202f";
const GROUP_SEPARATORS = { en: ",", fr: ` ${TYPOGRAPHIC_SPACES}`, pl: "," };

export class NumberReader {
  /** No amount starts before this offset. Without it, a long `1,2,3,…` would be scanned again from each number. */
  private noAmountBefore = 0;

  constructor(
    private readonly text: string,
    private readonly language: Language,
  ) {}

  /** The literal that starts at an offset, with its sign. */
  read(start: number): Token | undefined {
    const { text, language } = this;
    const unsigned = text[start] === "-" ? start + 1 : start;
    if (language === "en" && text[unsigned] === "$") return this.dollars(start, unsigned);
    if (!isDigit(text.charCodeAt(unsigned))) return undefined;
    const amount = language === "en" || start < this.noAmountBefore ? undefined : this.amount(start, unsigned);
    if (amount) return amount;

    const whole = this.endOfDigits(unsigned);
    const end = this.hasFraction(whole) ? this.endOfDigits(whole + 1) : whole;
    return token(end === whole ? "integer" : "decimal", text.slice(start, end), start, end);
  }

  private dollars(start: number, sign: number): Token | undefined {
    const digits = skipHorizontalSpace(this.text, sign + 1);
    if (!isDigit(this.text.charCodeAt(digits))) return undefined;
    const end = this.endOfCents(this.endOfGroup(digits));
    return token("money", this.text.slice(start, end), start, end);
  }

  /** An amount whose currency comes last. */
  private amount(start: number, digits: number): Token | undefined {
    const { text, language } = this;
    const groupEnd = this.endOfGroup(digits);
    const sign = skipHorizontalSpace(text, this.endOfCents(groupEnd));
    if (!text.startsWith(CURRENCY[language], sign)) {
      this.noAmountBefore = groupEnd;
      return undefined;
    }
    const end = sign + CURRENCY[language].length;
    const written = text.slice(start, end);
    if (!/[^\d ,]/.test(text.slice(digits, groupEnd))) return token("money", written, start, end);
    const portable = written.replace(new RegExp(`[${TYPOGRAPHIC_SPACES}]`, "g"), " ");
    return token("money", portable, start, end, portable);
  }

  private endOfGroup(start: number): number {
    const separators = GROUP_SEPARATORS[this.language];
    let end = start;
    for (let at = start; at < this.text.length; at++) {
      if (isDigit(this.text.charCodeAt(at))) end = at + 1;
      else if (!separators.includes(this.text[at]!)) break;
    }
    return end;
  }

  private endOfCents(at: number): number {
    return this.hasFraction(at) ? Math.min(this.endOfDigits(at + 1), at + 3) : at;
  }

  private hasFraction(at: number): boolean {
    return this.text[at] === DECIMAL_MARK[this.language] && isDigit(this.text.charCodeAt(at + 1));
  }

  private endOfDigits(at: number): number {
    while (isDigit(this.text.charCodeAt(at))) at++;
    return at;
  }
}

export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}
