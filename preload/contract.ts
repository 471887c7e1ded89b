// Everything that the window may ask of the main process, and all that it may be told: `window.greffe`.
// A `file` or `folder` is relative to the project's root, with forward slashes. Text has `\n` line ends whatever the
// disk has. Nothing here rejects: a failure is a `Reply` with a sentence. Messages arrive in the order they were sent.
import type { BackendName } from "../core/backends/backend";
import type { TestItem } from "../core/clerk/results";
import type * as Build from "../core/service/build/data";
import type { MethodName, ParamsOf, ProgressOf, ResultOf } from "../core/service/contract";
import type { FileEdits, RunResult } from "../core/service/data";
import type { Reply } from "../core/service/reply";
import type { Language } from "../core/source/language";
import type { CommandId } from "./commands";
import type * as Data from "./data";

export interface Greffe {
  /** `await greffe.call("documents.save", { file })`. A channel that needs nothing takes `{}`. */
  call<Name extends ChannelName>(channel: Name, args: ArgsOf<Name>): Promise<Reply<ValueOf<Name>>>;
  /** The same, with progress and a way to stop. */
  start<Name extends ChannelName>(
    channel: Name,
    args: ArgsOf<Name>,
    onProgress?: (progress: UpdateOf<Name>) => void,
  ): Job<ValueOf<Name>>;
  /** Asks the core: see core/service/contract.ts. */
  core<Name extends MethodName>(
    method: Name,
    params: ParamsOf<Name>,
    onProgress?: (progress: ProgressOf<Name>) => void,
  ): Job<ResultOf<Name>>;
  /** Gives the function that stops listening. */
  on<Name extends keyof Events>(event: Name, listener: (payload: Events[Name]) => void): () => void;
  /** Opens a file or folder that was dropped on the window. */
  openDropped(file: File): Promise<Reply<null>>;
}

export interface Job<Value> {
  readonly reply: Promise<Reply<Value>>;
  /** The reply is then the failure `stopped`, at once. */
  stop(): void;
}

export interface Channels {
  /** The first call, once the window listens to events. */
  "app.state": Channel<Nothing, Data.AppState>;
  /** Runs a command that the main process carries out (`inMain` in commands.ts), for the palette and shortcuts. */
  "app.command": Channel<{ id: CommandId }>;
  /** Writes an error of the window to the log. */
  "app.log": Channel<{ message: string }>;
  /** A native context menu. Gives the id that was chosen. */
  "app.contextMenu": Channel<{ items: readonly Data.MenuChoice[] }, string | null>;
  "clipboard.read": Channel<Nothing, string>;
  "clipboard.write": Channel<{ text: string }>;
  /** Main applies the theme (follow `prefers-color-scheme`), the zoom and the menus' language. */
  "settings.update": Channel<Partial<Data.Settings>>;
  /** Any JSON, kept for this project and given back as `Project.session`: tabs, layout. Check it when it comes back. */
  "session.save": Channel<{ session: unknown }>;

  // Those that change the project ask about unsaved files, and send `project.changed`. False: the user cancelled.
  "project.choose": Channel<{ kind: "folder" | "file" }, boolean>;
  "project.openRecent": Channel<{ root: string }, boolean>;
  "project.forgetRecent": Channel<{ root: string }>;
  /** Copies a sample to a new folder in Documents and opens it. */
  "project.openSample": Channel<{ language: "en" | "fr" }, boolean>;
  /** Makes a project with a passing test in Documents, or in a folder that a dialog asks for, and opens it. */
  "project.create": Channel<{ name: string; language: Language; chooseFolder?: boolean }, boolean>;
  "project.close": Channel<Nothing, boolean>;
  /** A native dialog that asks whether the project's own programs may run. Gives the answer. */
  "project.askTrust": Channel<Nothing, boolean>;
  "project.revokeTrust": Channel<Nothing>;
  "project.readSettings": Channel<Nothing, Data.ProjectSettings>;
  /** Rewrites only the values of clerk.toml that differ, and saves it. Creates it if there is none. */
  "project.writeSettings": Channel<Data.ProjectSettings>;
  "project.search": Channel<Data.SearchQuery, Data.SearchResult>;
  /** Replaces every match, as `documents.applyEdits` would. Gives their number. */
  "project.replace": Channel<Data.SearchQuery & { replacement: string }, Data.Change & { count: number }>;

  /** Every file and folder, flat and sorted, without hidden files, lock files and build folders. */
  "files.list": Channel<Nothing, Data.Entry[]>;
  "files.create": Channel<{ file: string; text?: string }>;
  "files.createFolder": Channel<{ folder: string }>;
  /** Renames or moves a file or folder, with its unsaved text and history. Sends `files.moved`. */
  "files.move": Channel<{ from: string; to: string }>;
  "files.trash": Channel<{ file: string }>;
  /** Shows it in Explorer or the Finder. */
  "files.reveal": Channel<{ file: string }>;
  /** Asks where, then writes the page or prints it, with no script and no network. Gives the path, or null. */
  "files.export": Channel<{ format: "html" | "pdf"; name: string; html: string }, string | null>;

