// The entry of `import "greffe"`. core/library/greffe.d.ts says what it promises.
import os from "node:os";
import path from "node:path";
import { findRoot } from "../clerk/project";
import { resolvePath } from "../host/file-names";
import { NodeHost } from "../host/node";
import { corePath, systemPath } from "../host/node-paths";
import { Connection } from "../library/connection";
import { GreffeError } from "../library/error";
import type { Options, Project } from "../library/greffe";
import { projectAt } from "../library/project";
import { DEFAULT_LIMITS, type Setup } from "../service/protocol";
import { startThread } from "./start-thread";

export { GreffeError };

/** A longer timer would go off at once. */
const MOST_SECONDS = 2_000_000;

export function openProject(
  folder: string,
  { language = "en", seconds = DEFAULT_LIMITS.seconds }: Options = {},
): Project {
  if (typeof folder !== "string") throw new GreffeError("invalid-argument", "The folder's path must be a string.");
  if (language !== "en" && language !== "fr") throw new GreffeError("invalid-argument", '`language` is "en" or "fr".');
  if (!(seconds > 0)) throw new GreffeError("invalid-argument", "`seconds` must be a number above zero.");
  const host = new NodeHost();
  const start = host.canonical(corePath(path.resolve(folder)));
  if (host.kindOf(start) !== "directory")
    throw new GreffeError("not-found", `There is no folder ${systemPath(start)}.`);

  const root = findRoot(host, start, corePath(os.homedir()));
  const limits = { ...DEFAULT_LIMITS, seconds: Math.min(seconds, MOST_SECONDS) };
  const setup: Setup = { root, locale: language, trusted: true, limits };
  const connection = new Connection(
    setup,
    (events) => startThread(setup, events, { held: false }),
    (file, text) => host.writeText(resolvePath(root, file), text),
  );
  return { root: systemPath(root), ...projectAt(root, connection, host, corePath) };
}
