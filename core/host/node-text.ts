// Reading and saving one text file on a real disk. Both throw `HostError`.
import { readBytes, writeBytes } from "./node-files";
import { decodeFile, encodeFile } from "./text-file";

/** With `\n` line ends. Nothing if there is no such file. */
export function readTextFile(path: string): string | undefined {
  const bytes = readBytes(path);
  return bytes && decodeFile(path, bytes).text;
}

/** Keeps the file's encoding, its line ends and the bytes of the lines that have not changed. */
export function writeTextFile(path: string, text: string): { readonly convertedToUtf8: boolean } {
  const { bytes, convertedToUtf8 } = encodeFile(path, text, readBytes(path));
  writeBytes(path, bytes);
  return { convertedToUtf8 };
}
