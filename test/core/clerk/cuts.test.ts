import fc from "fast-check";
import { expect, test } from "vitest";
import { Cuts } from "../../../core/clerk/cuts";
import { code, cram, memoryProject, scope } from "../../support/commands";
import { project } from "../compiler/programs";

const PIECES = [
  code(scope("A", "1")),
  code(scope("B", "(output of A).x + 1")),
  code(scope("C", "k")),
  code("declaration k content integer equals 3"),
  code("declaration failing content decimal equals 1 / 0"),
  code("scope A:\n  exception definition x equals 5"),
  code("declaration structure P:\n  data n content integer"),
  code("declaration p content P equals P { -- n: 1 }"),
  code(scope("D", "nowhere")),
  "> Using Gone\n",
  " ```text\nspaced\n```\n",
];

test("a file of independent tests is checked once, and one that a later block changes is not", () => {
  const likeness = (before: string, after: string) =>
    new Cuts(project(before + after).load()).likenessAt(before.length, ["interpret", "--scope=A"]);
  expect(likeness(PIECES[0], cram("test-scope A"))).toBe("same");
  expect(likeness(PIECES[0], PIECES[1])).toBe("same-if-successful");
  expect(likeness(PIECES[0], PIECES[5])).toBe("different");
  expect(likeness(PIECES[0] + PIECES[6], PIECES[7])).toBe("different");
});

test("a cram test always prints what its command does on the text before it", async () => {
  const command = fc.constantFrom(
    "typecheck",
    "interpret -s A",
    "interpret -s B --trace",
    "interpret -s C",
    "interpret",
  );
  const property = fc.asyncProperty(
    fc.shuffledSubarray(PIECES, { minLength: 1, maxLength: 4 }),
    fc.nat(),
    command,
    async (pieces, at, line) => {
      const [before, after] = [
        pieces.slice(0, at % (pieces.length + 1)).join(""),
        pieces.slice(at % (pieces.length + 1)).join(""),
      ];
      const { catala, clerk } = memoryProject({ "a.catala_en": before + cram(line) + after });
      const { status, output } = await catala(`${line} --name=a.catala_en -`, { input: before });
      const expected = output + (status === 0 ? "" : `#return code ${status}#\n`);
      expect((await clerk("runtest a.catala_en")).stdout).toBe(before + cram(line, expected) + after);
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 400 });
});
