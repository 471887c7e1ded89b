import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { LITERATE_WORDING } from "../../../core/report/wording/literate";
import { applyEdits } from "../../../core/source/diagnostic";
import { readSource } from "../../../core/source/literate";
import { positionOf } from "../../../core/source/position";

/** In these sources, a tilde stands for a backquote. */
const fenced = (text) => text.replaceAll("~", "`");
const read = (text, language = "en") => readSource({ path: "/a", name: "a", language, text: fenced(text) });

function partsOf(text) {
  return read(text).file.parts.map(({ kind, body }) => (body ? `${kind} ${text.slice(body.start, body.end)}` : kind));
}

describe("blocks", () => {
  test.each([
    ["Law\nmore\n~~~catala\na\n~~~\nLaw", ["prose", "code a\n", "prose"]],
    ["~~~catala\r\na\r\n~~~\r\n", ["code a\r\n"]],
    ["~~~catala\na~~~", ["code a"]],
    ["~~~catala\n# ~~~\n~~~\n", ["code # ~~~\n"]],
    ['~~~catala\n#[a = "\n~~~\n"]\n~~~\n', ['code #[a = "\n~~~\n"]\n']],
    ['~~~catala\n#[a = "open\n~~~\nThe "tax"\n', ['code #[a = "open\n', "prose"]],
    ["~~~text\n# a\n> b\n~~~~\n~~~\n", ["raw # a\n> b\n~~~~\n"]],
    ["~~~~\n~~~catala\n~~~\n", ["raw ~~~catala\n"]],
    ["~~~catala foo\na\n~~~\n", ["raw a\n"]],
    [" > Using A\n #a\n#\n", ["prose"]],
  ])("%j", (text, parts) => {
    expect(partsOf(text)).toEqual(parts);
    expect(read(text).diagnostics).toEqual([]);
  });

  test("a block says what it holds", () => {
    const { parts } = read("~~~catala-metadata\n~~~\n~~~catala-test-cli \n~~~\n").file;
    expect(parts).toMatchObject([{ isMetadata: true }, { info: "catala-test-cli" }]);
  });

  test.each([
    ["  ~~~catala\n~~~\n", [1, 1, 2, 1]],
    ["~~~catala\na ~~~\t\n", [2, 2, 3, 1]],
    [" ~~~json title\n~~~\n", [1, 1, 1, 9]],
  ])("the space around a fence in %j is shown", (text, place) => {
    const { startLine, startColumn, endLine, endColumn } = positionOf(read(text).diagnostics[0].spans[0]);
    expect([startLine, startColumn, endLine, endColumn]).toEqual(place);
  });

  test("a block left open stops before the law text", () => {
    const text = "~~~catala\nscope S:\n\n  a\n\n## Article 2\n\nthe tax is due.\n~~~catala\nb\n~~~\n";
    expect(partsOf(text)).toEqual(["code scope S:\n\n  a\n", "prose", "heading", "prose", "code b\n"]);
  });
});

test.each([
  ["###Title ", [{ level: 3, title: "Title", identifier: undefined, isArchive: false }]],
  ["# Title | ID [archive] dropped\r\n", [{ title: "Title", identifier: "ID", isArchive: true }]],
  ["# Title [archive]", [{ title: "Title [archive]", isArchive: false }]],
  ["## One | A [archive]\n## two | B\n# Up", [{ title: "One two", identifier: "B", isArchive: true }, { level: 1 }]],
])("the heading %j", (text, parts) => expect(read(text).file.parts).toMatchObject(parts));

test.each([
  ["en", "> Module Tax", { kind: "module", name: { text: "Tax", start: 9, end: 12 }, isExternal: false }],
  ["pl", ">ModuleTax  external ", { name: { text: "Tax" }, isExternal: true }],
  ["fr", "> Module Impo\u0302t externe", { name: { text: "Impôt" }, isExternal: true }],
  ["en", "> Using A", { kind: "using", name: { text: "A" }, alias: undefined }],
  ["fr", "> Usage  de A en tant que B", { name: { text: "A" }, alias: { text: "B" } }],
  ["en", "> Include: my law.catala_en\r", { path: { text: "mylaw.catala_en" }, isReference: false }],
  ["fr", "> Inclusion\u00a0: LEGIARTI000038814944", { kind: "include", isReference: true }],
  ["en", "> Include:law.pdf @p.3", { isReference: true }],
])("the directive in %s %j", (language, line, directive) => {
  const { file, diagnostics } = read(`${line}\n`, language);
  expect(file.parts).toMatchObject([directive]);
  expect(diagnostics).toEqual([]);
});

