// Diagnostics on the command line: our sentence, every place involved, and the lines as a fix would leave them.
import { applyEdits } from "../source/diagnostic";
import type { Fix } from "../source/diagnostic";
import { lineAt } from "../source/position";
import type { SourceFile } from "../source/source-file";
import { characters, NEWLINE } from "./document";
import type { Document } from "./document";
import { excerptOf } from "./excerpt";
import { numbered, plainError, plainWarning, withSuggestion } from "./message";
import type { Message } from "./message";
import { recordedWarningMessage } from "./recorded-warning";
import type { RecordedWarning } from "./recorded-warning";
import { describe } from "./wording/describe";
import type { AnyDiagnostic } from "./wording/describe";
import type { Locale } from "./wording/wording";

/** The warnings, then the errors, numbered. Advice is left out, since it must never reach a recorded output. */
export function diagnosticMessages(diagnostics: readonly AnyDiagnostic[], locale: Locale = "en"): Message[] {
  const messagesOf = (severity: AnyDiagnostic["severity"]): Message[] =>
    diagnostics
      .filter((diagnostic) => diagnostic.severity === severity)
      .map((diagnostic) => diagnosticMessage(diagnostic, locale));
  return [...messagesOf("warning"), ...numbered(messagesOf("error"))];
}

export function diagnosticMessage(diagnostic: AnyDiagnostic, locale: Locale = "en"): Message {
  const { severity, problem, spans, fix } = diagnostic;
  if (severity === "warning" && locale === "en") return recordedWarningMessage(problem as RecordedWarning, spans);
  const build = severity === "error" ? plainError : plainWarning;
  const message = build(
    describe(diagnostic, locale),
    spans.map((span) => excerptOf(span)),
  );
  const suggestion = fix && spans[0] && fixSuggestion(fix, spans[0].file, locale);
  return suggestion ? withSuggestion(message, suggestion) : message;
}

const FIX_WORDS: Readonly<Record<Locale, { readonly write: string; readonly remove: string }>> = {
  en: { write: "Suggested correction:", remove: "Suggested correction: remove it." },
  fr: { write: "Correction proposée\u00a0:", remove: "Correction proposée\u00a0: supprimez ce passage." },
};

/** A longer rewrite would bury the message, and the editor offers it anyway. */
const MAX_FIX_LINES = 8;

function fixSuggestion(fix: Fix, file: SourceFile, locale: Locale): Document | undefined {
  const [first, last] = [fix[0], fix.at(-1)];
  if (!first || !last) return undefined;
  const start = file.lineStarts[lineAt(file, first.start) - 1]!;
  const end = file.lineStarts[lineAt(file, Math.max(last.start, last.end - 1))] ?? file.text.length;
  const edits = fix.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  const lines = applyEdits(file.text.slice(start, end), edits)
    .split(/\r?\n/)
    .filter((line) => line.trim() !== "");
  if (lines.length === 0) return FIX_WORDS[locale].remove;
  if (lines.length > MAX_FIX_LINES) return undefined;
  const indent = Math.min(...lines.map((line) => line.search(/\S/)));
  return [FIX_WORDS[locale].write, lines.map((line) => [NEWLINE, characters(line.slice(indent), "literal")])];
}
