import fs from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { Refusal } from "../../../core/service/reply";
import { MAX_VERSIONS } from "../../../main/documents/history";
import { openProject, refusalOf } from "../support";

const LAW = "law.catala_en";

describe("saving", () => {
  test("text reaches the core as it is typed, and the disk when it is saved", () => {
    const { disk, documents, type, seen } = openProject({ [LAW]: "one\n" });
    type(LAW, "two\n");
    expect([disk.read(LAW), seen.unsaved.get(LAW)]).toEqual(["one\n", "two\n"]);
    documents.save(LAW);
    expect([disk.read(LAW), seen.unsaved.size, documents.unsavedFiles()]).toEqual(["two\n", 0, []]);
  });

  test.each([
    ["CRLF and a byte-order mark", Buffer.from("\ufeffé\r\nb\r\nc"), Buffer.from("\ufeffé\r\nB\r\nc")],
    ["mixed line ends", Buffer.from("é\rb\r\nc"), Buffer.from("é\rB\r\nc")],
    ["UTF-16", Buffer.from("\ufeffé\r\nb\r\nc", "utf16le"), Buffer.from("\ufeffé\r\nB\r\nc", "utf16le")],
    ["Windows-1252", Buffer.from("é\r\nb\r\nc", "latin1"), Buffer.from("é\r\nB\r\nc", "latin1")],
  ])("keeps %s", (_, before, after) => {
    const { disk, documents, type } = openProject({ [LAW]: before });
    expect(documents.open(LAW).text).toBe("é\nb\nc");
    type(LAW, "é\nB\nc");
    documents.save(LAW);
    expect(fs.readFileSync(disk.at(LAW))).toEqual(after);
  });

  test("converts to UTF-8, and says so, when the text does not fit the encoding", () => {
    const { disk, documents, type, seen } = openProject({ [LAW]: Buffer.from("é\n", "latin1") });
    type(LAW, "é ┌─\n");
    documents.save(LAW);
    expect(disk.read(LAW)).toBe("é ┌─\n");
    expect(seen.notices).toEqual([expect.stringContaining("UTF-8")]);
  });

  test("a read-only file stays whole, and the text stays unsaved", () => {
    const { disk, documents, type } = openProject({ [LAW]: "one\n", "b.catala_en": "b\n" });
    fs.chmodSync(disk.at(LAW), 0o444);
    type(LAW, "two\n");
    type("b.catala_en", "B\n");
    expect(() => documents.saveAll()).toThrow(/`law.catala_en` is read-only/);
    expect([disk.read(LAW), documents.textOf(LAW), disk.read("b.catala_en")]).toEqual(["one\n", "two\n", "B\n"]);
  });

  test("a full disk leaves the old file whole", () => {
    const { disk, documents, type } = openProject({ [LAW]: "one\n" });
    type(LAW, "two\n");
    const full = vi.spyOn(fs, "fsyncSync").mockImplementation(() => {
      throw Object.assign(new Error("no space left on device"), { code: "ENOSPC" });
    });
    expect(() => documents.save(LAW)).toThrow(/disk is full/);
    full.mockRestore();
    expect([fs.readdirSync(disk.root), disk.read(LAW), documents.textOf(LAW)]).toEqual([[LAW], "one\n", "two\n"]);
  });

  test("brings back a file that was deleted", () => {
    const { disk, documents } = openProject({ [LAW]: "one\n" });
    documents.open(LAW);
    fs.rmSync(disk.at(LAW));
    expect(documents.open(LAW)).toMatchObject({ missing: true, text: "one\n" });
    documents.save(LAW);
    expect(disk.read(LAW)).toBe("one\n");
  });
});

describe("a change made outside", () => {
  test("replaces text that was saved", () => {
    const { disk, documents, seen } = openProject({ [LAW]: "one\n" });
    const { revision } = documents.open(LAW);
    disk.write(LAW, "theirs\n");
    expect(documents.refreshAll()).toEqual([LAW]);
    expect(seen.changed).toMatchObject([{ text: "theirs\n", savedText: "theirs\n", conflict: null }]);
    expect(seen.changed[0].revision).toBeGreaterThan(revision);
  });

  test.each([
    ["mine", "mine\n", "theirs\n"],
    ["disk", "theirs\n", "mine\n"],
  ] as const)("conflicts with unsaved text; keeping %s leaves the other in the history", (keep, kept, lost) => {
    const { disk, documents, type, versions } = openProject({ [LAW]: "one\n" });
    type(LAW, "mine\n");
    disk.write(LAW, "theirs\n");
    expect(refusalOf(() => documents.save(LAW))).toBe("conflict");
    expect(documents.open(LAW)).toMatchObject({ text: "mine\n", conflict: "theirs\n" });
    expect(disk.read(LAW)).toBe("theirs\n");

    expect(documents.resolve(LAW, keep)).toMatchObject({ text: kept, savedText: kept, conflict: null });
    expect(disk.read(LAW)).toBe(kept);
    expect(versions(LAW).map(([, text]) => text)).toContain(lost);
  });

  test.each(["one!\n", ""])("conflicts with %j typed before the window heard of it", (typed) => {
    const { disk, documents } = openProject({ [LAW]: "one\n" });
    const { revision } = documents.open(LAW);
    disk.write(LAW, "theirs\n");
    documents.refreshAll();
    documents.edit(LAW, typed, revision);
    expect(documents.open(LAW)).toMatchObject({ text: typed, conflict: "theirs\n" });
    expect(refusalOf(() => documents.save(LAW))).toBe("conflict");
  });

  test("an edit meant for the project before is refused", () => {
    const { revision } = openProject({ [LAW]: "one\n" }).documents.open(LAW);
    const { documents } = openProject({ [LAW]: "other\n" });
    documents.open(LAW);
    expect(refusalOf(() => documents.edit(LAW, "one!\n", revision))).toBe("not-found");
  });
});

