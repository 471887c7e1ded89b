// Catala's numbers and lists have no bound, but a machine has. These lie far above what any law needs, so that a
// runaway computation ends with a message instead of exhausting the memory.
import { ValueError } from "./fault";

export const MAX_LIST_LENGTH = 10_000_000;

export const MAX_NUMBER_BITS = 2 ** 20;
/** Every number with this many decimal digits is within the limit. */
export const MAX_NUMBER_DIGITS = 315_000;

const TOO_HIGH = 1n << BigInt(MAX_NUMBER_BITS);
const TOO_LOW = -TOO_HIGH;

/** Call it before building the list. */
export function checkListLength(length: number | bigint): void {
  if (length > MAX_LIST_LENGTH) throw new ValueError({ kind: "limit", limit: "list-length" });
}

/** Gives back its argument. Sums need it too, since a fold can double a number millions of times. */
export function checkSize(n: bigint): bigint {
  if (n >= TOO_HIGH || n <= TOO_LOW) throw new ValueError({ kind: "limit", limit: "number-size" });
  return n;
}

/** The exponent is checked first, because the power itself could take minutes. */
export function powerOfTen(exponent: bigint): bigint {
  if (exponent > MAX_NUMBER_DIGITS) throw new ValueError({ kind: "limit", limit: "number-size" });
  return 10n ** exponent;
}
