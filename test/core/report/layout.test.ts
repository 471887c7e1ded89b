import { describe, expect, test } from "vitest";
import {
  characters,
  consistent,
  CUT,
  filling,
  joined,
  NEWLINE,
  SPACE,
  vertical,
  words,
} from "../../../core/report/document";
import { flatten, layOut } from "../../../core/report/layout";
import {
  messageText,
  numbered,
  plainError,
  plainResult,
  plainWarning,
  RECORDED_STYLE,
  render,
  withSuggestion,
} from "../../../core/report/message";

const x = (count: number) => "x".repeat(count);

describe("boxes", () => {
  const three = (width: number) => joined([x(width), x(width), x(width)], SPACE);

  test("a consistent box breaks everywhere or nowhere, and a filling one only where it must", () => {
    expect(layOut(consistent(2, three(20)))).toBe(`${x(20)} ${x(20)} ${x(20)}`);
    expect(layOut(consistent(2, three(30)))).toBe(`${x(30)}\n  ${x(30)}\n  ${x(30)}`);
    expect(layOut(filling(2, three(30)))).toBe(`${x(30)} ${x(30)}\n  ${x(30)}`);
  });

  test("a vertical box breaks inside a flat one", () => {
    expect(layOut(consistent(0, "a", SPACE, vertical(1, "b", CUT, "c"), SPACE, "d"))).toBe("a b\n   c d");
  });

  test("widths are in bytes unless stated", () => {
    const accented = "é".repeat(25);
    expect(layOut(filling(0, accented, SPACE, accented))).toContain("\n");
    expect(layOut(filling(0, characters(accented), SPACE, characters(accented)))).not.toContain("\n");
  });

  test("indentation stops at column 68, and a box that opens after it starts a line", () => {
    expect(layOut(vertical(75, "a", CUT, "b"))).toBe(`a\n${" ".repeat(68)}b`);
    expect(layOut(vertical(0, x(69), filling(0, "b")))).toBe(`${x(69)}\nb`);
  });

  test("flattening writes one space for every break", () => {
    expect(flatten(vertical(4, "a", CUT, "  b", NEWLINE, words("c d")))).toBe("a   b c d");
  });
});

describe("frames", () => {
  test("a message may reach column 78 only if it has one line", () => {
    const lines = (text: string) => render(plainWarning(text)).split("\n").slice(2, -3);
    expect(lines(`${x(70)} abcd`)).toEqual([`│  ${x(70)} abcd`]);
    expect(lines(`${x(70)} abcd e`)).toEqual([`│  ${x(70)}`, "│  abcd e"]);
    expect(lines(`${x(70)} abc de`)).toEqual([`│  ${x(70)} abc`, "│  de"]);
  });

  test("each kind of part", () => {
    expect(render(plainResult("Done"))).toBe("┌─[RESULT]─\n│ Done\n└─\n");
    expect(render(plainError("One\n\nTwo"))).toBe("┌─[ERROR]─\n│\n│  One\n│  \n│  Two\n│\n└─\n");
    expect(render(withSuggestion(plainError("No"), "Try this"))).toBe("┌─[ERROR]─\n│\n│  No\n│\n│ Try this\n└─\n");
  });

  test("only errors are numbered, and only if there are several", () => {
    const titles = (...messages) => numbered(messages).map((message) => message.title);
    expect(titles(plainWarning("w"), plainError("a"))).toEqual([undefined, undefined]);
    expect(titles(plainError("a"), plainWarning("w"), plainError("b"))).toEqual(["1/2", undefined, "2/2"]);
  });

  test("on a terminal the margin is its width, and colours change no line break", () => {
    const message = plainError("word ".repeat(30).trim());
    const narrow = render(message, { ...RECORDED_STYLE, width: 40 });
    expect(Math.max(...narrow.split("\n").map((line) => line.length))).toBe(37);
    const [first, ...coloured] = render(message, { ...RECORDED_STYLE, width: 40, colors: true }).split("\x1b");
    expect(coloured).not.toEqual([]);
    expect(first + coloured.map((piece) => piece.replace(/^\[\d+m/, "")).join("")).toBe(narrow);
  });

  test("control characters in a user's text are shown, never sent", () => {
    const message = plainError("a\x1b[2Jb\rc\x07\x9bd\u202ee");
    const shown = "a␛[2Jb␍c␇\ufffdd\ufffde";
    expect(messageText(message)).toBe(shown);
    expect(render(message)).toContain(shown);
    expect(render(message, { ...RECORDED_STYLE, format: "gnu" })).toBe(`[ERROR] ${shown}\n`);
  });
});
