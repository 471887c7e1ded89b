// Projects in a temporary folder, built and run with the real toolchains.
import fs from "node:fs";
import os from "node:os";
import { dirname, join, normalize } from "pathe";
import type { BackendName } from "../../core/backends/backend";
import { carryOut, start } from "../../core/clerk/build/carry-out";
import { BuildError, describeBuildProblem } from "../../core/clerk/build/problems";
import { planTests } from "../../core/clerk/build/requests";
import { openProject, type Overrides, requestFor } from "../../core/clerk/project";
import { Scanner } from "../../core/clerk/scanner";
import { Compiler } from "../../core/compiler/compiler";
import { NodeHost } from "../../core/host/node";
import { diagnosticMessages } from "../../core/report/diagnostic";
import { render } from "../../core/report/message";
import { commandsOn } from "./commands";

export const BACKEND_NAMES = ["c", "java", "ocaml", "python"] as const;

export type DiskProject = ReturnType<typeof diskProject>;

/** Call `remove` at the end. The root has a space and an accent, as users' folders do. */
export function diskProject(files: Record<string, string>) {
  const outside = normalize(fs.realpathSync(fs.mkdtempSync(join(os.tmpdir(), "greffe-"))));
  const root = join(outside, "Code des impôts");
  const host = new NodeHost();
  const compiler = new Compiler(host);
  const write = (file: string, text: string) => {
    fs.mkdirSync(dirname(join(root, file)), { recursive: true });
    fs.writeFileSync(join(root, file), text);
  };
  for (const [file, text] of Object.entries({ "clerk.toml": "", ...files })) write(file, text);

  return {
    root,
    host,
    write,
    ...commandsOn(host, root),
    read: (file: string) => host.readText(join(root, file)),
    remove: () => fs.rmSync(outside, { recursive: true, force: true }),
    link: (file: string) => compiler.link(compiler.load(requestFor(openProject(host, root), file))),

    /** Runs a program in the root. */
    start: (words: string[], environment: Record<string, string> = {}) =>
      start({ arguments: words, environment, tools: undefined }, root, host),

    /** Builds the test programs of files that all have test scopes. A compiler's warning is a failure. */
    async testPrograms(backend: BackendName, tested: string[], overrides: Overrides = {}) {
      const sources = { project: openProject(host, root, overrides), compiler, scanner: new Scanner(host, root), host };
      const warnings: string[] = [];
      try {
        const { plan, programs } = planTests(sources, tested, backend);
        await carryOut(plan, host, { onOutput: (text) => warnings.push(text) });
        if (warnings.length > 0) throw new Error(warnings.join(""));
        return (file: string, ...words: string[]) => {
          const program = programs[tested.indexOf(file)]!;
          return start({ ...program, arguments: [...program.arguments, ...words] }, root, host);
        };
      } catch (error) {
        if (!(error instanceof BuildError)) throw error;
        const { problem } = error;
        const messages =
          "diagnostics" in problem ? diagnosticMessages(problem.diagnostics).map((each) => render(each)) : [];
        // The error holds whole source files, which would bury the report.
        // eslint-disable-next-line preserve-caught-error
        throw new Error(
          [describeBuildProblem(problem), "output" in problem ? problem.output : "", ...messages].join("\n"),
        );
      }
    },
  };
}

/** The files under a folder, by their path from it. */
export function filesUnder(directory: string): Record<string, string> {
  const paths = fs.readdirSync(directory, { recursive: true, encoding: "utf8" }).map(normalize).sort();
  const files = paths.filter((path) => fs.statSync(join(directory, path)).isFile());
  return Object.fromEntries(files.map((path) => [path, fs.readFileSync(join(directory, path), "utf8")]));
}
