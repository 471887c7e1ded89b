import { distance } from "fastest-levenshtein";
import { matchingKey } from "./language";

/** The candidate that a name most likely misspells, if one is close enough to be worth offering. */
export function nearestSpelling(name: string, candidates: Iterable<string>): string | undefined {
  const key = matchingKey(name);
  let best: string | undefined;
  let bestDistance = Math.max(1, Math.floor(key.length / 3)) + 1;
  for (const candidate of candidates) {
    if (candidate === name) continue;
    const other = matchingKey(candidate);
    const apart = isTransposition(key, other) ? 1 : distance(key, other);
    // Replacing every letter of a short name is no misspelling.
    if (apart < bestDistance && apart < key.length) [best, bestDistance] = [candidate, apart];
  }
  return best;
}

/** Two neighbouring letters typed in the wrong order are one slip, not two. */
function isTransposition(a: string, b: string): boolean {
  const at = a.split("").findIndex((letter, index) => letter !== b[index]);
  return at >= 0 && at + 1 < a.length && a.slice(0, at) + a[at + 1] + a[at] + a.slice(at + 2) === b;
}
