// What a released version stored must open whole in every later one. Never edit these samples: add those of a new version.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { code } from "../support/commands";
import { temporaryFolder } from "../support/temporary";
import { launch } from "./support/launch";
import { eventually, parts } from "./support/window";

const LAW = "fee.catala_en";
const SAVED = code(
  "declaration scope Fee:\n  input price content money\n  output due content money\nscope Fee:\n  definition due equals price * 2",
);
const idOf = (name: string) => createHash("sha256").update(name).digest("hex").slice(0, 20);

function versionOne(root: string): Record<string, string | Buffer> {
  const project = `projects/${idOf(root)}`;
  const [file, form] = [
    { kind: "file", subject: LAW },
    { kind: "case", subject: "first" },
  ];
  const drafts = [{ id: "first", file: LAW, scope: "Fee", inputs: { price: { text: "$21" } } }];
  const layout = { sideView: "files", panelShown: false, sidebarWidth: 280, panelHeight: 240, pinnedShare: 50 };
  const session = {
    version: 1,
    tabs: [file, form],
    active: form,
    keepsakes: { cases: { version: 1, drafts } },
    layout,
  };
  const settings = { language: "en", theme: "dark", zoom: 1, preferences: { liveTests: true }, window: null };
  return {
    "settings.json": JSON.stringify({ version: 1, ...settings, recent: [root], lastProject: root }),
    [`${project}/state.json`]: JSON.stringify({ version: 1, root, trusted: true, session }),
    [`${project}/recovery/${idOf(LAW)}.json`]: JSON.stringify({
      version: 1,
      file: LAW,
      text: SAVED.replace("* 2", "* 3"),
      savedText: SAVED,
    }),
    [`${project}/history/${idOf(LAW)}/1700000000000-save.json.gz`]: gzipSync(
      JSON.stringify({ version: 1, file: LAW, text: "# First draft\n" }),
    ),
  };
}

test("version 1: settings, trust, tabs, a case in progress, unsaved text and history", async () => {
  const folder = path.normalize(temporaryFolder({ [`law/${LAW}`]: SAVED }));
  for (const [name, content] of Object.entries(versionOne(path.join(folder, "law")))) {
    fs.mkdirSync(path.join(folder, "user data", name, ".."), { recursive: true });
    fs.writeFileSync(path.join(folder, "user data", name), content);
  }
  const greffe = await launch({ folder });
  onTestFinished(greffe.kill);
  const ui = parts(greffe.page);

  await ui.tab(/^Fee/).click();
  await eventually(() => greffe.page.locator(".output-value").allInnerTexts()).toEqual(["$63.00"]);
  expect((await greffe.call("app.state")).value).toMatchObject({
    settings: { theme: "dark", preferences: { liveTests: true } },
    project: { trusted: true, unsaved: [LAW] },
  });
  expect((await greffe.call("history.read", { file: LAW, id: "1700000000000-save" })).value).toBe("# First draft\n");
});
