// Runs a command, whether it comes from a menu, a shortcut, the palette or a button.
import { COMMANDS, MENUS, type Command, type CommandId, type MenuName } from "../../preload/commands";
import { attempt } from "../bridge";
import { useApp } from "../project/store";
import { isDialogShown } from "../ui/dialog";
import { fromAccelerator, IS_MAC, matchesKeys } from "../ui/keys";
import { catalogue, locale } from "../ui/locale";
import type { Action } from "../ui/menu";
import type { Handler } from "./feature";
import { showView } from "./layout";
import { contributed, features } from "./registry";

const TABLE: Readonly<Record<CommandId, Command>> = COMMANDS;
const IDS = Object.keys(TABLE) as CommandId[];

const menuTitles = catalogue<Record<MenuName, string>>(
  { file: "File", edit: "Edit", insert: "Insert", view: "View", go: "Go", tests: "Tests", help: "Help" },
  {
    file: "Fichier",
    edit: "Édition",
    insert: "Insertion",
    view: "Affichage",
    go: "Aller",
    tests: "Tests",
    help: "Aide",
  },
);

export function runCommand(id: CommandId): void {
  if (isEnabled(id)) handlerOf(id)?.run();
}

export function enabledCommands(): CommandId[] {
  return IDS.filter(isEnabled);
}

/** A command as an entry of a menu. */
export function commandAction(id: CommandId): Action {
  return { label: commandTitle(id), keys: commandKeys(id), isDisabled: !isEnabled(id), run: () => runCommand(id) };
}

export function commandTitle(id: CommandId): string {
  return TABLE[id][locale()];
}

/** The name of the menu that holds a command: "Article" means little without "Insert". */
export function menuTitle(id: CommandId): string | undefined {
  const name = (Object.keys(MENUS) as MenuName[]).find((menu) => MENUS[menu].flat().includes(id));
  return name && menuTitles()[name];
}

export function commandKeys(id: CommandId): string | undefined {
  const { keys, macKeys } = TABLE[id];
  const accelerator = IS_MAC ? (macKeys ?? keys) : keys;
  return accelerator && fromAccelerator(accelerator);
}

export function commandForKeys(event: KeyboardEvent): CommandId | undefined {
  return IDS.find((id) => {
    const keys = commandKeys(id);
    return keys !== undefined && matchesKeys(keys, event);
  });
}

/** For the native menus and the shortcuts, which must not act behind a dialog. */
export function runUnlessBusy(id: CommandId): void {
  if (!isDialogShown() || id.startsWith("view.zoom")) runCommand(id);
}

export function onShortcut(event: KeyboardEvent): void {
  const id = event.defaultPrevented || event.isComposing ? undefined : commandForKeys(event);
  if (id === undefined) return;
  // Or the native menu would run it a second time.
  event.preventDefault();
  runUnlessBusy(id);
}

function isEnabled(id: CommandId): boolean {
  if (!TABLE[id].always && !useApp.getState().project) return false;
  const handler = handlerOf(id);
  return handler !== undefined && (handler.enabled?.() ?? true);
}

function handlerOf(id: CommandId): Handler | undefined {
  const handler = features().find((feature) => feature.commands?.[id])?.commands?.[id];
  if (handler) return handler;
  if (TABLE[id].inMain) return { run: () => attempt("app.command", { id }) };
  const view = [...contributed("sideViews"), ...contributed("panels")].find(({ command }) => command === id);
  return view && { run: () => showView(view.id) };
}
