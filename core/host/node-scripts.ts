// Loads the JavaScript of external modules. Node's own `require` would keep a file's first version for ever, and
// would refuse CommonJS under a package.json of type module.
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import { dirname, resolve } from "pathe";
import { HostError } from "./host";
import { systemPath } from "./node-paths";

interface Script {
  readonly module: { exports: unknown };
  /** The text of the script, and of each script of the project that it required. */
  readonly texts: Map<string, string>;
}

export class Scripts {
  private readonly loaded = new Map<string, Script>();

  constructor(private readonly readText: (path: string) => string | undefined) {}

  load(path: string): unknown {
    return this.script(path).module.exports;
  }

  private script(path: string): Script {
    const known = this.loaded.get(path);
    if (known && [...known.texts].every(([file, text]) => this.readText(file) === text)) return known;
    const text = this.readText(path);
    if (text === undefined) throw new HostError("other", path, "it does not exist");
    const script: Script = { module: { exports: {} }, texts: new Map([[path, text]]) };
    this.loaded.set(path, script);
    try {
      const filename = systemPath(path);
      const run = compileFunction(text, ["exports", "require", "module", "__filename", "__dirname"], { filename });
      const { module } = script;
      run.call(
        module.exports,
        module.exports,
        (name: string) => this.require(name, path, script),
        module,
        filename,
        systemPath(dirname(path)),
      );
      return script;
    } catch (error) {
      this.loaded.delete(path);
      throw error;
    }
  }

  private require(name: string, from: string, requirer: Script): unknown {
    const candidates = /^\.\.?\//.test(name) ? [name, `${name}.js`].map((each) => resolve(dirname(from), each)) : [];
    const path = candidates.find((each) => /\.c?js$/.test(each) && this.readText(each) !== undefined);
    if (path === undefined) return createRequire(systemPath(from))(name);
    const { module, texts } = this.script(path);
    for (const [file, text] of texts) requirer.texts.set(file, text);
    return module.exports;
  }
}
