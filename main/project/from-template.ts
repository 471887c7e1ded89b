// New folders made from those in assets/: a copy of a sample, or a new project.
import fs from "node:fs";
import path from "node:path";
import { type Language, languageOfPath } from "../../core/source/language";
import { onDisk } from "../documents/disk";
import { alreadyExists, checkName } from "./names";

const SAMPLE_NAMES = { en: "Greffe sample", fr: "Exemple Greffe" };

/** Never over an earlier copy, which the user may have worked on. Gives the new folder. */
export function copySample(assets: string, language: "en" | "fr", parent: string): string {
  let folder = path.join(parent, SAMPLE_NAMES[language]);
  for (let copy = 2; fs.existsSync(folder); copy++) folder = path.join(parent, `${SAMPLE_NAMES[language]} ${copy}`);
  onDisk(folder, () => copyFolder(path.join(assets, "samples", language), folder));
  return folder;
}

/** Gives the path of the project's law, the first file to show. */
export function createProject(assets: string, name: string, language: Language, parent: string): string {
  checkName(name);
  const folder = path.join(parent, name);
  if (fs.existsSync(folder)) throw alreadyExists(folder);
  onDisk(folder, () => copyFolder(path.join(assets, "templates", language), folder));
  return path.join(folder, fs.readdirSync(folder).find(languageOfPath) ?? "");
}

/** By reading and writing: `fs.cp` would copy the read-only modes that an installed app may have. */
function copyFolder(from: string, to: string): void {
  const entries = fs.readdirSync(from, { withFileTypes: true });
  fs.mkdirSync(to, { recursive: true });
  for (const entry of entries) {
    const [source, copy] = [path.join(from, entry.name), path.join(to, entry.name)];
    if (entry.isDirectory()) copyFolder(source, copy);
    else fs.writeFileSync(copy, fs.readFileSync(source), { flag: "wx" });
  }
}
