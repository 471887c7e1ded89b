// `npm run bench` and `npm run pictures`: sets up, then runs a TypeScript program that drives the built product.
import path from "node:path";
import { pathToFileURL } from "node:url";
import { inRoot } from "./paths.mjs";
import { run } from "./programs.mjs";
import { setUp } from "./set-up.mjs";
import { TO_TEST } from "./system-packages.mjs";

const [entry, ...args] = process.argv.slice(2);
setUp({ systemPackages: TO_TEST });

/** The scripts find the checkout from their own place, so they must stay there. */
const scriptsInPlace = {
  name: "scripts-in-place",
  setup: (bundler) =>
    bundler.onResolve({ filter: /\.mjs$/ }, (request) => ({
      path: pathToFileURL(path.resolve(request.resolveDir, request.path)).href,
      external: true,
    })),
};
const outfile = inRoot("test-results", `${path.basename(path.dirname(entry))}.mjs`);
const { build } = await import("esbuild");
await build({
  entryPoints: [inRoot(entry)],
  outfile,
  bundle: true,
  platform: "node",
  format: "esm",
  packages: "external",
  plugins: [scriptsInPlace],
});
process.exit(run(process.execPath, [outfile, ...args], { cwd: process.env.INIT_CWD ?? process.cwd() }));
