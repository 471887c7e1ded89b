// `npm run dist` makes the current system's installers in release/. `npm run dist -- --dir` makes the unpacked app alone.
import { inRoot } from "./paths.mjs";
import { fail } from "./programs.mjs";
import { setUp } from "./set-up.mjs";

const args = process.argv.slice(2);
if (args.some((arg) => arg !== "--dir")) fail("Usage: npm run dist [-- --dir]");
const isUnpacked = args.length > 0;

setUp({ insistOnOfficial: !isUnpacked });
// electron-builder may only just have been installed.
const { makeInstallers, makeUnpackedApp } = await import("./packaging/package-app.mjs");
try {
  const made = isUnpacked ? [await makeUnpackedApp(inRoot("release"))] : await makeInstallers();
  console.log(made.join("\n"));
} catch (error) {
  fail(error.message);
}
