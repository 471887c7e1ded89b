// The main process's end of the wire. It checks who sent each message, and gives every request exactly one reply.
import { ipcMain, type IpcMainEvent, type WebContents } from "electron";
import * as z from "zod";
import type { Reply } from "../core/service/reply";
import type { Events } from "../preload/contract";
import { type ToMain, type ToWindow, WIRE } from "../preload/wire";
import { APP_ORIGIN } from "./protocol";
import type { Logger } from "./stored";

export type Emit = <Name extends keyof Events>(event: Name, payload: Events[Name]) => void;

/** The side of a request that its handler sees. */
export interface Call<Progress = unknown> {
  readonly signal: AbortSignal;
  report(progress: Progress): void;
}

export type Answer = (request: Exclude<ToMain, { kind: "stop" }>, call: Call) => Promise<Reply<unknown>>;

const id = z.string().max(64);
const envelope: z.ZodType<ToMain> = z.union([
  z.object({ kind: z.enum(["call", "core"]), id, name: z.string().max(100), args: z.unknown() }),
  z.object({ kind: z.literal("dropped"), id, path: z.string() }),
  z.object({ kind: z.literal("stop"), id }),
]);

export function emitter(contents: WebContents): Emit {
  return (name, payload) => post(contents, { kind: "event", name, payload });
}

export function listen(contents: WebContents, answer: Answer, log: Logger): void {
  const running = new Map<string, AbortController>();
  contents.on("did-navigate", () => running.forEach((controller) => controller.abort()));

  ipcMain.on(WIRE, async (event, raw: unknown) => {
    if (!isFromOurPage(event, contents)) return log("Ignored a message that did not come from the app's page.");
    const message = envelope.safeParse(raw).data;
    if (!message) return log("Ignored a malformed message.");
    const { id } = message;
    if (message.kind === "stop") return running.get(id)?.abort();

    const controller = new AbortController();
    running.set(id, controller);
    const report = (progress: unknown): void => post(contents, { kind: "progress", id, progress });
    const reply = await answer(message, { signal: controller.signal, report });
    running.delete(id);
    post(contents, { kind: "reply", id, reply });
  });
}

function isFromOurPage({ sender, senderFrame }: IpcMainEvent, contents: WebContents): boolean {
  return sender === contents && senderFrame?.parent === null && senderFrame.url.startsWith(`${APP_ORIGIN}/`);
}

function post(contents: WebContents, message: ToWindow): void {
  if (!contents.isDestroyed() && !contents.isCrashed()) contents.send(WIRE, message);
}
