// A host whose files live in memory, for tests. It decodes and encodes them as the real one does.
import { basename, resolve } from "pathe";
import { isInside, parentOf } from "./file-names";
import { type DirectoryEntry, type EntryKind, type Host, HostError, type ProgramResult, type RunOptions } from "./host";
import { decodeFile, encodeFile, type TextFile } from "./text-file";

export type InstalledProgram = (args: readonly string[], options: RunOptions) => ProgramResult;

export class MemoryHost implements Host {
  /** What `run` can start, by name. */
  readonly programs = new Map<string, InstalledProgram>();
  readonly readOnly = new Set<string>();
  /** Directories that cannot be listed. */
  readonly forbidden = new Set<string>();
  private readonly files = new Map<string, { readonly bytes: Uint8Array; decoded?: TextFile }>();
  private readonly directories = new Set<string>();
  private readonly listings = new Map<string, readonly DirectoryEntry[]>();
  private clock = 0;

  /** The files' paths are read from `root`. A string is stored in UTF-8, as it is. */
  constructor(files: Readonly<Record<string, string | Uint8Array>> = {}, root = "/") {
    this.makeDirectory(root);
    for (const [path, content] of Object.entries(files))
      this.writeBytes(resolve(root, path), typeof content === "string" ? new TextEncoder().encode(content) : content);
  }

  readText(path: string): string | undefined {
    return this.textFile(path)?.text;
  }

  readBytes(path: string): Uint8Array | undefined {
    return this.files.get(path)?.bytes;
  }

  unusualEncoding(path: string): string | undefined {
    return this.textFile(path)?.unusualEncoding;
  }

  kindOf(path: string): EntryKind | undefined {
    return this.files.has(path) ? "file" : this.directories.has(path) ? "directory" : undefined;
  }

  list(directory: string): readonly DirectoryEntry[] {
    if (this.forbidden.has(directory)) throw new HostError("denied", directory);
    if (!this.listings.has(directory)) {
      const children = this.paths().filter((path) => parentOf(path) === directory);
      this.listings.set(
        directory,
        children.map((path) => ({ name: basename(path), kind: this.kindOf(path)! })),
      );
    }
    return this.listings.get(directory)!;
  }

  canonical(path: string): string {
    return path;
  }

  writeText(path: string, text: string): void {
    this.writeBytes(path, encodeFile(path, text, this.readBytes(path)).bytes);
  }

  writeBytes(path: string, bytes: Uint8Array): void {
    if (this.readOnly.has(path)) throw new HostError("read-only", path);
    if (this.directories.has(path)) throw new HostError("other", path, "it is a folder");
    this.makeDirectory(parentOf(path)!);
    if (!this.files.has(path)) this.listings.clear();
    this.files.set(path, { bytes });
  }

  copyFile(from: string, to: string): void {
    const bytes = this.readBytes(from);
    if (!bytes) throw new HostError("other", from, "it does not exist");
    this.writeBytes(to, bytes);
  }

  makeDirectory(path: string): void {
    if (this.directories.has(path)) return;
    if (this.files.has(path)) throw new HostError("other", path, "a file stands where a folder is needed");
    const parent = parentOf(path);
    if (parent !== undefined) this.makeDirectory(parent);
    this.directories.add(path);
    this.listings.clear();
  }

  remove(path: string): void {
    for (const inner of this.paths().filter((other) => isInside(other, path))) {
      this.files.delete(inner);
      this.directories.delete(inner);
    }
    this.listings.clear();
  }

  loadScript(path: string): unknown {
    const text = this.readText(path);
    if (text === undefined) throw new HostError("other", path, "it does not exist");
    const module = { exports: {} };
    new Function("module", "exports", text)(module, module.exports);
    return module.exports;
  }

  async run([program = "", ...args]: readonly string[], options: RunOptions): Promise<ProgramResult | undefined> {
    return this.programs.get(program)?.(args, options);
  }

  /** One more at each call, so that reports are the same on every run. */
  now(): number {
    return ++this.clock;
  }

  private paths(): string[] {
    return [...this.directories, ...this.files.keys()];
  }

  private textFile(path: string): TextFile | undefined {
    const file = this.files.get(path);
    return file && (file.decoded ??= decodeFile(path, file.bytes));
  }
}
