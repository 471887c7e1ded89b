// The core process's own thread does no work: it routes each request to its lane, so it can always stop one.
import { methodNamed } from "./contract";
import { LaneQueue, type StartThread } from "./lane-queue";
import type { Lane } from "./method";
import type { FromCore, ServiceRequest, Setup, ToCore } from "./protocol";
import { failureOf, invalid } from "./reply";

export class Dispatcher {
  private readonly lanes = new Map<Lane, LaneQueue>();
  /** Replaced and never changed, so that a waiting request keeps the texts that it was asked about. */
  private unsaved: ReadonlyMap<string, string> = new Map();

  constructor(
    private readonly setup: Setup,
    private readonly startThread: StartThread,
    private readonly send: (message: FromCore) => void,
  ) {
    this.lane("query").warmUp();
  }

  receive(message: ToCore): void {
    switch (message.kind) {
      case "request":
        return this.route(message);
      case "stop":
        return this.lanes.forEach((lane) => lane.stop(message.id));
      case "disk-changed":
        return this.lanes.forEach((lane) => lane.noteDiskChange());
      case "unsaved": {
        const unsaved = new Map(this.unsaved);
        if (message.text === undefined) unsaved.delete(message.file);
        else unsaved.set(message.file, message.text);
        this.unsaved = unsaved;
      }
    }
  }

  private route({ id, method, params }: ServiceRequest): void {
    const definition = methodNamed(method);
    if (!definition) {
      return this.send({ kind: "reply", id, reply: failureOf(invalid(method), this.setup.locale, () => {}) });
    }
    const seconds = definition.seconds ?? this.setup.limits.seconds;
    const { lane, borrows, endsThread } = definition;
    const wanted = borrows?.(params);
    const queue = this.lane(wanted && this.lane(wanted).canLend() ? wanted : lane);
    queue.add({
      request: { id, method, params },
      unsaved: this.unsaved,
      seconds,
      endsThread,
      isGuest: wanted !== undefined,
    });
  }

  private lane(name: Lane): LaneQueue {
    const lane = this.lanes.get(name) ?? new LaneQueue(name, this.setup, this.startThread, this.send);
    this.lanes.set(name, lane);
    return lane;
  }
}
