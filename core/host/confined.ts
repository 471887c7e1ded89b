// A host for a project that is not trusted: it reads, and does nothing else.
import { type Host, HostError } from "./host";

export function confined(host: Host): Host {
  const refuse = (path: string): never => {
    throw new HostError("denied", path, "the project is not trusted to write files or run programs");
  };
  return {
    readText: (path) => host.readText(path),
    unusualEncoding: (path) => host.unusualEncoding?.(path),
    modifiedAt: (path) => host.modifiedAt?.(path),
    kindOf: (path) => host.kindOf(path),
    list: (directory) => host.list(directory),
    canonical: (path) => host.canonical(path),
    now: () => host.now(),
    writeText: refuse,
    copyFile: (_, to) => refuse(to),
    makeDirectory: refuse,
    remove: refuse,
    loadScript: refuse,
    run: async (command) => refuse(command[0] ?? ""),
  };
}
