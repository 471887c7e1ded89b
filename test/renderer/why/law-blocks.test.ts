import { expect, test } from "vitest";
import { lawBlocks } from "../../../renderer/why/law-blocks";

test("paragraphs flow, items keep their lines, and a table keeps its columns", () => {
  const table = "Zone    One     Two\n----    ---     ---\n\nI       10      20";
  expect(
    lawBlocks(`The tax is\ndue under Act\nn° 3 from:\n(a) owners;\n  2° tenants.\n\n${table}\n\nThat is all.`),
  ).toEqual([
    { isTable: false, text: "The tax is due under Act n° 3 from:\n(a) owners;\n  2° tenants." },
    { isTable: true, text: table },
    { isTable: false, text: "That is all." },
  ]);
});
