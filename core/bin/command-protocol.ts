// What the launcher of a command and the thread that does its work tell each other.
import type { MessagePort } from "node:worker_threads";

export type Descriptor = 1 | 2;

export interface Assignment {
  readonly program: "catala" | "clerk";
  readonly words: readonly string[];
  /** The width of each output that is a terminal. */
  readonly columns: Readonly<Record<Descriptor, number | undefined>>;
  /** The launcher answers `read-input` on this port, and then sets and notifies `inputReady`. */
  readonly inputPort: MessagePort;
  readonly inputReady: Int32Array;
}

export type FromThread =
  | { readonly kind: "show"; readonly descriptor: Descriptor; readonly text: string }
  | { readonly kind: "read-input" }
  | { readonly kind: "testing"; readonly test: string | undefined }
  | { readonly kind: "done"; readonly status: number };
