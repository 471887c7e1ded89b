import { Printer } from "lucide-react";
import { basename } from "pathe";
import { languageOfPath } from "../../core/source/language";
import { commandTitle } from "../workbench/commands";
import type { Feature } from "../workbench/feature";
import { activeFile, openTab } from "../workbench/tabs";
import { PreviewTab } from "./preview-tab";
import { text } from "./text";

export const publishingFeature: Feature = {
  tabKinds: [
    {
      kind: "preview",
      title: (file) => text().tab(basename(file)),
      icon: Printer,
      Component: PreviewTab,
      single: true,
      followsFile: true,
    },
  ],
  fileActions: (file) =>
    canPublish(file) ? [{ label: commandTitle("file.publish"), run: () => openTab("preview", file) }] : [],
  commands: {
    "file.publish": { enabled: () => canPublish(activeFile()), run: () => openTab("preview", activeFile()) },
  },
};

function canPublish(file: string | undefined): boolean {
  return file !== undefined && languageOfPath(file) !== undefined && !file.startsWith("libcatala/");
}
