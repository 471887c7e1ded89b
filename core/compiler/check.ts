// The whole pipeline, from declarations to the default calculus.
//
// Every stage runs even after an error, so that one pass reports all the independent mistakes. The diagnostics are then
// put in the order in which Catala 1.2.1 would find them, so that both point first at the same place.
import { advise } from "../calculus/advice";
import { lintConflicts, lintDeclarations } from "../calculus/lints";
import { lower } from "../calculus/lower";
import type { AnyDiagnostic } from "../report/wording/describe";
import type { Reference } from "../resolve/declarations";
import type { Declared } from "../resolve/declare";
import { resolve } from "../resolve/resolve";
import { FOUND_BY_CHECKING } from "../syntax/problems";
import { typecheck } from "../typing/typecheck";
import type { Checked } from "./unit";

interface Stage {
  readonly diagnostics: readonly AnyDiagnostic[];
}

/** `reading` is what was found while the files were read and parsed, and the modules loaded. */
export function check(reading: readonly AnyDiagnostic[], declared: Declared): Checked {
  const resolved = resolve(declared);
  const typed = typecheck(declared.module, resolved.definitions, resolved.doubts);
  const lowered = lower(declared, typed.definitions, resolved.doubts);

  const [meaningless, unreadable] = split(reading, (kind) => FOUND_BY_CHECKING.has(kind));
  const [selfReads, structural] = split(lowered.findings.diagnostics, (kind) => kind === "reads-itself");
  const stages: Stage[] = [unreadable, declared.findings, resolved.findings, meaningless, typed.findings];
  const isSound = (): boolean => !stages.some(({ diagnostics }) => diagnostics.some(isError));
  // A warning about unused code would be a false alarm if some code was left out for an error.
  if (isSound()) stages.push(lintDeclarations(lowered));
  stages.push(selfReads, structural, typed.late, lowered.late, resolved.late);
  if (isSound()) stages.push(lintConflicts(lowered), advise(lowered.program));

  let references: readonly Reference[] | undefined;
  const found = [declared.findings.references, resolved.findings.references, typed.findings.references];
  return {
    diagnostics: withoutRepeatedErrors(stages.flatMap(({ diagnostics }) => diagnostics)),
    hasErrors: !isSound(),
    program: lowered.program,
    get references() {
      return (references ??= distinctBy(found.flat(), ({ span }) => `${span.file.path} ${span.start}`));
    },
  };
}

export function isError({ severity }: AnyDiagnostic): boolean {
  return severity === "error";
}

/** A block's condition is checked once for each of its clauses, and a module may be reached by several roads. */
export function withoutRepeatedErrors(diagnostics: readonly AnyDiagnostic[]): AnyDiagnostic[] {
  return distinctBy(diagnostics, (diagnostic) => {
    const { severity, problem, spans } = diagnostic;
    // Repeated warnings are kept, because cram tests record them.
    if (severity === "warning" || spans.length === 0) return diagnostic;
    return [problem.kind, ...spans.map(({ file, start, end }) => `${file.path} ${start} ${end}`)].join(" ");
  });
}

/** The diagnostics of some kinds, and the others. */
function split(diagnostics: readonly AnyDiagnostic[], isTaken: (kind: string) => boolean): [Stage, Stage] {
  return [
    { diagnostics: diagnostics.filter(({ problem }) => isTaken(problem.kind)) },
    { diagnostics: diagnostics.filter(({ problem }) => !isTaken(problem.kind)) },
  ];
}

function distinctBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  const seen = new Set<unknown>();
  return items.filter((item) => seen.size < seen.add(keyOf(item)).size);
}
