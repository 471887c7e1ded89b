// The diagrams' tab and commands. From the editor, each opens on the variable or scope at the cursor.
import { Workflow } from "lucide-react";
import type { ReactNode } from "react";
import type { Feature } from "../workbench/feature";
import { focusTab } from "../workbench/focus";
import { ToolbarButton } from "../workbench/toolbar-button";
import { subjectAtCursor } from "./at-cursor";
import { DiagramTab } from "./diagram-tab";
import { openDiagram, useDiagram, type View } from "./store";
import { text } from "./text";

export const diagramsFeature: Feature = {
  tabKinds: [{ kind: "diagram", title: () => text().diagrams, icon: Workflow, Component: DiagramTab, single: true }],
  toolbarItems: [{ id: "diagrams", side: "start", Component: DiagramsButton }],
  commands: {
    "diagram.exceptions": { run: () => show("exceptions") },
    "diagram.variables": { run: () => show("variables") },
    "diagram.scopes": { run: () => show("scopes") },
  },
  projectClosed: () => useDiagram.setState(useDiagram.getInitialState()),
};

async function show(view: View): Promise<void> {
  openDiagram(view, await subjectAtCursor());
  focusTab();
}

function DiagramsButton(): ReactNode {
  async function showNearest(): Promise<void> {
    const subject = await subjectAtCursor();
    openDiagram(!subject ? useDiagram.getState().view : subject.variable ? "exceptions" : "variables", subject);
  }
  return (
    <ToolbarButton
      variant="quiet"
      icon={Workflow}
      label={text().diagrams}
      labelledFrom={700}
      onPress={() => void showNearest()}
    />
  );
}
