import { FlaskConical } from "lucide-react";
import { languageOfPath } from "../../core/source/language";
import { on } from "../bridge";
import { documentOf, useDocuments } from "../documents/store";
import { useApp } from "../project/store";
import { useLocale } from "../ui/locale";
import type { Feature } from "../workbench/feature";
import { activeFile, useTabs } from "../workbench/tabs";
import { useAccepted } from "./accept";
import { CONFIGURATION, readConfiguration, useConfiguration } from "./configuration";
import { Explorer, ExplorerActions, useFilter } from "./explorer";
import { failures } from "./results";
import {
  discoverTests,
  isRunning,
  markStale,
  now,
  resetTests,
  runTests,
  selectionOf,
  stopTests,
  useTests,
} from "./store";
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
  commands: {
    "tests.runAll": { run: runAll },
    "tests.runFile": {
      enabled: () => useTests.getState().files?.some(({ file }) => file === activeFile()) ?? false,
      run: () => runTests({ files: [activeFile()!] }),
    },
    "tests.runFailed": { enabled: () => failedIds().length > 0, run: () => runTests(selectionOf(failedIds())) },
    "tests.nextFailure": {
      enabled: () => failedIds().length > 0,
      run: () => showTest(nextFailure(useTabs.getState().active?.subject) ?? failedIds()[0]!),
    },
    "tests.stop": { enabled: () => isRunning(), run: stopTests },
  },
  start() {
    // An open document tells of its own changes, saved or not.
    on("files.changed", ({ files }) => files.filter((file) => !documentOf(file)).forEach(noteChange));
    useDocuments.subscribe(({ documents }, before) => {
      for (const [file, old] of before.documents) {
        const document = documents.get(file);
        if ((document?.text ?? old.savedText) !== old.text || (document?.missing ?? false) !== old.missing)
          noteChange(file);
        else if (file === CONFIGURATION && document?.savedText !== old.savedText) void readConfiguration();
      }
    });
    // A change of language restarts the core, and rewords its messages.
    useLocale.subscribe(({ locale }, before) => locale !== before.locale && useApp.getState().project && void scan());
  },
  projectOpened: scan,
  projectClosed() {
    clearTimeout(pause);
    changes.clear();
    resetTests();
    useAccepted.setState(useAccepted.getInitialState());
    useConfiguration.setState(useConfiguration.getInitialState());
    useFilter.setState(useFilter.getInitialState());
  },
};

function scan(): Promise<unknown> {
  return Promise.all([discoverTests(), readConfiguration()]);
}

const PAUSE_MILLISECONDS = 350;

/** When each file last changed, until there is a pause in the changes. */
const changes = new Map<string, number>();
let pause: ReturnType<typeof setTimeout> | undefined;

function noteChange(file: string): void {
  changes.set(file, now());
  clearTimeout(pause);
  pause = setTimeout(() => {
    void discoverTests();
    if (changes.has(CONFIGURATION)) void readConfiguration();
    for (const [changed, time] of changes) {
      if (languageOfPath(changed) || changed === CONFIGURATION) void markStale(changed, time);
    }
    changes.clear();
  }, PAUSE_MILLISECONDS);
}

function failedIds(): string[] {
  return failures(useTests.getState()).map(({ id }) => id);
}

function tabTitle(id: string): string {
  const result = useTests.getState().results.get(id);
  return result ? testLabel(result) : text().tests;
}
