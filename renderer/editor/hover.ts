// Says what a name is when the pointer rests on it.
import { type EditorView, hoverTooltip, type Tooltip } from "@codemirror/view";
import type { Hover } from "../../core/editor/hover";
import type { Language } from "../../core/source/language";
import { core } from "../bridge";
import { openFile } from "../documents/store";
import { colouredNodes } from "./colours";
import { element, sentence } from "./dom";
import { placeIn } from "./query";
import { codeAt, languageOf } from "./structure";
import { kindText, text } from "./text";

export const hover = hoverTooltip(describe, { hoverTime: 350, hideOnChange: true });

async function describe({ state }: EditorView, offset: number): Promise<Tooltip | null> {
  if (!codeAt(state, offset)) return null;
  const reply = await core("editor.hover", placeIn(state, offset)).reply;
  const found = reply.ok ? reply.value : null;
  return (
    found && { pos: found.start, end: found.end, above: true, create: () => ({ dom: card(found, languageOf(state)) }) }
  );
}

function card({ kind, owner, code, doc, declaration }: Hover, language: Language): HTMLElement {
  const dom = element(
    "div",
    "name-card",
    element("p", "soft", owner ? text().kindOf(kindText()[kind], owner) : kindText()[kind]),
    element("pre", "", ...colouredNodes(code, language)),
  );
  if (doc) dom.append(element("p", "name-doc", ...sentence(doc)));
  if (declaration) {
    const link = element(
      "button",
      "button button-link",
      text().declaredIn(declaration.headings.at(-1) ?? declaration.file),
    );
    link.addEventListener("click", () => void openFile(declaration.file, declaration));
    dom.append(link);
  }
  return dom;
}
