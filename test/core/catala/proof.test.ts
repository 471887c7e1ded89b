import { expect, test } from "vitest";
import { code, memoryProject } from "../../support/commands";

const law = (second: string) =>
  `# Fees\n${code(`declaration scope Fee:
  input age content integer
  output due content money
scope Fee:
  definition due under condition age <= 18 consequence equals $0
  definition due under condition ${second} consequence equals $5`)}`;

const proof = (second: string) => memoryProject({ "law.catala_en": law(second) }).catala("proof law.catala_en");

test("proof says when all is proved", async () => {
  expect((await proof("age > 18")).output).toBe("┌─[RESULT]─\n│ No errors found during the proof mode run.\n└─\n");
});

test("proof sets a warning's place and counterexample outside the frame, each line on its own", async () => {
  expect((await proof("age >= 18")).output.split("\n")).toEqual([
    "┌─[WARNING]─",
    "│",
    "│  [Fee.due] At least two exceptions overlap for this variable:",
    "─➤ law.catala_en:5.10-13:",
    "  │",
    "5 │   output due content money",
    "  │          ‾‾‾",
    "Fees",
    "The solver generated the following counterexample to explain the faulty behavior:",
    "--> age : 18",
    "│",
    "└─",
    "",
  ]);
});
