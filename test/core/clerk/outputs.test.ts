import { existsSync, readdirSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { Outputs } from "../../../core/clerk/outputs";
import { NodeHost } from "../../../core/host/node";
import { commandsOn } from "../../support/commands";
import { temporaryFolder } from "../../support/temporary";

function setUp(files = {}) {
  const top = temporaryFolder({
    "p/clerk.toml": "",
    "p/src/a.catala_en": "",
    "p/notes/n.txt": "",
    "other/o.txt": "",
    ...files,
  });
  const [host, root] = [new NodeHost(), `${top}/p`];
  return { top, root, host, outputs: new Outputs(host, root), ...commandsOn(host, root) };
}

test.each([".", "..", "", "src", "notes", "../other", "clerk.toml", "_build/.."])(
  "clerk neither claims nor cleans %j",
  async (directory) => {
    const { top, root, outputs, clerk } = setUp();
    const before = readdirSync(top, { recursive: true });
    expect(outputs.claim(`${root}/${directory}`)).toBe(false);
    expect((await clerk(["clean", `--build-dir=${directory}`, `--target-dir=${directory}`])).stderr).toContain(
      "was kept",
    );
    expect(readdirSync(top, { recursive: true })).toEqual(before);
  },
);

test.skipIf(process.platform === "win32")("a link leads neither a build nor a cleaning astray", async () => {
  const { top, root, outputs, clerk } = setUp({ "p/_targets/t/x.c": "" });
  symlinkSync("../other", `${root}/_build`);
  symlinkSync("../src", `${root}/_targets/link`);
  expect([
    outputs.claim(`${root}/_build`),
    outputs.claim(`${root}/_targets/link`),
    outputs.mayWrite(`${root}/_targets/link/a.c`),
  ]).toEqual([false, false, false]);
  expect(outputs.mayWrite(`${root}/_targets/t/y.c`)).toBe(true);
  await clerk("clean");
  expect([`${top}/other/o.txt`, `${root}/src/a.catala_en`, `${root}/_targets`].map(existsSync)).toEqual([
    true,
    true,
    false,
  ]);
});

test("what clerk made is cleaned, even outside the project or among other files", () => {
  const { top, host, outputs } = setUp();
  for (const directory of [`${top}/new`, `${top}/other/target`]) {
    expect(outputs.claim(directory)).toBe(true);
    host.writeText(`${directory}/c/A.c`, "");
  }
  expect([outputs.clean(`${top}/new`), outputs.clean(`${top}/other`)]).toEqual([true, false]);
  expect([readdirSync(top), readdirSync(`${top}/other`)]).toEqual([["other", "p"], ["o.txt"]]);
});

test.each(["out", "_targets"])("a source put in %s is kept, and the copy of one is not", (folder) => {
  const { root, host, outputs } = setUp({ [`p/${folder}/.gitkeep`]: "", "p/src/b.catala_en": "" });
  const out = `${root}/${folder}`;
  outputs.claim(out);
  for (const file of ["t/a.catala_en", "t/date_fr.catala_fr", "t/A.c", "mine/draft.catala_en"])
    host.writeText(`${out}/${file}`, "");
  expect(outputs.clean(out)).toBe(false);
  expect(["t", "mine/draft.catala_en", ".gitkeep"].map((file) => existsSync(`${out}/${file}`))).toEqual([
    false,
    true,
    true,
  ]);
});
