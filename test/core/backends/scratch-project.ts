// A project in a temporary directory, built with the real toolchains. No compiler may have anything to say.
import { spawnSync } from "node:child_process";
import { mkdtempSync, realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { stripVTControlCharacters } from "node:util";
import { join } from "pathe";
import { expect } from "vitest";
import type { BackendName, Invocation } from "../../../core/backends/backend";
import { interpreterResults } from "../../../core/backends/generate";
import { invocationOf, jobsOf } from "../../../core/clerk/build/jobs";
import { Planner } from "../../../core/clerk/build/planner";
import { buildVariables, type Variables } from "../../../core/clerk/build/variables";
import { Compiler } from "../../../core/compiler/compiler";
import type { Linked } from "../../../core/compiler/unit";
import { NodeHost } from "../../../core/host/node";
import { describe } from "../../../core/report/wording/describe";
import { SANITIZED_C_FLAGS } from "./native";

export interface Ran {
  status: number | null;
  stdout: string;
  /** Without colours. */
  stderr: string;
}

export class ScratchProject {
  readonly host = new NodeHost();
  readonly root = join(realpathSync(mkdtempSync(join(tmpdir(), "greffe-project-"))));
  private readonly compiler = new Compiler(this.host);

  constructor(files: Record<string, string>) {
    this.write(files);
  }

  write(files: Record<string, string>): void {
    for (const [name, text] of Object.entries(files)) this.host.writeText(join(this.root, name), text);
  }

  remove(): void {
    this.host.remove(this.root);
  }

  load(file: string): Linked {
    const { root, compiler } = this;
    const linked = compiler.link(
      compiler.load({ path: join(root, file), directory: root, includeDirectories: [root] }),
    );
    const errors = linked.diagnostics.filter(({ severity }) => severity === "error");
    expect(
      errors.map(
        (error) => `${error.span?.file.text.slice(error.span.start, error.span.end)}: ${describe(error, "en")}`,
      ),
    ).toEqual([]);
    return linked;
  }

  /** Gives a function that runs the file's test program. C is built under the sanitizers. */
  build(
    file: string,
    backend: BackendName,
    { variables = {} as Variables, autotest = false } = {},
  ): (...words: string[]) => Ran {
    const { root, host } = this;
    const buildDirectory = join(root, "_build");
    const settings = {
      ...{ root, buildDirectory, targetDirectory: join(root, "_targets"), isWindows: false },
      variables: buildVariables(
        { CFLAGS: SANITIZED_C_FLAGS, ...variables },
        [],
        join(buildDirectory, "libcatala"),
        false,
      ),
    };
    const planner = new Planner(
      settings,
      host,
      autotest ? (linked) => interpreterResults(linked, host, () => {}) : undefined,
    );
    const program = planner.testProgram(this.load(file), backend)!;
    const { writes, commands } = planner.plan();
    for (const { path, text } of writes) host.writeText(path, text);
    for (const job of jobsOf(commands)) {
      expect(this.run(invocationOf(job, false)), job[0]!.outputs[0]).toEqual({ status: 0, stdout: "", stderr: "" });
    }
    return (...words) => this.run({ ...program, arguments: [...program.arguments, ...words] });
  }

  private run({ arguments: [program, ...words], environment }: Invocation): Ran {
    const env = { ...process.env, ...environment };
    const ran = spawnSync(program!, words, { cwd: this.root, env, encoding: "utf8", maxBuffer: 2 ** 28 });
    if (ran.error) throw ran.error;
    return { status: ran.status, stdout: ran.stdout, stderr: stripVTControlCharacters(ran.stderr) };
  }
}
