// Keeps each file's test results in the build directory, for as long as all that they were computed from is the same:
// the contents of the files read, the options, and this very build of the commands. Losing the file loses only time.
import { join } from "pathe";
import type { Identity } from "../catala/context";
import { HostError } from "../host/host";
import { type Readings, Watcher } from "../host/watched";
import type { TestResult } from "./results";
import type { ClerkSession } from "./session";

const FORMAT = 1;
const FILE_NAME = "test-results.cache";

export interface Tested {
  readonly results: readonly TestResult[];
  readonly notes: readonly string[];
}

type Entries = Record<string, Tested & { readonly readings: Readings }>;

export class KeptResults {
  readonly watcher: Watcher;
  private readonly path: string;
  private readonly key: string;
  private readonly entries: Entries;
  private hasChanged = false;

  constructor(
    private readonly session: ClerkSession,
    private readonly identity: Identity,
    testFlags: readonly string[],
  ) {
    const { host, project, context, printer } = session;
    this.watcher = new Watcher(host, identity.digest);
    this.path = join(project.buildDirectory, FILE_NAME);
    const options = [
      project.root,
      project.includeDirectories,
      project.compilerOptions,
      testFlags,
      context.directory,
      printer.locale,
    ];
    this.key = JSON.stringify([FORMAT, identity.build(), options]);
    this.entries = this.read();
  }

  /** `test` must read through the watcher's host. */
  async orTest(file: string, test: () => Promise<Tested>): Promise<Tested> {
    const kept = this.entries[file];
    if (kept && this.watcher.stillHold(kept.readings)) return kept;
    const tested = await test();
    const readings = this.watcher.take();
    if (readings) this.entries[file] = { ...tested, readings };
    else delete this.entries[file];
    this.hasChanged = true;
    return tested;
  }

  save(): void {
    const { host, outputs, project } = this.session;
    if (!this.hasChanged || !outputs.mayWrite(this.path)) return;
    const remaining = Object.entries(this.entries).filter(([file]) => host.kindOf(join(project.root, file)));
    const content = JSON.stringify(Object.fromEntries(remaining));
    unlessRefused(() => {
      // A damaged file may not even be text, and writing over one keeps its encoding.
      host.remove(this.path);
      host.writeText(this.path, `${this.seal(content)}\n${content}`);
    });
  }

  private read(): Entries {
    const [seal, content = ""] = unlessRefused(() => this.session.host.readText(this.path))?.split("\n") ?? [];
    return seal === this.seal(content) ? (JSON.parse(content) as Entries) : {};
  }

  /** Tells at once whether the file is whole, and whether it was made by this build with these options. */
  private seal(content: string): string {
    return `format ${FORMAT} ${this.identity.digest(this.key + content)}`;
  }
}

function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof HostError) return undefined;
    throw error;
  }
}
