import { History } from "lucide-react";
import { basename } from "pathe";
import { commandTitle } from "../workbench/commands";
import type { Feature } from "../workbench/feature";
import { activeFile, openTab } from "../workbench/tabs";
import { HistoryTab } from "./history-tab";
import { text } from "./text";

export const historyFeature: Feature = {
  tabKinds: [
    {
      kind: "history",
      title: (file) => text().tab(basename(file)),
      icon: History,
      Component: HistoryTab,
      single: true,
      followsFile: true,
    },
  ],
  fileActions: (file) => [{ label: commandTitle("file.history"), run: () => openTab("history", file) }],
  commands: {
    "file.history": { enabled: () => activeFile() !== undefined, run: () => openTab("history", activeFile()) },
  },
};
