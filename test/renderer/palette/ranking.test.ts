import { expect, test } from "vitest";
import { ranker } from "../../../renderer/palette/ranking";

const rank = ranker([
  { label: "Article 14. Résidents âgés" },
  { label: "Article 41" },
  { label: "Article 4. Montant" },
  { label: "WinterAllowance", detail: "benefits/act.catala_en" },
]);
const found = (query: string) => rank(query).map(({ entry }) => entry.label);

test("a whole word comes before the start of one, and that before its middle", () => {
  expect(found("article 4")).toEqual(["Article 4. Montant", "Article 41", "Article 14. Résidents âgés"]);
});

test("case, accents and the order of words do not count", () => {
  expect(found("AGES resid")).toEqual(["Article 14. Résidents âgés"]);
  expect(found("winterall")).toEqual(["WinterAllowance"]);
  expect(found("benefits allowance")).toEqual(["WinterAllowance"]);
});

test("every word must be found, and no word keeps the given order", () => {
  expect(found("article winter")).toEqual([]);
  expect(found("")).toEqual(["Article 14. Résidents âgés", "Article 41", "Article 4. Montant", "WinterAllowance"]);
});
