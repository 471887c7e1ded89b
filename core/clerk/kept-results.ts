// Keeps the results of each file that passes in the build directory, for as long as all that they were computed from is
// the same: the files read, the options, and this very build of the commands. Losing them loses only time.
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
  private readonly retested: string[] = [];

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
    // A failure may have a cause that leaves no trace, such as a file that was locked for a moment.
    if (readings && tested.results.every(({ passed }) => passed)) this.entries[file] = { ...tested, readings };
    else delete this.entries[file];
    if (kept || file in this.entries) this.retested.push(file);
    return tested;
  }

  save(): void {
    const { host, outputs, project } = this.session;
    if (this.retested.length === 0 || !outputs.mayWrite(this.path)) return;
    // A file that was edited during the run may have been tested in another version than the one noted.
    this.watcher.forgetAnswers();
    for (const file of this.retested)
      if (!this.watcher.stillHold(this.entries[file]?.readings ?? {})) delete this.entries[file];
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
