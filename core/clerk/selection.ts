// Which files the arguments of a command stand for. All are relative to the root.
import { basename, dirname } from "pathe";
import { Failure } from "../catala/failure";
import { unknownName } from "../catala/session";
import { explainFileName, resolvePath, spelledAsOnDisk } from "../host/file-names";
import { languageOfPath, matchingKey, withoutExtension } from "../source/language";
import type { Target } from "./configuration/configuration";
import type { ClerkSession } from "./session";

export function targetNamed({ project }: ClerkSession, name: string): Target | undefined {
  return project.configuration.targets.find((target) => target.name === name.normalize());
}

/** The sources under targets' `tests`, files and folders, each once. With none, the whole project's. */
export function filesToTest(session: ClerkSession, operands: readonly string[]): string[] {
  const { host, project, scanner } = session;
  const wanted = operands.flatMap((operand) => {
    const tests = targetNamed(session, operand)?.tests;
    if (!tests) return [{ written: operand, path: session.pathOf(operand) }];
    return tests.map((written) => ({ written, path: spelledAsOnDisk(host, resolvePath(project.root, written)) }));
  });
  if (wanted.length === 0) return scanner.filesToTest();
  for (const { path } of wanted) refuseSavedAsText(session, path);
  const missing = wanted.filter(({ path }) => !host.kindOf(path)).map(({ written }) => written);
  if (missing.length > 0)
    throw unknownName(
      `Could not find files: ${missing.join(", ")}`,
      missing[0]!,
      project.configuration.targets.map(({ name }) => name),
    );
  return [
    ...new Set(
      wanted
        .map(({ path }) => path)
        .sort()
        .flatMap((path) => sourcesAt(session, path)),
    ),
  ];
}

/** A file, or a folder's sources at any depth, with the folders in it that cannot be read. */
export function sourcesAt(session: ClerkSession, path: string): string[] {
  const file = session.fileOf(path);
  if (session.host.kindOf(path) === "directory") return session.scanner.filesToTest(file);
  if (languageOfPath(file)) return [file];
  const shown = session.shown(file);
  throw new Failure(
    explainFileName(shown)?.[session.printer.locale] ??
      `"${shown}" is not a Catala file: their names end in .catala_en, .catala_fr or .catala_pl.`,
  );
}

/** Each argument is a file, a file without its extension, a module's name, or a folder for its files with scope tests. */
export function filesToRun(session: ClerkSession, operands: readonly string[]): string[] {
  const { host, scanner } = session;
  const files = operands.flatMap((operand) => {
    const path = session.pathOf(operand);
    // A folder often bears the name of its module, and only letter case tells which is meant.
    const module = basename(path) === operand ? undefined : fileOfModule(session, operand);
    if (module !== undefined || host.kindOf(path) !== "directory") return [module ?? fileNamed(session, operand)];
    return sourcesAt(session, path).filter((file) => scanner.testsOf(file).some(({ kind }) => kind === "scope"));
  });
  return [...new Set(files)];
}

/** A file, a file without its extension, or a module's name. */
export function fileNamed(session: ClerkSession, operand: string): string {
  const { host, scanner } = session;
  const path = session.pathOf(operand);
  if (host.kindOf(path) === "file") return sourcesAt(session, path)[0]!;
  refuseSavedAsText(session, path);
  const key = matchingKey(basename(path));
  const neighbour = host
    .list(dirname(path))
    .find(({ name }) => languageOfPath(name) && matchingKey(withoutExtension(name)) === key);
  const file = neighbour ? session.fileOf(resolvePath(dirname(path), neighbour.name)) : fileOfModule(session, operand);
  if (file !== undefined) return file;
  const known = scanner
    .sourceFiles()
    .flatMap((other) => [session.shown(other), scanner.scan(other).module?.name ?? []].flat());
  throw unknownName(`No source file or module matching "${operand}" found.`, operand, known);
}

/** Windows hides the `.txt` that Notepad adds, so its user sees a file of just the name that was not found. */
export function refuseSavedAsText(session: ClerkSession, path: string): void {
  const { host, printer } = session;
  if (host.kindOf(path) || !host.kindOf(`${path}.txt`)) return;
  const explanation = explainFileName(session.shown(`${path}.txt`));
  if (explanation) throw new Failure(explanation[printer.locale]);
}

/** The first file of the project that declares a module, preferring those in the include directories. */
function fileOfModule({ project, scanner }: ClerkSession, name: string): string | undefined {
  const files = scanner
    .sourceFiles()
    .filter((file) => scanner.scan(file).module?.name.normalize() === name.normalize());
  return (
    files.find((file) => project.includeDirectories.includes(dirname(resolvePath(project.root, file)))) ?? files[0]
  );
}
