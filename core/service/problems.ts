// Diagnostics as the window shows them: a sentence, a place and perhaps a fix.
import { CONFIGURATION_FILE } from "../clerk/project";
import type { Place } from "../clerk/results";
import { walkTree } from "../clerk/tree";
import { explainFileName } from "../host/file-names";
import { type AnyDiagnostic, describe } from "../report/wording/describe";
import { languageOfPath } from "../source/language";
import type { Problem } from "./data";
import type { Context } from "./method";
import { inOrder } from "./problem-order";
import { standardModuleAt } from "./project-workspace";
import type { Workspace } from "./workspace";

const MOMENT_MILLISECONDS = 20;

/** An included file is checked as a part of each program that includes it, since alone it may make no sense. */
export function problemsOfFile(workspace: Workspace, file: string): Problem[] {
  workspace.pathOf(file);
  if (file === CONFIGURATION_FILE) return settingsProblems(workspace);
  if (!languageOfPath(file)) return nameProblems(workspace, file);
  if (standardModuleAt(file)) return [];
  return inOrder(workspace.mainFilesOf(file).flatMap((main) => programProblems(workspace, main, file)));
}

export function problemsOfProject({ workspace, checkpoint }: Context): Problem[] {
  return inOrder(
    checksOf(workspace).flatMap((check) => {
      checkpoint();
      return check();
    }),
  );
}

export interface SomeProblems {
  readonly problems: readonly Problem[];
  /** Where to go on from, unless the whole project has been checked. */
  readonly next: number | undefined;
}

/** Goes on with the project's check for a moment, and then makes way for other requests. */
export function someProblemsOfProject(workspace: Workspace, from: number): SomeProblems {
  const checks = checksOf(workspace);
  const deadline = workspace.host.now() + MOMENT_MILLISECONDS;
  const found: Problem[][] = [];
  for (const check of checks.slice(from)) {
    found.push(check());
    if (workspace.host.now() > deadline) break;
  }
  const next = from + found.length;
  return { problems: found.flat(), next: next < checks.length ? next : undefined };
}

function checksOf(workspace: Workspace): (() => Problem[])[] {
  const mains = new Set(workspace.sourceFiles().flatMap((file) => workspace.mainFilesOf(file)));
  return [
    () => settingsProblems(workspace),
    () => {
      const { misnamed, unreadable } = walkTree(workspace.host, workspace.root);
      return [
        ...misnamed.flatMap((path) => nameProblems(workspace, workspace.fileOf(path))),
        ...unreadable.map((path) => folderProblem(workspace, workspace.fileOf(path) || ".")),
      ];
    },
    ...Array.from(mains, (main) => () => programProblems(workspace, main)),
  ];
}

export function settingsProblems({ project, locale }: Pick<Workspace, "project" | "locale">): Problem[] {
  return project.faults.map(({ severity, sentences, place }) => ({
    severity,
    message: sentences[locale],
    place: place ?? startOf(CONFIGURATION_FILE),
    related: [],
  }));
}

function nameProblems({ locale }: Workspace, file: string): Problem[] {
  const message = explainFileName(file)?.[locale];
  return message ? [{ severity: "warning", message, place: startOf(file), related: [] }] : [];
}

function folderProblem({ locale }: Workspace, folder: string): Problem {
  const message = {
    en: `The folder \`${folder}\` cannot be read, so its files are not checked or tested. Ask its owner for access, or move it out of the project.`,
    fr: `Le dossier \`${folder}\` est illisible\u00a0: ses fichiers ne sont ni vérifiés ni testés. Demandez-y l’accès, ou sortez-le du projet.`,
  }[locale];
  return { severity: "error", message, place: startOf(folder), related: [] };
}

function programProblems(workspace: Workspace, main: string, only?: string): Problem[] {
  const { diagnostics } = workspace.compiler.load(workspace.requestFor(main)).check();
  return diagnostics
    .filter(({ spans }) => only === undefined || (spans[0]?.file.name ?? main) === only)
    .map((diagnostic) => problemOf(workspace, diagnostic, main));
}

export function problemOf(
  { locale, placeOf }: Pick<Workspace, "locale" | "placeOf">,
  diagnostic: AnyDiagnostic,
  main: string,
): Problem {
  const [place = startOf(main), ...related] = diagnostic.spans.map((span) => placeOf(span));
  return { severity: diagnostic.severity, message: describe(diagnostic, locale), place, related, fix: diagnostic.fix };
}

function startOf(file: string): Place {
  return { file, start: 0, end: 0, line: 1, column: 1, endLine: 1, endColumn: 1, headings: [] };
}
