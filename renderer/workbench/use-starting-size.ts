import { useMemo } from "react";
import { useLayout } from "./layout";

/** The size that a pane had when it last appeared. It must not follow a drag, which would start the layout afresh. */
export function useStartingSize(size: "sidebarWidth" | "panelHeight" | "pinnedShare", shown: boolean): number {
  return useMemo(() => (shown ? useLayout.getState()[size] : 0), [size, shown]);
}
