// The running app: its window, its project and its menus, and how they keep each other up to date.
import type { BrowserWindow } from "electron";
import type { Locale } from "../core/report/wording/wording";
import { failureOf } from "../core/service/reply";
import type { CommandId } from "../preload/commands";
import type { Settings } from "../preload/data";
import { applyAppearance, localeOf, visibleSettings } from "./appearance";
import { type Answer, type Emit, emitter, listen } from "./channels";
import { runCommand } from "./commands";
import { answerFor } from "./handlers";
import type { App } from "./handlers/handler";
import { ASSETS } from "./identity";
import type { Log } from "./log";
import { showMenus, textMenu } from "./menu";
import { Projects } from "./project/projects";
import { SettingsStore } from "./settings";
import { createWindow } from "./window";

export class Application implements App {
  readonly assets = ASSETS;
  readonly settings: SettingsStore;
  readonly window: BrowserWindow;
  readonly emit: Emit;
  readonly projects: Projects;
  private startListening = (): void => {};
  /** The page hears events once it has asked for the app's state. */
  private readonly pageListens = new Promise<void>((resolve) => (this.startListening = resolve));

  constructor(
    readonly userData: string,
    readonly log: Log,
  ) {
    this.settings = new SettingsStore(userData, log.write);
    this.window = createWindow(this.settings, log.write);
    this.emit = emitter(this.window.webContents);
    this.projects = new Projects(this, () => this.showMenus());
    this.showMenus();
    listen(this.window.webContents, this.answer(), log.write);
    this.followWindow();
  }

  readonly locale = (): Locale => localeOf(this.settings);

  changeSettings(changes: Partial<Settings>): void {
    const before = { ...visibleSettings(this.settings), locale: this.locale() };
    const { language = before.language, theme = before.theme, zoom = before.zoom } = changes;
    this.settings.update({ language, theme, zoom, preferences: { ...before.preferences, ...changes.preferences } });
    applyAppearance(this.window, this.settings);
    if (this.locale() !== before.locale) {
      this.showMenus();
      this.projects.current?.core.restart();
    }
    this.emit("settings.changed", { settings: visibleSettings(this.settings), locale: this.locale() });
  }

  async runCommand(id: CommandId): Promise<void> {
    await runCommand(this, id);
  }

  /** For what no request of the window is waiting on: a failure becomes a notice. */
  attempt(work: Promise<unknown>): void {
    work.catch(async (error: unknown) => {
      const reply = failureOf(error, this.locale(), this.log.write);
      await this.pageListens;
      if (!reply.ok) this.emit("notice", { severity: "error", message: reply.failure.message });
    });
  }

  bringToFront(): void {
    if (this.window.isMinimized()) this.window.restore();
    this.window.focus();
  }

  private answer(): Answer {
    const answer = answerFor(this);
    return (request, call) => {
      if (request.kind === "call" && request.name === "app.state") setImmediate(this.startListening);
      return answer(request, call);
    };
  }

  private showMenus(): void {
    showMenus({
      locale: this.locale(),
      isMac: process.platform === "darwin",
      hasProject: this.projects.current !== undefined,
      recent: this.projects.recent(),
      run: (id) => this.attempt(this.runCommand(id)),
      step: (step) => this.emit("edit.history", step),
      open: (root) => this.attempt(this.projects.open(root)),
    });
  }

  private followWindow(): void {
    const { window, projects } = this;
    window.on("focus", () => projects.current?.lookAtDisk());
    window.on("session-end", () => projects.current?.documents.keepUnsavedNow());
    window.on("closed", () => projects.current?.close());
    // A page that is loaded again knows nothing of the terminals that it had.
    window.webContents.on("did-navigate", () => projects.current?.terminals.closeAll());
    window.webContents.on("context-menu", (_, { isEditable, selectionText }) => {
      if (isEditable || selectionText) textMenu(this.locale(), isEditable).popup({ window });
    });

    let isAsking = false;
    window.on("close", (event) => {
      if (!projects.current?.documents.unsavedFiles().length) return;
      event.preventDefault();
      if (isAsking) return;
      isAsking = true;
      const settled = projects.settleUnsaved().finally(() => (isAsking = false));
      this.attempt(settled.then((mayClose) => mayClose && window.close()));
    });
  }
}
