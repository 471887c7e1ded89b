// The check for gaps and conflicts: its button, its commands and its tab.
import { ScanSearch } from "lucide-react";
import type { ReactNode } from "react";
import { languageOfPath } from "../../core/source/language";
import { subjectAtCursor } from "../diagrams/at-cursor";
import { StatusIcon } from "../ui/notice";
import { toast } from "../ui/toast";
import { commandTitle } from "../workbench/commands";
import type { Feature } from "../workbench/feature";
import { activeFile, openTab } from "../workbench/tabs";
import { ToolbarButton } from "../workbench/toolbar-button";
import { GapsTab } from "./gaps-tab";
import { checkForGaps, forgetCheck, isChecking, stopCheck, useCheck } from "./store";
import { text } from "./text";

export const gapsFeature: Feature = {
  tabKinds: [
    {
      kind: "gaps",
      title: () => text().title,
      icon: ScanSearch,
      Component: GapsTab,
      Badge: Busy,
      single: true,
      // Nothing else would show that it still runs.
      beforeClose: async () => (stopCheck(), true),
    },
  ],
  toolbarItems: [{ id: "gaps", side: "end", Component: CheckButton }],
  commands: {
    "gaps.check": { run: checkProject },
    "gaps.checkFile": { enabled: isInLaw, run: () => checkForGaps({ file: activeFile() }) },
    "gaps.checkScope": { enabled: isInLaw, run: checkScopeAtCursor },
    "gaps.stop": { enabled: () => isChecking(), run: stopCheck },
  },
  fileActions: (file) =>
    languageOfPath(file) ? [{ label: commandTitle("gaps.checkFile"), run: () => checkForGaps({ file }) }] : [],
  projectClosed: forgetCheck,
};

function checkProject(): void {
  if (isChecking() && useCheck.getState().check?.extent.file === undefined) openTab("gaps");
  else void checkForGaps();
}

async function checkScopeAtCursor(): Promise<void> {
  const subject = await subjectAtCursor();
  if (subject) await checkForGaps(subject);
  else toast(text().noScopeHere);
}

function isInLaw(): boolean {
  return languageOfPath(activeFile() ?? "") !== undefined;
}

function CheckButton(): ReactNode {
  return (
    <ToolbarButton icon={ScanSearch} label={commandTitle("gaps.check")} labelledFrom={900} onPress={checkProject} />
  );
}

function Busy(): ReactNode {
  return useCheck(isChecking) && <StatusIcon tone="busy" size={13} />;
}
