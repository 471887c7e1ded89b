// The entry of the utility process. Its one argument is the `Setup`, in JSON.
import path from "node:path";
import { Worker } from "node:worker_threads";
import { Dispatcher } from "../service/dispatcher";
import type { Thread, ThreadEvents } from "../service/lane-queue";
import type { Setup, ToCore } from "../service/protocol";

/** Compiling and evaluating recurse as deep as the source nests. Only the pages that are used cost memory. */
const STACK_MEGABYTES = 512;

const setup = JSON.parse(process.argv.at(-1)!) as Setup;
const dispatcher = new Dispatcher(setup, startThread, (message) => process.parentPort.postMessage(message));
process.parentPort.on("message", ({ data }) => dispatcher.receive(data as ToCore));

// Electron would only warn, and the request would never be answered.
process.on("unhandledRejection", (reason) => {
  throw reason;
});

function startThread(events: ThreadEvents): Thread {
  const stopping = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const worker = new Worker(path.join(__dirname, "service-thread.js"), {
    workerData: { setup, stopping },
    resourceLimits: { stackSizeMb: STACK_MEGABYTES, maxOldGenerationSizeMb: setup.limits.megabytes },
  });
  worker.on("message", events.message);
  worker.on("error", (error: NodeJS.ErrnoException) =>
    events.died({ outOfMemory: error?.code === "ERR_WORKER_OUT_OF_MEMORY", details: error?.stack ?? String(error) }),
  );
  worker.on("exit", (status) => events.died({ outOfMemory: false, details: `exit status ${status}` }));
  return {
    run: (task) => worker.postMessage(task),
    askToStop: (id) => Atomics.store(stopping, 0, id),
    terminate: () => void worker.terminate(),
  };
}
