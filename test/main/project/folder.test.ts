import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { createFile, createFolder, moveEntry, trashEntry } from "../../../main/project/file-tree";
import { locate, pathsAmong } from "../../../main/project/locate";
import { openProject, refusalOf, temporaryFolder } from "../support";

describe("confinement", () => {
  test("no name leads outside the project, links resolved", () => {
    const outside = temporaryFolder({ "secret.txt": "secret" });
    const project = openProject({ "src/a.catala_en": "a" });
    fs.symlinkSync(outside.root, project.disk.at("out"), "junction");
    fs.symlinkSync(outside.at("secret.txt"), project.disk.at("link.txt"));
    fs.symlinkSync(outside.at("new.txt"), project.disk.at("dangling.txt"));
    fs.symlinkSync("loop", project.disk.at("loop"));

    const names = ["../x", outside.at("secret.txt"), "out/secret.txt", "out/new/x", "link.txt", "dangling.txt", "loop"];
    for (const name of names) {
      expect(
        refusalOf(() => project.files.read(name)),
        name,
      ).toBe("refused");
      expect(
        refusalOf(() => project.files.write(name, "")),
        name,
      ).toBe("refused");
    }
    expect(refusalOf(() => moveEntry(project, "src/a.catala_en", "out/a.catala_en"))).toBe("refused");
    expect(refusalOf(() => moveEntry(project, "out/secret.txt", "mine.txt"))).toBe("refused");
    expect([fs.readdirSync(outside.root), outside.read("secret.txt")]).toEqual([["secret.txt"], "secret"]);
    expect(project.folder.list().map(({ file }) => file)).toEqual(["src", "src/a.catala_en"]);
  });

  test("a link that stays inside works, and saving keeps it a link", () => {
    const { disk, files } = openProject({ "src/a": "a" });
    fs.symlinkSync("src/a", disk.at("link"));
    files.write("link", "b");
    expect([disk.read("src/a"), fs.lstatSync(disk.at("link")).isSymbolicLink()]).toEqual(["b", true]);
  });
});

describe("the tree", () => {
  test("lists folders first and numbers in order, without litter or loops", () => {
    const litter = [".git/x", "._a", "~$a.docx", "_build/x", "Thumbs.db", ".greffe-1.tmp"];
    const { disk, folder } = openProject(Object.fromEntries(["a10", "a9", "z/b", ...litter].map((name) => [name, ""])));
    fs.symlinkSync(disk.root, disk.at("z/up"), "junction");
    expect(folder.list().map(({ file }) => file)).toEqual(["z", "z/b", "a9", "a10"]);
  });

  test("never replaces a file, and refuses names that Windows would", () => {
    const project = openProject({ a: "a", b: "b", "d/c": "c" });
    expect(refusalOf(() => createFile(project, "a", ""))).toBe("exists");
    expect(refusalOf(() => createFolder(project, "d"))).toBe("exists");
    expect(refusalOf(() => moveEntry(project, "a", "b"))).toBe("exists");
    expect(refusalOf(() => moveEntry(project, "d", "d/e"))).toBe("refused");
    expect(refusalOf(() => moveEntry(project, "gone", "x"))).toBe("not-found");
    for (const name of ["what?", "CON.catala_en", "end.", "a\\b", ".hidden"]) {
      expect(
        refusalOf(() => createFile(project, name, "")),
        name,
      ).toBe("refused");
    }
    expect(project.disk.read("a") + project.disk.read("b")).toBe("ab");
  });

  test("a folder moves with its unsaved text and its history", () => {
    const project = openProject({ "old/a": "1" });
    project.type("old/a", "2");
    project.documents.save("old/a");
    project.type("old/a", "3");
    moveEntry(project, "old", "new/name");
    expect([...project.seen.unsaved]).toEqual([["new/name/a", "3"]]);
    expect(project.versions("new/name/a")).toEqual([
      ["save", "2"],
      ["found", "1"],
    ]);
    expect(project.reopen().documents.unsavedFiles()).toEqual(["new/name/a"]);
  });

  test("where there is no trash, nothing is deleted", async () => {
    const project = openProject({ a: "1" });
    project.type("a", "2");
    await expect(trashEntry(project, "a", () => Promise.reject(new Error("no trash")))).rejects.toThrow(
      /left where it is/,
    );
    expect([project.disk.read("a"), project.documents.textOf("a")]).toEqual(["1", "2"]);
  });
});

test("a path belongs to the nearest clerk.toml, or else to its own folder", () => {
  const { at } = temporaryFolder({ "p/clerk.toml": "", "p/src/a.catala_en": "", "loose/b.catala_en": "" });
  expect(locate(at("p/src/a.catala_en"))).toEqual({ root: at("p"), file: at("p/src/a.catala_en") });
  expect(locate(at("p/src"))).toEqual({ root: at("p"), file: undefined });
  expect(locate(at("loose/b.catala_en")).root).toBe(at("loose"));
  expect(pathsAmong(["electron", "--no-sandbox", "app", "--lang=fr", "p"], at("."), true)).toEqual([at("p")]);
});
