// Which diagram is shown. There is one tab for them all, so going from one to another does not pile tabs up.
import { create } from "zustand";
import type { VariableAddress } from "../../core/service/features/diagrams";
import { openTab } from "../workbench/tabs";

export type View = "exceptions" | "variables" | "scopes";

interface Diagram {
  readonly view: View;
  readonly subject: VariableAddress | undefined;
}

export const useDiagram = create<Diagram>(() => ({ view: "scopes", subject: undefined }));

export function openDiagram(view: View, subject = useDiagram.getState().subject): void {
  useDiagram.setState({ view, subject });
  openTab("diagram");
}
