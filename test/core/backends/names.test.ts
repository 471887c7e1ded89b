import { expect, test } from "vitest";
import { camelCase, identifier, legalOutputName, pascalCase, snakeCase } from "../../../core/backends/spelling";
import { code, memoryProject, metadata } from "../../support/commands";

test.each([
  ["CalculAPL_été", "CalculAPL_ete", "calcul_a_p_l_ete", "CalculAPLEte", "CalculAPLEte"],
  ["l'année_2", "l_annee_2", "l_annee_2", "lAnnee2", "LAnnee2"],
  ["stałaДКwota", "stalawota", "stalawota", "stalawota", "Stalawota"],
])("spells %s", (name, ...expected) => {
  expect([identifier, snakeCase, camelCase, pascalCase].map((spell) => spell(name))).toEqual(expected);
});

test("a file's name cannot start a module's with a digit", () => {
  expect(legalOutputName("2024-loi")).toBe("M2024_loi");
});

test("a private name never takes that of a public one", async () => {
  const constant = (name, value) => `declaration ${name} content integer equals ${value}`;
  const source = `> Module M\n${code(constant("ete", 1))}${metadata([constant("été", 2), constant("class", 3), constant("ставка", 4)].join("\n"))}`;
  const { stdout } = await memoryProject({ "m.catala_en": source }).catala("python m.catala_en -o -");
  expect(stdout.match(/^\w+ = Integer.*/gm)).toEqual([
    "ete__1 = Integer(1)",
    "ete = Integer(2)",
    "class__1 = Integer(3)",
    "x = Integer(4)",
  ]);
});
