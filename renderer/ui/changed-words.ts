import { Change, diff } from "@codemirror/merge";

/** An amount or a date counts as one word: "$4,000.00" is marked whole, and not just the digit that differs. */
const IN_WORD = /[\p{L}\p{N}_$€%.,-]/u;

/** Past this, a long text gets a coarser answer in place of a slow one. */
const LIMITS = { scanLimit: 4000, timeout: 300 };

/** The differences between two texts, each widened to whole words. */
export function changedWords(a: string, b: string): Change[] {
  const changes = diff(a, b, LIMITS);
  const words: Change[] = [];
  changes.forEach(({ fromA, toA, fromB, toB }, index) => {
    const last = words.at(-1);
    const next = changes[index + 1]?.fromA ?? a.length;
    const opens = inWord(a.slice(fromA, toA)[0]) || inWord(b.slice(fromB, toB)[0]);
    const closes = inWord(a.slice(fromA, toA).at(-1)) || inWord(b.slice(fromB, toB).at(-1));
    const isLines = [a.slice(fromA, toA), b.slice(fromB, toB)].some((part) => part.includes("\n"));
    // The text around a change is the same on both sides, so both widen by as much.
    let [before, after] = [0, 0];
    while (opens && fromA - before > (last?.toA ?? 0) && inWord(a[fromA - before - 1])) before++;
    while ((closes || (!isLines && before > 0)) && toA + after < next && inWord(a[toA + after])) after++;
    const joins = last?.toA === fromA - before;
    if (joins) words.pop();
    const start = joins ? last : { fromA: fromA - before, fromB: fromB - before };
    words.push(new Change(start.fromA, toA + after, start.fromB, toB + after));
  });
  return words;
}

function inWord(character: string | undefined): boolean {
  return character !== undefined && IN_WORD.test(character);
}
