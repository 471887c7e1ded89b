// Starts the built app in real Electron, with its own user data, home folder and project.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { _electron as electron, type Page } from "playwright-core";
import { electronCommand } from "../../../scripts/electron.mjs";
import { inRoot } from "../../../scripts/paths.mjs";
import { openDisplay } from "./display";

/** Only ends a hang: the machine may be slow and busy. */
export const PATIENCE = 120_000;

export interface LaunchOptions {
  /** The project starts as a copy of this sample, or of this absolute folder… */
  sample?: "en" | "fr" | (string & {});
  /** …with these files added. With neither, the app opens on its welcome screen. */
  files?: Record<string, string | Uint8Array>;
  /** In place of the project's folder. */
  args?: string[];
  switches?: string[];
  environment?: Record<string, string>;
  /** The system's language. */
  language?: "en" | "fr";
  /** In place of the checkout's build. */
  command?: { program: string; args: string[] };
  /** The `folder` of an app that has quit, to start again where it left off. */
  folder?: string;
}

export type Greffe = Awaited<ReturnType<typeof launch>>;

export async function launch(options: LaunchOptions = {}) {
  const folder = options.folder ?? fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), "greffe-")));
  const project = path.join(folder, "Projet d’été");
  const home = path.join(folder, "home");
  const userData = path.join(folder, "user data");
  const documents = path.join(home, "Documents");
  const read = (file: string) => fs.readFileSync(path.join(project, file), "utf8");
  const write = (file: string, content: string | Uint8Array) => {
    fs.mkdirSync(path.dirname(path.join(project, file)), { recursive: true });
    fs.writeFileSync(path.join(project, file), content);
  };

  const hasProject = Boolean(options.sample ?? options.files);
  fs.mkdirSync(documents, { recursive: true });
  if (hasProject) fs.mkdirSync(project, { recursive: true });
  if (options.sample) fs.cpSync(path.resolve(inRoot("assets/samples"), options.sample), project, { recursive: true });
  for (const [file, content] of Object.entries(options.files ?? {})) write(file, content);

  const display = await openDisplay();
  const command = options.command ?? electronCommand();
  const language = options.language ?? "en";
  const { ELECTRON_RUN_AS_NODE: _, ...inherited } = process.env;
  const environment = {
    ...inherited,
    ...display.environment,
    HOME: home,
    XDG_DATA_HOME: path.join(home, ".local/share"),
    LANGUAGE: language,
    ...options.environment,
  };
  const args = [...command.args, `--user-data-dir=${userData}`, `--lang=${language}`, ...(options.switches ?? [])];
  const app = await electron.launch({
    executablePath: command.program,
    args: [...args, ...(options.args ?? (hasProject ? [project] : []))],
    env: environment,
    // Playwright would otherwise force the light theme, and turn the sandbox off for every user.
    colorScheme: null,
    chromiumSandbox: true,
    timeout: PATIENCE,
  });
  const child = app.process();
  const exited = new Promise((resolve) => child.once("exit", resolve));
  const page = await app.firstWindow({ timeout: PATIENCE });
  page.setDefaultTimeout(PATIENCE);
  /** Uncaught errors of the page. */
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.stack ?? error.message));
  try {
    await app.evaluate(({ app }, documents) => app.setPath("documents", documents), documents);
    await page.waitForURL("greffe://app/**");
  } catch (error) {
    await kill();
    throw error;
  }

  /** Ends the app as a power cut would. Its folder stays. */
  async function kill() {
    if (child.exitCode === null && child.signalCode === null) {
      // Playwright gives the app its own process group, which Windows does not have.
      if (process.platform === "win32") spawnSync("taskkill", ["/pid", String(child.pid), "/t", "/f"]);
      else process.kill(-child.pid!, "SIGKILL");
    }
    await exited;
    display.close();
  }

  return {
    ...{ app, page, folder, project, home, userData, documents, errors, exited, read, write, kill },
    /** What would start a second instance beside this one. */
    command: { program: command.program, args, environment },

    /** Calls a channel as the window does, and gives the reply. */
    call: (channel: string, args: object = {}) =>
      page.evaluate(([channel, args]) => window.greffe.call(channel, args), [channel, args] as const),
    core: (method: string, params: object = {}) =>
      page.evaluate(([name, params]) => window.greffe.core(name, params).reply, [method, params] as const),

    /** Chooses the native menu's item for a command. */
    menu: (id: string) => app.evaluate(({ Menu }, id) => Menu.getApplicationMenu()!.getMenuItemById(id)!.click(), id),

    /**
     * Playwright cannot reach native dialogs. From now on, they are answered with the button of this label, or with
     * this path (none cancels). `dialogsShown` gives their messages.
     */
    answerDialogs: (answer: { button?: string; path?: string }) =>
      app.evaluate(({ dialog }, { button, path }) => {
        const shown = (globalThis.dialogsShown ??= []);
        Object.assign(dialog, {
          showOpenDialog: async () => ({ canceled: !path, filePaths: path ? [path] : [] }),
          showSaveDialog: async () => ({ canceled: !path, filePath: path }),
          showMessageBox: async (_, box) => {
            shown.push(`${box.message}\n${box.detail}`);
            return { response: button ? box.buttons.indexOf(button) : box.cancelId };
          },
        });
      }, answer),
    dialogsShown: (): Promise<string[]> => app.evaluate(() => globalThis.dialogsShown ?? []),

    async resize(width: number, height: number) {
      await (await app.browserWindow(page)).evaluate((window, size) => window.setContentSize(...size), [width, height]);
      await page.waitForFunction((width) => innerWidth === width, width);
    },

    /** Writes test-results/NAME.png, and gives its path. */
    async screenshot(name: string) {
      const file = inRoot("test-results", `${name}.png`);
      await page.evaluate(() => document.fonts.ready);
      await page.screenshot({ path: file });
      return file;
    },

    /** What axe-core finds on the screen, one line for each element at fault. */
    violations: () => violations(page),

    /** Quits as a user would. Its folder stays. */
    async quit() {
      await app.evaluate(({ app }) => void setImmediate(() => app.quit()));
      await app.close();
      await kill();
    },

    /** For the end of every test. */
    async close() {
      await kill();
      fs.rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
    },
  };
}

async function violations(page: Page): Promise<string[]> {
  if (await page.evaluate(() => !("axe" in window))) {
    await page.evaluate(fs.readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8"));
  }
  return page.evaluate(async () => {
    const { violations } = await window.axe.run({ preload: false });
    return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
  });
}
