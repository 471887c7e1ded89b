// Keeps a project's tabs and layout from one start to the next.
import * as z from "zod/mini";
import type { Project } from "../../preload/data";
import { call } from "../bridge";
import { FIRST_LAYOUT, useLayout } from "./layout";
import { contributed, tabKind } from "./registry";
import { openTab, useTabs } from "./tabs";

const TAB = z.object({ kind: z.string(), subject: z.string() });
const SESSION = z.object({
  version: z.literal(1),
  tabs: z.array(TAB),
  active: z.optional(TAB),
  keepsakes: z.optional(z.record(z.string(), z.unknown())),
  layout: z.object({
    sideView: z.string(),
    panel: z.optional(z.string()),
    panelShown: z.boolean(),
    sidebarWidth: z.number(),
    panelHeight: z.number(),
    pinnedShare: z.number(),
  }),
});

/** Gives whether there was a session to restore. The sidebar always comes back, since the tests are in it. */
export function restoreSession(project: Project, exists: (file: string) => boolean): boolean {
  const session = SESSION.safeParse(project.session).data;
  useLayout.setState({ ...FIRST_LAYOUT, ...session?.layout });
  for (const { name, restore } of contributed("keepsakes")) restore(session?.keepsakes?.[name]);
  for (const tab of session ? [...session.tabs, session.active] : []) {
    const kind = tab && tabKind(tab.kind);
    if (kind?.restored && (!kind.followsFile || exists(tab!.subject))) openTab(tab!.kind, tab!.subject);
  }
  return session !== undefined;
}

/** Saves each change, until the function that it gives is called. */
export function keepSession(): () => void {
  let saved = "";
  function save(): void {
    const { tabs, recent } = useTabs.getState();
    const restored = ({ kind }: { kind: string }): boolean => tabKind(kind)?.restored === true;
    const session = {
      version: 1,
      tabs: tabs.filter(restored),
      active: recent.find(restored),
      layout: useLayout.getState(),
      keepsakes: Object.fromEntries(contributed("keepsakes").map(({ name, read }) => [name, read()])),
    };
    const json = JSON.stringify(session);
    if (json !== saved) void call("session.save", { session: JSON.parse((saved = json)) });
  }
  save();
  const stops = [useTabs, useLayout, ...contributed("keepsakes")].map(({ subscribe }) => subscribe(save));
  return () => stops.forEach((stop) => stop());
}
