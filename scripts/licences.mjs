// The licences of the libraries and fonts that the bundles hold. Other packages travel whole, with their own.
import fs from "node:fs";
import path from "node:path";
import { inRoot } from "./paths.mjs";

/** `metafiles` are esbuild's. */
export function licencesOf(metafiles) {
  const inputs = metafiles.flatMap(({ outputs }) => Object.values(outputs).flatMap((each) => Object.keys(each.inputs)));
  const folders = inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []);
  const notices = [...new Set(folders)].map((folder) => noticeOf(inRoot(folder)));
  return ["Greffe includes the following works.\n", ...new Set(notices.sort())].join(`\n${"=".repeat(78)}\n`);
}

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
  const texts = fs
    .readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => fs.readFileSync(path.join(folder, file), "utf8").trim());
  if (!license && texts.length === 0) throw new Error(`${name} is bundled, but states no licence.`);
  return `${[`${name} ${version} (${license ?? "see below"})`, ...texts].join("\n\n")}\n`;
}
