// The native menus: the shared commands, and the items that each system expects.
import { Menu, type MenuItemConstructorOptions as Item } from "electron";
import type { Locale } from "../core/report/wording/wording";
import { type Command, type CommandId, COMMANDS, type MenuName, MENUS } from "../preload/commands";
import type { RecentProject } from "../preload/data";
import type { Sentences } from "./shell";

export interface MenuState {
  readonly locale: Locale;
  readonly isMac: boolean;
  readonly hasProject: boolean;
  readonly recent: readonly RecentProject[];
  run(id: CommandId): void;
  open(root: string): void;
  step(step: "undo" | "redo"): void;
}

const TITLES: Readonly<Record<MenuName, Sentences>> = {
  file: { en: "&File", fr: "&Fichier" },
  edit: { en: "&Edit", fr: "É&dition" },
  insert: { en: "&Insert", fr: "&Insertion" },
  view: { en: "&View", fr: "&Affichage" },
  go: { en: "&Go", fr: "A&ller" },
  tests: { en: "&Tests", fr: "&Tests" },
  help: { en: "&Help", fr: "Aid&e" },
};

const ROLES = {
  undo: { en: "Undo", fr: "Annuler" },
  redo: { en: "Redo", fr: "Rétablir" },
  cut: { en: "Cut", fr: "Couper" },
  copy: { en: "Copy", fr: "Copier" },
  paste: { en: "Paste", fr: "Coller" },
  selectAll: { en: "Select all", fr: "Tout sélectionner" },
  togglefullscreen: { en: "Full screen", fr: "Plein écran" },
  about: { en: "About Greffe", fr: "À propos de Greffe" },
  services: { en: "Services", fr: "Services" },
  hide: { en: "Hide Greffe", fr: "Masquer Greffe" },
  hideOthers: { en: "Hide others", fr: "Masquer les autres" },
  unhide: { en: "Show all", fr: "Tout afficher" },
  quit: { en: "Quit Greffe", fr: "Quitter Greffe" },
  window: { en: "Window", fr: "Fenêtre" },
  minimize: { en: "Minimise", fr: "Placer dans le Dock" },
  zoom: { en: "Zoom", fr: "Réduire/agrandir" },
} satisfies Partial<Record<NonNullable<Item["role"]>, Sentences>>;

export function showMenus(state: MenuState): void {
  Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(state)));
}

/** The menu of a right click on text. */
export function textMenu(locale: Locale, isEditable: boolean): Menu {
  const names = isEditable ? (["cut", "copy", "paste", "selectAll"] as const) : (["copy"] as const);
  return Menu.buildFromTemplate(names.map((role) => ({ role, label: ROLES[role][locale] })));
}

export function menuTemplate(state: MenuState): Item[] {
  const { locale, isMac } = state;
  const roles = (...names: (keyof typeof ROLES)[]): Item[] =>
    names.map((role) => ({ role, label: ROLES[role][locale] }));
  const shared = (name: MenuName): Item[][] => MENUS[name].map((group) => group.map((id) => commandItem(id, state)));
  const settings = [commandItem("app.settings", state)];
  const [opening = [], ...restOfFile] = shared("file");

  const groups: Partial<Record<MenuName, Item[][]>> = {
    file: [[...opening, recentItem(state)], ...restOfFile, ...(isMac ? [] : [settings, roles("quit")])],
    edit: [historyItems(state), roles("cut", "copy", "paste", "selectAll"), ...shared("edit")],
    view: [...shared("view"), roles("togglefullscreen")],
    help: [...shared("help"), ...(isMac ? [] : [roles("about")])],
  };
  const menus = (Object.keys(MENUS) as MenuName[]).map((name): Item => ({
    label: TITLES[name][locale],
    submenu: separated(groups[name] ?? shared(name)),
    ...(name === "help" && { role: "help" }),
  }));
  if (!isMac) return menus;

  const application = [
    roles("about"),
    settings,
    roles("services"),
    roles("hide", "hideOthers", "unhide"),
    roles("quit"),
  ];
  const windowMenu: Item = { ...roles("window")[0], submenu: roles("minimize", "zoom") };
  return [{ label: "Greffe", submenu: separated(application) }, ...menus.slice(0, -1), windowMenu, ...menus.slice(-1)];
}

function commandItem(id: CommandId, { locale, isMac, hasProject, run }: MenuState): Item {
  const command: Command = COMMANDS[id];
  return {
    id,
    label: command[locale],
    accelerator: (isMac ? command.macKeys : undefined) ?? command.keys,
    enabled: hasProject || command.always === true,
    click: () => run(id),
  };
}

function historyItems({ locale, isMac, step }: MenuState): Item[] {
  const keys = { undo: "CmdOrCtrl+Z", redo: isMac ? "Cmd+Shift+Z" : "Ctrl+Y" };
  return (["undo", "redo"] as const).map((id) => ({
    id,
    label: ROLES[id][locale],
    accelerator: keys[id],
    click: () => step(id),
  }));
}

function recentItem({ locale, recent, open }: MenuState): Item {
  return {
    label: { en: "Recent projects", fr: "Projets récents" }[locale],
    enabled: recent.length > 0,
    // A single ampersand would mark a shortcut letter.
    submenu: recent.map(({ root }) => ({ label: root.replaceAll("&", "&&"), click: () => open(root) })),
  };
}

function separated(groups: readonly Item[][]): Item[] {
  return groups.flatMap((group, index): Item[] => (index === 0 ? group : [{ type: "separator" }, ...group]));
}
