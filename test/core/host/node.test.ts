import fs from "node:fs";
import { afterEach, describe, expect, test, vi } from "vitest";
import { confined } from "../../../core/host/confined";
import { explainFileName, spelledAsOnDisk } from "../../../core/host/file-names";
import { MemoryHost } from "../../../core/host/memory";
import { NodeHost } from "../../../core/host/node";
import { MAX_FILE_BYTES } from "../../../core/host/node-files";
import { writeTextFile } from "../../../core/host/node-text";
import { temporaryFolder } from "../../support/temporary";

const posixOnly = test.skipIf(process.platform === "win32");
const failing = (code: string) => () => {
  throw Object.assign(new Error(code), { code });
};
const withFault = (fault: string) => expect.objectContaining({ fault });

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

describe("a file as an editor saved it", () => {
  const forms: Record<string, (text: string) => Buffer> = {
    "CR LF": (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
    "lone CR": (text) => Buffer.from(text.replaceAll("\n", "\r")),
    "mixed line ends": (text) => Buffer.from(text.replace("\n", "\r\n")),
    "a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
    "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
    "UTF-16, big-endian": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
    "Windows-1252": (text) => Buffer.from(text, "latin1"),
  };

  test.each(Object.entries(forms))("reads as a clean one, and is written back in its form: %s", (_, saved) => {
    const path = `${temporaryFolder({ "a.catala_fr": saved("été\nun\ndeux\nfin") })}/a.catala_fr`;
    const host = new NodeHost();
    expect(host.readText(path)).toBe("été\nun\ndeux\nfin");
    host.writeText(path, "été\nun\ntrois\nfin");
    expect(fs.readFileSync(path)).toEqual(saved("été\nun\ntrois\nfin"));
  });

  test("becomes UTF-8, and says so, when its code page cannot hold the new text", () => {
    const path = `${temporaryFolder({ a: Buffer.from("été\r\n", "latin1") })}/a`;
    expect(writeTextFile(path, "été à\n")).toEqual({ convertedToUtf8: false });
    expect(writeTextFile(path, "été ┌\n")).toEqual({ convertedToUtf8: true });
    expect(fs.readFileSync(path, "utf8")).toBe("été ┌\r\n");
  });

  test("is refused if it is not text, or too large", () => {
    const folder = temporaryFolder({ word: "PK\x03\x04…", huge: "" });
    fs.truncateSync(`${folder}/huge`, MAX_FILE_BYTES + 1);
    expect(() => new NodeHost().readText(`${folder}/word`)).toThrow(withFault("not-text"));
    expect(() => new NodeHost().readText(`${folder}/huge`)).toThrow(withFault("too-large"));
  });
});

describe("reading again", () => {
  test("sees a change that keeps the size and the time", () => {
    const path = `${temporaryFolder({ a: "1" })}/a`;
    const host = new NodeHost();
    const stats = fs.statSync(path);
    vi.spyOn(fs, "statSync").mockReturnValue(stats);
    vi.setSystemTime(stats.ctimeMs);
    expect(host.readText(path)).toBe("1");
    fs.writeFileSync(path, "2");
    expect(host.readText(path)).toBe("2");
  });

  test("does not open a file that has settled, until it changes", () => {
    const path = `${temporaryFolder({ a: "1" })}/a`;
    vi.setSystemTime(Date.now() + 60_000);
    const host = new NodeHost();
    const read = vi.spyOn(fs, "readFileSync");
    expect([host.readText(path), host.readText(path)]).toEqual(["1", "1"]);
    expect(read).toHaveBeenCalledTimes(1);
    fs.writeFileSync(path, "22");
    expect(host.readText(path)).toBe("22");
  });

  test("gives the same listing until the folder changes", () => {
    const folder = temporaryFolder({ a: "", "b/c": "" });
    const host = new NodeHost();
    expect(host.list(folder)).toBe(host.list(folder));
    fs.rmSync(`${folder}/a`);
    expect(host.list(folder)).toEqual([{ name: "b", kind: "directory" }]);
    expect(host.readText(`${folder}/b`)).toBeUndefined();
  });
});

describe("writing", () => {
  posixOnly("keeps permissions, and writes through a link", () => {
    const folder = temporaryFolder({ "real/a": "old" });
    fs.chmodSync(`${folder}/real/a`, 0o751);
    fs.symlinkSync("real/a", `${folder}/link`);
    new NodeHost().writeText(`${folder}/link`, "new");
    expect(fs.lstatSync(`${folder}/link`).isSymbolicLink()).toBe(true);
    expect(fs.readFileSync(`${folder}/real/a`, "utf8")).toBe("new");
    expect(fs.statSync(`${folder}/real/a`).mode & 0o777).toBe(0o751);
  });

  test("refuses a read-only file", () => {
    const path = `${temporaryFolder({ a: "old" })}/a`;
    fs.chmodSync(path, 0o444);
    expect(() => writeTextFile(path, "new")).toThrow(withFault("read-only"));
    expect(fs.readFileSync(path, "utf8")).toBe("old");
  });

  test.each(["writeFileSync", "fsyncSync", "renameSync"] as const)(
    "leaves the old file alone when the disk fills up in %s",
    (step) => {
      const folder = temporaryFolder({ a: "old" });
      vi.spyOn(fs, step).mockImplementation(failing("ENOSPC"));
      expect(() => writeTextFile(`${folder}/a`, "new")).toThrow(withFault("disk-full"));
      expect(fs.readdirSync(folder)).toEqual(["a"]);
      expect(fs.readFileSync(`${folder}/a`, "utf8")).toBe("old");
    },
  );

  test("waits for a lock to go, and gives up on one that stays", () => {
    const path = `${temporaryFolder({ a: "old" })}/a`;
    const rename = vi
      .spyOn(fs, "renameSync")
      .mockImplementationOnce(failing("EBUSY"))
      .mockImplementationOnce(failing("EBUSY"));
    writeTextFile(path, "new");
    rename.mockImplementation(failing("EBUSY"));
    expect(() => writeTextFile(path, "newer")).toThrow(withFault("locked"));
    expect(fs.readFileSync(path, "utf8")).toBe("new");
  });

  posixOnly("removes a link without following it, and survives one that loops", () => {
    const folder = temporaryFolder({ "kept/a": "", "gone/b": "" });
    fs.symlinkSync("../kept", `${folder}/gone/link`);
    fs.symlinkSync("loop", `${folder}/loop`);
    const host = new NodeHost();
    expect(host.canonical(`${folder}/gone/link/new/file`)).toBe(`${folder}/kept/new/file`);
    host.remove(`${folder}/gone`);
    expect(host.list(folder)).toEqual([{ name: "kept", kind: "directory" }]);
    expect(host.kindOf(`${folder}/kept/a`)).toBe("file");
    expect(host.canonical(`${folder}/loop`)).toBe(`${folder}/loop`);
  });
});

test("a script is CommonJS whatever package.json says, and is loaded afresh when it or its helper changes", () => {
  const folder = temporaryFolder({
    "package.json": '{"type":"module"}',
    "a.js": 'exports.x = require("./helper").y + require("node:path").basename("/z");',
    "helper.js": 'module.exports = { y: "1" };',
  });
  const host = new NodeHost();
  expect(host.loadScript(`${folder}/a.js`)).toEqual({ x: "1z" });
  expect(host.loadScript(`${folder}/a.js`)).toBe(host.loadScript(`${folder}/a.js`));
  fs.writeFileSync(`${folder}/helper.js`, 'exports.y = "2";');
  expect(host.loadScript(`${folder}/a.js`)).toEqual({ x: "2z" });
});

test("a program runs without a shell, and a missing one gives nothing", async () => {
  const options = { directory: temporaryFolder(), environment: { EXTRA: "é" } };
  const script = "process.stdout.write(process.argv[1] + process.env.EXTRA); process.exitCode = 3";
  expect(await new NodeHost().run([process.execPath, "-e", script, "$HOME *"], options)).toEqual({
    status: 3,
    stdout: "$HOME *é",
    stderr: "",
  });
  expect(await new NodeHost().run([`${options.directory}/absent`], options)).toBeUndefined();
});

test("a confined host reads, and neither writes nor runs", async () => {
  const host = confined(new MemoryHost({ "a.js": "1" }));
  expect(host.readText("/a.js")).toBe("1");
  for (const action of [() => host.writeText("/b", ""), () => host.remove("/a.js"), () => host.loadScript("/a.js")])
    expect(action).toThrow(withFault("denied"));
  await expect(host.run(["cc"], { directory: "/" })).rejects.toEqual(withFault("denied"));
});

test("a path is found under another spelling of its accents or its case", () => {
  const path = "C:/Loi/été.catala_fr".normalize("NFD");
  const host = new MemoryHost({ [path]: "" }, "C:/");
  expect(spelledAsOnDisk(host, "C:/loi/Été.CATALA_FR")).toBe(path);
  expect(spelledAsOnDisk(host, "C:/loi/hiver")).toBe("C:/loi/hiver");
});

test.each([
  ["x.catala", "x.catala_en"],
  ["x.catala_fr.txt", "x.catala_fr"],
  ["x.catala-pl", "x.catala_pl"],
  ["x.catala_en.docx", "x.catala_en"],
])("%s is explained", (name, meant) => {
  expect(explainFileName(name)?.en).toContain(`"${meant}"`);
  expect(explainFileName(meant)).toBeUndefined();
});
