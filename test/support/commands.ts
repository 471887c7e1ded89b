// Runs `catala` and `clerk` in this process, on a project that lives in memory.
import { hash } from "node:crypto";
import { join } from "pathe";
import { runCatala } from "../../core/catala/catala";
import { type Context, Transcript } from "../../core/catala/context";
import { Engine } from "../../core/catala/engine";
import { runClerk } from "../../core/clerk/clerk";
import { Compiler } from "../../core/compiler/compiler";
import type { Host } from "../../core/host/host";
import { MemoryHost } from "../../core/host/memory";

export const ROOT = "/project";

export interface RunOptions {
  /** Relative to the root. */
  directory?: string;
  environment?: Record<string, string>;
  input?: string;
  /** Makes both outputs a terminal of this width. */
  columns?: number;
  /** Lets results be kept between commands, as by this build of them. */
  build?: string;
}

/** A command line is cut at its spaces, unless it is given as a list. `output` holds both streams, in order. */
export function commandsOn(host: Host, root: string) {
  const compiler = new Compiler(host);
  const runner =
    (run: typeof runCatala) =>
    async (line: string | string[], { directory, environment = {}, input = "", columns, build }: RunOptions = {}) => {
      const [stdout, stderr, output] = [new Transcript(), new Transcript(), new Transcript()];
      const stream = (own: Transcript) => ({
        columns,
        write: (text: string) => [own, output].forEach((each) => each.write(text)),
      });
      const context: Context = {
        directory: join(root, directory ?? "."),
        environment,
        stdout: stream(stdout),
        stderr: stream(stderr),
        readInput: () => input,
        engine: new Engine(host, compiler),
        identity: build === undefined ? undefined : { build: () => build, digest: (text) => hash("sha256", text) },
      };
      const status = await run(typeof line === "string" ? line.split(" ").filter(Boolean) : line, context);
      return { status, stdout: stdout.text, stderr: stderr.text, output: output.text };
    };
  return { catala: runner(runCatala), clerk: runner(runClerk) };
}

export function memoryProject(files: Record<string, string | Uint8Array>, root = ROOT) {
  const host = new MemoryHost(files, root);
  return { host, ...commandsOn(host, root), read: (file: string) => host.readText(`${root}/${file}`) };
}

/** The sentences of framed messages, without their frames and line breaks. */
export const unframed = (output: string) => output.replace(/\n│ */g, " ").replace(/ +/g, " ");

export const code = (text: string) => `\`\`\`catala\n${text.trim()}\n\`\`\`\n`;

export const metadata = (text: string) => `\`\`\`catala-metadata\n${text.trim()}\n\`\`\`\n`;

export const cram = (command: string, output = "") => `\`\`\`catala-test-cli\n$ catala ${command}\n${output}\`\`\`\n`;

/** A scope whose one output `x` is an integer. */
export const scope = (name: string, value: string, more = "") =>
  `declaration scope ${name}:\n  output x content integer\n\nscope ${name}:\n  definition x equals ${value}\n${more}`;

export const testScope = (name: string, value: string, expected: string) =>
  `#[test]\n${scope(name, value, `  assertion x = ${expected}\n`)}`;

/** What `interpret` prints for such a scope. */
export const result = (name: string, value: string) => `┌─[RESULT]─ ${name} ─\n│ x = ${value}\n└─\n`;
