import { SquareTerminal } from "lucide-react";
import { on } from "../bridge";
import { commandTitle } from "../workbench/commands";
import type { Feature } from "../workbench/feature";
import { hidePanel, showView } from "../workbench/layout";
import { TerminalActions, TerminalPanel } from "./panel";
import { currentTheme } from "./screen";
import { forgetTerminal, openTerminal, sessionOf, useTerminals } from "./store";

export const terminalFeature: Feature = {
  panels: [
    {
      id: "terminal",
      title: () => commandTitle("view.terminal"),
      icon: SquareTerminal,
      Component: TerminalPanel,
      Actions: TerminalActions,
      command: "view.terminal",
    },
  ],
  commands: {
    "view.terminal": {
      run: () => (document.activeElement?.closest("[data-view='terminal']") ? hidePanel() : showView("terminal")),
    },
    "terminal.new": {
      async run() {
        await openTerminal();
        showView("terminal");
      },
    },
  },
  start() {
    on("terminal.data", ({ id, data }) => sessionOf(id)?.terminal.write(data));
    on("terminal.exit", ({ id }) => forgetTerminal(id));
    new MutationObserver(() => {
      for (const { terminal } of useTerminals.getState().sessions) terminal.options.theme = currentTheme();
    }).observe(document.documentElement, { attributeFilter: ["data-theme"] });
  },
  projectClosed: () => useTerminals.getState().sessions.forEach(({ id }) => forgetTerminal(id)),
};
