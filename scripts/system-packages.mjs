// The Debian packages that each job needs, and their installation.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { isRoot, run } from "./programs.mjs";

/** node-pty has no prebuilt binary for Linux. */
export const TO_BUILD = ["make", "g++", "python3"];

export const TO_OPEN_A_WINDOW = ["libgtk-3-0", "libnss3", "libasound2", "libgbm1", "libxss1", "fonts-dejavu-core"];

export const TO_TEST = [
  ...["xvfb", "xauth", "zsh", "fish"],
  ...["gcc", "libgmp-dev", "default-jdk-headless", "python3", "ocaml-nox", "ocaml-findlib", "libzarith-ocaml-dev"],
];

/** As root, installs those that are missing; otherwise prints the command that does. Other systems are left alone. */
export function installSystemPackages(wanted) {
  const missing = missingAmong(wanted);
  if (missing.length > 0 && isRoot()) {
    console.log(`Installing system packages: ${missing.join(" ")}`);
    const options = {
      env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
      stdio: ["ignore", "ignore", "inherit"],
    };
    const apt = (...args) => run("apt-get", ["-qq", "-o", "DPkg::Lock::Timeout=300", ...args], options);
    apt("update");
    if (apt("install", "-y", "--no-install-recommends", ...missing.map(availableName)) === 0) return;
  }
  nameMissingPackages(missing);
}

/** Not fatal: the same programs may have been installed some other way. */
export function nameMissingPackages(wanted) {
  const missing = missingAmong(wanted);
  if (missing.length === 0) return;
  console.error(`Some system packages are missing. To install them, run:
  sudo apt-get install ${missing.map(availableName).join(" ")}`);
}

function missingAmong(wanted) {
  if (wanted.length === 0 || process.platform !== "linux" || !existsSync("/etc/debian_version")) return [];
  const installed = installedPackages();
  return [...new Set(wanted)].filter((name) => !installed.has(name));
}

/** With the names that they provide: since Debian 13, `libgtk-3-0` is provided by `libgtk-3-0t64`. */
function installedPackages() {
  const format = "${db:Status-Status},${Package},${Provides}\n";
  const { stdout } = spawnSync("dpkg-query", ["-W", "-f", format], { encoding: "utf8", maxBuffer: 1 << 26 });
  const lines = (stdout ?? "").split("\n").filter((line) => line.startsWith("installed,"));
  return new Set(lines.flatMap((line) => line.split(",").map((name) => name.trim().split(" ")[0])));
}

function availableName(name) {
  const renamed = `${name}t64`;
  return name.startsWith("lib") && spawnSync("apt-cache", ["show", renamed]).status === 0 ? renamed : name;
}
