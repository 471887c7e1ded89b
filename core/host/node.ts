// The host on a real disk. Reading a file or a directory again costs one `stat` while it has not changed.
import fs from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "pathe";
import { BACKSLASH_IN_NAME } from "./file-names";
import { type DirectoryEntry, type EntryKind, type Host, HostError, type ProgramResult, type RunOptions } from "./host";
import { canonicalPath, makeDirectory, patiently, readBytes, readDirectory, statOf, writeBytes } from "./node-files";
import { systemPath } from "./node-paths";
import { Scripts } from "./node-scripts";
import { writeTextFile } from "./node-text";
import { decodeFile, type TextFile } from "./text-file";

/** Some disks keep times to two seconds, so a file that changed more recently may change again unnoticed. */
const SETTLING_MILLISECONDS = 2500;

interface Kept<Content> {
  /** Nothing if it could not be trusted. */
  readonly stamp: string | undefined;
  readonly content: Content;
}

const NO_ENTRIES: readonly DirectoryEntry[] = [];

export class NodeHost implements Host {
  private readonly files = new Map<string, Kept<TextFile>>();
  private readonly directories = new Map<string, Kept<readonly DirectoryEntry[]>>();
  private readonly scripts = new Scripts((path) => this.readText(path));

  readText(path: string): string | undefined {
    return this.textFile(path)?.text;
  }

  unusualEncoding(path: string): string | undefined {
    return this.textFile(path)?.unusualEncoding;
  }

  modifiedAt(path: string): string | undefined {
    return statOf(path)?.mtime.toISOString().slice(0, 16).replace("T", " ");
  }

  kindOf(path: string): EntryKind | undefined {
    return kindOf(statOf(path));
  }

  list(directory: string): readonly DirectoryEntry[] {
    const stats = statOf(directory);
    if (!stats?.isDirectory()) return NO_ENTRIES;
    const kept = this.directories.get(directory);
    const stamp = stampOf(stats);
    if (kept && stamp !== undefined && kept.stamp === stamp) return kept.content;
    const found = readDirectory(directory);
    const entries = found.flatMap((entry) => {
      const name = entry.name.replaceAll("\\", BACKSLASH_IN_NAME);
      const kind = kindOf(entry) ?? this.kindOf(join(directory, name));
      return kind ? [{ name, kind }] : [];
    });
    const content = kept && JSON.stringify(kept.content) === JSON.stringify(entries) ? kept.content : entries;
    // What a link leads to can change while the directory does not.
    this.directories.set(directory, {
      stamp: found.some((entry) => entry.isSymbolicLink()) ? undefined : stamp,
      content,
    });
    return content;
  }

  canonical(path: string): string {
    return canonicalPath(path);
  }

  writeText(path: string, text: string): void {
    writeTextFile(path, text);
  }

  copyFile(from: string, to: string): void {
    const bytes = readBytes(from);
    if (!bytes) throw new HostError("other", from, "it does not exist");
    writeBytes(to, bytes);
  }

  makeDirectory(path: string): void {
    makeDirectory(path);
  }

  remove(path: string): void {
    patiently(path, () => fs.rmSync(systemPath(path), { recursive: true, force: true }));
  }

  loadScript(path: string): unknown {
    return this.scripts.load(path);
  }

  async run(command: readonly string[], options: RunOptions): Promise<ProgramResult | undefined> {
    return (await import("./node-programs")).runProgram(command, options);
  }

  processors(): number {
    return availableParallelism();
  }

  now(): number {
    return Number(process.hrtime.bigint()) / 1e6;
  }

  private textFile(path: string): TextFile | undefined {
    const stats = statOf(path);
    const stamp = stats && stampOf(stats);
    const kept = this.files.get(path);
    if (kept && stamp !== undefined && kept.stamp === stamp) return kept.content;
    this.files.delete(path);
    const bytes = readBytes(path);
    if (!bytes) return undefined;
    const content = kept && bytes.equals(kept.content.bytes) ? kept.content : decodeFile(path, bytes);
    this.files.set(path, { stamp, content });
    return content;
  }
}

function kindOf(entry: fs.Stats | fs.Dirent | undefined): EntryKind | undefined {
  return entry?.isFile() ? "file" : entry?.isDirectory() ? "directory" : undefined;
}

function stampOf({ ino, size, mtimeMs, ctimeMs }: fs.Stats): string | undefined {
  return Date.now() - Math.max(mtimeMs, ctimeMs) < SETTLING_MILLISECONDS
    ? undefined
    : `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
}
