// What a feature folder gives to the window. Titles are functions, because the language can change.
import type { Extension } from "@codemirror/state";
import type { LucideIcon } from "lucide-react";
import type { ComponentType } from "react";
import type { CommandId } from "../../preload/commands";
import type { MenuEntry } from "../ui/menu";

export interface Feature {
  /** What each command does. Its title, shortcut and place in the menus are in preload/commands.ts. */
  readonly commands?: Partial<Readonly<Record<CommandId, Handler>>>;
  /** In the sidebar, each with a button in the rail. */
  readonly sideViews?: readonly SideView[];
  /** Beneath the tabs. */
  readonly panels?: readonly View[];
  readonly tabKinds?: readonly TabKind[];
  readonly toolbarItems?: readonly BarItem[];
  readonly statusItems?: readonly BarItem[];
  /** Sources of entries for quick open. */
  readonly finders?: readonly Finder[];
  /** Added to the editor of each Catala file. `state.facet(editedFile)`, from editor/structure.ts, names the file. */
  readonly editorExtensions?: readonly Extension[];
  /** Entries for a file's context menu in the file tree. */
  readonly fileActions?: (path: string) => readonly MenuEntry[];
  /** Always mounted while a project is open, above the tabs. They show nothing most of the time. */
  readonly banners?: readonly ComponentType[];
  /** State that is kept for each project from one start to the next, with the tabs. */
  readonly keepsakes?: readonly Keepsake[];
  /** Called once, before the first drawing: the place to subscribe to events. */
  readonly start?: () => void;
  /** Called when a project has opened, with its tabs restored. */
  readonly projectOpened?: () => unknown;
  /** Called when a project closes: forget all about it. */
  readonly projectClosed?: () => void;
}

/** A focused view that handles a shortcut itself, and prevents its default, comes before the command. */
export interface Handler {
  readonly enabled?: () => boolean;
  readonly run: () => unknown;
}

export interface View {
  readonly id: string;
  readonly title: () => string;
  readonly icon: LucideIcon;
  /** Fills a flex column. */
  readonly Component: ComponentType;
  /** Buttons for the view's title bar. */
  readonly Actions?: ComponentType;
  /** A count or a mark next to the title. */
  readonly Badge?: ComponentType;
  /** The command that shows and focuses it. It needs no handler. */
  readonly command?: CommandId;
}

export interface SideView extends View {
  /** Stays in sight beneath whichever view is chosen. */
  readonly pinned?: boolean;
}

/** `subject` says what the tab shows: a path, a test's id, or "" for a kind that has a single tab. */
export interface Tab {
  readonly kind: string;
  readonly subject: string;
}

export interface TabKind {
  readonly kind: string;
  readonly title: (subject: string) => string;
  readonly icon: LucideIcon;
  /** Mounted only while its tab is in front, in a flex column: lasting state belongs in a store. */
  readonly Component: ComponentType<{ readonly subject: string }>;
  /** A mark after the title. */
  readonly Badge?: ComponentType<{ readonly subject: string }>;
  /** It has a single tab, which a button in the rail opens. */
  readonly inRail?: boolean;
  /** There is at most one tab of this kind: opening another subject replaces it. */
  readonly single?: boolean;
  /** Comes back at the next start. */
  readonly restored?: boolean;
  /** The subject is a file's path, so the tab follows a move and closes with a deletion. */
  readonly followsFile?: boolean;
  /** What Save does while the tab is in front. */
  readonly save?: (subject: string) => unknown;
  /** Resolves to false to keep the tab open. */
  readonly beforeClose?: (subject: string) => Promise<boolean>;
}

export interface Keepsake {
  readonly name: string;
  /** Plain data, with its format version. */
  readonly read: () => unknown;
  /** Called before the tabs come back, with anything at all: check it. */
  readonly restore: (kept: unknown) => void;
  /** Gives the function that stops listening. */
  readonly subscribe: (changed: () => void) => () => void;
}

export interface BarItem {
  readonly id: string;
  readonly side: "start" | "end";
  readonly Component: ComponentType;
}

export interface Finder {
  readonly id: string;
  /** The heading above its entries. */
  readonly title: () => string;
  /** Called each time quick open appears, which filters and ranks the entries itself. */
  readonly entries: () => readonly Found[] | Promise<readonly Found[]>;
}

export interface Found {
  readonly label: string;
  readonly detail?: string | undefined;
  readonly icon?: LucideIcon | undefined;
  readonly keys?: string | undefined;
  readonly open: () => unknown;
}
