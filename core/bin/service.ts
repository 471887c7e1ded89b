// The entry of the utility process. Its one argument is the `Setup`, in JSON.
import { readdirSync } from "node:fs";
import { constants, setPriority } from "node:os";
import { Dispatcher } from "../service/dispatcher";
import type { Setup, ToCore } from "../service/protocol";
import { startThread } from "./start-thread";

yieldToTyping();
const setup = JSON.parse(process.argv.at(-1)!) as Setup;
const dispatcher = new Dispatcher(
  setup,
  (events) => startThread(setup, events),
  (message) => process.parentPort.postMessage(message),
);
process.parentPort.on("message", ({ data }) => dispatcher.receive(data as ToCore));

// Electron would only warn, and the request would never be answered.
process.on("unhandledRejection", (reason) => {
  throw reason;
});

/** When the processors are all busy, the window comes first. On Linux, each thread has its own priority. */
function yieldToTyping(): void {
  try {
    const threads = process.platform === "linux" ? readdirSync("/proc/self/task").map(Number) : [process.pid];
    for (const thread of threads) setPriority(thread, constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // It may be lower already, and only an administrator could raise it.
  }
}
