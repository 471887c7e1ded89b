// The open tabs, and which one is in front.
import { create } from "zustand";
import type { Tab } from "./feature";
import { tabKind } from "./registry";

interface TabsState {
  readonly tabs: readonly Tab[];
  readonly active: Tab | undefined;
  /** The same tabs, the one most recently in front first. */
  readonly recent: readonly Tab[];
}

export const useTabs = create<TabsState>(() => ({ tabs: [], active: undefined, recent: [] }));

export function tabKey({ kind, subject }: Tab): string {
  return `${kind}:${subject}`;
}

/** Brings a tab to the front, and adds it after the current one when it is new. */
export function openTab(kind: string, subject = ""): void {
  const { tabs, active, recent } = useTabs.getState();
  const known = tabs.find((tab) => tab.kind === kind && (tab.subject === subject || tabKind(kind)?.single));
  const tab = known?.subject === subject ? known : { kind, subject };
  const next = known
    ? tabs.map((other) => (other === known ? tab : other))
    : tabs.toSpliced(active ? tabs.indexOf(active) + 1 : tabs.length, 0, tab);
  useTabs.setState({ tabs: next, active: tab, recent: [tab, ...recent.filter((other) => other !== known)] });
}

/** Asks the tab's kind first. Resolves to whether the tab closed. */
export async function closeTab({ kind, subject }: Tab): Promise<boolean> {
  if ((await tabKind(kind)?.beforeClose?.(subject)) === false) return false;
  dropTabs((tab) => tab.kind === kind && tab.subject === subject);
  return true;
}

/** Stops at the first one that the user keeps. */
export async function closeTabs(tabs: readonly Tab[]): Promise<void> {
  for (const tab of tabs) if (!(await closeTab(tab))) return;
}

/** Closes tabs without asking. */
export function dropTabs(matches: (tab: Tab) => boolean): void {
  replaceTabs((tab) => (matches(tab) ? undefined : tab));
}

export function replaceTabs(change: (tab: Tab) => Tab | undefined): void {
  const { tabs, recent } = useTabs.getState();
  const changed = new Map(tabs.map((tab) => [tab, change(tab)]));
  const kept = (list: readonly Tab[]): Tab[] => list.flatMap((tab) => changed.get(tab) ?? []);
  useTabs.setState({ tabs: kept(tabs), recent: kept(recent), active: kept(recent)[0] });
}

export function stepTab(step: 1 | -1): void {
  const { tabs, active } = useTabs.getState();
  const next = active && tabs.at((tabs.indexOf(active) + step) % tabs.length);
  if (next) openTab(next.kind, next.subject);
}

export function moveTab(tab: Tab, index: number): void {
  useTabs.setState(({ tabs }) => ({ tabs: tabs.filter((other) => other !== tab).toSpliced(index, 0, tab) }));
}

/** The file of the tab in front, when that tab is a file's editor. */
export function activeFile({ active }: TabsState = useTabs.getState()): string | undefined {
  return active?.kind === "file" ? active.subject : undefined;
}
