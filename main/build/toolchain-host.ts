// The disk and the toolchains, for a build that can be stopped.
import os from "node:os";
import type { ProgramResult, RunOptions } from "../../core/host/host";
import { NodeHost } from "../../core/host/node";
import { runProgram } from "../../core/host/node-programs";

export class ToolchainHost extends NodeHost {
  constructor(
    private readonly directory: string,
    private readonly signal: AbortSignal,
  ) {
    super();
  }

  override async run(command: readonly string[], options: RunOptions): Promise<ProgramResult | undefined> {
    const { directory, signal } = this;
    const environment = { ...toolchainPlaces(process.platform, process.env, os.homedir()), ...options.environment };
    signal.throwIfAborted();
    const result = await runProgram(command, { directory, environment }, signal);
    signal.throwIfAborted();
    return result;
  }
}

/** An app that was not started from a shell lacks what a profile adds: the folders of Homebrew, MSYS2 and opam. */
export function toolchainPlaces(
  platform: NodeJS.Platform,
  inherited: NodeJS.ProcessEnv,
  home: string,
): Record<string, string> {
  const joined = (...parts: (string | undefined)[]): string =>
    parts.filter(Boolean).join(platform === "win32" ? ";" : ":");
  if (platform === "win32") {
    const name = Object.keys(inherited).find((key) => key.toUpperCase() === "PATH") ?? "Path";
    const opam = inherited.LOCALAPPDATA && `${inherited.LOCALAPPDATA}\\opam\\default\\bin`;
    return { [name]: joined(inherited[name], "C:\\msys64\\ucrt64\\bin", opam) };
  }
  const opam = `${home}/.opam/default/bin`;
  if (platform !== "darwin") return { PATH: joined(inherited.PATH, opam) };
  const homebrew = (folder: string): string[] => [`/opt/homebrew/${folder}`, `/usr/local/${folder}`];
  return {
    // Before the system's, whose Python is too old.
    PATH: joined(...homebrew("bin"), inherited.PATH, opam),
    CPATH: joined(inherited.CPATH, ...homebrew("include")),
    LIBRARY_PATH: joined(inherited.LIBRARY_PATH, ...homebrew("lib")),
  };
}
