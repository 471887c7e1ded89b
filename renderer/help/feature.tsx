import { BookOpenText } from "lucide-react";
import { useApp } from "../project/store";
import { useAccepted } from "../review/accept";
import { showDialog } from "../ui/dialog";
import { commandTitle } from "../workbench/commands";
import type { Feature } from "../workbench/feature";
import { focusTab } from "../workbench/focus";
import { openTab } from "../workbench/tabs";
import { SyntaxDialog, SyntaxTab } from "./syntax-sheet";
import { ACCEPT_STEP, advance, endTour, showFirstStep, startTour, useTour } from "./tour";
import { TourBanner } from "./tour-banner";

export const helpFeature: Feature = {
  tabKinds: [
    {
      kind: "syntax",
      title: () => commandTitle("help.syntax"),
      icon: BookOpenText,
      Component: SyntaxTab,
      single: true,
      restored: true,
    },
  ],
  banners: [TourBanner],
  commands: { "help.tour": { run: startTour }, "help.syntax": { run: showSyntax } },
  start() {
    useAccepted.subscribe(({ accepted }, before) => {
      if (accepted && accepted !== before.accepted && useTour.getState().step === ACCEPT_STEP)
        void advance(ACCEPT_STEP);
    });
  },
  projectOpened: () => useTour.getState().step === "awaited" && showFirstStep(),
  projectClosed: () => useTour.getState().step !== "awaited" && endTour(),
};

function showSyntax(): void {
  if (!useApp.getState().project) return void showDialog((close) => <SyntaxDialog close={close} />);
  openTab("syntax");
  focusTab();
}
