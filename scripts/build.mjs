// Bundles the commands and the app into dist/. `node scripts/build.mjs commands` builds the commands alone.
import { readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { buildCommands } from "./command-bundles.mjs";
import { generateParser } from "./grammar.mjs";

const root = path.dirname(path.dirname(fileURLToPath(import.meta.url)));

/** Gives `import text from "./file?raw"` the meaning that it has under Vitest. */
const rawImports = {
  name: "raw-imports",
  setup(bundler) {
    bundler.onResolve({ filter: /\?raw$/ }, (request) => ({
      path: path.relative(root, path.resolve(request.resolveDir, request.path.replace(/\?raw$/, ""))),
      namespace: "raw",
    }));
    bundler.onLoad({ filter: /./, namespace: "raw" }, (file) => ({
      contents: readFileSync(path.join(root, file.path), "utf8"),
      loader: "text",
    }));
  },
};

const shared = { absWorkingDir: root, bundle: true, outdir: "dist", plugins: [rawImports], logLevel: "warning" };
// The oldest Electron that we run on has Node 18.
const node = {
  ...shared,
  platform: "node",
  format: "cjs",
  target: "node18",
  external: ["electron", "node-pty", "z3-solver"],
};

await generateParser();

await buildCommands(node);
