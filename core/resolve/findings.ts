import type { Diagnostic, Fix } from "../source/diagnostic";
import type { Span } from "../source/source-file";
import type { Entity, Reference } from "./declarations";
import type { Warning } from "./warnings";

/** What a stage notes while it works: diagnostics, and the names that it resolved. */
export class Findings<Problem> {
  readonly diagnostics: Diagnostic<Problem | Warning>[] = [];
  readonly references: Reference[] = [];
  errorCount = 0;

  error(problem: Problem, spans: Span | readonly Span[], fix?: Fix): void {
    this.errorCount++;
    this.diagnostics.push({ severity: "error", problem, spans: listOf(spans), fix });
  }

  warn(problem: Warning, spans: Span | readonly Span[]): void {
    this.diagnostics.push({ severity: "warning", problem, spans: listOf(spans) });
  }

  advise(problem: Problem, spans: Span | readonly Span[]): void {
    this.diagnostics.push({ severity: "advice", problem, spans: listOf(spans) });
  }

  refer(span: Span, entity: Entity, role: Reference["role"] = "use"): void {
    this.references.push({ span, entity, role });
  }
}

/** The fix that puts `text` in the place of a span. */
export function replacing({ start, end }: Span, text: string | undefined): Fix | undefined {
  return text === undefined ? undefined : [{ start, end, text }];
}

function listOf(spans: Span | readonly Span[]): readonly Span[] {
  return "file" in spans ? [spans] : spans;
}
