// Earlier versions of a project's files, kept with the user's data: a folder for each file, a small file for each version.
import fs from "node:fs";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import * as z from "zod";
import { Refusal } from "../../core/service/reply";
import type { Version } from "../../preload/data";
import { attempt, type Logger, storageName } from "../stored";
import { writeWhole } from "./disk";

export const MAX_VERSIONS = 200;

const ENTRY = /^((\d+)-([a-z]+))\.json\.gz$/;
const entrySchema = z.object({ version: z.literal(1), file: z.string(), text: z.string() });

export class History {
  constructor(
    private readonly directory: string,
    private readonly log: Logger,
  ) {}

  /** Newest first. */
  list(file: string): Version[] {
    const folder = this.folderOf(file);
    return (fs.existsSync(folder) ? fs.readdirSync(folder) : [])
      .map((name) => ENTRY.exec(name))
      .filter((match) => match !== null)
      .map(([, id, time, reason]) => ({ id: id!, time: Number(time), reason: reason as Version["reason"] }))
      .sort((a, b) => b.time - a.time);
  }

  read(file: string, id: string): string {
    const text = this.textOf(file, id);
    if (text !== undefined) return text;
    throw new Refusal("not-found", {
      en: `This version of \`${file}\` can no longer be read. Choose another one.`,
      fr: `Cette version de \`${file}\` n’est plus lisible. Choisissez-en une autre.`,
    });
  }

  /** Does nothing if the text is that of the latest version. */
  record(file: string, text: string, reason: Version["reason"]): void {
    attempt(() => {
      const versions = this.list(file);
      const latest = versions[0];
      if (latest && this.textOf(file, latest.id) === text) return;
      // The order must hold even if the clock is set back.
      const time = Math.max(Date.now(), (latest?.time ?? 0) + 1);
      const content = gzipSync(JSON.stringify({ version: 1, file, text }), { level: 3 });
      writeWhole(this.pathOf(file, `${time}-${reason}`), content);
      for (const { id } of versions.slice(MAX_VERSIONS - 1)) fs.rmSync(this.pathOf(file, id));
    }, this.log);
  }

  move(from: string, to: string): void {
    attempt(() => {
      for (const { id } of this.list(from)) {
        fs.mkdirSync(this.folderOf(to), { recursive: true });
        fs.renameSync(this.pathOf(from, id), this.pathOf(to, id));
      }
    }, this.log);
  }

  private textOf(file: string, id: string): string | undefined {
    if (!ENTRY.test(`${id}.json.gz`)) return undefined;
    try {
      return entrySchema.parse(JSON.parse(gunzipSync(fs.readFileSync(this.pathOf(file, id))).toString())).text;
    } catch {
      return undefined;
    }
  }

  private folderOf(file: string): string {
    return path.join(this.directory, storageName(file));
  }

  private pathOf(file: string, id: string): string {
    return path.join(this.folderOf(file), `${id}.json.gz`);
  }
}
