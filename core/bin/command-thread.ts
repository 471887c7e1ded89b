// The entry of a command's thread. It loads the commands' bundle with the bytecode that the build left beside it, which
// spares parsing. V8 ignores bytecode from another version of itself, as under Electron, and then parses as usual.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

const filename = join(__dirname, "commands.js");

// The build has wrapped the bundle in a function.
const start = new Script(readFileSync(filename, "utf8"), { filename, cachedData: bytecode() }).runInThisContext() as (
  ...commonJs: readonly unknown[]
) => void;
start(require, filename, __dirname);

function bytecode(): Buffer | undefined {
  try {
    return readFileSync(join(__dirname, "commands.bytecode"));
  } catch {
    return undefined;
  }
}
