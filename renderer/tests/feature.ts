import { FlaskConical } from "lucide-react";
import type { TestItem } from "../../core/clerk/results";
import { useEditor } from "../editor/session";
import { useApp } from "../project/store";
import { useLocale } from "../ui/locale";
import type { Feature } from "../workbench/feature";
import { activeFile, useTabs } from "../workbench/tabs";
import { followChanges, forgetChanges, isLive, setLive } from "./changes";
import { readConfiguration, useConfiguration } from "./configuration";
import { Explorer, ExplorerActions, useFilter } from "./explorer";
import { run, testGutter, testsAtCursor } from "./gutter";
import { failures } from "./results";
import { discoverTests, isRunning, resetTests, runTests, selectionOf, stopTests, useTests } from "./store";
import { FailureCount, runAll, RunAllButton } from "./summary";
import { testLabel } from "./test-nodes";
import { nextFailure, showTest, TestTab } from "./test-tab";
import { text } from "./text";

export const testsFeature: Feature = {
  sideViews: [
    {
      id: "tests",
      title: () => text().tests,
      icon: FlaskConical,
      Component: Explorer,
      Actions: ExplorerActions,
      Badge: FailureCount,
      command: "view.tests",
      pinned: true,
    },
  ],
  tabKinds: [{ kind: "test", title: tabTitle, icon: FlaskConical, Component: TestTab, single: true }],
  toolbarItems: [{ id: "run-all", side: "end", Component: RunAllButton }],
  editorExtensions: [testGutter],
  commands: {
    "tests.runAll": { run: runAll },
    "tests.runFile": {
      enabled: () => useTests.getState().files?.some(({ file }) => file === activeFile()) ?? false,
      run: () => runTests({ files: [activeFile()!] }),
    },
    "tests.runAtCursor": { enabled: () => cursorTests().length > 0, run: () => run(cursorTests()) },
    "tests.live": { run: () => setLive(!isLive()) },
    "tests.runFailed": { enabled: () => failedIds().length > 0, run: () => runTests(selectionOf(failedIds())) },
    "tests.nextFailure": {
      enabled: () => failedIds().length > 0,
      run: () => showTest(nextFailure(useTabs.getState().active?.subject) ?? failedIds()[0]!),
    },
    "tests.stop": { enabled: () => isRunning(), run: stopTests },
  },
  start() {
    followChanges();
    // A change of language restarts the core, and rewords its messages.
    useLocale.subscribe(({ locale }, before) => locale !== before.locale && useApp.getState().project && void scan());
  },
  projectOpened: scan,
  projectClosed() {
    forgetChanges();
    resetTests();
    useConfiguration.setState(useConfiguration.getInitialState());
    useFilter.setState(useFilter.getInitialState());
  },
};

function scan(): Promise<unknown> {
  return Promise.all([discoverTests(), readConfiguration()]);
}

function cursorTests(): TestItem[] {
  const { view } = useEditor.getState();
  return view ? testsAtCursor(view.state) : [];
}

function failedIds(): string[] {
  return failures(useTests.getState()).map(({ id }) => id);
}

function tabTitle(id: string): string {
  const result = useTests.getState().results.get(id);
  return result ? testLabel(result) : text().tests;
}
