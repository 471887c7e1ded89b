// The app's own small files. Each is JSON with a format version, and one that is damaged counts as absent.
import { createHash } from "node:crypto";
import fs from "node:fs";
import type * as z from "zod";
import { writeWhole } from "./documents/disk";

export type Logger = (entry: unknown) => void;

/** A file that cannot be read, a later format included, is set aside so that nothing is ever written over it. */
export function readStored<Data>(file: string, schema: z.ZodType<Data>, log: Logger): Data | undefined {
  if (!fs.existsSync(file)) return undefined;
  try {
    return schema.parse(JSON.parse(fs.readFileSync(file, "utf8")));
  } catch (error) {
    log(`Set aside ${file}, which could not be read: ${error instanceof Error ? error.name : error}`);
    attempt(() => fs.renameSync(file, `${file}.${Date.now()}.unreadable`), log);
    return undefined;
  }
}

export function writeStored(file: string, data: { readonly version: number }, log: Logger): void {
  attempt(() => writeWhole(file, JSON.stringify(data)), log);
}

/** For the app's own bookkeeping, whose failure must not stop what the user asked for. */
export function attempt(action: () => void, log: Logger): void {
  try {
    action();
  } catch (error) {
    log(error);
  }
}

/** A short file name that stands for a path. */
export function storageName(key: string): string {
  return createHash("sha256").update(key).digest("hex").slice(0, 20);
}
