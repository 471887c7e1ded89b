// The trace of one run of a scope, for people and as JSON.
import type { TraceEvent } from "../evaluate/outcome";
import type { Language } from "../source/language";
import { dateText } from "../values/date";
import { divideRounding } from "../values/integer";
import { characters, CUT, filling, joined, text, vertical } from "./document";
import type { Document } from "./document";
import { excerptOf, unframedLines } from "./excerpt";
import { stringify } from "./json/json";
import { flatten, layOut, RECORDED_PAGE } from "./layout";
import type { Page } from "./layout";
import { valueDocument } from "./print-value";
import { fixedPoint } from "./raw-value";
import { FUNCTION_VALUE, TRACE, VALUE_WORDS } from "./recorded";
import { durationComponents, viewOf } from "./value-view";
import type { TypedValue } from "./value-view";

export interface TraceOptions {
  /** Leaves out the `[LOG]` that tells the trace from other output. */
  readonly toFile?: boolean | undefined;
  readonly style?: Page | undefined;
}

/** Whole lines. */
export function humanTrace(
  events: readonly TraceEvent[],
  language: Language,
  { toFile = false, style }: TraceOptions = {},
): string {
  let level = 0;
  const lines = events.map((event): Document => {
    if (event.kind === "end") level = Math.max(0, level - 1);
    const indent = "  ".repeat(level);
    if (event.kind === "begin") level++;
    return () => [
      toFile ? [] : text(TRACE.prefix, undefined, "place"),
      filling(0, indent, eventBody(event, language)),
      CUT,
    ];
  });
  return layOut(vertical(0, lines), toFile ? RECORDED_PAGE : style);
}

/** Whole lines. */
export function jsonTrace(events: readonly TraceEvent[], language: Language): string {
  return `[${events.map((event) => `\n  ${eventJson(event, language)}`).join(",")}]\n`;
}

function eventBody(event: TraceEvent, language: Language): Document {
  const sign = characters(TRACE.signs[event.kind], "place");
  if (event.kind === "decision") {
    return [
      sign,
      " ",
      vertical(-2, TRACE.decision, CUT, vertical(0, joined(unframedLines(excerptOf(event.span)), CUT))),
      CUT,
    ];
  }
  const path = joined(
    event.path.map((name) => text(name, undefined, "name")),
    [".", CUT],
  );
  if (event.kind !== "definition") return [sign, "  ", path];
  return [
    sign,
    "  ",
    path,
    ": ",
    text(flatten(valueDocument(event.value, event.type, language)), undefined, "literal"),
  ];
}

function eventJson(event: TraceEvent, language: Language): string {
  const kind = `"event": "${TRACE.events[event.kind]}"`;
  if (event.kind === "decision") {
    const { file, startLine, startColumn, endLine, endColumn, headings } = excerptOf(event.span).position;
    const range = `"start_line":${startLine},"start_column":${startColumn},"end_line":${endLine},"end_column":${endColumn}`;
    return `{${kind}, "pos": {"filename":${stringify(file)},${range},"law_headings":[${headings.map(stringify).reverse().join(", ")}]}}`;
  }
  const name = `"name": ${stringify(event.path.join("."))}`;
  if (event.kind !== "definition") return `{${kind}, ${name}}`;
  const io = `"io": {"io_input":"${event.input}","io_output":${event.isOutput}}`;
  return ["{", `${kind},`, `${name},`, `${io},`, `"value": ${valueJson(event, language)}`, "}"].join(
    `\n${" ".repeat(9)}`,
  );
}

/** The trace has a notation of its own, which is not that of `-F json`. */
function valueJson(typed: TypedValue, language: Language): string {
  const view = viewOf(typed);
  switch (view.kind) {
    case "boolean":
      return String(view.value);
    case "integer":
      return `"${view.value}"`;
    case "money":
      return fixedPoint(view.value, 2);
    case "decimal":
      return `"${fixedPoint(divideRounding(view.numerator * 1_000_000n, view.denominator), 6).replace(/0{1,5}$/, "")}"`;
    case "date":
      return `"${dateText(view)}"`;
    case "duration":
      return `{${durationComponents(view)
        .map(([unit, count]) => `"${unit}": ${count}`)
        .join(", ")}}`;
    case "list":
    case "tuple":
      return `[${view.members.map((member) => valueJson(member, language)).join(", ")}]`;
    case "structure":
      return `{${view.fields.map((field) => `${stringify(field.name)}: ${valueJson(field, language)}`).join(", ")}}`;
    case "case":
    case "optional": {
      const name = stringify(view.kind === "case" ? view.name : VALUE_WORDS[language].optional[view.content ? 1 : 0]);
      return view.content ? `{${name}: ${valueJson(view.content, language)}}` : name;
    }
    case "code_location": {
      const { file, startLine, startColumn, endLine, endColumn } = view.position;
      const point = (line: number, column: number): string => `{"line":${line}, "character":${column}}`;
      return `{"file": ${stringify(file)}, "start":${point(startLine, startColumn)}, "end":${point(endLine, endColumn)}}`;
    }
    case "external":
      return view.behaviour.toJson(view.payload);
    case "function":
      return stringify(FUNCTION_VALUE);
  }
}
