// The entry of the utility process. Its one argument is the `Setup`, in JSON.
import { Dispatcher } from "../service/dispatcher";
import type { Setup, ToCore } from "../service/protocol";
import { startThread } from "./start-thread";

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
