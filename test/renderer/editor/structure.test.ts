import { EditorState } from "@codemirror/state";
import fc from "fast-check";
import { expect, test } from "vitest";
import { codeAt, editedFile, structure, trailAt } from "../../../renderer/editor/structure";

const stateOf = (doc) => EditorState.create({ doc, extensions: [editedFile.of("a.catala_en"), structure] });

const PIECES = [
  "```catala\n",
  "```catala-test-cli\n",
  "```\n",
  "`",
  "# A\n",
  "## B\n",
  "#",
  "text\n",
  "\n",
  "> Using M\n",
  "x",
  '"',
];
const text = (maxLength) => fc.array(fc.constantFrom(...PIECES), { maxLength }).map((pieces) => pieces.join(""));

test("reading only around an edit gives what reading the whole file gives", () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), text(2)), { maxLength: 6 });
  fc.assert(
    fc.property(text(40), edits, (doc, changes) => {
      let state = stateOf(doc);
      for (const [place, length, insert] of changes) {
        const from = place % (state.doc.length + 1);
        state = state.update({ changes: { from, to: Math.min(from + length, state.doc.length), insert } }).state;
        expect(state.field(structure)).toEqual(stateOf(state.doc).field(structure));
      }
    }),
    { numRuns: 2000, seed: 1 },
  );
});

test("the trail names the headings in force", () => {
  const doc = "# Act\n\n### Old\n\n## Part\n\n#### Article\n\ntext";
  expect(trailAt(stateOf(doc), doc.length).map(({ title }) => title)).toEqual(["Act", "Part", "Article"]);
});

test("code runs between the fences, or to the end of a block that is still open", () => {
  const closed = stateOf("a\n```catala\nx\n```\n");
  expect([1, 5, 12, 13, 18].map((offset) => codeAt(closed, offset) !== undefined)).toEqual([
    false,
    false,
    true,
    true,
    false,
  ]);
  expect(codeAt(stateOf("```catala\nx\n"), 12)).toBeDefined();
});
