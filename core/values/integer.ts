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
/** Beyond it Euclid's method, which is quadratic, is worth a detour. */
const LARGE = 1n << 4096n;

/** Never negative. */
export function gcd(first: bigint, second: bigint): bigint {
  if (first === 1n || second === 1n) return 1n;
  let a = absolute(first);
  let b = absolute(second);
  while (a > LARGE && b > LARGE) {
    const [greater, lesser] = halve(a, b);
    [a, b] = [lesser.value, lesser.value === 0n ? greater.value : greater.value % lesser.value];
  }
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

/** `value` is `ofA * a + ofB * b`, for the pair that is being reduced, and is never negative. */
interface Combination {
  readonly value: bigint;
  readonly ofA: bigint;
  readonly ofB: bigint;
}

type Pair = readonly [greater: Combination, lesser: Combination];

const PLAIN_BITS = 256;

/**
 * Takes Euclid's steps until the lesser number has half the bits. Most are worked out on the leading bits alone, then
 * applied at once. Steps can be undone, so even those that the leading bits get wrong keep the common divisors.
 */
function halve(a: bigint, b: bigint): Pair {
  let pair = ordered({ value: a, ofA: 1n, ofB: 0n }, { value: b, ofA: 0n, ofB: 1n });
  const size = bitLength(pair[0].value);
  const half = size >> 1;
  const goal = 1n << BigInt(half);
  while (pair[1].value >= goal) {
    if (size > PLAIN_BITS) pair = leap(pair, half);
    const [greater, lesser] = pair;
    if (lesser.value >= goal) pair = [lesser, combine(1n, greater, -(greater.value / lesser.value), lesser)];
  }
  return pair;
}

function leap(pair: Pair, half: number): Pair {
  const [greater, lesser] = pair;
  const size = bitLength(greater.value);
  const shift = BigInt(size - Math.min(half, 2 * (size - half)));
  const [first, second] = halve(greater.value >> shift, lesser.value >> shift);
  const next = ordered(
    combine(first.ofA, greater, first.ofB, lesser),
    combine(second.ofA, greater, second.ofB, lesser),
  );
  return next[0].value < greater.value ? next : pair;
}

function combine(m: bigint, x: Combination, n: bigint, y: Combination): Combination {
  const [value, ofA, ofB] = [m * x.value + n * y.value, m * x.ofA + n * y.ofA, m * x.ofB + n * y.ofB];
  return value < 0n ? { value: -value, ofA: -ofA, ofB: -ofB } : { value, ofA, ofB };
}

function ordered(x: Combination, y: Combination): Pair {
  return x.value >= y.value ? [x, y] : [y, x];
}
