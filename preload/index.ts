// Gives the sandboxed page `window.greffe`, and nothing else.
import { contextBridge, ipcRenderer, webUtils } from "electron";
import type { Reply } from "../core/service/reply";
import type { Greffe, Job } from "./contract";
import { type ToMain, type ToWindow, WIRE } from "./wire";

/** The contract gives each callback its type; the wire carries them all. */
type Listener = (payload: never) => void;

const waiting = new Map<string, { settle: (reply: Reply<never>) => void; onProgress: Listener | undefined }>();
const listeners = new Set<{ event: string; listener: Listener }>();

const greffe: Greffe = {
  call: (name, args) => ask((id) => ({ kind: "call", id, name, args })).reply,
  start: (name, args, onProgress) => ask((id) => ({ kind: "call", id, name, args }), onProgress),
  core: (name, args, onProgress) => ask((id) => ({ kind: "core", id, name, args }), onProgress),
  openDropped: (file) => ask((id) => ({ kind: "dropped", id, path: pathOf(file) })).reply,
  on(event, listener) {
    const entry = { event, listener };
    listeners.add(entry);
    return () => void listeners.delete(entry);
  },
};
contextBridge.exposeInMainWorld("greffe", greffe);

// Chromium's own Undo does nothing unless its stack has an entry, but an editor keeps its own stack: ask it first.
greffe.on("edit.history", (step) => {
  const inputType = step === "undo" ? "historyUndo" : "historyRedo";
  const request = new InputEvent("beforeinput", { inputType, bubbles: true, cancelable: true });
  if (document.activeElement?.dispatchEvent(request)) document.execCommand(step);
});

ipcRenderer.on(WIRE, (_, message: ToWindow) => {
  switch (message.kind) {
    case "reply":
      return settle(message.id, message.reply as Reply<never>);
    case "progress":
      return waiting.get(message.id)?.onProgress?.(message.progress as never);
    case "event":
      for (const { event, listener } of [...listeners]) if (event === message.name) listener(message.payload as never);
  }
});

function ask(message: (id: string) => ToMain, onProgress?: Listener): Job<never> {
  const id = crypto.randomUUID();
  ipcRenderer.send(WIRE, message(id));
  return {
    reply: new Promise((settle) => waiting.set(id, { settle, onProgress })),
    stop() {
      if (waiting.has(id)) ipcRenderer.send(WIRE, { kind: "stop", id } satisfies ToMain);
      settle(id, { ok: false, failure: { kind: "stopped", message: "" } });
    },
  };
}

function settle(id: string, reply: Reply<never>): void {
  waiting.get(id)?.settle(reply);
  waiting.delete(id);
}

/** `webUtils` replaced `File.path` in Electron 32. The getter is the real one, which a look-alike object cannot pass. */
function pathOf(file: File): string {
  if (webUtils) return webUtils.getPathForFile(file);
  return Reflect.get(File.prototype, "path", file) as string;
}