  /** Gives the unsaved text if there is some. `libcatala/…` opens the standard library, read-only. */
  "documents.open": Channel<{ file: string }, Data.Document>;
  /**
   * Send the whole text within 100 ms of every edit, and before any request that should see it: it feeds the core and
   * recovery. `revision` is that of the last `Document` received.
   */
  "documents.edit": Channel<{ file: string; text: string; revision: number }>;
  /** Fails with `conflict` or `disk`, and the text stays unsaved. */
  "documents.save": Channel<{ file: string }, Data.Document>;
  "documents.saveAll": Channel<Nothing>;
  "documents.saveCopy": Channel<{ file: string }, string | null>;
  /** If the text is unsaved, a native dialog asks, unless `unsaved` answers for it. False: the user cancelled. */
  "documents.close": Channel<{ file: string; unsaved?: "save" | "discard" }, boolean>;
  /** Ends a conflict. `mine` saves the editor's text. The version that loses goes to the history. */
  "documents.resolve": Channel<{ file: string; keep: "mine" | "disk" }, Data.Document>;
  /** Edits several files and saves them, as one change that can be undone. For a rename, say. */
  "documents.applyEdits": Channel<{ changes: readonly FileEdits[]; reason: "rename" | "edit" }, Data.Change>;
  /** Refuses with `out-of-date` if one of the files has changed since. */
  "documents.undo": Channel<Data.Change>;

  /** Newest first. */
  "history.list": Channel<{ file: string }, Data.Version[]>;
  "history.read": Channel<{ file: string; id: string }, string>;
  "history.restore": Channel<{ file: string; id: string }, Data.Change>;

  /**
   * Runs every test, or those of `files` (folders too), or those of `ids`, or a target's. Results that no change can
   * have altered come back at once. Use `start`. A new run stops the one before it.
   */
  "tests.run": Channel<TestSelection, RunSummary, RunProgress>;
  /**
   * Records the new outputs of cram tests and the new expected values of scope tests, and saves, as one change.
   * Refuses with `out-of-date` if a file is not as it was run. Run these files again afterwards.
   */
  "tests.accept": Channel<ParamsOf<"tests.withNewOutputs">, Data.Change>;

  // One build runs at a time, on the text that is on screen. Use `start`. `build.targets`, in the core, lists the targets.
  "build.target": Channel<{ target: string }, Build.Built | Build.Hindrance, Build.Progress>;
  /** Runs a target's scope tests as generated code, and checks each output against the interpreter's. */
  "build.test": Channel<{ target: string; backend: BackendName }, Build.Tested | Build.Hindrance, Build.Progress>;
  "build.clean": Channel<Nothing, Build.Cleaned | Build.Hindrance, Build.Progress>;
  /** Shows a built target in Explorer or the Finder. */
  "build.reveal": Channel<{ target: string }>;

  "terminal.open": Channel<{ columns: number; rows: number }, { id: number; title: string }>;
  "terminal.write": Channel<{ id: number; data: string }>;
  "terminal.resize": Channel<{ id: number; columns: number; rows: number }>;
  "terminal.close": Channel<{ id: number }>;
}

export interface Events {
  /** A native menu item was chosen. */
  command: CommandId;
  /** Edit > Undo or Redo was chosen. The preload acts on it. */
  "edit.history": "undo" | "redo";
  "settings.changed": Pick<Data.AppState, "settings" | "locale">;
  /** Another project, or none. Documents and terminals of the one before are closed. */
  "project.changed": Pick<Data.AppState, "project" | "recent">;
  "project.trustChanged": { trusted: boolean };
  /** The system asked to open a file of the current project. */
  "project.showFile": { file: string };
  /** These changed on disk, by our hand or another. `treeChanged`: something appeared or went. */
  "files.changed": { files: readonly string[]; treeChanged: boolean };
  "files.moved": { from: string; to: string };
  /** An open document was saved, replaced or came into conflict. Take its text only if `revision` is new. */
  "documents.changed": Data.Document;
  "terminal.data": { id: number; data: string };
  "terminal.exit": { id: number; status: number };
  /** Something to tell the user that answers no request: a file converted to UTF-8, a folder that would not open. */
  notice: Data.Notice;
}

export interface TestSelection {
  readonly files?: readonly string[];
  readonly ids?: readonly string[];
  readonly target?: string;
  /** Stands for the tests that a change to these files can affect. */
  readonly changed?: readonly string[];
}

export type RunProgress =
  /** First of all. A file that does not compile then gives one result, `compilation`, for all its scope tests. */
  | { readonly kind: "planned"; readonly tests: readonly TestItem[] }
  | { readonly kind: "result"; readonly result: RunResult };

export interface RunSummary {
  readonly passed: number;
  readonly failed: number;
  readonly milliseconds: number;
  /** Some test failed because it needs a program of the project: offer `project.askTrust`, then run again. */
  readonly needsTrust: boolean;
}

interface Channel<Args, Value = null, Update = never> {
  readonly args: Readonly<Args>;
  readonly value: Value;
  readonly update: Update;
}

type Nothing = Record<string, never>;

export type ChannelName = keyof Channels;
export type ArgsOf<Name extends ChannelName> = Channels[Name]["args"];
export type ValueOf<Name extends ChannelName> = Channels[Name]["value"];
export type UpdateOf<Name extends ChannelName> = Channels[Name]["update"];

declare global {
  interface Window {
    readonly greffe: Greffe;
  }
}
