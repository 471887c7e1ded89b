// Reads numbers as people type them in English and French, exactly. A text with two readings is never guessed at.
import Decimal from "decimal.js";
import type { Language } from "../source/language";
import { CURRENCY, DECIMAL_MARK } from "../syntax/keywords";
import { divide, negate, rational } from "../values/rational";
import type { Rational } from "../values/value";
import { flawed, type Reading } from "./flaw";

export type NumberKind = "integer" | "decimal" | "money";

const MOST_CHARACTERS = 2000;

const SIGNS = /\$|€|£|%|\b(?:usd|eur|pln)\b|(?<=\d)(?:usd|eur|pln)\b|euros?|dollars?|zł/gi;

const CURRENCY_SIGNS: Readonly<Record<Language, RegExp>> = {
  en: /^(\$|usd|dollars?)$/i,
  fr: /^(€|eur|euros?)$/i,
  pl: /^(pln|zł)$/i,
};

/** `language` is the law's, whose currency an amount is in. Money is in cents. */
export function readNumber(typed: string, kind: NumberKind, language: Language): Reading<bigint | Rational> {
  if (typed.length > MOST_CHARACTERS) return flawed("too-long");
  const text = typed.replace(/\s+/g, " ").replace(/[−–]/g, "-").trim();
  if (text === "") return flawed("empty");

  const [sign, ...others] = text.match(SIGNS) ?? [];
  if (others.length > 0) return flawed("not-a-number");
  const isFitting = kind === "money" ? sign !== "%" : kind === "decimal" && sign === "%";
  if (sign !== undefined && !isFitting) return { flaw: { kind: "foreign-sign", sign } };
  const [before = "", after = ""] = sign === undefined ? ["", text] : text.split(SIGNS);
  if (/\d/.test(before) && after.trim() !== "") return flawed("not-a-number");
  if (sign === "%" && after !== "") return flawed("not-a-number");

  const [, minus, digits] = /^([-+]?) *(.*)$/.exec((before + after).trim())!;
  // Whoever writes `$1,234` writes in English, but `1,234 €` is seen in both languages.
  const size = readSize(digits!, kind, language, sign === "$" && !/\d/.test(before));
  if (size.flaw?.kind === "ambiguous") {
    const readings = size.flaw.readings.map((reading) => minus + reading + (sign === "%" ? " %" : ""));
    return { flaw: { kind: "ambiguous", readings } };
  }
  if (size.flaw) return size;
  const signed = minus === "-" ? negate(size.value) : size.value;
  return fitted(sign === "%" ? divide(signed, rational(100n)) : signed, kind);
}

/** Catala has one kind of money, whose sign follows the file's language: another sign is noted, and nothing is converted. */
export function foreignCurrency(typed: string, language: Language): { typed: string; own: string } | undefined {
  const sign = typed.match(SIGNS)?.[0];
  return sign === undefined || CURRENCY_SIGNS[language].test(sign)
    ? undefined
    : { typed: sign, own: CURRENCY[language] };
}

function readSize(text: string, kind: NumberKind, language: Language, isEnglish: boolean): Reading<Rational> {
  const fraction = /^(\d+) ?\/ ?(\d+)$/.exec(text);
  if (fraction) {
    const denominator = BigInt(fraction[2]!);
    return denominator === 0n ? flawed("zero-divisor") : { value: rational(BigInt(fraction[1]!), denominator) };
  }

  const doubtful = /^([1-9]\d{0,2})([.,])(\d{3})$/.exec(text);
  if (doubtful) {
    const [, whole, mark, rest] = doubtful;
    if (isEnglish) return exactly(mark === "," ? whole! + rest : text);
    if (mark === "." && kind === "decimal" && language !== "fr") return exactly(text);
    const small = `${whole}${DECIMAL_MARK[language]}${rest!.endsWith("0") ? rest!.slice(0, 2) : `${rest}0`}`;
    const fits = fitted(exactly(`${whole}.${rest}`).value!, kind).flaw === undefined;
    return {
      flaw: { kind: "ambiguous", readings: [whole! + rest, ...(fits ? [kind === "integer" ? whole! : small] : [])] },
    };
  }

  const plain = /^(\d*)(?:[.,](\d*))?$/.exec(text);
  if (plain && /\d/.test(text)) return exactly(`0${plain[1]}.${plain[2] ?? ""}0`);
  const grouped =
    /^(?<whole>[1-9]\d{0,2}(?<group>[ ,.'’])\d{3}(?:\k<group>\d{3})*)(?:(?!\k<group>)[.,](?<rest>\d*))?$/.exec(
      text,
    )?.groups;
  return grouped ? exactly(`${grouped.whole!.replace(/\D/g, "")}.${grouped.rest ?? ""}0`) : flawed("not-a-number");
}

/** decimal.js keeps every digit that it is given, so long as it does no arithmetic. */
function exactly(digits: string): Reading<Rational> {
  const number = new Decimal(digits);
  const places = number.decimalPlaces();
  return { value: rational(BigInt(number.toFixed(places).replace(".", "")), 10n ** BigInt(places)) };
}

function fitted(value: Rational, kind: NumberKind): Reading<bigint | Rational> {
  if (kind === "decimal") return { value };
  const scaled = value.numerator * (kind === "money" ? 100n : 1n);
  if (scaled % value.denominator === 0n) return { value: scaled / value.denominator };
  return flawed(kind === "money" ? "fraction-of-a-cent" : "not-whole");
}
