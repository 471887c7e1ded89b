// A project: where its root is, and what its clerk.toml and the command line say about it.
import { basename, join, relative } from "pathe";
import type { Request } from "../compiler/unit";
import { parentOf, resolvePath, spelledAsOnDisk, typedPath } from "../host/file-names";
import { type FileReader, HostError } from "../host/host";
import type { Locale } from "../report/wording/wording";
import { readSource } from "../source/literate";
import type { SourceFile } from "../source/source-file";
import { type Configuration, type Mistake, parseConfiguration } from "./configuration/configuration";
import { type ConfigurationProblem, describeConfigurationProblem } from "./configuration/problems";
import { placeOf } from "./place";
import type { Place } from "./results";

export const CONFIGURATION_FILE = "clerk.toml";

/** Its directories are absolute. A project with faults is still usable: what is wrong has its default. */
export interface Project {
  readonly root: string;
  readonly configuration: Configuration;
  /** Empty if the project has no such file. */
  readonly configurationFile: SourceFile;
  readonly faults: readonly ConfigurationFault[];
  /** Those that exist, sorted. */
  readonly includeDirectories: readonly string[];
  readonly buildDirectory: string;
  readonly targetDirectory: string;
  /** `catala_opts`, then the `-c` values. */
  readonly compilerOptions: readonly string[];
  readonly variables: Configuration["variables"];
}

export interface ConfigurationFault {
  readonly severity: "error" | "warning";
  readonly problem: ConfigurationProblem;
  readonly sentences: Readonly<Record<Locale, string>>;
  /** In clerk.toml. Nothing for a fault of the command line. */
  readonly place: Place | undefined;
}

/** What a command line changes. Paths are read from the root. */
export interface Overrides {
  readonly configurationPath?: string | undefined;
  readonly includeDirectories?: readonly string[] | undefined;
  readonly buildDirectory?: string | undefined;
  readonly targetDirectory?: string | undefined;
  readonly compilerOptions?: readonly string[] | undefined;
  readonly variables?: Configuration["variables"] | undefined;
}

/** The nearest directory with a clerk.toml, else the nearest repository, else the directory itself. Never above `home`. */
export function findRoot(host: FileReader, directory: string, home?: string): string {
  const candidates = [directory];
  for (let above = parentOf(directory); above !== undefined && candidates.at(-1) !== home; above = parentOf(above))
    candidates.push(above);
  const holding = (...names: readonly string[]): string | undefined =>
    candidates.find((candidate) => names.some((name) => host.kindOf(join(candidate, name))));
  return holding(CONFIGURATION_FILE) ?? holding(".git", "catala.opam") ?? directory;
}

export function openProject(host: FileReader, root: string, overrides: Overrides = {}): Project {
  const path = resolvePath(root, overrides.configurationPath ?? CONFIGURATION_FILE);
  const { text, unreadable } = readConfiguration(host, path);
  const file = { ...readSource({ path, name: basename(path), language: "en", text }).file, parts: [] };
  const { configuration, mistakes } = parseConfiguration(text);
  const fault = (
    severity: ConfigurationFault["severity"],
    problem: ConfigurationProblem,
    range?: Mistake["range"],
  ): ConfigurationFault => ({
    severity,
    problem,
    sentences: describeConfigurationProblem(problem),
    place: range && placeOf({ file, start: range.start, end: range.end }),
  });

  const included = [
    ...configuration.includeDirectories.map((range) => ({ directory: range.value, range })),
    ...(overrides.includeDirectories ?? []).map((directory) => ({ directory, range: undefined })),
  ].map((entry) => ({ ...entry, path: spelledAsOnDisk(host, typedPath(host, root, entry.directory)) }));
  const missing = included.filter((entry) => host.kindOf(entry.path) !== "directory");

  return {
    root,
    configuration,
    configurationFile: file,
    faults: [
      ...(unreadable ? [{ ...fault("error", unreadable), place: placeOfUnreadable(file, unreadable) }] : []),
      ...mistakes.map(({ problem, range }) => fault("error", problem, range)),
      ...missing.map(({ directory, range }) => fault("warning", { kind: "missing-directory", directory }, range)),
    ],
    includeDirectories: [
      ...new Set(included.filter((entry) => !missing.includes(entry)).map((entry) => entry.path)),
    ].sort(),
    buildDirectory: typedPath(host, root, overrides.buildDirectory ?? configuration.buildDirectory),
    targetDirectory: typedPath(host, root, overrides.targetDirectory ?? configuration.targetDirectory),
    compilerOptions: [...configuration.compilerOptions, ...(overrides.compilerOptions ?? [])],
    variables: { ...configuration.variables, ...overrides.variables },
  };
}

/** The request with which every part of clerk compiles a file, so that they share the compiler's work. */
export function requestFor({ root, includeDirectories, compilerOptions }: Project, file: string): Request {
  return {
    path: resolvePath(root, file),
    directory: root,
    includeDirectories,
    withoutStandardLibrary: compilerOptions.includes("--no-stdlib"),
  };
}

/** What to add to a `catala` command typed in `from`. */
export function catalaOptions({ compilerOptions, includeDirectories }: Project, from: string): string[] {
  const directories = includeDirectories.map((directory) => relative(from, directory) || ".");
  return [...(directories.length > 0 ? [`--include=${directories.join(":")}`] : []), ...compilerOptions];
}

function readConfiguration(
  host: FileReader,
  path: string,
): { readonly text: string; readonly unreadable?: ConfigurationProblem } {
  try {
    return { text: host.readText(path) ?? "" };
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    return { text: "", unreadable: error.encodingProblem ?? { kind: "unreadable", detail: error.message } };
  }
}

function placeOfUnreadable(file: SourceFile, problem: ConfigurationProblem): Place {
  const line = "line" in problem ? problem.line : 1;
  return { ...placeOf({ file, start: 0, end: 0 }), line, endLine: line };
}
