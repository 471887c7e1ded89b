// Mends `npm install --global git+URL`. npm prepares its temporary clone with a second npm, which inherits `--global`
// and so links the clone into the global folder. The first then deletes the clone, and reports success.
import fs from "node:fs";
import path from "node:path";
import { manifest, root } from "./paths.mjs";
import { fail, npm } from "./programs.mjs";

/** Puts a real copy in the place of such a link. The first npm goes on to run the install scripts. */
export function replaceLinkToClone(options) {
  const { _PACOTE_NO_PREPARE_: isClone, npm_config_global_prefix: prefix } = process.env;
  if (!isClone || !prefix) return;
  const link = path.join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", manifest().name);
  if (!fs.existsSync(link) || fs.realpathSync(link) !== fs.realpathSync(root)) return;

  fs.unlinkSync(link);
  if (npm(["install", "--global", "--install-links", "--ignore-scripts", "--loglevel=error", "."], options) !== 0)
    fail("Greffe could not be installed. Run `npm pack URL`, then `npm install --global` on the file that it makes.");
}
