import fc from "fast-check";
import { expect, test } from "vitest";
import { changedWords } from "../../../renderer/ui/changed-words";

const marked = (a: string, b: string) =>
  changedWords(a, b).map(({ fromA, toA, fromB, toB }) => [a.slice(fromA, toA), b.slice(fromB, toB)]);

test.each([
  ["tax = $4,000.00\n", "tax = $4,200.00\n", [["$4,000.00", "$4,200.00"]]],
  ["a = $590.00 b", "a = $1,620.50 b", [["$590.00", "$1,620.50"]]],
  ["on 2030-01-31", "on 2030-02-28", [["2030-01-31", "2030-02-28"]]],
  ["x = 10", "x = 100", [["10", "100"]]],
  ["x = 5", "x = -5", [["5", "-5"]]],
  ["same", "same", []],
])("marks whole words: %j to %j", (a, b, expected) => {
  expect(marked(a, b)).toEqual(expected);
});

test("the changes always turn one text into the other", () => {
  const text = fc.string({ unit: fc.constantFrom(..."ab1,$ \n│"), maxLength: 30 });
  fc.assert(
    fc.property(text, text, (a, b) => {
      const apply = (result: string, { fromA, toA, fromB, toB }) =>
        result.slice(0, fromA) + b.slice(fromB, toB) + result.slice(toA);
      expect(changedWords(a, b).reduceRight(apply, a)).toBe(b);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
