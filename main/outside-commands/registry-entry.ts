// The PATH on Windows: the user's own, in the registry. `setx` would cut it at 1,024 characters, .NET would expand its
// variables, and `reg query` would garble its accents. A .reg file holds the exact text and its type.
import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { Refusal } from "../../core/service/reply";
import { writeWhole } from "../documents/disk";
import type { Sentences } from "../shell";
import { systemProgram } from "../terminal/login-shell";
import { type PathEntry, unfitFolder } from "./path-entry";
import { exportedPath, KEY, type PathValue, pathToImport, withFolder, withoutFolder } from "./registry-file";

export class RegistryEntry implements PathEntry {
  /** `records` is a folder for the .reg files. */
  constructor(
    private readonly folder: string,
    private readonly records: string,
  ) {}

  place(): Sentences {
    return { en: "the PATH of your Windows account", fr: "le PATH de votre compte Windows" };
  }

  async exists(): Promise<boolean> {
    const { text } = await this.read();
    return withoutFolder(text, this.folder) !== text;
  }

  async add(): Promise<void> {
    const unfit = /[;%]/.exec(this.folder);
    if (unfit) throw unfitFolder(this.folder, unfit[0]);
    await this.change(withFolder);
  }

  async remove(): Promise<void> {
    await this.change(withoutFolder);
  }

  private async change(edit: (list: string, folder: string) => string): Promise<void> {
    const old = await this.read();
    const text = edit(old.text, this.folder);
    if (text === old.text) return;
    // A double click on it brings the earlier PATH back.
    writeWhole(path.join(this.records, "earlier-path.reg"), pathToImport(old));
    await this.throughFile(async (file) => {
      writeWhole(file, pathToImport({ ...old, text }));
      await run("reg.exe", "import", file);
    });
    // Explorer reads the registry again only when told to, which `setx` does. Failing that, it does at the next login.
    await run("setx.exe", "GREFFE_PATH_CHANGED", "1")
      .then(() => run("reg.exe", "delete", KEY, "/v", "GREFFE_PATH_CHANGED", "/f"))
      .catch(() => {});
  }

  private read(): Promise<PathValue> {
    return this.throughFile(async (file) => {
      await run("reg.exe", "export", KEY, file, "/y");
      const value = exportedPath(fs.readFileSync(file));
      if (!value) throw new Error("The PATH is not stored as text.");
      return value;
    });
  }

  /** An export holds the user's other variables too, so it is not left lying. */
  private async throughFile<Result>(work: (file: string) => Promise<Result>): Promise<Result> {
    const file = path.join(this.records, "environment.reg");
    try {
      return await work(file);
    } catch {
      throw new Refusal("refused", {
        en: `Windows did not let Greffe read or change your PATH. Add or remove \`${this.folder}\` yourself, in “Edit environment variables for your account”.`,
        fr: `Windows n’a pas laissé Greffe lire ou modifier votre PATH. Ajoutez ou retirez \`${this.folder}\` vous-même, dans «\u00a0Modifier les variables d’environnement pour votre compte\u00a0».`,
      });
    } finally {
      fs.rmSync(file, { force: true });
    }
  }
}

async function run(program: string, ...args: readonly string[]): Promise<void> {
  await promisify(execFile)(systemProgram(process.env, program), args, { windowsHide: true });
}
