// The work of `catala` and `clerk`, in the thread that the launcher starts.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { format } from "node:util";
import { parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import type { Context, Stream } from "../catala/context";
import { Engine } from "../catala/engine";
import { EXIT, Failure } from "../catala/failure";
import { NodeHost } from "../host/node";
import { hostError } from "../host/node-files";
import { corePath } from "../host/node-paths";
import { decodeFile } from "../host/text-file";
import { writeWhole } from "./command-output";
import type { Assignment, Descriptor, FromThread } from "./command-protocol";

const { program, words, columns, inputPort, inputReady } = workerData as Assignment;

async function main(): Promise<void> {
  const context: Context = {
    directory: corePath(process.cwd()),
    environment: process.env,
    isWindows: process.platform === "win32",
    stdout: streamTo(1),
    stderr: streamTo(2),
    readInput: (name) => decodeFile(name, inputBytes()).text,
    engine: new Engine(new NodeHost()),
    testing: (test) => tell({ kind: "testing", test }),
    identity: { digest, build: () => digest(readFileSync(__filename)) },
  };
  // What the script of an external module logs must not be lost, nor be taken for a result.
  const log = (...values: unknown[]): void => context.stderr.write(`${format(...values)}\n`);
  Object.assign(console, { log, info: log, warn: log, error: log, debug: log });
  const run =
    program === "catala" ? (await import("../catala/catala")).runCatala : (await import("../clerk/clerk")).runClerk;
  tell({ kind: "done", status: await run(words, context) });
}

function digest(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("base64");
}

function streamTo(descriptor: Descriptor): Stream {
  const write = (text: string): void => {
    try {
      if (columns[descriptor] === undefined) writeWhole(descriptor, text);
      else tell({ kind: "show", descriptor, text });
    } catch (error) {
      const { fault, message } = hostError(error, "");
      throw new Failure(
        `System error: the output could not be written (${fault === "disk-full" ? "the disk is full" : message}).`,
        EXIT.internal,
      );
    }
  };
  return { write, columns: columns[descriptor] };
}

let input: Uint8Array | undefined;

function inputBytes(): Uint8Array {
  if (input) return input;
  tell({ kind: "read-input" });
  Atomics.wait(inputReady, 0, 0);
  return (input = receiveMessageOnPort(inputPort)!.message as Uint8Array);
}

function tell(message: FromThread): void {
  parentPort!.postMessage(message);
}

void main();
