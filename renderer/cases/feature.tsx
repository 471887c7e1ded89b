import { ClipboardPen } from "lucide-react";
import type { ReactNode } from "react";
import { on } from "../bridge";
import { useEditor } from "../editor/session";
import { editedFile } from "../editor/structure";
import type { Feature } from "../workbench/feature";
import { focusRegion } from "../workbench/focus";
import { openTab, useTabs } from "../workbench/tabs";
import { ToolbarButton } from "../workbench/toolbar-button";
import { CaseTab, caseTitle } from "./case-tab";
import { draftKeepsake, draftOf, followMove, useDrafts } from "./drafts";
import { scopeAt, tryButtons } from "./editor";
import { openCase } from "./open";
import { saveCase } from "./save";
import { ScopesTab } from "./scopes-tab";
import { text } from "./text";

export const casesFeature: Feature = {
  tabKinds: [
    { kind: "scopes", title: () => text().tryACase, icon: ClipboardPen, Component: ScopesTab, single: true },
    { kind: "case", title: tabTitle, icon: ClipboardPen, Component: CaseTab, restored: true, save: saveCase },
  ],
  toolbarItems: [{ id: "try-a-case", side: "end", Component: TryButton }],
  editorExtensions: [tryButtons],
  keepsakes: [draftKeepsake],
  commands: {
    "cases.try": { run: chooseScope },
    "cases.tryHere": { enabled: () => caseAtCursor() !== undefined, run: () => openCase(caseAtCursor()!) },
  },
  start() {
    on("files.moved", followMove);
    // The strip of tabs does not know that a title changes when a case becomes a test.
    useDrafts.subscribe(({ drafts: [latest] }, before) => {
      const old = before.drafts.find(({ id }) => id === latest?.id);
      if (old && caseTitle(old) !== caseTitle(latest!)) useTabs.setState(({ tabs }) => ({ tabs: [...tabs] }));
    });
  },
};

function tabTitle(id: string): string {
  const draft = draftOf(id);
  return draft ? caseTitle(draft) : text().tryACase;
}

function chooseScope(): void {
  openTab("scopes");
  focusRegion("[data-tab-content] .filter");
}

function caseAtCursor(): { file: string; scope: string } | undefined {
  const state = useEditor.getState().view?.state;
  const scope = state && scopeAt(state);
  return scope ? { file: state.facet(editedFile), scope } : undefined;
}

function TryButton(): ReactNode {
  return <ToolbarButton icon={ClipboardPen} label={text().tryACase} labelledFrom={620} onPress={chooseScope} />;
}
