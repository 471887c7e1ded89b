import { expect, test } from "vitest";
import { relocate } from "../../../renderer/references/relocate";

const place = { start: 15, end: 16 };
const excerpt = { before: "definition ", match: "x", after: " equals 1" };

test.each([
  ["nothing changed", "x\n  definition x equals 1", 15],
  ["text was added above", "x, x, x, x, x, x\n  definition x equals 1", 30],
  ["its own line was edited", "x\n  rule x fulfilled", 9],
  ["the name is gone", "nothing of the sort is left", 15],
])("a place is found again when %s", (_, text, start) => {
  expect(relocate(text, place, excerpt)).toEqual({ start, end: start + 1 });
});
