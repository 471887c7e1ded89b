import { expect, test } from "vitest";
import { syntaxTopics } from "../../../renderer/help/syntax-topics";
import { code, memoryProject } from "../../support/commands";

test.each([
  ["en", "grants.catala_en", { "fares.catala_en": "> Module Fares\n", "schedule.catala_en": "# Schedule\n" }],
  ["fr", "aides.catala_fr", { "tarifs.catala_fr": "> Module Tarifs\n", "annexe.catala_fr": "# Annexe\n" }],
] as const)("the examples in %s make a file whose tests pass, without a warning", async (language, file, others) => {
  const entries = syntaxTopics("en", language).flatMap((topic) => topic.entries);
  const source = entries.map(({ example, isLaw }) => (isLaw ? `${example}\n` : code(example))).join("\n");
  const { catala, clerk, read } = memoryProject({ ...others, "clerk.toml": "", [file]: source });
  expect((await catala(["typecheck", file])).output).toBe("┌─[RESULT]─\n│ Typechecking successful!\n└─\n");
  await clerk("test --reset");
  expect(read(file)).toMatch(/\$60\.00|60,00 €/);
  expect((await clerk("test")).stdout).toMatch(/tests +0 +2 +2/);
});
