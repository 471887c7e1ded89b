// The one project that the window shows, and going from one to another without losing text.
import fs from "node:fs";
import { Refusal } from "../../core/service/reply";
import type { RecentProject } from "../../preload/data";
import { askAboutUnsaved } from "../dialogs";
import type { Shell } from "../shell";
import { locate } from "./locate";
import { Project, projectName } from "./project";

const MAX_RECENT = 10;

export class Projects {
  current: Project | undefined;

  constructor(
    private readonly shell: Shell,
    private readonly onChange: () => void,
  ) {}

  /** For the channels that make no sense without one. */
  get required(): Project {
    if (this.current) return this.current;
    throw new Refusal("refused", { en: "Open a project first.", fr: "Ouvrez d’abord un projet." });
  }

  recent(): RecentProject[] {
    return this.shell.settings.current.recent.map((root) => ({ root, name: projectName(root) }));
  }

  forgetRecent(root: string): void {
    this.shell.settings.update({ recent: this.shell.settings.current.recent.filter((other) => other !== root) });
    this.onChange();
  }

  /** Opens a folder, or a file in its project. False if the user chose to stay. */
  async open(target: string): Promise<boolean> {
    const { root, file } = locate(target);
    const { current } = this;
    if (current?.root === root) {
      if (file) this.shell.emit("project.showFile", { file: (current.initialFile = current.folder.fileOf(file)) });
      return true;
    }
    if (current && !(await this.settleUnsaved())) return false;

    const project = new Project(this.shell, root, null);
    if (file) project.initialFile = project.folder.fileOf(file);
    const recent = [root, ...this.shell.settings.current.recent.filter((other) => other !== root)];
    this.shell.settings.update({ recent: recent.slice(0, MAX_RECENT) });
    this.show(project);
    return true;
  }

  /** Its folder may have gone since, or be on a drive that is not plugged in. */
  async openLast(): Promise<void> {
    const { lastProject } = this.shell.settings.current;
    if (lastProject !== null && fs.existsSync(lastProject)) await this.open(lastProject);
  }

  async close(): Promise<boolean> {
    if (!(await this.settleUnsaved())) return false;
    this.show(undefined);
    return true;
  }

  /** Asks what to do with unsaved text, and does it. False if the user cancels; refuses if a file cannot be saved. */
  async settleUnsaved(): Promise<boolean> {
    const documents = this.current?.documents;
    const files = documents?.unsavedFiles() ?? [];
    if (!documents || files.length === 0) return true;
    const answer = await askAboutUnsaved(this.shell, files);
    if (answer === "save") documents.saveAll();
    if (answer === "discard") files.forEach((file) => documents.close(file));
    return answer !== "cancel";
  }

  private show(project: Project | undefined): void {
    this.current?.close();
    this.current = project;
    this.shell.settings.update({ lastProject: project?.root ?? null });
    this.shell.emit("project.changed", { project: project?.describe() ?? null, recent: this.recent() });
    this.onChange();
  }
}
