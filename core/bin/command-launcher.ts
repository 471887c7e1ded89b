// Starts a command in a thread, which can have a far larger stack than the main one, and can be stopped at any
// moment. The main thread stays free for Ctrl-C, the limits, the terminal and the standard input.
import { fstatSync } from "node:fs";
import { totalmem } from "node:os";
import { join } from "node:path";
import { MessageChannel, Worker } from "node:worker_threads";
import type { Assignment, Descriptor, FromThread } from "./command-protocol";
import { writeWhole } from "./command-output";

/** Compiling and evaluating recurse as deep as the source nests. Only the pages that are used cost memory. */
const STACK_MEGABYTES = 512;
const MOST_MEGABYTES = 4096;
/** V8 may abort the whole process at its own limit, so that stands well above the one that we watch. */
const SPARE_MEGABYTES = 2048;
const TEST_SECONDS = 60;
const WATCH_MILLISECONDS = 100;
const [INTERNAL, INTERRUPTED] = [125, 130];

export function launch(program: Assignment["program"]): void {
  const columns = { 1: columnsOf(1), 2: columnsOf(2) };
  const { port1: inputSender, port2: inputPort } = new MessageChannel();
  const inputReady = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const megabytes = memoryLimit();
  const worker = new Worker(join(__dirname, "command-thread.js"), {
    workerData: { program, words: process.argv.slice(2), columns, inputPort, inputReady } satisfies Assignment,
    transferList: [inputPort],
    resourceLimits: {
      stackSizeMb: STACK_MEGABYTES,
      maxOldGenerationSizeMb: megabytes + SPARE_MEGABYTES,
      maxYoungGenerationSizeMb: 192,
    },
    // Otherwise Node opens its own streams on our outputs, which makes a pipe non-blocking for other programs too.
    stdout: true,
    stderr: true,
  });

  const show = (descriptor: Descriptor, text: string): void => {
    if (columns[descriptor] === undefined) writeWhole(descriptor, text);
    else terminalOf(descriptor).write(text);
  };
  const end = (status: number, farewell?: string): never => {
    if (farewell) show(2, `${columns[2] === undefined ? "" : "\r\x1b[K"}${farewell}\n`);
    return process.exit(status);
  };

  // Time is counted in ticks of the watch, which leaves out the time for which the machine sleeps.
  let running: { readonly test: string; ticks: number } | undefined;
  worker.on("message", (message: FromThread) => {
    if (message.kind === "show") show(message.descriptor, message.text);
    else if (message.kind === "testing") running = message.test ? { test: message.test, ticks: 0 } : undefined;
    else if (message.kind === "done") end(message.status);
    else
      void readInput().then((bytes) => {
        inputSender.postMessage(bytes);
        Atomics.store(inputReady, 0, 1);
        Atomics.notify(inputReady, 0);
      });
  });
  const outOfMemory = (): string =>
    `${program}: out of memory${running ? ` in ${running.test}` : ""}, at ${megabytes} MB. Look for a very long list or a very large number, or allow more with GREFFE_MEMORY_MB.`;
  const seconds = timeLimit();
  setInterval(() => {
    if (process.memoryUsage.rss() > megabytes * 2 ** 20) end(INTERNAL, outOfMemory());
    if (running && ++running.ticks * WATCH_MILLISECONDS > seconds * 1000)
      end(
        INTERNAL,
        `${program}: out of time in ${running.test}, after ${seconds} s. Look for a very long list that is gone through many times, or allow more with GREFFE_TEST_SECONDS.`,
      );
  }, WATCH_MILLISECONDS);
  worker.on("error", (error: NodeJS.ErrnoException | undefined) =>
    end(
      INTERNAL,
      error?.code === "ERR_WORKER_OUT_OF_MEMORY"
        ? outOfMemory()
        : `${program}: unexpected error: ${error?.message ?? String(error)}`,
    ),
  );
  worker.on("exit", () =>
    end(INTERNAL, `${program}: stopped before the end, probably by the script of an external module.`),
  );
  process.on("SIGINT", () => end(INTERRUPTED, "- Interrupted -"));
}

function memoryLimit(): number {
  const asked = Number(process.env.GREFFE_MEMORY_MB);
  return asked >= 1 ? Math.floor(asked) : Math.min(MOST_MEGABYTES, Math.floor(totalmem() / 2 ** 21));
}

function timeLimit(): number {
  const asked = Number(process.env.GREFFE_TEST_SECONDS);
  return asked > 0 ? asked : TEST_SECONDS;
}

/** Only a device can be a terminal, and asking Node for the stream of anything else is slow. */
function columnsOf(descriptor: Descriptor): number | undefined {
  try {
    if (!fstatSync(descriptor).isCharacterDevice()) return undefined;
  } catch {
    // Windows cannot describe every kind of handle, so the stream is asked.
  }
  const terminal = terminalOf(descriptor);
  return terminal.isTTY ? terminal.columns || 80 : undefined;
}

/** A Windows console shows accents only through these streams, whatever its code page. */
function terminalOf(descriptor: Descriptor): NodeJS.WriteStream {
  return descriptor === 1 ? process.stdout : process.stderr;
}

/** A closed input is an empty one. */
async function readInput(): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  await new Promise((done) =>
    process.stdin
      .on("data", (chunk: Buffer) => chunks.push(chunk))
      .on("end", done)
      .on("error", done),
  );
  return Buffer.concat(chunks);
}
