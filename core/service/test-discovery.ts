// Which tests there are, which of them a selection means, and which an edit can affect. None of it compiles anything.
import { basename } from "pathe";
import type * as z from "zod";
import type { Target } from "../clerk/configuration/configuration";
import type { TestFile } from "../clerk/results";
import { COMPILATION } from "../clerk/scanner";
import { isInside, resolvePath, spelledAsOnDisk } from "../host/file-names";
import { languageOfPath, matchingKey, withoutExtension } from "../source/language";
import type { testSelection } from "./data-schemas";
import { Refusal } from "./reply";
import type { Workspace } from "./workspace";

export type Selection = z.output<typeof testSelection>;

export function discoverTests(workspace: Workspace): TestFile[] {
  return workspace.scanner.discover(workspace.scannedFiles());
}

/** The tests that any part of the selection names. With no part, all of them. */
export function selectTests(workspace: Workspace, { files, ids, target, changed }: Selection): TestFile[] {
  const all = discoverTests(workspace);
  if (!files && !ids && !changed && target === undefined) return all;
  const { host, root } = workspace;
  const named = [...(files ?? []), ...(target === undefined ? [] : targetNamed(workspace, target).tests)];
  const paths = named.map((file) => spelledAsOnDisk(host, resolvePath(root, file)));
  const wanted = new Set(ids);
  const affected = new Set(changed && affectedTestFiles(workspace, changed, all));
  return all
    .map(({ file, tests }) => {
      if (affected.has(file) || paths.some((path) => isInside(resolvePath(root, file), path))) return { file, tests };
      const allScopes = wanted.has(`${file}#scope:${COMPILATION}`);
      return { file, tests: tests.filter(({ id, kind }) => wanted.has(id) || (allScopes && kind === "scope")) };
    })
    .filter(({ tests }) => tests.length > 0);
}

/** It may name too many, never too few: a module is known by its name alone, even one whose file has just gone. */
export function affectedTestFiles(
  workspace: Workspace,
  changed: readonly string[],
  all = discoverTests(workspace),
): string[] {
  const { scanner } = workspace;
  const sources = workspace.scannedFiles();
  const testFiles = all.map(({ file }) => file);
  // Settings, the script of an external module, a cram test's input or a whole folder: any test may depend on those.
  if (changed.some((file) => !languageOfPath(file))) return testFiles;

  const dependents = new Map<string, string[]>();
  for (const file of sources) {
    const { includes, uses } = scanner.scan(file);
    for (const key of [...includes, ...uses.map(moduleKey)])
      dependents.set(key, [...(dependents.get(key) ?? []), file]);
  }
  const affected = new Set(changed);
  for (const file of affected) {
    const keys = [file, moduleKey(withoutExtension(basename(file)))];
    for (const dependent of keys.flatMap((key) => dependents.get(key) ?? [])) affected.add(dependent);
  }
  return testFiles.filter((file) => affected.has(file));
}

function moduleKey(name: string): string {
  return `\0${matchingKey(name)}`;
}

export function targetNamed({ project }: Workspace, name: string): Target {
  const target = project.configuration.targets.find((one) => one.name === name);
  if (target) return target;
  throw new Refusal("not-found", {
    en: `The project has no target called \`${name}\`. File > Project settings lists them.`,
    fr: `Le projet n’a pas de cible nommée \`${name}\`. Fichier > Réglages du projet en donne la liste.`,
  });
}
