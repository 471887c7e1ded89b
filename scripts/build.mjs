// Bundles the commands, the library and the app into dist/. `node scripts/build.mjs commands` builds the commands alone.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { buildCommands } from "./command-bundles.mjs";
import { generateParser } from "./grammar.mjs";
import { licencesOf } from "./licences.mjs";
import { inRoot, root } from "./paths.mjs";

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

const metafiles = [];
const noteInputs = {
  name: "note-inputs",
  setup: (bundler) => bundler.onEnd(({ metafile }) => void (metafile && metafiles.push(metafile))),
};

/**
 * V8 reads a script several times faster, and keeps it in half the memory, if it is all ASCII. esbuild escapes strings
 * and names, but not regular expressions. A raw template would change its meaning.
 */
const asciiScripts = {
  name: "ascii-scripts",
  setup: (bundler) =>
    bundler.onEnd(({ metafile }) => {
      for (const file of Object.keys(metafile?.outputs ?? {}).filter((name) => name.endsWith(".js"))) {
        const script = readFileSync(inRoot(file), "utf8");
        const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
        if (!/String\.raw`[^`]*[^\0-\x7f]/.test(script))
          writeFileSync(inRoot(file), script.replace(/[^\0-\x7f]/g, escape));
      }
    }),
};

const shared = {
  absWorkingDir: root,
  bundle: true,
  outdir: "dist",
  metafile: true,
  plugins: [rawImports, noteInputs, asciiScripts],
  logLevel: "warning",
};
// The oldest Electron that we run on has Node 18 and Chromium 114.
const node = {
  ...shared,
  platform: "node",
  format: "cjs",
  target: "node18",
  supported: { "dynamic-import": false },
  // Its build for Node calls a function that Node 18.15 lacks.
  alias: { "lru-cache": "./node_modules/lru-cache/dist/esm/browser/index.js" },
  external: ["electron", "node-pty", "z3-solver"],
};
const browser = { ...shared, platform: "browser", target: "chrome114" };

await generateParser();
await (process.argv[2] === "commands" ? buildCommands(node) : buildAll()).catch((error) => {
  // esbuild has already said what is wrong.
  if (!error.errors) throw error;
  process.exitCode = 1;
});

async function buildAll() {
  await Promise.all([
    buildCommands(node),
    build({ ...node, entryPoints: ["core/bin/library.ts"] }),
    build({
      ...node,
      entryPoints: ["scripts/greffe.mjs"],
      format: "esm",
      outExtension: { ".js": ".mjs" },
      banner: { js: "#!/usr/bin/env node" },
    }),
    build({ ...node, entryPoints: { main: "main/index.ts" } }),
    build({ ...node, entryPoints: ["core/bin/service.ts", "core/bin/service-thread.ts"] }),
    build({ ...browser, entryPoints: { preload: "preload/index.ts" }, format: "cjs", external: ["electron"] }),
    build({
      ...browser,
      entryPoints: ["renderer/index.tsx"],
      outdir: "dist/renderer",
      minify: true,
      loader: { ".woff2": "file", ".woff": "file", ".svg": "file", ".png": "file" },
      define: { "process.env.NODE_ENV": '"production"' },
    }),
  ]);
  copyFileSync(inRoot("renderer/index.html"), inRoot("dist/renderer/index.html"));
  copyFileSync(inRoot("core/library/greffe.d.ts"), inRoot("dist/library.d.ts"));
  writeFileSync(inRoot("dist/third-party-licences.txt"), licencesOf(metafiles));
}
