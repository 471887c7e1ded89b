// One lane: a thread and the requests that wait for it. A thread that dies, overruns or will not stop is replaced.
import type { Lane } from "./method";
import type { FromCore, ServiceRequest, Setup, Task } from "./protocol";
import { crashed, failureOf, Refusal, stopped } from "./reply";

export type StartThread = (events: ThreadEvents) => Thread;

export interface Thread {
  run(task: Task): void;
  /** Seen at the request's next checkpoint, though the thread is busy. */
  askToStop(id: number): void;
  terminate(): void;
}

export interface ThreadEvents {
  message(message: FromCore): void;
  died(cause: { readonly outOfMemory: boolean; readonly details: string }): void;
}

interface Waiting {
  readonly request: ServiceRequest;
  readonly unsaved: ReadonlyMap<string, string>;
  readonly seconds: number;
  /** It is no part of the lane's own work. */
  readonly isGuest?: boolean;
  readonly endsThread?: boolean | undefined;
}

/** How long a stopped request may take to reach a checkpoint. Waiting a little keeps the thread's caches. */
const GRACE_SECONDS = 1.5;

export class LaneQueue {
  private queue: Waiting[] = [];
  private current: (Waiting & { isStopped?: boolean }) | undefined;
  private thread: Thread | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private knownTexts: ReadonlyMap<string, string> = new Map();
  private diskChanged = false;

  constructor(
    private readonly name: Lane,
    private readonly setup: Setup,
    private readonly startThread: StartThread,
    private readonly send: (message: FromCore) => void,
  ) {}

  add(waiting: Waiting): void {
    this.queue.push(waiting);
    this.advance();
  }

  canLend(): boolean {
    return [this.current, ...this.queue].every((waiting) => waiting === undefined || waiting.isGuest);
  }

  stop(id: number): void {
    if (this.queue.some(({ request }) => request.id === id)) {
      this.queue = this.queue.filter(({ request }) => request.id !== id);
      return this.refuse(id, stopped());
    }
    if (this.current?.request.id !== id || this.current.isStopped) return;
    if (this.current.endsThread) return this.replaceThread(stopped());
    this.refuse(id, stopped());
    this.current.isStopped = true;
    this.thread?.askToStop(id);
    // Each keystroke stops a query, and the next one needs the work that it was doing.
    if (this.name !== "query") this.allow(GRACE_SECONDS);
  }

  /** Ends the thread, and answers nothing more. */
  close(): void {
    this.queue = [];
    this.thread?.terminate();
    this.thread = undefined;
    this.finish();
  }

  noteDiskChange(): void {
    this.diskChanged = true;
  }

  warmUp(): Thread {
    if (this.thread) return this.thread;
    const thread = this.startThread({
      message: (message) => this.thread === thread && this.forward(message),
      died: ({ outOfMemory, details }) => {
        if (this.thread !== thread) return;
        this.send({
          kind: "log",
          text: `The ${this.name} thread ended in ${this.current?.request.method}: ${details}`,
        });
        this.replaceThread(outOfMemory ? tooMuchMemory(this.setup.limits.megabytes) : crashed());
      },
    });
    return (this.thread = thread);
  }

  private advance(): void {
    if (this.current) return;
    this.current = this.queue.shift();
    if (!this.current) return;
    const { request, unsaved, seconds } = this.current;
    const changed = [...new Set([...unsaved.keys(), ...this.knownTexts.keys()])]
      .filter((file) => unsaved.get(file) !== this.knownTexts.get(file))
      .map((file) => [file, unsaved.get(file)] as const);
    this.warmUp().run({ ...request, unsaved: changed, diskChanged: this.diskChanged });
    this.knownTexts = unsaved;
    this.diskChanged = false;
    this.allow(seconds);
  }

  private forward(message: FromCore): void {
    const { current } = this;
    if (message.kind === "log" || !current?.isStopped) this.send(message);
    if (message.kind === "progress" && current && !current.isStopped) this.allow(current.seconds);
    if (message.kind !== "reply") return;
    if (current?.endsThread) this.endThread();
    this.finish();
  }

  private allow(seconds: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.replaceThread(tooLong(seconds)), seconds * 1000);
  }

  private endThread(): void {
    this.thread?.terminate();
    this.thread = undefined;
    this.knownTexts = new Map();
  }

  private replaceThread(why: Refusal): void {
    this.endThread();
    if (this.current && !this.current.isStopped) this.refuse(this.current.request.id, why);
    this.finish();
  }

  private finish(): void {
    clearTimeout(this.timer);
    this.current = undefined;
    this.advance();
  }

  private refuse(id: number, why: Refusal): void {
    this.send({ kind: "reply", id, reply: failureOf(why, this.setup.locale, () => {}) });
  }
}

function tooLong(seconds: number): Refusal {
  return new Refusal("time-limit", {
    en: `This was stopped after ${seconds} seconds of work. Look for a very long list, or lists inside lists.`,
    fr: `Le calcul a été arrêté après ${seconds} secondes. Cherchez une très longue liste, ou des listes imbriquées.`,
  });
}

function tooMuchMemory(megabytes: number): Refusal {
  return new Refusal("out-of-memory", {
    en: `This was stopped because it needed more than ${megabytes} MB of memory. Look for a very long list, or lists inside lists.`,
    fr: `Le calcul a été arrêté, car il demandait plus de ${megabytes} Mo de mémoire. Cherchez une très longue liste, ou des listes imbriquées.`,
  });
}
