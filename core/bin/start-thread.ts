// Starts the thread of one of the service's lanes.
import path from "node:path";
import { Worker } from "node:worker_threads";
import type { Thread, ThreadEvents } from "../service/lane-queue";
import type { Setup } from "../service/protocol";

/** Compiling and evaluating recurse as deep as the source nests. Only the pages that are used cost memory. */
const STACK_MEGABYTES = 512;

/** A thread that is not `held` lets the process end: while it works, its lane's timer keeps the process alive. */
export function startThread(setup: Setup, events: ThreadEvents, { held = true } = {}): Thread {
  const stopping = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const worker = new Worker(path.join(__dirname, "service-thread.js"), {
    workerData: { setup, stopping },
    // The options of a program that uses the library, such as `--input-type`, are not meant for this thread.
    execArgv: [],
    resourceLimits: { stackSizeMb: STACK_MEGABYTES, maxOldGenerationSizeMb: setup.limits.megabytes },
  });
  worker.on("message", events.message);
  worker.on("error", (error: NodeJS.ErrnoException) =>
    events.died({ outOfMemory: error?.code === "ERR_WORKER_OUT_OF_MEMORY", details: error?.stack ?? String(error) }),
  );
  worker.on("exit", (status) => events.died({ outOfMemory: false, details: `exit status ${status}` }));
  if (!held) worker.unref();
  return {
    run: (task) => worker.postMessage(task),
    askToStop: (id) => Atomics.store(stopping, 0, id),
    terminate: () => void worker.terminate(),
  };
}
