// Packages the build in dist/ for the current system, as electron-builder.yml says.
import fs from "node:fs";
import path from "node:path";
import { build } from "electron-builder";
import { FALLBACK, officialElectron } from "../electron.mjs";
import { root } from "../paths.mjs";

/** Gives the paths of the installers. */
export function makeInstallers() {
  if (!officialElectron()) {
    throw new Error(
      `An installer needs the official Electron, and only Electron ${FALLBACK.version} could be had, which is old and unpatched.
Reach GitHub or set ELECTRON_MIRROR, and try again. \`npm run dist -- --dir\` makes an unpacked app for tests.`,
    );
  }
  // The tests need the first, and the fallback Electron lacks the second.
  const electronFuses = { enableNodeCliInspectArguments: false, grantFileProtocolExtraPrivileges: false };
  // GitHub gives a secret that is not set as an empty variable, which would be taken for a certificate's path.
  if (process.env.CSC_LINK === "") delete process.env.CSC_LINK;
  return build({ projectDir: root, publish: "never", config: { electronFuses } });
}

/** Makes the app as it is once installed, on the Electron that the checkout runs on. Gives its folder. */
export async function makeUnpackedApp(output) {
  const runtime = officialElectron() ? {} : { electronDist: FALLBACK.directory, electronVersion: FALLBACK.version };
  await build({ projectDir: root, publish: "never", dir: true, config: { ...runtime, directories: { output } } });
  const name = fs.readdirSync(output).find((each) => /^(mac(-arm64)?|.*-unpacked)$/.test(each));
  return path.join(output, name);
}
