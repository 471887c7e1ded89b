// scripts/check-windows.mjs does the same with a registry.
import { expect, test } from "vitest";
import {
  exportedPath,
  KEY,
  pathToImport,
  withFolder,
  withoutFolder,
} from "../../../main/outside-commands/registry-file";

const exported = (...lines: string[]) =>
  Buffer.from(["\ufeffWindows Registry Editor Version 5.00", "", ...lines, "", ""].join("\r\n"), "utf16le");

test("a long PATH keeps its variables, its accents and its type", () => {
  for (const expands of [true, false]) {
    const value = { text: '%USERPROFILE%\\Hélène;"C:\\a;b";'.repeat(200), expands };
    expect(exportedPath(pathToImport(value))).toEqual(value);
  }
});

test("only the key's own Path is read", () => {
  const others = ['"GOPATH"="C:\\\\go"', '"PathExt"=".X"'];
  expect(exportedPath(exported(`[${KEY}]`, ...others, '"PATH"="C:\\\\é;\\"b\\""'))).toEqual({
    text: 'C:\\é;"b"',
    expands: false,
  });
  expect(exportedPath(exported(`[${KEY}]`, ...others, "", `[${KEY}\\Old]`, '"Path"="x"'))).toEqual({
    text: "",
    expands: true,
  });
});

test("what is not understood is never taken for an empty PATH", () => {
  const files = [Buffer.alloc(0), exported("[Other]"), exported(`[${KEY}]`, '"Path"=hex(7):61,00')];
  expect(files.map(exportedPath)).toEqual([undefined, undefined, undefined]);
});

test.for(["", "A", "A;", ";A;;B;", "C:\\Greffe\\bin2", '"C:\\a;b"'])(
  "%j is the same after adding and removing",
  (list) => {
    const added = withFolder(list, "C:\\Greffe\\bin");
    expect(added.split(";")).toContain("C:\\Greffe\\bin");
    expect(withFolder(added, "c:\\greffe\\BIN\\")).toBe(added);
    expect(withoutFolder(added, "C:\\Greffe\\bin")).toBe(list);
  },
);
