// Model-written programs whose outputs were recorded from Catala 1.2.1. Compile errors are recorded in our own words.
import { expect, test } from "vitest";
import { inRoot } from "../../scripts/paths.mjs";
import { filesUnder } from "../support/backends";
import { memoryProject } from "../support/commands";

const files = filesUnder(inRoot("test/fixtures/recorded"));
const { clerk } = memoryProject(files);

test.each(Object.keys(files).filter((file) => file.includes(".catala_")))("%s", async (file) => {
  const { status, output } = await clerk(["test", file, "--diff"]);
  expect(output).toContain("ALL TESTS PASSED");
  expect(status).toBe(0);
});
