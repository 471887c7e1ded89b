// By how much a printed value has changed, exactly.
import { printValueOnOneLine } from "../report/print-value";
import { VALUE_WORDS } from "../report/recorded";
import { DECIMAL, DURATION, INTEGER, MONEY, type Type } from "../resolve/types";
import type { Language } from "../source/language";
import { date, isValidDate, subtractDates } from "../values/date";
import { duration, negateDuration, subtractDurations } from "../values/duration";
import { negate, rational, subtract } from "../values/rational";
import type { CalendarDate, Duration, Value } from "../values/value";

/**
 * With its sign, in the notation of the language: `+$200.00`, `−31 days`. Nothing unless both are quantities of one
 * type and the difference is known exactly, which it is not for a decimal that was cut short.
 */
export function differenceOf(before: string, after: string, language: Language): string | undefined {
  const signed = (isNegative: boolean, size: Value, type: Type): string =>
    (isNegative ? "−" : "+") + printValueOnOneLine(size, type, language).replace(/^\[|\]$/g, "");

  const [from, to] = [numberIn(before, language), numberIn(after, language)];
  if (from && to && from.type === to.type) {
    const change = subtract(rational(to.digits, to.scale), rational(from.digits, from.scale));
    const size = change.numerator < 0n ? negate(change) : change;
    const whole = (size.numerator * (to.type === MONEY ? 100n : 1n)) / size.denominator;
    const text = signed(change.numerator < 0n, to.type === DECIMAL ? size : whole, to.type);
    return change.numerator === 0n || text.endsWith("…") ? undefined : text;
  }

  const time = timeBetween(before, after, language);
  const counts = time ? [time.years, time.months, time.days] : [];
  const [isShorter, isLonger] = [counts.some((count) => count < 0n), counts.some((count) => count > 0n)];
  // A month more and a day less is neither.
  return time && isShorter !== isLonger
    ? signed(isShorter, isShorter ? negateDuration(time) : time, DURATION)
    : undefined;
}

function numberIn(text: string, language: Language): { type: Type; digits: bigint; scale: bigint } | undefined {
  const { groupSeparator, decimalMark, money } = VALUE_WORDS[language];
  const [, sign, unsigned] = /^(-?)(.*)$/s.exec(text)!;
  const figure = /\d(?:.*\d)?/.exec(unsigned!)?.[0] ?? "";
  const [whole = "", fraction, ...rest] = figure.replaceAll(groupSeparator, "").split(decimalMark);
  if (rest.length > 0 || !/^\d+$/.test(whole + (fraction ?? ""))) return undefined;
  const isMoney = unsigned === money(figure) && fraction?.length === 2;
  if (!isMoney && unsigned !== figure) return undefined;
  return {
    type: isMoney ? MONEY : fraction === undefined ? INTEGER : DECIMAL,
    digits: BigInt(sign + whole + (fraction ?? "")),
    scale: 10n ** BigInt(fraction?.length ?? 0),
  };
}

function timeBetween(before: string, after: string, language: Language): Duration | undefined {
  const [first, second] = [dateIn(before), dateIn(after)];
  if (first && second) return subtractDates(second, first);
  const [from, to] = [durationIn(before, language), durationIn(after, language)];
  return from && to && subtractDurations(to, from);
}

function dateIn(text: string): CalendarDate | undefined {
  const [year, month, day] = /^\|(\d+)-(\d\d)-(\d\d)\|$/.exec(text)?.slice(1).map(BigInt) ?? [];
  return year !== undefined && isValidDate(year, month!, day!) ? date(year, Number(month), Number(day)) : undefined;
}

function durationIn(text: string, language: Language): Duration | undefined {
  const { units } = VALUE_WORDS[language];
  const counts = { years: 0n, months: 0n, days: 0n };
  for (const part of /^\[(.+)\]$/.exec(text)?.[1]!.split(", ") ?? [""]) {
    const [, count, word] = /^(-?\d+) (\p{L}+)$/u.exec(part) ?? [];
    const unit = (["years", "months", "days"] as const).find((each) => word && units[each].includes(word));
    if (!unit) return undefined;
    counts[unit] = BigInt(count!);
  }
  return duration(counts.years, counts.months, counts.days);
}
