import fs from "node:fs";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { shellCommand } from "../../../main/terminal/login-shell";
import { writeShims } from "../../../main/terminal/shims";
import { Terminals } from "../../../main/terminal/terminals";
import { temporaryFolder } from "../support";

const RESET = "export PATH=/usr/bin:/bin PROFILE=read\n";
const PROFILES = {
  bash: { ".bash_profile": RESET },
  dash: { ".profile": RESET },
  zsh: { ".zprofile": RESET, ".zshrc": "PATH=/usr/bin:/bin\n", ".zlogin": "PATH=/usr/bin:/bin\n" },
  fish: {
    ".config/fish/config.fish": "set -gx PATH /usr/bin /bin\nset -gx PROFILE read\n",
    ".local/share/fish/generated_completions/.keep": "",
  },
};

afterEach(() => vi.unstubAllEnvs());

describe.each(Object.entries(PROFILES))("%s", (name, profile) => {
  const program = ["/bin", "/usr/bin"].map((folder) => `${folder}/${name}`).find((file) => fs.existsSync(file));

  test.skipIf(!program)("has our commands after a profile that resets the PATH", async () => {
    const home = temporaryFolder(profile);
    const disk = temporaryFolder({
      "l'app $x/clerk.js":
        "console.log(JSON.stringify([process.cwd(), process.env.PROFILE, ...process.argv.slice(2)]))",
    });
    vi.stubEnv("HOME", home.root);
    vi.stubEnv("SHELL", program);
    for (const variable of ["ZDOTDIR", "XDG_CONFIG_HOME", "XDG_DATA_HOME"]) vi.stubEnv(variable, undefined);
    let [output, status] = ["", undefined];
    const commands = { runtime: process.execPath, scripts: disk.at("l'app $x") };
    const terminals = new Terminals(disk.root, disk.at("user data"), commands, (event, payload) => {
      if (event === "terminal.data") output += payload.data;
      else status = payload.status;
    });
    onTestFinished(() => terminals.closeAll());

    const { id, title } = await terminals.open(300, 24);
    terminals.write(id, 'clerk "two words" "[$ELECTRON_RUN_AS_NODE]"\r');
    await expect
      .poll(() => output, { timeout: 120_000 })
      .toContain(JSON.stringify([disk.root, "read", "two words", "[]"]));
    terminals.write(id, "exit 3\r");
    await expect.poll(() => status, { timeout: 120_000 }).toBe(3);
    expect(title).toBe(name);
  });
});

test("on Windows, no path is written into a batch file or a command", () => {
  const { root, read } = temporaryFolder();
  const commands = { runtime: "C:\\Users\\Hélène\\Greffe.exe", scripts: "C:\\Users\\Hélène\\dist" };
  expect(Object.values(writeShims(root, commands, true))).toEqual([commands.runtime, commands.scripts]);
  expect(read("clerk.cmd")).toMatch(/^([ -~]*\r\n)+$/);
  const { program, args, environment } = shellCommand({ bin: root, scripts: root }, "win32", { SystemRoot: "D:\\Win" });
  expect(program).toBe("D:\\Win\\System32\\WindowsPowerShell\\v1.0\\powershell.exe");
  expect([args.join(" ").includes(root), environment.GREFFE_BIN]).toEqual([false, root]);
});
