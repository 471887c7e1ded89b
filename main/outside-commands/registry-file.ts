// The user's PATH in the .reg files of Windows, and its list of folders.

export const KEY = "HKEY_CURRENT_USER\\Environment";

export interface PathValue {
  /** Empty if there is no such value. */
  readonly text: string;
  /** REG_EXPAND_SZ, in which `%USERPROFILE%` stands for a folder, or else REG_SZ. */
  readonly expands: boolean;
}

/** Nothing if the file or the value is not understood: taking it for an empty PATH would erase the real one. */
export function exportedPath(file: Buffer): PathValue | undefined {
  const sections = file.toString("utf16le").split(/\r\n(?=\[)/);
  const section = sections.find((each) => each.toLowerCase().startsWith(`[${KEY.toLowerCase()}]`));
  if (section === undefined) return undefined;
  const data = section.split(/\r\n"path"=/i)[1];
  if (data === undefined) return { text: "", expands: true };

  const plain = /^"((?:[^"\\]|\\["\\])*)"\r\n/.exec(data)?.[1];
  if (plain !== undefined) return { text: plain.replace(/\\(.)/g, "$1"), expands: false };
  const [, type, bytes] = /^hex\(([12])\):([\da-f,]*)\r\n/i.exec(data.replace(/\\\r\n */g, "")) ?? [];
  if (bytes === undefined) return undefined;
  const text = Buffer.from(bytes.replaceAll(",", ""), "hex").toString("utf16le");
  return { text: text.replace(/\0+$/, ""), expands: type === "2" };
}

/** In hexadecimal, which needs no quoting. */
export function pathToImport({ text, expands }: PathValue): Buffer {
  const bytes = Buffer.from(`${text}\0`, "utf16le").toString("hex").match(/../g)!;
  const lines = bytes.join(",").match(/.{1,72}/g)!;
  const data = text === "" ? "-" : `hex(${expands ? 2 : 1}):${lines.join("\\\r\n  ")}`;
  return Buffer.from(`\ufeffWindows Registry Editor Version 5.00\r\n\r\n[${KEY}]\r\n"Path"=${data}\r\n\r\n`, "utf16le");
}

/** A final semicolon stays last, so that removing the folder gives the same text back. */
export function withFolder(list: string, folder: string): string {
  if (withoutFolder(list, folder) !== list) return list;
  return list === "" ? folder : list.endsWith(";") ? `${list}${folder};` : `${list};${folder}`;
}

export function withoutFolder(list: string, folder: string): string {
  const key = (entry: string): string => entry.replaceAll('"', "").replace(/\\$/, "").toLowerCase();
  return list
    .split(";")
    .filter((entry) => key(entry) !== key(folder))
    .join(";");
}
