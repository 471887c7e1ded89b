// Starting, opening, closing and starting again, through the same channels as the window.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { launch, type LaunchOptions, PATIENCE } from "./support/launch";

const patiently = { timeout: PATIENCE };
const LAW = "law.catala_en";

async function start(options?: LaunchOptions) {
  const greffe = await launch(options);
  onTestFinished(() => greffe.close());
  return {
    ...greffe,
    project: greffe.project,
    state: async () => (await greffe.call("app.state")).value,
    async edit(file: string, text: string) {
      const { revision } = (await greffe.call("documents.open", { file })).value;
      await greffe.call("documents.edit", { file, text, revision });
    },
  };
}

test("new projects start with a passing test, and samples never replace an earlier copy", async () => {
  const greffe = await start();
  for (const language of ["en", "fr", "pl"]) {
    expect(await greffe.call("project.create", { name: `Loi ${language}`, language })).toEqual({
      ok: true,
      value: true,
    });
    expect((await greffe.call("tests.run")).value).toMatchObject({ passed: 1, failed: 0 });
    expect((await greffe.core("problems.ofProject")).value).toEqual([]);
  }
  expect((await greffe.call("project.create", { name: "Loi en", language: "en" })).failure.kind).toBe("exists");

  await greffe.call("project.openSample", { language: "en" });
  await greffe.call("project.openSample", { language: "en" });
  const { project, recent } = await greffe.state();
  expect(project.root).toBe(path.join(greffe.documents, "Greffe sample 2"));
  expect(recent.map(({ name }) => name)).toEqual(["Greffe sample 2", "Greffe sample", "Loi pl", "Loi fr", "Loi en"]);
});

test("the project and the settings come back, and damaged settings do not stop the app", async () => {
  const first = await start({ files: { [LAW]: "" } });
  await first.call("settings.update", { language: "fr", theme: "dark" });
  await first.menu("view.zoomIn");
  await first.quit();

  const second = await start({ folder: first.folder });
  expect(await second.state()).toMatchObject({
    locale: "fr",
    settings: { zoom: 1.1 },
    project: { root: first.project },
  });
  expect(await second.page.evaluate("matchMedia('(prefers-color-scheme: dark)').matches")).toBe(true);
  const save = await second.app.evaluate(({ Menu }) => Menu.getApplicationMenu().getMenuItemById("file.save").label);
  expect(save).toBe("Enregistrer");
  await second.quit();

  fs.writeFileSync(path.join(first.userData, "settings.json"), '{"version":1,"the');
  expect(await (await start({ folder: first.folder })).state()).toMatchObject({ locale: "en", settings: { zoom: 1 } });
});

test("a second launch opens its file in the running app", async () => {
  const greffe = await start();
  greffe.write(`src/${LAW}`, "# Law\n");
  greffe.write("clerk.toml", "");
  const { program, args, environment } = greffe.command;
  const second = spawn(program, [...args, `src/${LAW}`], { cwd: greffe.project, env: environment, stdio: "ignore" });
  await once(second, "exit");
  await expect
    .poll(async () => (await greffe.state()).project, patiently)
    .toMatchObject({
      root: greffe.project,
      initialFile: `src/${LAW}`,
    });

  // macOS starts no second instance, and sends this event instead.
  greffe.write("other.catala_fr", "# Loi\n");
  const file = path.join(greffe.project, "other.catala_fr");
  await greffe.app.evaluate(({ app }, file) => app.emit("open-file", { preventDefault() {} }, file), file);
  await expect.poll(async () => (await greffe.state()).project.initialFile, patiently).toBe("other.catala_fr");
});

test("closing asks about unsaved text, and stays open if it cannot be saved", async () => {
  const greffe = await start({ files: { [LAW]: "one\n", "other.txt": "one\n" } });
  const close = () =>
    greffe.app.evaluate(({ BrowserWindow }) => void setImmediate(() => BrowserWindow.getAllWindows()[0].close()));
  await greffe.edit("other.txt", "two\n");
  await greffe.answerDialogs({ button: "Cancel" });
  await close();
  await expect.poll(greffe.dialogsShown, patiently).toEqual([expect.stringContaining("other.txt")]);

  fs.chmodSync(path.join(greffe.project, "other.txt"), 0o444);
  await greffe.answerDialogs({ button: "Save" });
  await close();
  await greffe.page.getByText("is read-only").first().waitFor();

  fs.chmodSync(path.join(greffe.project, "other.txt"), 0o644);
  const closed = greffe.page.waitForEvent("close");
  await close();
  await closed;
  expect(greffe.read("other.txt")).toBe("two\n");
});

test("changes made outside appear by themselves", async () => {
  const greffe = await start({ files: { [LAW]: "First version\n" } });
  await greffe.page.getByText("First version").waitFor();
  greffe.write(LAW, "Second version\n");
  greffe.write("annex.catala_en", "");
  await greffe.page.getByText("Second version").waitFor();
  await greffe.page.getByText("annex").first().waitFor();
});

test("the terminal opens in the project, and its clerk agrees with the window", async () => {
  const greffe = await start({ sample: "en" });
  const { passed } = (await greffe.call("tests.run")).value;
  await greffe.page.evaluate(() =>
    window.greffe.on("terminal.data", ({ data }) => (window.output = (window.output ?? "") + data)),
  );
  const { id } = (await greffe.call("terminal.open", { columns: 100, rows: 30 })).value;
  await greffe.call("terminal.write", { id, data: "clerk test --color=never\r" });
  await expect
    .poll(() => greffe.page.evaluate("window.output ?? ''"), patiently)
    .toMatch(new RegExp(`tests +0 +${passed} +${passed} `));
});

test("the menu's Undo and Redo reach the editor, even for text that was not typed", async () => {
  const greffe = await start({ files: { [LAW]: "Some law\n" } });
  const shown = () => greffe.page.locator(".cm-content").innerText();
  await greffe.page.locator(".cm-content").click();
  await greffe.menu("insert.article");
  await expect.poll(shown, patiently).toContain("Article");
  await greffe.menu("undo");
  await expect.poll(shown, patiently).not.toContain("Article");
  await greffe.menu("redo");
  await expect.poll(shown, patiently).toContain("Article");
});

test("a file that is dropped on the window opens, and a deleted one goes to the trash", async () => {
  const greffe = await start();
  greffe.write(LAW, "Dropped law\n");
  greffe.write("old.catala_en", "Old law\n");
  await greffe.page.evaluate(() =>
    document.body.append(Object.assign(document.createElement("input"), { type: "file" })),
  );
  await greffe.page.locator("input[type=file]").setInputFiles(path.join(greffe.project, LAW));
  await greffe.page.evaluate(() => window.greffe.openDropped(document.querySelector("input[type=file]").files[0]));
  await greffe.page.getByText("Dropped law").waitFor();

  // The system's trash is not ours to fill.
  await greffe.app.evaluate(({ shell }) => void (shell.trashItem = async (path) => void (globalThis.trashed = path)));
  expect((await greffe.call("files.trash", { file: "old.catala_en" })).ok).toBe(true);
  expect(await greffe.app.evaluate(() => globalThis.trashed)).toBe(path.join(greffe.project, "old.catala_en"));
});
