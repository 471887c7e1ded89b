// How to start the user's shell so that our commands are first on its PATH after its profile has run.
import os from "node:os";
import path from "node:path";
import { writeWhole } from "../documents/disk";

export interface ShellCommand {
  readonly program: string;
  readonly args: string[];
  readonly environment: Record<string, string | undefined>;
}

/** Each shell reads the folder from `GREFFE_BIN`, so no path is ever quoted into a script. */
const EXTEND_PATH = 'export PATH="$GREFFE_BIN:$PATH"';

// A login bash ignores --init-file, so this does what one would.
const BASH = `[ -r /etc/profile ] && . /etc/profile
for greffe_profile in ~/.bash_profile ~/.bash_login ~/.profile ~/.bashrc; do
  [ -r "$greffe_profile" ] && { . "$greffe_profile"; break; }
done
unset greffe_profile
${EXTEND_PATH}
`;

// The first file that zsh reads. It hands over to the user's own files, and comes back before the first prompt.
const ZSH = `if [[ -n $GREFFE_ZDOTDIR ]]; then ZDOTDIR=$GREFFE_ZDOTDIR; else unset ZDOTDIR; fi
unset GREFFE_ZDOTDIR
[[ -r \${ZDOTDIR:-$HOME}/.zshenv ]] && source "\${ZDOTDIR:-$HOME}/.zshenv"
greffe_path() {
  ${EXTEND_PATH}
  precmd_functions=(\${precmd_functions:#greffe_path})
}
precmd_functions+=(greffe_path)
`;

const SH = `[ -r "$GREFFE_ENV" ] && . "$GREFFE_ENV"
${EXTEND_PATH}
`;

/** `bin` holds the shims, and `scripts` is a folder for the start-up files. */
export function shellCommand(
  { bin, scripts }: { readonly bin: string; readonly scripts: string },
  platform: NodeJS.Platform,
  inherited: NodeJS.ProcessEnv,
): ShellCommand {
  const environment = { ...inherited, GREFFE_BIN: bin, TERM_PROGRAM: "Greffe", COLORTERM: "truecolor" };
  if (platform === "win32") return powerShell(environment);

  const program = userShell(inherited);
  const command = (args: string[], more = {}): ShellCommand => ({
    program,
    args,
    // An app started from the Finder has no LANG, and its shell would mangle accents.
    environment: {
      LANG: platform === "darwin" ? "en_US.UTF-8" : "C.UTF-8",
      ...environment,
      PATH: `${bin}:${inherited.PATH ?? "/usr/bin:/bin"}`,
      ...more,
    },
  });
  const script = (name: string, text: string): string => {
    writeWhole(path.join(scripts, name), text);
    return path.join(scripts, name);
  };

  switch (path.basename(program)) {
    case "bash":
      return command(["--init-file", script("start.bash", BASH), "-i"]);
    case "zsh":
      return command(["-l"], { ZDOTDIR: path.dirname(script(".zshenv", ZSH)), GREFFE_ZDOTDIR: inherited.ZDOTDIR });
    case "fish":
      return command(["-l", "--init-command", "set -gx PATH $GREFFE_BIN $PATH"]);
    default:
      return command(["-l"], { ENV: script("start.sh", SH), GREFFE_ENV: inherited.ENV });
  }
}

export function userShell(environment: NodeJS.ProcessEnv): string {
  return environment.SHELL || os.userInfo().shell || "/bin/sh";
}

/** A program of Windows, by its full path: a bare name would be looked for in the project's folder first. */
export function systemProgram(environment: NodeJS.ProcessEnv, name: string): string {
  return path.win32.join(environment.SystemRoot ?? environment.SYSTEMROOT ?? "C:\\Windows", "System32", name);
}

/** `-Command` runs after the profile, and unlike a script it is not subject to the execution policy. */
function powerShell(environment: NodeJS.ProcessEnv): ShellCommand {
  return {
    program: systemProgram(environment, "WindowsPowerShell\\v1.0\\powershell.exe"),
    args: ["-NoLogo", "-NoExit", "-Command", "$env:Path = $env:GREFFE_BIN + ';' + $env:Path"],
    environment,
  };
}
