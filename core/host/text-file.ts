// Between a file's bytes and its text, for every host.
import { decode, encode, type Encoding, isPortable, PLAIN_FORMAT, type TextFormat } from "../source/encoding";
import { languageOfPath } from "../source/language";
import { HostError } from "./host";

export interface TextFile {
  readonly bytes: Uint8Array;
  /** With `\n` line ends. */
  readonly text: string;
  readonly unusualEncoding: string | undefined;
}

export function decodeFile(path: string, bytes: Uint8Array): TextFile {
  const { text, format, problem } = decode(bytes, languageOfPath(path));
  if (problem) throw new HostError("not-text", path, "it is not plain text", problem);
  return { bytes, text, unusualEncoding: isPortable(format) ? undefined : nameOf(format) };
}

/** `old` is the file's present content, whose form is kept. */
export function encodeFile(
  path: string,
  text: string,
  old: Uint8Array | undefined,
): { readonly bytes: Uint8Array; readonly convertedToUtf8: boolean } {
  const { bytes, convertedFrom } = encode(text, (old && decode(old, languageOfPath(path)).format) ?? PLAIN_FORMAT);
  return { bytes, convertedToUtf8: convertedFrom !== undefined };
}

const NAMES: Readonly<Record<Exclude<Encoding, "utf-8">, string>> = {
  "utf-16le": "UTF-16",
  "utf-16be": "UTF-16",
  "windows-1250": "Windows-1250",
  "windows-1252": "Windows-1252",
};

function nameOf({ encoding, hasByteOrderMark }: TextFormat): string {
  if (encoding !== "utf-8") return NAMES[encoding];
  return hasByteOrderMark ? "UTF-8 with a byte-order mark" : "UTF-8 with carriage returns alone as line ends";
}
