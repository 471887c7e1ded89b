// Bytes to text and back, so that a file saved by any editor reads the same, and is written back as it was found.
import { type CodePage, decodeCodePage, encodeCodePage, UNUSED_BYTE } from "./code-pages";
import type { Language } from "./language";
import { type LineEnds, withLineEnds, withoutLineEnds } from "./line-ends";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | CodePage;

/** How a file stores its text. It is plain data. */
export interface TextFormat extends LineEnds {
  readonly encoding: Encoding;
  readonly hasByteOrderMark: boolean;
}

export const PLAIN_FORMAT: TextFormat = { encoding: "utf-8", hasByteOrderMark: false, lineEnd: "\n" };

/** The text has only `\n` line ends, and no byte-order mark. */
export type Decoded =
  | { readonly text: string; readonly format: TextFormat; readonly problem?: undefined }
  | { readonly text?: undefined; readonly format?: undefined; readonly problem: EncodingProblem };

export type EncodingProblem =
  | { readonly kind: "binary-file" }
  | { readonly kind: "word-processor-file"; readonly type: "Word" | "PDF" | "RTF" }
  /** Part of the file is UTF-8, and `line` is the first that is not. */
  | { readonly kind: "mixed-encodings"; readonly line: number }
  | { readonly kind: "unknown-encoding"; readonly line: number }
  | { readonly kind: "damaged-utf-16" };

export interface Encoded {
  readonly bytes: Uint8Array;
  /** The format of these bytes, to use for the next save. */
  readonly format: TextFormat;
  /** Set when the text did not fit this code page, and was written as UTF-8. The user must be told. */
  readonly convertedFrom: CodePage | undefined;
}

/** `language` picks the code page of a file that is not Unicode. */
export function decode(bytes: Uint8Array, language?: Language): Decoded {
  const type = SIGNATURES.find(([signature]) => startsWith(bytes, signature))?.[1];
  if (type) return { problem: { kind: "word-processor-file", type } };

  const wide = wideEncoding(bytes);
  const unicode = decodeStrictly(bytes, wide ?? "utf-8");
  if (unicode?.includes("\0") || (!wide && bytes.includes(0))) return { problem: { kind: "binary-file" } };
  if (unicode !== undefined) return decoded(unicode, wide ?? "utf-8");
  if (wide) return { problem: { kind: "damaged-utf-16" } };

  if (bytes.some(isControl)) return { problem: { kind: "binary-file" } };
  if (hasUtf8(bytes)) {
    return { problem: { kind: "mixed-encodings", line: lineOf(new TextDecoder().decode(bytes), "\ufffd") } };
  }
  const page = language === "pl" ? "windows-1250" : "windows-1252";
  const legacy = decodeCodePage(bytes, page);
  if (legacy.includes(UNUSED_BYTE)) return { problem: { kind: "unknown-encoding", line: lineOf(legacy, UNUSED_BYTE) } };
  return decoded(legacy, page);
}

/** Keeps the encoding, the byte-order mark and each line's own end, so an unchanged text gives the same bytes. */
export function encode(text: string, format: TextFormat): Encoded {
  const written = withLineEnds(text, format);
  const { hasByteOrderMark } = format;
  const ends = format.mixed ? withoutLineEnds(written).ends : { lineEnd: format.lineEnd };
  const result = (bytes: Uint8Array, encoding: Encoding, convertedFrom?: CodePage): Encoded => {
    return { bytes, format: { encoding, hasByteOrderMark, ...ends }, convertedFrom };
  };
  const marked = hasByteOrderMark ? BYTE_ORDER_MARK + written : written;
  const { encoding } = format;
  if (encoding === "utf-8") return result(new TextEncoder().encode(marked), encoding);
  if (encoding === "utf-16le" || encoding === "utf-16be") return result(encodeWide(marked, encoding), encoding);
  const bytes = encodeCodePage(written, encoding);
  if (bytes && !looksLikeUtf8(bytes)) return result(bytes, encoding);
  return result(new TextEncoder().encode(written), "utf-8", encoding);
}

/** Whether Catala 1.2.1, which knows only UTF-8 with `\n` or `\r\n`, reads the file as we do. */
export function isPortable({ encoding, hasByteOrderMark, lineEnd, mixed }: TextFormat): boolean {
  return encoding === "utf-8" && !hasByteOrderMark && lineEnd !== "\r" && !mixed?.ends.includes("\r");
}

const BYTE_ORDER_MARK = "\ufeff";

const SIGNATURES = [
  ["PK\x03\x04", "Word"],
  ["\xd0\xcf\x11\xe0", "Word"],
  ["%PDF-", "PDF"],
  ["{\\rtf", "RTF"],
] as const;

function decoded(written: string, encoding: Encoding): Decoded {
  const hasByteOrderMark = written.startsWith(BYTE_ORDER_MARK);
  const { text, ends } = withoutLineEnds(hasByteOrderMark ? written.slice(1) : written);
  return { text, format: { encoding, hasByteOrderMark, ...ends } };
}

/** Without a mark, UTF-16 shows in the zero that every other byte of Latin text is. */
function wideEncoding(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (startsWith(bytes, "\xff\xfe")) return "utf-16le";
  if (startsWith(bytes, "\xfe\xff")) return "utf-16be";
  if (!bytes.includes(0)) return undefined;
  const zeros = [0, 0] as [number, number];
  bytes.forEach((byte, at) => (zeros[at % 2]! += byte === 0 ? 1 : 0));
  const [even, odd] = zeros;
  if (Math.max(even, odd) * 4 < bytes.length || Math.min(even, odd) * 2 > Math.max(even, odd)) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function decodeStrictly(bytes: Uint8Array, encoding: "utf-8" | "utf-16le" | "utf-16be"): string | undefined {
  if (encoding === "utf-16be") {
    // Not every build of Node can decode it, but all know its mirror image.
    return bytes.length % 2 === 0
      ? decodeStrictly(
          bytes.map((_, at) => bytes[at ^ 1]!),
          "utf-16le",
        )
      : undefined;
  }
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function encodeWide(text: string, encoding: "utf-16le" | "utf-16be"): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at), encoding === "utf-16le");
  return new Uint8Array(view.buffer);
}

/**
 * Whether some bytes are surely UTF-8: its mark, a Latin letter, or a sign such as `€`, `’` or `─`. Any valid sequence
 * would not do: in Windows-1252, `é`, a no-break space and `»` make one by chance, and often end a French quotation.
 */
function hasUtf8(bytes: Uint8Array): boolean {
  const continues = (at: number): boolean => ((bytes[at] ?? 0) & 0xc0) === 0x80;
  const startsSequence = (byte: number, at: number): boolean =>
    continues(at + 1) && ((byte >= 0xc2 && byte <= 0xc5) || (byte === 0xe2 && continues(at + 2)));
  return startsWith(bytes, "\xef\xbb\xbf") || bytes.some(startsSequence);
}

/** Such bytes would not be read back as the code page that they were written in. */
function looksLikeUtf8(bytes: Uint8Array): boolean {
  return hasUtf8(bytes) || (bytes.some((byte) => byte >= 0x80) && decodeStrictly(bytes, "utf-8") !== undefined);
}

function isControl(byte: number): boolean {
  return byte < 0x09 || (byte > 0x0d && byte < 0x1a);
}

function startsWith(bytes: Uint8Array, signature: string): boolean {
  return Array.from(signature).every((character, at) => bytes[at] === character.charCodeAt(0));
}

function lineOf(text: string, character: string): number {
  return text.slice(0, text.indexOf(character)).split(/\r\n?|\n/).length;
}
