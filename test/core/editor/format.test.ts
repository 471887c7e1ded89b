import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatSource } from "../../../core/editor/format";
import { indentationAt } from "../../../core/editor/format-indentation";
import { applyEdits } from "../../../core/source/diagnostic";
import { tokenize } from "../../../core/syntax/lexer";
import { EVERYTHING } from "../syntax/support";

const fenced = (code) => `\`\`\`catala\n${code}\`\`\`\n`;
const formatted = (text, language = "en") => applyEdits(text, formatSource(text, language));

const NESTED = `declaration scope S:
  long_name
    scope T
  output f content money
    depends on a content money,
      b content money
    state first

declaration half content money depends on a content money equals
  a / 2

scope S
under condition
  a
  or b:
  definition f of a, b
    state first
  equals
    let c equals
      g of
        a,
        P {
          -- d:
            [
              1;
              2
              # The last.
            ]
          -- e: 3
        }
    in
    if c then
      a
      + b
        * 2
    else if d then (
      match e with pattern
      -- A :
        list of x among l
          such that x
      # Otherwise.
      -- B : 0
    )
    else 1
  #[error.message = "No"]
  assertion
    a = b
`;

describe.each([EVERYTHING, NESTED])("a well laid out block (%#)", (code) => {
  test("is left alone", () => expect(formatted(fenced(code))).toBe(fenced(code)));

  test("comes back from any indentation", () => {
    for (const indentation of ["", "\t", "       "]) {
      expect(formatted(fenced(code.replace(/^ *(?=\S)/gm, indentation)))).toBe(fenced(code));
    }
  });

  test("is indented the same way as it is typed", () => {
    for (const { 0: space, index } of code.matchAll(/^ *(?=\S)/gm))
      expect(indentationAt(code, index, "en")).toBe(space.length);
  });
});

test.each([
  ["en", "scope S:definition   x equals( a+b )*f of a ,b", "scope S: definition x equals (a + b) * f of a, b"],
  ["en", "scope S: assertion P{--a:[1 ;2]} . a  =  -b  # why ", "scope S: assertion P { -- a: [1; 2] }.a = -b  # why"],
  ["en", "scope S: assertion t . 1 . 2 = 5 % - 1", "scope S: assertion t.1 .2 = 5 % - 1"],
  [
    "en",
    "scope S  under   condition a:  \r\n \t\r\nassertion a\r",
    "scope S under condition a:\r\n\r\n  assertion a\r",
  ],
  ["fr", "champ d'application S : assertion (1 ,2)=(1,2)", "champ d'application S : assertion (1, 2) = (1,2)"],
  ["en", "scope S:\n## One\n## two\nassertion a", "scope S:\n## One\n## two\n  assertion a"],
  ["en", " ## One\n ## two\n scope S:", "## One\n ## two\nscope S:"],
  ["en", "scope S:\n    # Later.\n\n# Next.\nscope T:", "scope S:\n  # Later.\n\n# Next.\nscope T:"],
])("spacing in %s: %j", (language, before, after) => {
  expect(formatted(fenced(`${before}\n`), language)).toBe(fenced(`${after}\n`));
});

test("law text, other blocks and broken code are never touched", () => {
  const untouched = `#  Title \n\n   a+b  \n\`\`\`text\n a+b\n\`\`\`\n${fenced("scope S:\nassertion  a+\n")}`;
  const open = "```catala\nscope  S:\n";
  expect(formatted(untouched + fenced(" scope  S:\n") + open)).toBe(untouched + fenced("scope S:\n") + open);
});

test("however a block is spaced, formatting keeps its tokens and is stable", () => {
  const words = (text) => tokenize(text, "en").map((token) => token.text.trimEnd());
  const gaps = fc.infiniteStream(fc.constantFrom(" ", " ", "  ", "\n", "\n\t", " # note\n"));
  const property = fc.property(fc.constantFrom(EVERYTHING, NESTED), gaps, (code, stream) => {
    const respaced = tokenize(code, "en").map(({ start, end, kind }) => {
      return code.slice(start, end) + (kind.endsWith("comment") ? "\n" : stream.next().value);
    });
    const text = fenced(`${respaced.join("")}\n`);
    const once = formatted(text);
    expect(once).not.toBe(text);
    expect(words(once)).toEqual(words(text));
    expect(formatSource(once, "en")).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test.each([
  ["", 0],
  ["scope S:", 2],
  ["declaration structure P:\n  data a content date", 2],
  ["declaration f content money equals $1", 0],
  ["scope S:\n  definition x equals", 4],
  ["scope S:\n  definition x equals\n    a +", 4],
  ["scope S:\n  definition x equals\n    a + b", 2],
  ["scope S:\n  definition x under condition\n    a", 2],
  ["scope S:\n  definition x equals\n    if a then", 6],
  ["scope S:\n  definition x equals\n    if a then\n      b", 4],
  ["scope S:\n  definition x equals\n    match a with pattern", 4],
  ["scope S:\n  definition x equals\n    match a with pattern\n    -- A :", 6],
  ["scope S:\n  definition x equals P {", 4],
  ["scope S:\n  definition x equals P {\n    -- a: 1", 4],
])("a new line after %j is indented by %i", (above, indentation) => {
  expect(indentationAt(`${above}\n\nscope T:`, above.length + 1, "en")).toBe(indentation);
});
