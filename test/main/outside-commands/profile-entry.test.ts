import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { join } from "pathe";
import { describe, expect, test } from "vitest";
import { ProfileEntry } from "../../../main/outside-commands/profile-entry";
import { temporaryFolder } from "../../support/temporary";

function user(shell: string, files = {}, { isMac = false, bin = "l'été $HOME `x` !*/bin" } = {}) {
  const home = temporaryFolder(files);
  const scripts = temporaryFolder({ "clerk.js": "console.log('ours:', process.argv[2])" });
  const commands = { runtime: process.execPath, scripts };
  const entry = new ProfileEntry(`${home}/${bin}`, commands, { home, environment: { SHELL: shell }, isMac });
  const at = (file: string) => join(home, file);
  return { home, entry, at, read: (file: string) => fs.readFileSync(at(file), "latin1") };
}

describe.skipIf(process.platform === "win32")("a shell's profile", () => {
  test.for([
    ["bash", "-ic", false, ".bashrc"],
    ["bash", "-lc", true, ".profile"],
    ["zsh", "-ic", true, ".zshrc"],
    ["dash", "-lc", false, ".profile"],
    ["fish", "-c", false, ".config/fish/conf.d/greffe.fish"],
  ])("%s %s finds the commands", async ([name, option, isMac, profile], { skip }) => {
    const shell = ["/bin", "/usr/bin"].map((folder) => `${folder}/${name}`).find(fs.existsSync) ?? skip();
    const { home, entry, at } = user(shell, {}, { isMac });
    const env = { HOME: home, PATH: "/usr/bin:/bin", LANG: "C.UTF-8" };
    const run = () => spawnSync(shell, [option, "clerk 'a b'"], { env, encoding: "utf8", detached: true }).stdout;
    expect(await entry.exists()).toBe(false);
    await entry.add();
    expect([await entry.exists(), run()]).toEqual([true, expect.stringContaining("ours: a b")]);
    await entry.remove();
    expect([await entry.exists(), fs.existsSync(at(profile))]).toEqual([false, false]);
    expect(run()).not.toContain("ours");
  });

  test.for(["", "\n", "a\n", "no line end", "a\n\n\n", "# caf\xe9\r\n", "a # Added by Greffe\n"])(
    "%j is the same, byte for byte, after adding twice and removing",
    async (text) => {
      const { entry, read } = user("/bin/zsh", { ".zshrc": Buffer.from(text, "latin1") });
      await entry.add();
      const once = read(".zshrc");
      await entry.add();
      expect([read(".zshrc"), once.startsWith(`${text}\nexport PATH=`)]).toEqual([once, true]);
      await entry.remove();
      expect(read(".zshrc")).toBe(text);
    },
  );

  test.for([
    [{ ".zshrc": "before\n" }, "before\nafter\n"],
    [{ ".zshrc": "before" }, "before\nafter\n"],
    [{}, "after\n"],
  ])("what was written after our line stays a line of its own (%j)", async ([files, left]) => {
    const { entry, at, read } = user("/bin/zsh", files);
    await entry.add();
    fs.appendFileSync(at(".zshrc"), "after\n");
    await entry.remove();
    expect(read(".zshrc")).toBe(left);
  });

  test("a link stays a link, and a login bash keeps the file that it read", async () => {
    const { entry, at, read } = user("/bin/bash", { "dotfiles/login": "a\n" }, { isMac: true });
    fs.symlinkSync("dotfiles/login", at(".bash_login"));
    await entry.add();
    expect([fs.lstatSync(at(".bash_login")).isSymbolicLink(), fs.existsSync(at(".bash_profile"))]).toEqual([
      true,
      false,
    ]);
    expect(read("dotfiles/login")).toContain("Added by Greffe");
  });

  test("a read-only profile, an unknown shell and a folder with a colon are refused", async () => {
    const { entry, at, read } = user("/bin/zsh", { ".zshrc": "a\n" });
    fs.chmodSync(at(".zshrc"), 0o444);
    await expect(entry.add()).rejects.toThrow("read-only");
    expect([read(".zshrc"), await entry.exists()]).toEqual(["a\n", false]);
    await expect(user("/bin/tcsh").entry.add()).rejects.toThrow("to it yourself");
    await expect(user("/bin/zsh", {}, { bin: "a:b" }).entry.add()).rejects.toThrow("cannot go on the PATH");
  });
});
