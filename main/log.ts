// The log behind Help > Show log. It holds faults and their stack traces, never the text of a user's file.
import fs from "node:fs";
import path from "node:path";

const MAX_BYTES = 1 << 20;

export class Log {
  readonly path: string;

  constructor(userData: string) {
    this.path = path.join(userData, "logs", "greffe.log");
  }

  readonly write = (entry: unknown): void => {
    const text = entry instanceof Error ? (entry.stack ?? entry.message) : String(entry);
    try {
      fs.mkdirSync(path.dirname(this.path), { recursive: true });
      const size = fs.statSync(this.path, { throwIfNoEntry: false })?.size ?? 0;
      if (size > MAX_BYTES) fs.renameSync(this.path, this.path.replace(/\.log$/, ".old.log"));
      fs.appendFileSync(this.path, `${new Date().toISOString()} ${text}\n`);
    } catch {
      // A full disk must not turn one fault into two.
    }
  };
}
