import { CircleHelp } from "lucide-react";
import { on } from "../bridge";
import { useEditor } from "../editor/session";
import type { Feature } from "../workbench/feature";
import { explainAtCursor, hasRun, valueHover } from "./hover";
import { useLastRun } from "./last-run";
import { useWhy } from "./open";
import { text } from "./text";
import { askAgain } from "./use-core";
import { WhyTab } from "./why-tab";

export const whyFeature: Feature = {
  tabKinds: [{ kind: "why", title: () => text().why, icon: CircleHelp, Component: WhyTab, single: true }],
  editorExtensions: [valueHover],
  commands: {
    "why.explain": {
      enabled: hasRun,
      run: () => explainAtCursor(useEditor.getState().view),
    },
  },
  start() {
    // Typing cannot change the law while one of these views is in front, but these can.
    on("files.changed", askAgain);
    on("documents.changed", askAgain);
    on("project.trustChanged", askAgain);
  },
  projectClosed() {
    useLastRun.setState({ run: undefined });
    useWhy.setState({ asked: undefined });
  },
};
