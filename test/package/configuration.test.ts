// What can be checked of the Windows and macOS installers on any machine.
import fs from "node:fs";
import { join } from "pathe";
import { getConfig, validateConfiguration } from "app-builder-lib/out/util/config/config";
import { Arch } from "electron-builder";
import { describe, expect, test, vi } from "vitest";
import { APP_ID } from "../../main/identity";
import { FALLBACK } from "../../scripts/electron.mjs";
import { afterPack, beforePack } from "../../scripts/packaging/hooks.mjs";
import { inRoot, root } from "../../scripts/paths.mjs";
import { filesUnder } from "../support/backends";
import { temporaryFolder } from "../support/temporary";

vi.mock("electron", () => ({}));

const config = await getConfig(root, null, null);
const validate = (config) => validateConfiguration(config, { isEnabled: false });

test("electron-builder.yml follows the schema, which does refuse a misspelt key", async () => {
  await validate(config);
  await expect(validate({ ...config, nsis: { perUser: true } })).rejects.toThrow(/perUser|nsis/);
});

test("the files that it names exist, and the app knows its own id", () => {
  const { win, mac, linux } = config;
  const named = [win.icon, mac.icon, linux.icon, mac.entitlements, mac.entitlementsInherit];
  named.push(...win.extraFiles.map(({ from }) => from));
  expect(named.filter((file) => !fs.existsSync(inRoot(file)))).toEqual([]);
  expect(config.appId).toBe(APP_ID);
});

test("the batch file has the line ends that cmd needs, and nothing that a code page could change", () => {
  expect(fs.readFileSync(inRoot("scripts/packaging/command.cmd"), "utf8")).toMatch(/^([ -~]*\r\n)+$/);
});

test("the fallback Electron goes into an unpacked app, and into no installer", () => {
  const pack = (config, name) => () => beforePack({ packager: { config }, targets: [{ name }] });
  expect(pack({ electronDist: FALLBACK.directory }, "deb")).toThrow("unpatched");
  expect(pack({ electronVersion: FALLBACK.version }, "nsis")).toThrow("unpatched");
  expect(pack({ electronVersion: FALLBACK.version }, "dir")).not.toThrow();
  expect(pack({ electronVersion: "45.0.0" }, "deb")).not.toThrow();
});

describe("node-pty's binaries", () => {
  /** On the real package's names, as if it had been compiled on this machine too. */
  function pack(platform: string, arch: string) {
    const prebuilds = inRoot("node_modules/node-pty/prebuilds");
    const files = fs
      .readdirSync(prebuilds, { recursive: true, encoding: "utf8" })
      .filter((file) => fs.statSync(join(prebuilds, file)).isFile())
      .map((file) => join("prebuilds", file));
    files.push("build/Release/pty.node", "deps/winpty/LICENSE", "deps/winpty/src/agent.h");
    const resources = temporaryFolder(
      Object.fromEntries(files.map((file) => [`app/node_modules/node-pty/${file}`, ""])),
    );
    afterPack({ packager: { getResourcesDir: () => resources }, electronPlatformName: platform, arch: Arch[arch] });
    return join(resources, "app/node_modules/node-pty");
  }

  test.for(["x64", "arm64"])("Windows on %s gets its own", (arch) => {
    const own = ["conpty.node", "conpty_console_list.node", "pty.node", "winpty-agent.exe", "winpty.dll"];
    expect(Object.keys(filesUnder(pack("win32", arch)))).toEqual([
      "deps/winpty/LICENSE",
      ...own.map((file) => `prebuilds/win32-${arch}/${file}`),
    ]);
  });

  test.skipIf(process.platform === "win32").for(["x64", "arm64"])("macOS on %s gets its own, executable", (arch) => {
    const folder = pack("darwin", arch);
    const own = `prebuilds/darwin-${arch}`;
    expect(Object.keys(filesUnder(folder))).toEqual([`${own}/pty.node`, `${own}/spawn-helper`]);
    expect(fs.statSync(join(folder, own, "spawn-helper")).mode & 0o777).toBe(0o755);
  });

  test("a Linux app is refused one that was compiled for another processor", () => {
    expect(() => pack("linux", "armv7l")).toThrow("There is no node-pty for linux-armv7l");
  });
});
