import { EditorState } from "@codemirror/state";
import { expect, test } from "vitest";
import { portablePaste } from "../../../renderer/editor/paste";
import { editedFile, structure } from "../../../renderer/editor/structure";

/** Pastes at the `¦`, which then marks the cursor. */
function check(marked, pasted) {
  const state = EditorState.create({
    doc: marked.replace("¦", ""),
    selection: { anchor: marked.indexOf("¦") },
    extensions: [editedFile.of("a.catala_fr"), structure, portablePaste],
  });
  const after = state.update(state.replaceSelection(pasted), { userEvent: "input.paste" }).state;
  return after.update(after.replaceSelection("¦")).state.doc.toString();
}

const code = (text) => `\`\`\`catala\n${text}\n\`\`\`\n`;

test("code is made portable, and the cursor follows it", () => {
  expect(check(code("x ¦ y"), "l’aide – 1\u202f000\u00a0€")).toBe(code("x l'aide - 1 000 €¦ y"));
  expect(check(code("¦"), "– Seule : 0")).toBe(code("-- Seule : 0¦"));
});

test("prose, comments and recorded outputs are left alone", () => {
  expect(check("Selon ¦", "l’aide – 1")).toBe("Selon l’aide – 1¦");
  expect(check(code("x # ¦"), "l’aide\nl’aide")).toBe(code("x # l’aide\nl'aide¦"));
  expect(check("```catala-test-cli\n¦\n```\n", "l’aide")).toBe("```catala-test-cli\nl’aide¦\n```\n");
});

test("a passage with both law and code has only its code changed", () => {
  expect(check("¦", `L’aide.\n${code("l’aide")}L’aide.`)).toBe(`L’aide.\n${code("l'aide")}L’aide.¦`);
  expect(check(code("¦"), "l’a\n```\nL’aide.\n```catala\nl’b")).toBe(code("l'a\n```\nL’aide.\n```catala\nl'b¦"));
});
