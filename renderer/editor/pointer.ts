// What the pointer can do in the editor: follow a name with Ctrl or Command, and open the context menu.
import { EditorView } from "@codemirror/view";
import { attempt } from "../bridge";
import { IS_MAC } from "../ui/keys";
import { type MenuEntry, showContextMenu } from "../ui/menu";
import { commandAction, runCommand } from "../workbench/commands";
import { sectionAt } from "./structure";
import { text } from "./text";

export const pointer = EditorView.domEventHandlers({
  mousedown(event, view) {
    if (event.button !== 0 || !(IS_MAC ? event.metaKey : event.ctrlKey)) return false;
    const anchor = view.posAtCoords(event);
    if (anchor === null || !hasNames(view, anchor)) return false;
    view.dispatch({ selection: { anchor } });
    runCommand("go.declaration");
    return true;
  },

  contextmenu(event, view) {
    const { from, to, head } = view.state.selection.main;
    // The keyboard's menu key has no pointer, and means the cursor.
    const clicked = event.button === 2 || event.ctrlKey ? view.posAtCoords(event) : null;
    if (clicked !== null && (clicked < from || clicked > to)) view.dispatch({ selection: { anchor: clicked } });
    const cursor = clicked === null ? view.coordsAtPos(head) : null;
    const at = cursor ? { x: cursor.left, y: cursor.bottom } : { x: event.clientX, y: event.clientY };
    showContextMenu(text().editing, at, entries(view));
    return true;
  },
});

function hasNames(view: EditorView, offset: number): boolean {
  const kind = sectionAt(view.state, offset)?.kind;
  return kind === "code" || kind === "directive" || kind === "cram";
}

function entries(view: EditorView): MenuEntry[] {
  const { readOnly, selection } = view.state;
  const { from, to, empty, head } = selection.main;
  const copy = (): Promise<unknown> => attempt("clipboard.write", { text: view.state.sliceDoc(from, to) });
  const replace = (insert: string, userEvent: string): void =>
    view.dispatch(view.state.replaceSelection(insert), { userEvent });
  const cut = async (): Promise<void> => void ((await copy()) !== undefined && replace("", "delete.cut"));
  async function paste(): Promise<void> {
    const pasted = await attempt("clipboard.read", {});
    const filters = view.state.facet(EditorView.clipboardInputFilter);
    if (pasted)
      replace(
        filters.reduce((filtered, filter) => filter(filtered, view.state), pasted),
        "input.paste",
      );
  }
  const isCode = sectionAt(view.state, head)?.kind === "code";
  const aboutName = (["go.declaration", "go.definitions", "go.uses", "edit.rename"] as const).map(commandAction);
  const aboutRules = (["diagram.exceptions", "diagram.variables", "gaps.checkScope"] as const).map(commandAction);
  return [
    ...(hasNames(view, head) ? [...aboutName, "separator" as const] : []),
    ...(isCode ? [commandAction("cases.tryHere"), commandAction("why.explain"), "separator" as const] : []),
    ...(isCode ? [...aboutRules, "separator" as const] : []),
    { label: text().cut, keys: "Mod+X", isDisabled: empty || readOnly, run: cut },
    { label: text().copy, keys: "Mod+C", isDisabled: empty, run: copy },
    { label: text().paste, keys: "Mod+V", isDisabled: readOnly, run: paste },
    "separator",
    commandAction("edit.format"),
  ];
}
