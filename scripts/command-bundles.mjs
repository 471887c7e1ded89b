// Bundles `catala` and `clerk`: two small launchers, the entry of their thread, the code that they share, and its bytecode.
import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import v8 from "node:v8";
import { Script } from "node:vm";
import { build } from "esbuild";

/** `options` are esbuild's, for a program that runs on Node. */
export async function buildCommands(options) {
  const inOutput = (name) => path.resolve(options.absWorkingDir, options.outdir, name);
  // V8 checks only the length of the source, so old bytecode must never stand beside a new bundle.
  rmSync(inOutput("commands.bytecode"), { force: true });
  await Promise.all([
    build({
      ...options,
      entryPoints: ["core/bin/catala.ts", "core/bin/clerk.ts"],
      banner: { js: "#!/usr/bin/env node" },
    }),
    build({ ...options, entryPoints: ["core/bin/command-thread.ts"] }),
    build({
      ...options,
      entryPoints: ["core/bin/commands.ts"],
      banner: { js: '(function (require, __filename, __dirname) { "use strict";' },
      footer: { js: "})" },
      // A script that is not a module cannot import.
      supported: { "dynamic-import": false },
    }),
  ]);
  writeFileSync(inOutput("commands.bytecode.new"), bytecodeOf(inOutput("commands.js")));
  renameSync(inOutput("commands.bytecode.new"), inOutput("commands.bytecode"));
}

/** Of every function. The flag is put back first, since V8 accepts bytecode only under the flags that it was saved with. */
function bytecodeOf(filename) {
  v8.setFlagsFromString("--no-lazy");
  const script = new Script(readFileSync(filename, "utf8"), { filename });
  v8.setFlagsFromString("--lazy");
  return script.createCachedData();
}
