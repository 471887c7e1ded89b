// The PATH on macOS and Linux: one marked line at the end of the shell's profile. Every other byte stays as it is.
import fs from "node:fs";
import path from "node:path";
import { Refusal } from "../../core/service/reply";
import { onDisk, writeWhole } from "../documents/disk";
import type { Sentences } from "../shell";
import { userShell } from "../terminal/login-shell";
import { type Commands, quoted, writeShims } from "../terminal/shims";
import { type PathEntry, unfitFolder } from "./path-entry";

export interface User {
  readonly home: string;
  readonly environment: NodeJS.ProcessEnv;
  readonly isMac: boolean;
}

const MARK = "# Added by Greffe";
const OUR_LINE = `(?:export PATH=|set -gx PATH ).* ${MARK}`;

export class ProfileEntry implements PathEntry {
  constructor(
    private readonly folder: string,
    private readonly commands: Commands,
    private readonly user: User,
  ) {}

  place(): Sentences {
    const profile = this.profile();
    return { en: `the PATH in ${profile}`, fr: `le PATH de ${profile}` };
  }

  async exists(): Promise<boolean> {
    const text = read(this.profile()) ?? "";
    return fs.existsSync(this.folder) && withoutOurLine(text) !== text;
  }

  async add(): Promise<void> {
    const unfit = /[:\\\n\r]/.exec(this.folder);
    if (unfit) throw unfitFolder(this.folder, unfit[0]);
    const profile = this.profile();
    const command = profile.endsWith(".fish")
      ? `set -gx PATH $PATH '${this.folder.replaceAll("'", "\\'")}'`
      : `export PATH="$PATH":${quoted(this.folder)}`;
    const line = Buffer.from(`${command} ${MARK}\n`).toString("latin1");
    writeShims(this.folder, this.commands, false);
    const old = read(profile);
    const others = old === undefined ? undefined : withoutOurLine(old);
    write(profile, others === undefined ? line : `${others}\n${line}`);
  }

  /** From every profile, since the user may have changed shells. */
  async remove(): Promise<void> {
    const { zsh, fish, bash, bashLogin } = this.profiles();
    for (const profile of [zsh, fish, bash, ...bashLogin]) {
      const old = read(profile);
      const others = old === undefined ? undefined : withoutOurLine(old);
      if (others === old) continue;
      if (others === undefined && !fs.lstatSync(profile).isSymbolicLink()) onDisk(profile, () => fs.rmSync(profile));
      else write(profile, others ?? "");
    }
    onDisk(this.folder, () => fs.rmSync(this.folder, { recursive: true, force: true }));
  }

  /** Points the commands at this copy of the app, if they were added. */
  refresh(): void {
    if (fs.existsSync(this.folder)) writeShims(this.folder, this.commands, false);
  }

  /** The file that the user's shell reads in a new terminal. Those of macOS start login shells. */
  private profile(): string {
    const { zsh, fish, bash, bashLogin } = this.profiles();
    const shell = path.basename(userShell(this.user.environment));
    if (shell === "zsh") return zsh;
    if (shell === "fish") return fish;
    // A login bash reads only the first that exists, so making an earlier one would hide the user's own.
    if (shell === "bash") return this.user.isMac ? (bashLogin.find(fs.existsSync) ?? bashLogin[2]) : bash;
    if (/^(da|a|m?k)?sh$/.test(shell)) return bashLogin[2];
    const bin = this.folder;
    writeShims(bin, this.commands, false);
    throw new Refusal("refused", {
      en: `Greffe does not know how to set the PATH of \`${shell}\`. Add \`${bin}\` to it yourself.`,
      fr: `Greffe ne sait pas régler le PATH de \`${shell}\`. Ajoutez-y \`${bin}\` vous-même.`,
    });
  }

  private profiles(): Record<"zsh" | "fish" | "bash", string> & { bashLogin: [string, string, string] } {
    const { home, environment } = this.user;
    const atHome = (name: string): string => path.join(home, name);
    return {
      zsh: path.join(environment.ZDOTDIR || home, ".zshrc"),
      fish: path.join(environment.XDG_CONFIG_HOME || atHome(".config"), "fish", "conf.d", "greffe.fish"),
      bash: atHome(".bashrc"),
      bashLogin: [atHome(".bash_profile"), atHome(".bash_login"), atHome(".profile")],
    };
  }
}

/** Nothing if the file was made for that line. The line end that was put before it goes too, unless it parts two lines. */
function withoutOurLine(text: string): string | undefined {
  if (new RegExp(`^${OUR_LINE}\n$`).test(text)) return undefined;
  return text.replace(new RegExp(`\n${OUR_LINE}\n?$`), "").replace(new RegExp(`(?<=^|\n)\n?${OUR_LINE}\n`, "g"), "");
}

/** One character for each byte, whatever the file's encoding. */
function read(profile: string): string | undefined {
  return fs.existsSync(profile) ? onDisk(profile, () => fs.readFileSync(profile, "latin1"), "read") : undefined;
}

function write(profile: string, text: string): void {
  writeWhole(profile, Buffer.from(text, "latin1"));
}
