// Which views are in sight, and how large.
import { create } from "zustand";
import { focusRegion } from "./focus";
import { contributed } from "./registry";

export interface Layout {
  readonly sideView: string;
  readonly sidebarShown: boolean;
  readonly panel: string | undefined;
  readonly panelShown: boolean;
  /** In pixels. */
  readonly sidebarWidth: number;
  readonly panelHeight: number;
  /** The percentage of the sidebar's height that the pinned view takes. */
  readonly pinnedShare: number;
}

export const FIRST_LAYOUT: Layout = {
  sideView: "files",
  sidebarShown: true,
  panel: undefined,
  panelShown: false,
  sidebarWidth: 284,
  panelHeight: 240,
  pinnedShare: 56,
};

export const useLayout = create<Layout>(() => FIRST_LAYOUT);

/** Shows a side view or a bottom panel. */
export function showView(id: string, { focus = true } = {}): void {
  const side = contributed("sideViews").find((view) => view.id === id);
  if (!side) useLayout.setState({ panel: id, panelShown: true });
  else useLayout.setState(side.pinned ? { sidebarShown: true } : { sideView: id, sidebarShown: true });
  if (focus) focusRegion(`[data-view="${id}"]`);
}

export function hidePanel(): void {
  useLayout.setState({ panelShown: false });
  focusRegion("[data-tab-content]");
}
