// The outline view, and the articles and scopes that quick open offers.
import { TableOfContents } from "lucide-react";
import type { ProjectSymbol } from "../../core/editor/outline";
import { core } from "../bridge";
import { openFile } from "../documents/store";
import type { Feature, Found } from "../workbench/feature";
import { ICONS } from "./icons";
import { OutlineView } from "./outline-view";
import { text } from "./text";

export const outlineFeature: Feature = {
  sideViews: [
    {
      id: "outline",
      title: () => text().title,
      icon: TableOfContents,
      Component: OutlineView,
      command: "view.outline",
    },
  ],
  finders: [
    { id: "articles", title: () => text().articles, entries: () => found(({ kind }) => kind === "heading") },
    { id: "declarations", title: () => text().declarations, entries: () => found(({ kind }) => kind !== "heading") },
  ],
};

async function found(wanted: (symbol: ProjectSymbol) => boolean): Promise<Found[]> {
  const reply = await core("editor.symbols", {}).reply;
  return (reply.ok ? reply.value : []).filter(wanted).map((symbol) => ({
    label: symbol.name,
    detail: symbol.file,
    icon: ICONS[symbol.kind],
    open: () => openFile(symbol.file, symbol),
  }));
}
