import { FileCog } from "lucide-react";
import { on, valueOrReport } from "../bridge";
import { showDialog } from "../ui/dialog";
import { toast } from "../ui/toast";
import type { Feature } from "../workbench/feature";
import { focusTab } from "../workbench/focus";
import { openTab } from "../workbench/tabs";
import { NewProjectDialog } from "./new-project-dialog";
import { closeDraft, saveDraft, useDraft } from "./settings-draft";
import { SettingsPage } from "./settings-page";
import { text } from "./settings-text";
import { useApp } from "./store";

export const projectFeature: Feature = {
  tabKinds: [
    {
      kind: "project-settings",
      title: () => text().title,
      icon: FileCog,
      Component: SettingsPage,
      restored: true,
      save: saveDraft,
      beforeClose: closeDraft,
    },
  ],
  fileActions: (file) => (file === "clerk.toml" ? [{ label: text().title, run: showSettings }] : []),
  commands: {
    "project.new": { run: () => showDialog((close) => <NewProjectDialog close={close} />) },
    "project.settings": { run: showSettings },
  },
  start() {
    on("notice", ({ severity, message }) => toast(message, { tone: severity === "error" ? "bad" : "caution" }));
    on("project.trustChanged", ({ trusted }) => {
      useApp.setState(({ project }) => ({ project: project && { ...project, trusted } }));
    });
    window.addEventListener(
      "dragover",
      (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault(),
    );
    // Before the editor, which would paste the file's text.
    window.addEventListener("drop", openDropped, { capture: true });
  },
  projectClosed: () => useDraft.setState(useDraft.getInitialState()),
};

function showSettings(): void {
  openTab("project-settings");
  focusTab();
}

function openDropped(event: DragEvent): void {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  event.stopPropagation();
  void window.greffe.openDropped(file).then(valueOrReport);
}
