// Keeps the core's process alive for one project. If it dies, its requests fail, and the next one starts another.
import path from "node:path";
import { type UtilityProcess, utilityProcess } from "electron";
import type { MethodName, ParamsOf, ProgressOf, ResultOf } from "../../core/service/contract";
import type { FromCore, Setup, ToCore } from "../../core/service/protocol";
import { crashed, Refusal, stopped } from "../../core/service/reply";
import type { Call } from "../channels";
import type { Logger } from "../stored";

export interface Core {
  /** Rejects with a `Refusal`. */
  request<Name extends MethodName>(
    method: Name,
    params: ParamsOf<Name>,
    call?: Call<ProgressOf<Name>>,
  ): Promise<ResultOf<Name>>;
}

interface Waiting {
  resolve(value: never): void;
  reject(refusal: Refusal): void;
  report(progress: never): void;
}

export class Supervisor implements Core {
  private child: UtilityProcess | undefined;
  private readonly waiting = new Map<number, Waiting>();
  private readonly unsaved = new Map<string, string>();
  private lastId = 0;
  private isClosed = false;

  constructor(
    private readonly setup: () => Setup,
    private readonly write: (file: string, text: string) => void,
    private readonly log: Logger,
  ) {
    this.start();
  }

  request<Name extends MethodName>(
    method: Name,
    params: ParamsOf<Name>,
    call?: Call<ProgressOf<Name>>,
  ): Promise<ResultOf<Name>> {
    if (this.isClosed || call?.signal.aborted) return Promise.reject(stopped());
    const id = ++this.lastId;
    const stop = (): void => this.tell({ kind: "stop", id });
    call?.signal.addEventListener("abort", stop);
    return new Promise<never>((resolve, reject) => {
      this.waiting.set(id, { resolve, reject, report: (progress) => call?.report(progress) });
      if (!this.child) this.start();
      this.tell({ kind: "request", id, method, params });
    }).finally(() => call?.signal.removeEventListener("abort", stop));
  }

  setUnsaved(file: string, text: string | undefined): void {
    if (text === undefined) this.unsaved.delete(file);
    else this.unsaved.set(file, text);
    this.tell({ kind: "unsaved", file, text });
  }

  noteDiskChange(): void {
    this.tell({ kind: "disk-changed" });
  }

  /** For when the set-up has changed: the language, or the trust. */
  restart(): void {
    this.end(stopped());
    this.start();
  }

  close(): void {
    this.isClosed = true;
    this.end(stopped());
  }

  private start(): void {
    const entry = path.join(__dirname, "service.js");
    const child = utilityProcess.fork(entry, [JSON.stringify(this.setup())], {
      serviceName: "Greffe core",
      stdio: ["ignore", "ignore", "pipe"],
    });
    child.stderr?.on("data", (text) => this.log(`Core: ${text}`));
    this.child = child;
    child.on("message", (message: FromCore) => this.child === child && this.receive(message));
    // It cannot be killed until it has been spawned.
    child.on("spawn", () => this.child !== child && child.kill());
    child.on("exit", (status) => {
      if (this.child !== child) return;
      this.log(`The core's process ended with status ${status}.`);
      this.child = undefined;
      this.end(crashed());
    });
    for (const [file, text] of this.unsaved) this.tell({ kind: "unsaved", file, text });
  }

  private end(why: Refusal): void {
    this.child?.kill();
    this.child = undefined;
    for (const { reject } of this.waiting.values()) reject(why);
    this.waiting.clear();
  }

  private tell(message: ToCore): void {
    this.child?.postMessage(message);
  }

  private receive(message: FromCore): void {
    switch (message.kind) {
      case "log":
        return this.log(message.text);
      case "write":
        return this.write(message.file, message.text);
      case "progress":
        return this.waiting.get(message.id)?.report(message.progress as never);
      case "reply": {
        const { id, reply } = message;
        const waiting = this.waiting.get(id);
        this.waiting.delete(id);
        if (reply.ok) return waiting?.resolve(reply.value as never);
        const { kind, message: sentence } = reply.failure;
        waiting?.reject(new Refusal(kind, { en: sentence, fr: sentence }));
      }
    }
  }
}