const MISTAKES = [
  ["warning", "fence-spacing", " ~~~catala\n~~~\n", "~~~catala\n~~~\n"],
  ["error", "unclosed-fence", "~~~catala\nscope S:\n\nThe law.\n", "~~~catala\nscope S:\n~~~\n\nThe law.\n"],
  ["error", "unclosed-fence", "~~~catala\nscope S:", "~~~catala\nscope S:\n~~~\n"],
  ["error", "unclosed-fence", "~~~catala\nscope S:\n~~\nThe law.\n", "~~~catala\nscope S:\n~~~\nThe law.\n"],
  ["error", "unclosed-fence", "~~~text\na\n"],
  ["advice", "mistyped-fence", "~~~Catala\n~~~\n", "~~~catala\n~~~\n"],
  ["advice", "mistyped-fence", "~~~ catala\n~~~\n", "~~~catala\n~~~\n"],
  ["advice", "mistyped-fence", "~~~catala_en\n~~~\n", "~~~catala\n~~~\n"],
  ["advice", "mistyped-fence", "~~~catala metdata\n~~~\n", "~~~catala-metadata\n~~~\n"],
  ["advice", "mistyped-fence", "~~~\nscope S:\n~~~\n", "~~~catala\nscope S:\n~~~\n"],
  ["advice", "swallowed-code-block", "~~~catala-test-cli\n$ catala\n~~~catala\n~~~\n"],
  [
    "error",
    "quotation-line",
    "> Using a car for work is\n> not taxed.\n> Using A\n",
    " > Using a car for work is\n > not taxed.\n> Using A\n",
  ],
  ["error", "malformed-directive", "> Usage de A en tant que B\n", "> Using A as B\n"],
  ["error", "malformed-directive", "> include law.catala_en\n", "> Include: law.catala_en\n"],
  ["error", "malformed-directive", "> Using A as\n"],
  ["advice", "directive-without-line-end", "> Using A", "> Using A\n"],
];

test.each(MISTAKES)("%s %s: %j", (severity, kind, text, mended) => {
  const { diagnostics } = read(text);
  expect(diagnostics).toMatchObject([{ severity, problem: { kind } }]);
  const [{ fix }] = diagnostics;
  expect(fix && applyEdits(fenced(text), fix)).toBe(mended && fenced(mended));
  if (mended) expect(read(mended).diagnostics).toEqual([]);
});

test("each mistake is told in English and in French", async () => {
  expect(new Set(MISTAKES.map(([, kind]) => kind))).toEqual(new Set(Object.keys(LITERATE_WORDING)));
  const told = MISTAKES.flatMap(([, kind, text]) => {
    return Object.values(LITERATE_WORDING[kind]).map((say) => `${say(read(text).diagnostics[0].problem, "en")}\n`);
  });
  await expect([...new Set(told)].join("")).toMatchFileSnapshot("literate-mistakes.txt");
});

test("the parts of any text cover it, in order", () => {
  const piece = fc.constantFrom(
    "~~~",
    "~",
    "catala",
    "\n",
    "\n",
    "\r\n",
    " ",
    "#",
    "#[",
    '"',
    "]",
    ">",
    "Using",
    "A",
    "|",
  );
  const property = fc.property(fc.array(piece, { maxLength: 40, size: "max" }), (pieces) => {
    const text = pieces.join("");
    let covered = 0;
    for (const { start, end, body = { start, end } } of read(text).file.parts) {
      expect(start === covered && start < end && start <= body.start && body.start <= body.end && body.end <= end).toBe(
        true,
      );
      covered = end;
    }
    expect(covered).toBe(text.length);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
