// The host that the IDE's requests see: unsaved text over a still picture of the disk, and no program without trust.
import type { DirectoryEntry, EntryKind, FileReader, Host, ProgramResult, RunOptions } from "../host/host";
import { HostError } from "../host/host";
import type { Locale } from "../report/wording/wording";
import { Refusal } from "./reply";

/** What some work read, to tell later whether doing it again would give the same result. */
export interface Reads {
  areUnchanged(): boolean;
}

export interface Permissions {
  readonly root: string;
  readonly trusted: boolean;
  readonly locale: Locale;
  /** Hands a write to the main process. False if the path is outside the project. */
  write(path: string, text: string): boolean;
}

const NO_DISK: FileReader = {
  readText: () => undefined,
  kindOf: () => undefined,
  list: () => [],
  canonical: (path) => path,
};

export class OverlayHost implements Host {
  /** Counts the attempts at what needs trust, allowed or not, since callers may catch a refusal. */
  trustNeeds = 0;
  private readonly unsaved = new Map<string, string>();
  private readonly picture = new Map<string, unknown>();
  private recording: Map<string, () => boolean> | undefined;

  constructor(
    private readonly disk: Host,
    private readonly permissions: Permissions,
  ) {}

  setUnsaved(path: string, text: string | undefined): void {
    if (text === undefined) this.unsaved.delete(this.canonical(path));
    else this.unsaved.set(this.canonical(path), text);
  }

  forgetDisk(): void {
    this.picture.clear();
  }

  async recordReads<Result>(work: () => Promise<Result>): Promise<[Result, Reads]> {
    const checks = (this.recording = new Map());
    try {
      return [await work(), { areUnchanged: () => [...checks.values()].every(holds) }];
    } finally {
      this.recording = undefined;
    }
  }

  readText(path: string): string | undefined {
    const read = (): string | undefined =>
      this.unsavedAt(path) ?? this.seen(`text ${path}`, () => this.diskFor(path).readText(path));
    return this.observed(`text ${path}`, read);
  }

  unusualEncoding(path: string): string | undefined {
    return this.diskFor(path).unusualEncoding?.(path);
  }

  kindOf(path: string): EntryKind | undefined {
    const read = (): EntryKind | undefined =>
      this.seen(`kind ${path}`, () => this.diskFor(path).kindOf(path)) ??
      (this.unsavedAt(path) === undefined ? undefined : "file");
    return this.observed(`kind ${path}`, read);
  }

  list(directory: string): readonly DirectoryEntry[] {
    const read = (): readonly DirectoryEntry[] =>
      this.seen(`list ${directory}`, () => this.diskFor(directory).list(directory));
    const key = `list ${directory}`;
    if (this.recording?.has(key) === false)
      this.observed(key, () => this.seen(`names ${directory}`, () => JSON.stringify(read())));
    return read();
  }

  canonical(path: string): string {
    return this.seen(`path ${path}`, () => this.diskFor(path).canonical(path));
  }

  now(): number {
    return this.disk.now();
  }

  loadScript(path: string): unknown {
    this.needTrust(path);
    return this.disk.loadScript(path);
  }

  async run(command: readonly string[], options: RunOptions): Promise<ProgramResult | undefined> {
    this.needTrust(command[0] ?? "");
    return this.disk.run(command, options);
  }

  writeText(path: string, text: string): void {
    this.needTrust(path);
    if (!this.permissions.write(path, text)) throw new HostError("denied", path);
  }

  copyFile(from: string, to: string): void {
    const text = this.readText(from);
    if (text === undefined) throw new HostError("other", from, "it does not exist");
    this.writeText(to, text);
  }

  /** Writing a file makes the directories above it. */
  makeDirectory(): void {}

  remove(path: string): void {
    throw new HostError("denied", path);
  }

  private needTrust(path: string): void {
    this.trustNeeds++;
    if (!this.permissions.trusted) throw new HostError("denied", path, untrusted().sentences[this.permissions.locale]);
  }

  /** Under Windows, a path with no drive is on a network share: even looking at it would log in to that machine. */
  private diskFor(path: string): FileReader {
    const { root, trusted } = this.permissions;
    return !trusted && path.startsWith("/") && !root.startsWith("/") ? NO_DISK : this.disk;
  }

  private unsavedAt(path: string): string | undefined {
    return this.unsaved.size === 0 ? undefined : this.unsaved.get(this.canonical(path));
  }

  private seen<Value>(key: string, read: () => Value): Value {
    if (!this.picture.has(key)) this.picture.set(key, read());
    return this.picture.get(key) as Value;
  }

  private observed<Value>(key: string, read: () => Value): Value {
    // Stays if the read fails.
    this.recording?.set(key, () => false);
    const value = read();
    this.recording?.set(key, () => read() === value);
    return value;
  }
}

export function untrusted(): Refusal {
  return new Refusal("untrusted", {
    en: "This needs to run a program of the project, or to write a file, and you have not trusted this project.",
    fr: "Il faudrait exécuter un programme du projet, ou écrire un fichier, et vous n’avez pas accordé votre confiance à ce projet.",
  });
}

function holds(check: () => boolean): boolean {
  try {
    return check();
  } catch (error) {
    if (error instanceof HostError) return false;
    throw error;
  }
}
