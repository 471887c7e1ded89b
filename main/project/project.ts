// An open project: its folder, documents, history, core process and terminals, which all end with it.
import path from "node:path";
import * as z from "zod";
import type { Entry, Project as ProjectData } from "../../preload/data";
import { Builds } from "../build/builds";
import { coreSetup } from "../core/setup";
import { Supervisor } from "../core/supervisor";
import { TestRuns } from "../core/test-runs";
import { Changes } from "../documents/changes";
import { projectTextFiles } from "../documents/disk";
import { Documents, type TextFiles } from "../documents/documents";
import { History } from "../documents/history";
import { Recovery } from "../documents/recovery";
import type { Shell } from "../shell";
import { attempt, readStored, storageName, writeStored } from "../stored";
import { APP_COMMANDS } from "../terminal/shims";
import { Terminals } from "../terminal/terminals";
import { Folder } from "./folder";
import { watchFolder } from "./watcher";

// Kept with the user's data and never in the project, which could otherwise declare itself trusted.
const stateSchema = z.object({ version: z.literal(1), root: z.string(), trusted: z.boolean(), session: z.unknown() });
type State = z.output<typeof stateSchema>;

export class Project {
  readonly folder: Folder;
  readonly files: TextFiles;
  readonly history: History;
  readonly documents: Documents;
  readonly changes: Changes;
  readonly core: Supervisor;
  readonly runs: TestRuns;
  readonly builds: Builds;
  readonly terminals: Terminals;
  private readonly stateFile: string;
  private readonly stopWatching: () => void;
  private state: State;
  private tree: Entry[];

  constructor(
    private readonly shell: Shell,
    root: string,
    public initialFile: string | null,
  ) {
    const log = shell.log.write;
    this.folder = new Folder(root);
    const storage = path.join(shell.userData, "projects", storageName(this.root));
    this.stateFile = path.join(storage, "state.json");
    this.state = readStored(this.stateFile, stateSchema, log) ?? { version: 1, root, trusted: false, session: null };

    this.core = new Supervisor(
      () => coreSetup(this.root, shell.locale(), this.state.trusted),
      (file, text) => this.state.trusted && attempt(() => this.files.write(file, text), log),
      log,
    );
    this.runs = new TestRuns(this.core, shell);
    this.builds = new Builds(this.core, path.join(storage, "build"));
    this.files = projectTextFiles(this.folder, {
      written: () => this.core.noteDiskChange(),
      converted: (sentences) => shell.emit("notice", { severity: "information", message: sentences[shell.locale()] }),
    });
    this.history = new History(path.join(storage, "history"), log);
    this.documents = new Documents(this.files, this.history, new Recovery(path.join(storage, "recovery"), log), {
      changed: (document) => shell.emit("documents.changed", document),
      unsaved: (file, text) => this.core.setUnsaved(file, text),
    });
    this.documents.recover();
    this.changes = new Changes(this.documents);
    this.terminals = new Terminals(this.root, shell.userData, APP_COMMANDS, shell.emit);
    this.tree = this.folder.list();
    this.stopWatching = watchFolder(this.folder, (files) => this.lookAtDisk(files), log);
  }

  get root(): string {
    return this.folder.root;
  }

  describe(): ProjectData {
    const { root, initialFile } = this;
    const { trusted, session = null } = this.state;
    return { root, name: projectName(root), trusted, session, initialFile, unsaved: this.documents.unsavedFiles() };
  }

  saveSession(session: unknown): void {
    this.update({ session });
  }

  setTrusted(trusted: boolean): void {
    if (trusted === this.state.trusted) return;
    this.update({ trusted });
    this.builds.stop();
    this.core.restart();
    this.shell.emit("project.trustChanged", { trusted });
  }

  /** Brings the documents, the core and the window up to date with the disk. */
  lookAtDisk(changed: readonly string[] = []): void {
    this.core.noteDiskChange();
    const files = [...new Set([...changed, ...this.documents.refreshAll()])];
    const [before, tree] = [this.tree, this.folder.list()];
    this.tree = tree;
    const treeChanged =
      tree.length !== before.length ||
      tree.some(({ file, kind }, index) => file !== before[index]!.file || kind !== before[index]!.kind);
    if (files.length > 0 || treeChanged) this.shell.emit("files.changed", { files, treeChanged });
  }

  close(): void {
    this.stopWatching();
    this.documents.keepUnsavedNow();
    this.terminals.closeAll();
    this.builds.stop();
    this.core.close();
  }

  private update(changes: Partial<State>): void {
    this.state = { ...this.state, ...changes };
    writeStored(this.stateFile, this.state, this.shell.log.write);
  }
}

/** A drive's root has no last part. */
export function projectName(root: string): string {
  return path.basename(root) || root;
}
