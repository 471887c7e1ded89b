import { Package } from "lucide-react";
import { on } from "../bridge";
import { documentOf, useDocuments } from "../documents/store";
import type { Feature } from "../workbench/feature";
import { focusTab } from "../workbench/focus";
import { openTab } from "../workbench/tabs";
import { BuildPage } from "./build-page";
import { forgetBuilds, runCi } from "./steps";
import { noteChanges, useBuild } from "./store";
import { text } from "./text";

export const buildFeature: Feature = {
  tabKinds: [
    { kind: "build", title: () => text().title, icon: Package, Component: BuildPage, inRail: true, restored: true },
  ],
  commands: {
    "view.build": { run: show },
    "build.ci": { enabled: () => !useBuild.getState().running, run: () => (show(), runCi()) },
  },
  start() {
    // An open document tells of its own changes, saved or not.
    on("files.changed", ({ files }) => noteChanges(files.filter((file) => !documentOf(file))));
    useDocuments.subscribe(({ documents }, before) => {
      const changed = [...before.documents].filter(
        ([file, { text, savedText }]) => (documents.get(file)?.text ?? savedText) !== text,
      );
      noteChanges(changed.map(([file]) => file));
    });
  },
  projectClosed: forgetBuilds,
};

function show(): void {
  openTab("build");
  focusTab();
}
