import fc from "fast-check";
import { expect, test } from "vitest";
import { ENCODING_WORDING } from "../../../core/report/wording/literate-encoding";
import { decode, encode, isPortable } from "../../../core/source/encoding";

const latin = (text) => Buffer.from(text, "latin1");
const wide = (text) => Buffer.from(text, "utf16le");
const TEXT = "> Module Impôt\n1 000 €\n";

function saved(bytes, edit, language) {
  const { text, format } = decode(bytes, language);
  const encoded = encode(edit(text), format);
  return { ...encoded, bytes: Buffer.from(encoded.bytes) };
}

test.each([
  ["UTF-8", Buffer.from(TEXT), true],
  ["UTF-8 with CRLF", Buffer.from(TEXT.replaceAll("\n", "\r\n")), true],
  ["UTF-8 with lone CR", Buffer.from(TEXT.replaceAll("\n", "\r")), false],
  ["UTF-8 with mixed line ends", Buffer.from(TEXT.replace("\n", "\r\n")), true],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`), false],
  ["UTF-16 LE", wide(`\ufeff${TEXT}`), false],
  ["UTF-16 BE", wide(`\ufeff${TEXT}`).swap16(), false],
  ["UTF-16 LE without a mark", wide(TEXT), false],
  ["UTF-16 BE without a mark", wide(TEXT).swap16(), false],
  ["Windows-1252", latin("> Module Imp\xf4t\r\n1 000 \x80\r\n"), false],
])("%s reads as the same text, and is written back as it was", (_, bytes, portable) => {
  const { text, format } = decode(bytes);
  expect(text).toBe(TEXT);
  expect(isPortable(format)).toBe(portable);
  expect(saved(bytes, (same) => same)).toMatchObject({ bytes, convertedFrom: undefined });
});

test("a Polish file is in Windows-1250", () => {
  const bytes = latin("wej\x9ccie ca\xb3kowit\xb9");
  expect(decode(bytes, "pl").text).toBe("wejście całkowitą");
  expect(saved(bytes, (text) => `${text}ż`, "pl").bytes).toEqual(Buffer.concat([bytes, latin("\xbf")]));
});

test("the end of a French quotation is not taken for UTF-8", () => {
  expect(decode(latin("\xab\xa0donn\xe9\xa0\xbb \xe0")).text).toBe("«\u00a0donné\u00a0» à");
});

test("an empty file is UTF-8", () => {
  expect(decode(new Uint8Array())).toMatchObject({ text: "", format: { encoding: "utf-8" } });
});

test.each([
  ["a line is added", "a\r\nb\nc\r\nd", "a\nb\nnew\nc\nd", "a\r\nb\nnew\r\nc\r\nd"],
  ["a line is changed", "a\r\nb\nc\r\n", "a\nB\nc\n", "a\r\nB\nc\r\n"],
  ["a line is removed", "a\r\nb\r\nc\nd\r", "b\nc\nd\n", "b\r\nc\nd\r"],
  ["the last line gets an end", "a\r\nb\nc\r\nd", "a\nb\nc\nd\n", "a\r\nb\nc\r\nd\r\n"],
  ["an empty line follows a lone CR", "a\nb\nc\rd\n", "a\nb\nc\n\nd\n", "a\nb\nc\r\r\nd\n"],
])("each line keeps its own end when %s", (_, before, text, after) => {
  expect(saved(Buffer.from(before), () => text).bytes.toString()).toBe(after);
});

test("a line keeps its own end among thousands of changes", () => {
  const lines = (letter) => Array.from({ length: 1500 }, (_, index) => `${letter}${index}\r\n`).join("");
  const { bytes } = saved(Buffer.from(`${lines("a")}kept\n`), (text) => text.replaceAll("a", "b"));
  expect(bytes.toString()).toBe(`${lines("b")}kept\n`);
});

test.each(["┌─", "\ufffd", "Ã©"])("Windows-1252 with %s added becomes UTF-8, and says so", (added) => {
  expect(saved(latin("\xe9\r\n"), (text) => text + added)).toMatchObject({
    bytes: Buffer.from(`é\r\n${added}`),
    format: { encoding: "utf-8", lineEnd: "\r\n" },
    convertedFrom: "windows-1252",
  });
});

test.each([
  [latin("\x89PNG\r\n\x1a\n\0\0\0\r"), { kind: "binary-file" }, "does not hold text", "pas de texte"],
  [latin("\0\0\0\0"), { kind: "binary-file" }, "does not hold text", "pas de texte"],
  [latin("PK\x03\x04"), { kind: "word-processor-file", type: "Word" }, "Word format", "format Word"],
  [latin("{\\rtf1"), { kind: "word-processor-file", type: "RTF" }, "RTF format", "format RTF"],
  [latin("\xc3\xa9\r\n\xe9"), { kind: "mixed-encodings", line: 2 }, "line 2", "ligne 2"],
  [latin("a\n\n\x8f"), { kind: "unknown-encoding", line: 3 }, "Line 3", "ligne 3"],
  [wide("\ufeffab").subarray(0, 5), { kind: "damaged-utf-16" }, "cut short", "tronquée"],
])("unreadable bytes are reported: %#", (bytes, problem, english, french) => {
  expect(decode(bytes)).toEqual({ problem });
  expect(ENCODING_WORDING[problem.kind].en(problem, "en")).toContain(english);
  expect(ENCODING_WORDING[problem.kind].fr(problem, "en")).toContain(french);
});

test("whatever is read is written back byte for byte, and any edit is read back", () => {
  const byte = fc.constantFrom(0x61, 0x62, 0x0a, 0x0d, 0x0d, 0x20, 0xe9, 0x80, 0xa0, 0xc3);
  const edit = fc.string({ unit: fc.constantFrom("a", "b", "\n", "é", "€", "─", "Ã", "©") });
  const property = fc.property(fc.array(byte), edit, (values, text) => {
    const bytes = Buffer.from(values);
    fc.pre(!decode(bytes).problem);
    expect(saved(bytes, (same) => same).bytes).toEqual(bytes);
    expect(decode(saved(bytes, () => text).bytes).text).toBe(text);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
