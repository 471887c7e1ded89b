// Numbers in plain digits: every decimal, and no separator of thousands.
import type { Language } from "../source/language";
import { DECIMAL_MARK } from "../syntax/keywords";
import type { Rational } from "../values/value";

/** With at least one decimal. Nothing if they never end, as for a third. */
export function exactDigits({ numerator, denominator }: Rational, language: Language): string | undefined {
  let [rest, places] = [denominator, 1];
  for (const factor of [2n, 5n]) {
    let count = 0;
    for (; rest % factor === 0n; rest /= factor) count++;
    places = Math.max(places, count);
  }
  return rest === 1n ? scaledDigits((numerator * 10n ** BigInt(places)) / denominator, places, language) : undefined;
}

/** `scaledDigits(-350n, 2, "fr")` is `-3,50`. */
export function scaledDigits(scaled: bigint, places: number, language: Language): string {
  const digits = String(scaled < 0n ? -scaled : scaled).padStart(places + 1, "0");
  return `${scaled < 0n ? "-" : ""}${digits.slice(0, -places)}${DECIMAL_MARK[language]}${digits.slice(-places)}`;
}
