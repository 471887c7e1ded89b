// Times a whole process.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { inRoot } from "../../scripts/paths.mjs";
import { median } from "./figures";

// Node reads these certificates as it starts, which has nothing to do with us.
const { NODE_EXTRA_CA_CERTS: _, ...ENVIRONMENT } = process.env;

export const ours = (name: "clerk" | "catala") => [process.execPath, inRoot("dist", `${name}.js`)];

export interface Timing {
  /** Called before each run, outside the time. */
  before?: () => void;
  runs?: number;
  /** A project may have tests that fail. */
  mayFail?: boolean;
}

/** The median, in seconds. */
export function timeOf(command: string[], cwd: string, { before, runs = 5, mayFail }: Timing = {}): number {
  return median(
    Array.from({ length: runs }, () => {
      before?.();
      const start = performance.now();
      execute(command, cwd, mayFail);
      return (performance.now() - start) / 1000;
    }),
  );
}

/** The peak resident size of one of our commands, in KiB. */
export function memoryOf([node, ...rest]: string[], cwd: string, scratch: string): number {
  const [probe, result] = [path.join(scratch, "probe.cjs"), path.join(scratch, "peak")];
  const report = `require("fs").writeFileSync(${JSON.stringify(result)}, String(process.resourceUsage().maxRSS))`;
  fs.writeFileSync(probe, `process.on("exit", () => ${report});`);
  execute([node, "--require", probe, ...rest], cwd, true);
  return Number(fs.readFileSync(result, "utf8"));
}

export function execute([program, ...args]: string[], cwd: string, mayFail = false): string {
  const result = spawnSync(program, args, { cwd, env: ENVIRONMENT, encoding: "utf8", maxBuffer: 1 << 28 });
  if (result.status === 0 || (mayFail && result.status === 1)) return result.stdout;
  const why = result.error?.message ?? `${result.stdout}${result.stderr}`.slice(-2000);
  throw new Error(`${[program, ...args].join(" ")} failed:\n${why}`);
}

export const withoutCache = (root: string) => () =>
  fs.rmSync(path.join(root, "_build"), { recursive: true, force: true });
