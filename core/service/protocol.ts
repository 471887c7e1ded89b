// The messages between the main process and the core's process, and between that process and its threads.
import type { Locale } from "../report/wording/wording";
import type { Reply } from "./reply";

/** Fixed for the life of a core process: to change any of it, start another. */
export interface Setup {
  /** Absolute and canonical, with forward slashes. */
  readonly root: string;
  readonly locale: Locale;
  readonly trusted: boolean;
  readonly limits: Limits;
}

export interface Limits {
  /** For one test, or for any other request between two reports of progress. */
  readonly seconds: number;
  /** The heap of one thread. */
  readonly megabytes: number;
}

export const DEFAULT_LIMITS: Limits = { seconds: 60, megabytes: 1536 };

export interface ServiceRequest {
  readonly id: number;
  readonly method: string;
  readonly params: unknown;
}

export type ToCore =
  | ({ readonly kind: "request" } & ServiceRequest)
  | { readonly kind: "stop"; readonly id: number }
  /** No text: the file is as on disk again. */
  | { readonly kind: "unsaved"; readonly file: string; readonly text: string | undefined }
  | { readonly kind: "disk-changed" };

export type FromCore =
  | { readonly kind: "reply"; readonly id: number; readonly reply: Reply<unknown> }
  | { readonly kind: "progress"; readonly id: number; readonly progress: unknown }
  /** The main process makes every write, such as that of a cram test with `-o` in a trusted project. */
  | { readonly kind: "write"; readonly file: string; readonly text: string }
  | { readonly kind: "log"; readonly text: string };

/** A request, with what has changed since the thread's last one. */
export interface Task extends ServiceRequest {
  readonly unsaved: readonly (readonly [file: string, text: string | undefined])[];
  readonly diskChanged: boolean;
}
