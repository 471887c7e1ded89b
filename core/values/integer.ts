// What `bigint` lacks: division that rounds, and the greatest common divisor.
import { ValueError } from "./fault";

/** The integer nearest to `n / d`, halves going away from zero. */
export function divideRounding(n: bigint, d: bigint): bigint {
  if (d <= 0n) {
    if (d === 0n) throw new ValueError({ kind: "division-by-zero" });
    return divideRounding(-n, -d);
  }
  if (d === 1n) return n;
  const half = d >> 1n;
  return (n < 0n ? n - half : n + half) / d;
}

/** The greatest integer not above `n / d`, for a positive `d`. */
export function divideFlooring(n: bigint, d: bigint): bigint {
  return n >= 0n ? n / d : (n - d + 1n) / d;
}

export function absolute(n: bigint): bigint {
  return n < 0n ? -n : n;
}

export function compareIntegers(a: bigint, b: bigint): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The number of bits in the absolute value. */
export function bitLength(n: bigint): number {
  const digits = absolute(n).toString(16);
  return digits.length * 4 - (Math.clz32(parseInt(digits[0]!, 16)) - 28);
}

const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const LARGE = 1n << 512n;

/** Never negative. */
export function gcd(first: bigint, second: bigint): bigint {
  if (first === 1n || second === 1n) return 1n;
  let a = absolute(first);
  let b = absolute(second);
  if (a > LARGE && b > LARGE) [a, b] = a > b ? shrink(a, b) : shrink(b, a);
  while (a > MAX_SAFE || b > MAX_SAFE) {
    if (b === 0n) return a;
    const rest = a % b;
    a = b;
    b = rest;
  }
  // Whole numbers of this size are exact as doubles, whose division allocates nothing.
  let x = Number(a);
  let y = Number(b);
  while (y !== 0) {
    const rest = x % y;
    x = y;
    y = rest;
  }
  return x === 1 ? 1n : BigInt(x);
}

const LEADING_BITS = 50;

/**
 * A smaller pair with the same divisors, for `a >= b`, by Lehmer's method: many of Euclid's steps are worked out on the
 * leading bits alone, then applied to the long numbers at once.
 */
function shrink(a: bigint, b: bigint): [bigint, bigint] {
  let shift = bitLength(a) - LEADING_BITS;
  while (b > LARGE) {
    const leading = a >> BigInt(shift);
    shift = leading === 0n ? bitLength(a) - LEADING_BITS : shift - LEADING_BITS + bitLength(leading);
    let x = Number(a >> BigInt(shift));
    let y = Number(b >> BigInt(shift));
    let [p, q, r, s] = [1, 0, 0, 1];
    while (y + r !== 0 && y + s !== 0) {
      const quotient = Math.floor((x + p) / (y + r));
      if (quotient !== Math.floor((x + q) / (y + s))) break;
      [p, q, r, s, x, y] = [r, s, p - quotient * r, q - quotient * s, y, x - quotient * y];
    }
    [a, b] = q === 0 ? [b, a % b] : [BigInt(p) * a + BigInt(q) * b, BigInt(r) * a + BigInt(s) * b];
  }
  return [a, b];
}
