// Between a file's bytes and its text, for every host.
import { HostError } from "./host";

export interface TextFile {
  readonly bytes: Uint8Array;
  /** With `\n` line ends. */
  readonly text: string;
  readonly unusualEncoding: string | undefined;
}

export function decodeFile(path: string, bytes: Uint8Array): TextFile {
  try {
    return {
      bytes,
      text: new TextDecoder("utf-8", { fatal: true }).decode(bytes).replace(/\r\n?/g, "\n"),
      unusualEncoding: undefined,
    };
  } catch {
    throw new HostError("not-text", path);
  }
}

/** `old` is the file's present content, whose form is kept. */
export function encodeFile(
  _path: string,
  text: string,
  _old: Uint8Array | undefined,
): { readonly bytes: Uint8Array; readonly convertedToUtf8: boolean } {
  return { bytes: new TextEncoder().encode(text), convertedToUtf8: false };
}
