// The window's way to the main process and the core. Every request sees the text as it is on screen.
import type { Failure, Reply } from "../core/service/reply";
import type { ArgsOf, ChannelName, Greffe, ValueOf } from "../preload/contract";
import { common } from "./ui/text";
import { toast } from "./ui/toast";

export const call: Greffe["call"] = (channel, args) => {
  sendEdits();
  return window.greffe.call(channel, args);
};

export const start: Greffe["start"] = (channel, args, onProgress) => {
  sendEdits();
  return window.greffe.start(channel, args, onProgress);
};

export const core: Greffe["core"] = (method, params, onProgress) => {
  sendEdits();
  return window.greffe.core(method, params, onProgress);
};

export const on: Greffe["on"] = (event, listener) => window.greffe.on(event, listener);

/** Like `call`, but a failure is shown to the user and gives undefined. */
export async function attempt<Name extends ChannelName>(
  channel: Name,
  args: ArgsOf<Name>,
): Promise<ValueOf<Name> | undefined> {
  return valueOrReport(await call(channel, args));
}

export function valueOrReport<Value>(reply: Reply<Value>): Value | undefined {
  if (reply.ok) return reply.value;
  report(reply.failure);
  return undefined;
}

export function report({ kind, message }: Failure): void {
  if (kind !== "stopped") toast(message, { tone: "bad" });
}

/** A fault of our own: the details go to the log, and never to the screen. */
export function logFault(fault: unknown): void {
  const message = fault instanceof Error ? (fault.stack ?? fault.message) : String(fault);
  void window.greffe.call("app.log", { message });
}

export function reportFault(fault: unknown): void {
  logFault(fault);
  toast(common().actionFailed, { tone: "bad" });
}

/** Long enough to gather a burst of keys, short enough that a crash loses next to nothing. */
const EDIT_DELAY_MILLISECONDS = 80;

const unsent = new Map<string, ArgsOf<"documents.edit">>();

export function queueEdit(edit: ArgsOf<"documents.edit">): void {
  if (unsent.size === 0) setTimeout(sendEdits, EDIT_DELAY_MILLISECONDS);
  unsent.set(edit.file, edit);
}

export function sendEdits(): void {
  for (const edit of unsent.values()) void window.greffe.call("documents.edit", edit).then(valueOrReport);
  unsent.clear();
}
