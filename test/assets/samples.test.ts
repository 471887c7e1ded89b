import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { memoryProject } from "../support/commands";

describe.each(["en", "fr"])("the sample in %s", (language) => {
  const folder = `assets/samples/${language}`;
  const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.includes("."));
  const files = Object.fromEntries(
    names.map((name) => [name.replaceAll("\\", "/"), fs.readFileSync(`${folder}/${name}`)]),
  );

  test("passes its tests", async () => {
    const { status, stdout } = await memoryProject(files).clerk("test");
    expect(stdout).toMatch(/tests +0 +6 +6/);
    expect(status).toBe(0);
  });

  test.each(Object.keys(files).filter((file) => file !== "clerk.toml"))("has no warning in %s", async (file) => {
    const { output } = await memoryProject(files).catala(`typecheck -I . ${file}`);
    expect(output).toBe("┌─[RESULT]─\n│ Typechecking successful!\n└─\n");
  });
});
