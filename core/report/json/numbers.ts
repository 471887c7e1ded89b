// Numbers in JSON. They are read exactly, and written in the notation of C's `%g` with the fewest digits.
import { absolute, bitLength } from "../../values/integer";
import { MAX_NUMBER_DIGITS } from "../../values/limits";
import { rational } from "../../values/rational";
import type { Rational } from "../../values/value";

/** Up to it, every whole number is exact in any reader of JSON. */
export const MAX_EXACT = 2n ** 53n;

const INTEGER = /^([+-]?)(0x[\da-f][\da-f_]*|0o[0-7][0-7_]*|0b[01][01_]*|\d[\d_]*)$/i;
const DECIMAL = /^([+-]?)(\d[\d_]*)?(?:\.(\d[\d_]*)?)?(?:e([+-]?\d+))?$/i;

/** `-12`, `1_000`, `0x1F`. Nothing if the text is no integer, or one beyond the limit on numbers. */
export function readInteger(text: string): bigint | undefined {
  const [, sign, digits] = (text.length <= MAX_NUMBER_DIGITS && INTEGER.exec(text)) || [];
  if (digits === undefined) return undefined;
  const magnitude = BigInt(digits.replaceAll("_", ""));
  return sign === "-" ? -magnitude : magnitude;
}

/** An integer, `0.1`, `1.5e-2` or `2/3`. */
export function readDecimal(text: string): Rational | undefined {
  const parts = text.split("/");
  const [numerator, denominator] = [readInteger(parts[0]!), readInteger(parts[1] ?? "1")];
  if (parts.length <= 2 && numerator !== undefined && denominator) return rational(numerator, denominator);

  const [, sign, whole = "", written = "", exponent = "0"] = DECIMAL.exec(text) ?? [];
  const fraction = written.replaceAll("_", "");
  const digits = whole.replaceAll("_", "") + fraction;
  const shift = Number(exponent) - fraction.length;
  if (digits === "" || digits.length + Math.abs(shift) > MAX_NUMBER_DIGITS) return undefined;
  const scale = 10n ** BigInt(Math.abs(shift));
  return shift < 0 ? rational(BigInt(sign + digits), scale) : rational(BigInt(sign + digits) * scale);
}

/** The nearest double, as `3.0`, `0.25` or `1e-05`. Nothing if the number is beyond the range of doubles. */
export function doubleText(value: Rational): string | undefined {
  if (value.numerator === 0n) return "0.0";
  const magnitude = nearestDouble(absolute(value.numerator), value.denominator);
  if (magnitude === 0 || magnitude === Infinity) return undefined;
  return (value.numerator < 0n ? "-" : "") + generalNotation(magnitude);
}

function nearestDouble(numerator: bigint, denominator: bigint): number {
  // With more bits than a double keeps, and a last one set if anything remains, the conversion rounds correctly.
  const shift = 64 - bitLength(numerator) + bitLength(denominator);
  const [n, d] = shift >= 0 ? [numerator << BigInt(shift), denominator] : [numerator, denominator << BigInt(-shift)];
  const quotient = (n / d) | (n % d === 0n ? 0n : 1n);
  // In two steps, since the whole power may be out of range when the result is not.
  const half = Math.trunc(shift / 2);
  return Number(quotient) * 2 ** -half * 2 ** (half - shift);
}

function generalNotation(magnitude: number): string {
  const [mantissa = "", power = ""] = magnitude.toExponential().split("e");
  const digits = mantissa.replace(".", "");
  const exponent = Number(power);
  if (exponent < -4 || exponent >= Math.max(16, digits.length)) {
    return `${mantissa}e${power[0]}${power.slice(1).padStart(2, "0")}`;
  }
  if (exponent < 0) return `0.${"0".repeat(-exponent - 1)}${digits}`;
  return `${digits.slice(0, exponent + 1).padEnd(exponent + 1, "0")}.${digits.slice(exponent + 1) || "0"}`;
}
