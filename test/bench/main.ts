// The benchmark. docs/performance.md gives its method.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { measureCases } from "./cases";
import { measureCommands } from "./commands";
import { generateProject } from "./generated";
import { measureGrowth } from "./growth";
import { survey } from "./survey";
import { measureWindow } from "./window";

const USAGE = `npm run bench -- [FOLDER] [OPTIONS]

  FOLDER              A project, which is copied. By default, a generated one.
  --reference CLERK   The path of another clerk, to time in the same run. Its catala is sought beside it.
  --edit FILE         The file in which an amount is edited. By default, the one with the most amounts.
  --scope FILE:SCOPE  The test scope to evaluate many times. By default, the first one found.
  --only PARTS        Some of: commands,window,growth,cases`;

const PARTS = { commands: measureCommands, window: measureWindow, growth: measureGrowth, cases: measureCases };

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "greffe-bench-")));
try {
  await main();
} catch (error) {
  console.error(`${(error as Error).message}\n\nTo see the options: npm run bench -- --help`);
  process.exitCode = 1;
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}

async function main() {
  const text = { type: "string" } as const;
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { reference: text, edit: text, scope: text, only: text, help: { type: "boolean" } },
  });
  if (values.help) return console.log(USAGE);
  const parts = values.only?.split(",") ?? Object.keys(PARTS);
  const unknown = parts.find((part) => !Object.hasOwn(PARTS, part));
  if (unknown !== undefined) throw new Error(`The benchmark has no part called "${unknown}".`);
  for (const given of [positionals[0], values.reference])
    if (given && !fs.existsSync(given)) throw new Error(`There is nothing at ${path.resolve(given)}.`);

  const root = path.join(scratch, "project");
  const isMade = (file: string) => ["_build", "_targets", ".git"].includes(path.basename(file));
  if (positionals[0]) fs.cpSync(positionals[0], root, { recursive: true, filter: (file) => !isMade(file) });
  else generateProject(root, { modules: 12, articles: 150, cramTests: 6 });
  const project = survey(root, values);

  const cpus = os.cpus();
  console.log(`${positionals[0] ?? "A generated project"}: ${project.files} files, ${project.lines} lines`);
  console.log(`${cpus.length} × ${cpus[0]?.model}, Node ${process.version}, load ${os.loadavg()[0].toFixed(1)}`);
  const reference = values.reference && path.resolve(values.reference);
  for (const part of parts) await PARTS[part]({ project, scratch, reference });
}
