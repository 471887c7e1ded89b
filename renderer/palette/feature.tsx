import { useApp } from "../project/store";
import { showDialog } from "../ui/dialog";
import { commandAction, enabledCommands, menuTitle } from "../workbench/commands";
import type { Feature, Found } from "../workbench/feature";
import { showView } from "../workbench/layout";
import { contributed } from "../workbench/registry";
import { Palette } from "./palette";

export const paletteFeature: Feature = {
  commands: {
    "go.quickOpen": { run: () => showPalette("") },
    "view.palette": { run: () => showPalette(">") },
  },
};

async function showPalette(start: string): Promise<void> {
  const hasProject = useApp.getState().project !== null;
  const finders = hasProject ? contributed("finders") : [];
  const commands = [...commandEntries(), ...(hasProject ? viewEntries() : [])];
  const opener = document.activeElement;
  const chosen = await showDialog<Found>((close) => (
    <Palette start={start} finders={finders} commands={commands} close={close} />
  ));
  if (!chosen) return;
  // A command acts where the user was, so the focus goes back there once the dialog has gone.
  await new Promise((resolve) => setTimeout(resolve));
  if (opener instanceof HTMLElement) opener.focus();
  await chosen.open();
}

function commandEntries(): Found[] {
  return enabledCommands()
    .filter((id) => id !== "view.palette")
    .map((id) => {
      const { label, keys, run } = commandAction(id);
      return { label, keys, detail: menuTitle(id), open: run };
    });
}

/** Views that have no command of their own can still be reached. */
function viewEntries(): Found[] {
  const views = [...contributed("sideViews"), ...contributed("panels")].filter((view) => !view.command);
  return views.map(({ id, title }) => ({ label: title(), detail: menuTitle("view.files"), open: () => showView(id) }));
}
