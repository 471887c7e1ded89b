// `npm test [-- VITEST ARGUMENTS]`. The end-to-end tests start Xvfb themselves when there is no display.
import { inRoot } from "./paths.mjs";
import { run } from "./programs.mjs";
import { setUp } from "./set-up.mjs";
import { TO_TEST } from "./system-packages.mjs";

setUp({ systemPackages: TO_TEST });
process.exit(run(process.execPath, [inRoot("node_modules", "vitest", "vitest.mjs"), "run", ...process.argv.slice(2)]));
