import { on } from "../bridge";
import { onShortcut, runUnlessBusy } from "./commands";
import type { Feature } from "./feature";
import { focusTab, stepRegion } from "./focus";
import { useLayout } from "./layout";
import { tabKind } from "./registry";
import { closeTab, dropTabs, stepTab, useTabs } from "./tabs";

const hasTabs = (): boolean => useTabs.getState().active !== undefined;

export const workbenchFeature: Feature = {
  start() {
    on("command", runUnlessBusy);
    window.addEventListener("keydown", onShortcut);
  },
  projectClosed: () => dropTabs(() => true),
  commands: {
    "file.save": { enabled: () => saveAction() !== undefined, run: () => saveAction()?.() },
    "file.close": { enabled: hasTabs, run: () => closeTab(useTabs.getState().active!).then(focusTab) },
    "go.nextTab": { enabled: hasTabs, run: () => goToTab(1) },
    "go.previousTab": { enabled: hasTabs, run: () => goToTab(-1) },
    "go.nextPart": { run: () => stepRegion(1) },
    "go.previousPart": { run: () => stepRegion(-1) },
    "view.sidebar": { run: () => useLayout.setState(({ sidebarShown }) => ({ sidebarShown: !sidebarShown })) },
  },
};

function goToTab(step: 1 | -1): void {
  stepTab(step);
  focusTab();
}

function saveAction(): (() => unknown) | undefined {
  const { active } = useTabs.getState();
  const save = active && tabKind(active.kind)?.save;
  return save && (() => save(active.subject));
}
