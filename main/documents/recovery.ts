// Copies of unsaved text, kept with the user's data, so that it outlives a crash or a power cut.
import fs from "node:fs";
import path from "node:path";
import * as z from "zod";
import { attempt, type Logger, readStored, storageName, writeStored } from "../stored";

/** With the window's own delay and the write, well within the one second that may be lost. */
const DELAY_MILLISECONDS = 150;

export interface Draft {
  readonly file: string;
  readonly text: string;
  /** What the disk held: if it holds something else on recovery, that is a conflict. */
  readonly savedText: string;
}

const draftSchema = z.object({ version: z.literal(1), file: z.string(), text: z.string(), savedText: z.string() });

export class Recovery {
  private readonly pending = new Map<string, Draft>();
  /** The file being written in the background, unless that write has been overtaken. */
  private writing: string | undefined;
  private isScheduled = false;

  constructor(
    private readonly directory: string,
    private readonly log: Logger,
  ) {}

  read(): Draft[] {
    return (fs.existsSync(this.directory) ? fs.readdirSync(this.directory) : [])
      .filter((name) => name.endsWith(".json"))
      .flatMap((name) => readStored(path.join(this.directory, name), draftSchema, this.log) ?? []);
  }

  /** Writes soon and in the background, since key presses pass through this process. */
  keep({ file, text, savedText }: Draft): void {
    this.pending.set(file, { file, text, savedText });
    if (this.isScheduled) return;
    this.isScheduled = true;
    setTimeout(() => void this.drain(), DELAY_MILLISECONDS);
  }

  keepNow({ file, text, savedText }: Draft): void {
    this.overtake(file);
    writeStored(this.pathOf(file), stored({ file, text, savedText }), this.log);
  }

  forget(file: string): void {
    this.overtake(file);
    attempt(() => fs.rmSync(this.pathOf(file), { force: true }), this.log);
  }

  private async drain(): Promise<void> {
    // A map's iterator also sees what is added on the way.
    for (const [file, draft] of this.pending) {
      this.pending.delete(file);
      await this.write(draft).catch(this.log);
    }
    this.isScheduled = false;
  }

  /** Atomic, and unlike `writeStored` it can give up at the last moment. */
  private async write(draft: Draft): Promise<void> {
    this.writing = draft.file;
    const temporary = path.join(this.directory, "writing");
    fs.mkdirSync(this.directory, { recursive: true });
    const handle = await fs.promises.open(temporary, "w");
    try {
      await handle.writeFile(JSON.stringify(stored(draft)));
      await handle.sync();
    } finally {
      await handle.close();
    }
    if (this.writing === draft.file) fs.renameSync(temporary, this.pathOf(draft.file));
    else fs.rmSync(temporary);
  }

  private overtake(file: string): void {
    this.pending.delete(file);
    if (this.writing === file) this.writing = undefined;
  }

  private pathOf(file: string): string {
    return path.join(this.directory, `${storageName(file)}.json`);
  }
}

function stored(draft: Draft): z.output<typeof draftSchema> {
  return { version: 1, ...draft };
}
