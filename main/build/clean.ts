// Deletes what builds made. Clerk's own rules choose the files, and the deleting is done in the background.
import fs from "node:fs/promises";
import { relative } from "pathe";
import { Outputs } from "../../core/clerk/outputs";
import { NodeHost } from "../../core/host/node";
import { hostError } from "../../core/host/node-files";
import { systemPath } from "../../core/host/node-paths";
import type { PlannedClean } from "../../core/service/build/planning";

/** Gives the folders that were kept. `scratch` is the app's own build folder for the project. */
export async function cleanFolders(
  { root, directories }: PlannedClean,
  scratch: string,
  signal: AbortSignal,
): Promise<string[]> {
  const host = new PutOffRemovals();
  const outputs = new Outputs(host, root);
  const kept = directories.filter((directory) => !outputs.clean(directory));
  for (const path of [...host.removals, scratch]) {
    signal.throwIfAborted();
    await fs.rm(systemPath(path), { recursive: true, force: true, maxRetries: 5 }).catch((error: unknown) => {
      throw hostError(error, path);
    });
  }
  return kept.map((directory) => relative(root, directory) || ".");
}

class PutOffRemovals extends NodeHost {
  readonly removals: string[] = [];

  override remove(path: string): void {
    this.removals.push(path);
  }
}
