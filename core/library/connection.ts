// The library's way to the service: one lane, whose thread keeps Node running only while it has work.
import type { MethodName, ParamsOf, ProgressOf, ResultOf } from "../service/contract";
import { LaneQueue, type StartThread } from "../service/lane-queue";
import type { FromCore, Setup } from "../service/protocol";
import { errorFrom, GreffeError } from "./error";

interface Waiting {
  resolve(value: never): void;
  reject(error: unknown): void;
  report(progress: never): void;
}

const NOTHING_UNSAVED = new Map<string, string>();

export class Connection {
  private readonly lane: LaneQueue;
  private readonly waiting = new Map<number, Waiting>();
  private lastId = 0;
  private log = "";
  private isClosed = false;

  /** `write` saves what a cram test writes. */
  constructor(
    private readonly setup: Setup,
    startThread: StartThread,
    private readonly write: (file: string, text: string) => void,
  ) {
    this.lane = new LaneQueue("job", setup, startThread, (message) => this.receive(message));
  }

  ask<Name extends MethodName>(
    method: Name,
    params: ParamsOf<Name>,
    report: (progress: ProgressOf<Name>) => void = () => {},
  ): Promise<ResultOf<Name>> {
    return new Promise<never>((resolve, reject) => {
      if (this.isClosed) return reject(closed());
      const id = ++this.lastId;
      this.waiting.set(id, { resolve, reject, report });
      this.lane.add({ request: { id, method, params }, unsaved: NOTHING_UNSAVED, seconds: this.setup.limits.seconds });
    });
  }

  close(): void {
    this.isClosed = true;
    this.lane.close();
    for (const { reject } of this.waiting.values()) reject(closed());
    this.waiting.clear();
  }

  private receive(message: FromCore): void {
    switch (message.kind) {
      case "log":
        return void (this.log = message.text);
      case "write":
        return this.save(message.file, message.text);
      case "progress":
        return this.waiting.get(message.id)?.report(message.progress as never);
      case "reply": {
        const { id, reply } = message;
        if (reply.ok) this.waiting.get(id)?.resolve(reply.value as never);
        else this.waiting.get(id)?.reject(errorFrom(reply.failure, this.log));
        this.waiting.delete(id);
      }
    }
  }

  private save(file: string, text: string): void {
    try {
      this.write(file, text);
    } catch (error) {
      const [current] = this.waiting.values();
      current?.reject(new GreffeError("system-failure", `${file} could not be written: ${(error as Error).message}.`));
    }
  }
}

function closed(): GreffeError {
  return new GreffeError("closed", "The project has been closed. Open it again.");
}