describe("recovery", () => {
  const kept = (project, text) => expect.poll(() => project.recovery.read()[0]?.text, { timeout: 60_000 }).toBe(text);

  test("gives back unsaved text", async () => {
    const project = openProject({ [LAW]: "one\n" });
    project.type(LAW, "two\n");
    await kept(project, "two\n");
    const { documents, seen } = project.reopen();
    expect(documents.open(LAW)).toMatchObject({ text: "two\n", savedText: "one\n", conflict: null });
    expect(seen.unsaved.get(LAW)).toBe("two\n");
  });

  test("finds a conflict if the file changed meanwhile", async () => {
    const project = openProject({ [LAW]: "one\n" });
    project.type(LAW, "two\n");
    await kept(project, "two\n");
    project.disk.write(LAW, "theirs\n");
    expect(project.reopen().documents.open(LAW)).toMatchObject({ text: "two\n", conflict: "theirs\n" });
  });

  test.each(["save", "close"] as const)("has nothing to give after %s", async (action) => {
    const project = openProject({ [LAW]: "one\n" });
    project.type(LAW, "two\n");
    await kept(project, "two\n");
    project.documents[action](LAW);
    expect(project.reopen().documents.unsavedFiles()).toEqual([]);
  });

  test("sets aside a file that it cannot read", () => {
    const project = openProject({ [LAW]: "one\n" });
    project.storage.write("recovery/a.json", '{"version":2,"text":"from a later Greffe"}');
    expect(project.reopen().documents.unsavedFiles()).toEqual([]);
    expect(fs.readdirSync(project.storage.at("recovery"))).toEqual([expect.stringMatching(/\.unreadable$/)]);
  });
});

describe("changes and history", () => {
  const edit = (file, start, end, text) => ({ file, edits: [{ start, end, text }] });

  test("a change to several files is saved, and can be undone", () => {
    const { disk, changes, type, documents, versions } = openProject({ a: "x = 1\n", b: "x\n" });
    type("a", "x = 2\n");
    const change = changes.edit([edit("a", 0, 1, "y"), edit("b", 0, 1, "y")], "rename");
    expect([disk.read("a"), disk.read("b"), documents.open("a").text]).toEqual(["y = 2\n", "y\n", "y = 2\n"]);
    expect(versions("a")).toEqual([
      ["rename", "y = 2\n"],
      ["edit", "x = 2\n"],
      ["found", "x = 1\n"],
    ]);
    changes.undo(change);
    expect([disk.read("a"), disk.read("b")]).toEqual(["x = 2\n", "x\n"]);
  });

  test("undoing is refused once the text has changed again", () => {
    const { changes, type, documents } = openProject({ a: "x\n" });
    const change = changes.edit([edit("a", 0, 1, "y")], "edit");
    type("a", "yz\n");
    expect(refusalOf(() => changes.undo(change))).toBe("out-of-date");
    expect(documents.textOf("a")).toBe("yz\n");
  });

  test("if one file cannot be written, none is changed", () => {
    const { disk, changes } = openProject({ a: "x\n", b: "x\n" });
    fs.chmodSync(disk.at("b"), 0o444);
    expect(() => changes.edit([edit("a", 0, 1, "y"), edit("b", 0, 1, "y")], "rename")).toThrow(Refusal);
    expect([disk.read("a"), disk.read("b")]).toEqual(["x\n", "x\n"]);
  });

  test("edits that do not fit the text are refused", () => {
    const { changes } = openProject({ a: "x\n" });
    expect(refusalOf(() => changes.edit([edit("a", 0, 9, "")], "edit"))).toBe("out-of-date");
    expect(refusalOf(() => changes.edit([edit("a", 2, 1, "")], "edit"))).toBe("invalid");
  });

  test("text that was given up is still in the history", () => {
    const { documents, type, versions } = openProject({ a: "x\n" });
    type("a", "second thoughts\n");
    documents.close("a");
    expect(versions("a")).toEqual([["discarded", "second thoughts\n"]]);
  });

  test("the oldest versions go, and an id cannot name another file", () => {
    const { history } = openProject({});
    for (let version = 0; version <= MAX_VERSIONS; version++) history.record("a", `${version}`, "save");
    expect(history.list("a")).toHaveLength(MAX_VERSIONS);
    expect(history.read("a", history.list("a").at(-1).id)).toBe("1");
    expect(refusalOf(() => history.read("a", "../../state"))).toBe("not-found");
  });
});
