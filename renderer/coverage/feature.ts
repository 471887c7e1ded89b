import { CircleDashed } from "lucide-react";
import type { Feature } from "../workbench/feature";
import { untestedMarks } from "./marks";
import { followRuns, showUntested, stopMeasuring, useCoverage } from "./store";
import { text } from "./text";
import { UntestedTab } from "./untested-tab";

export const coverageFeature: Feature = {
  tabKinds: [{ kind: "untested", title: () => text().title, icon: CircleDashed, Component: UntestedTab, single: true }],
  editorExtensions: [untestedMarks],
  commands: {
    "tests.untested": { run: showUntested },
    "tests.hideUntested": {
      enabled: () => useCoverage.getState().isMarked,
      run: () => useCoverage.setState({ isMarked: false }),
    },
  },
  start: followRuns,
  projectClosed() {
    stopMeasuring();
    useCoverage.setState(useCoverage.getInitialState());
  },
};
