// What travels between the preload and the main process. One IPC channel each way keeps everything in order.
import type { Reply } from "../core/service/reply";

export const WIRE = "greffe";

export type ToMain =
  | { readonly kind: "call" | "core"; readonly id: string; readonly name: string; readonly args: unknown }
  /** Only the preload can send this: the page cannot name a path outside the project. */
  | { readonly kind: "dropped"; readonly id: string; readonly path: string }
  | { readonly kind: "stop"; readonly id: string };

export type ToWindow =
  | { readonly kind: "reply"; readonly id: string; readonly reply: Reply<unknown> }
  | { readonly kind: "progress"; readonly id: string; readonly progress: unknown }
  | { readonly kind: "event"; readonly name: string; readonly payload: unknown };
