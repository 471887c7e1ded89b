// A project's terminals: each a pseudo-terminal with the user's shell, opened in the project's folder.
import path from "node:path";
import type { IPty } from "node-pty";
import { Refusal } from "../../core/service/reply";
import type { Emit } from "../channels";
import { shellCommand } from "./login-shell";
import { type Commands, writeShims } from "./shims";

/** Output is gathered for this long, and past this size the program waits, so that a flood cannot freeze the window. */
const BATCH = { milliseconds: 8, characters: 32_768 };

export class Terminals {
  private readonly sessions = new Map<number, IPty>();
  private lastId = 0;

  constructor(
    private readonly root: string,
    private readonly userData: string,
    private readonly commands: Commands,
    private readonly emit: Emit,
  ) {}

  async open(columns: number, rows: number): Promise<{ id: number; title: string }> {
    const scripts = path.join(this.userData, "terminal");
    const bin = path.join(scripts, "bin");
    const { program, args, environment } = shellCommand({ bin, scripts }, process.platform, process.env);
    let session: IPty;
    try {
      const variables = Object.entries({
        ...environment,
        ...writeShims(bin, this.commands, process.platform === "win32"),
      });
      const env = Object.fromEntries(variables.filter(([, value]) => value !== undefined));
      // A native module: the app starts without it, and says so if it cannot be loaded.
      const { spawn } = await import("node-pty");
      session = spawn(program, args, { name: "xterm-256color", cwd: this.root, cols: columns, rows, env });
    } catch (error) {
      // npm leaves node-pty out where it cannot compile it.
      if ((error as NodeJS.ErrnoException).code === "MODULE_NOT_FOUND") throw installedWithoutTerminal();
      const reason = (error as Error).message.split("\n")[0];
      throw new Refusal("refused", {
        en: `The terminal could not start \`${program}\`: ${reason}`,
        fr: `Le terminal n’a pas pu lancer \`${program}\` : ${reason}`,
      });
    }
    const id = ++this.lastId;
    this.sessions.set(id, session);
    this.relay(id, session);
    return { id, title: path.parse(program).name };
  }

  write(id: number, data: string): void {
    this.sessions.get(id)?.write(data);
  }

  resize(id: number, columns: number, rows: number): void {
    try {
      this.sessions.get(id)?.resize(columns, rows);
    } catch {
      // node-pty throws if the shell has ended, which it tells us only once the last output is read.
    }
  }

  close(id: number): void {
    const session = this.sessions.get(id);
    this.sessions.delete(id);
    session?.kill();
  }

  closeAll(): void {
    for (const id of [...this.sessions.keys()]) this.close(id);
  }

  private relay(id: number, session: IPty): void {
    let data = "";
    const flush = (): void => {
      if (data && this.sessions.has(id)) this.emit("terminal.data", { id, data });
      if (data.length > BATCH.characters) session.resume();
      data = "";
    };
    session.onData((chunk) => {
      if (!data) setTimeout(flush, BATCH.milliseconds);
      data += chunk;
      if (data.length > BATCH.characters) session.pause();
    });
    session.onExit(({ exitCode }) => {
      flush();
      if (this.sessions.delete(id)) this.emit("terminal.exit", { id, status: exitCode });
    });
  }
}

function installedWithoutTerminal(): Refusal {
  return new Refusal("refused", {
    en: "Greffe was installed without its terminal, which needs `make`, Python and a C++ compiler. Install those, then Greffe again.",
    fr: "Greffe a été installé sans son terminal, qui demande `make`, Python et un compilateur C++. Installez-les, puis réinstallez Greffe.",
  });
}
