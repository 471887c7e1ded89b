// What clerk adds after its report: files that work here but not with Catala 1.2.1, and files that were passed over.
// It goes to the error stream, and is never part of a cram test's output.
import type { Engine } from "../catala/engine";
import { reachedFrom } from "../compiler/compiler";
import type { Unit } from "../compiler/unit";
import { explainFileName } from "../host/file-names";
import { type FileReader, HostError } from "../host/host";
import { type AnyDiagnostic, describe } from "../report/wording/describe";
import { lineAt } from "../source/position";
import { requestFor } from "./project";
import type { ClerkSession } from "./session";
import { walkTree } from "./tree";

const PORTABILITY: readonly AnyDiagnostic["problem"]["kind"][] = [
  "non-portable-spelling",
  "directive-without-line-end",
];

/** Adds those about the project as a whole. */
export function printNotes(session: ClerkSession, ofFiles: readonly string[]): void {
  const { host, printer, project } = session;
  const notes = [
    ...encodingNote(session, host, project.configurationFile.path),
    ...configurationNameNote(session),
    ...new Set(ofFiles),
    ...walkTree(host, project.root).misnamed.map((path) => explainFileName(session.shown(path))![printer.locale]),
  ];
  for (const note of notes) printer.note(`[NOTE] ${note}`);
}

/** About some files that were compiled, and all that they include or use. */
export function notesOn(session: ClerkSession, { compiler, host }: Engine, files: readonly string[]): string[] {
  const loaded = files.map((file) => compiler.load(requestFor(session.project, file)));
  const units = [...new Set(loaded.flatMap((unit) => [unit, ...reachedFrom(unit)]))];
  const paths = new Set(units.flatMap((unit) => unit.files.map(({ path }) => path)));
  return [...[...paths].flatMap((path) => encodingNote(session, host, path)), ...spellingNotes(session, units)];
}

function configurationNameNote(session: ClerkSession): string[] {
  const { path, name } = session.project.configurationFile;
  if (session.host.kindOf(path) || !session.host.kindOf(`${path}.txt`)) return [];
  return [
    `"${session.shown(path)}.txt" is not read as the project's settings, because .txt was added to its name when it was saved. Rename it "${name}".`,
  ];
}

function encodingNote(session: ClerkSession, host: FileReader, path: string): string[] {
  try {
    const encoding = host.unusualEncoding?.(path);
    return encoding
      ? [
          `${session.shown(path)} is stored in ${encoding}, which Catala 1.2.1 misreads. To share it, save it as plain UTF-8.`,
        ]
      : [];
  } catch (error) {
    // Its own test has said that it cannot be read.
    if (error instanceof HostError) return [];
    throw error;
  }
}

/** One for each file. */
function spellingNotes(session: ClerkSession, units: readonly Unit[]): string[] {
  const byFile = new Map<string, Map<number, AnyDiagnostic>>();
  for (const diagnostic of units.flatMap((unit) => unit.textDiagnostics)) {
    const [span] = diagnostic.spans;
    if (!span || !PORTABILITY.includes(diagnostic.problem.kind)) continue;
    byFile.set(span.file.path, (byFile.get(span.file.path) ?? new Map()).set(span.start, diagnostic));
  }
  return [...byFile].map(([path, found]) => {
    const [first, ...others] = found.values();
    const { file, start } = first!.spans[0]!;
    const more = others.length > 0 ? ` (+${others.length})` : "";
    return `${session.shown(path)}:${lineAt(file, start)}${more}: ${describe(first!, session.printer.locale)}`;
  });
}
