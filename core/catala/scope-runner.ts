// Runs scopes as the options say, and prints what `catala interpret` prints for each.
import { reachedFrom } from "../compiler/compiler";
import type { Unit } from "../compiler/unit";
import { debugPrinter } from "../evaluate/debug-print";
import type { Evaluator } from "../evaluate/evaluator";
import { together } from "../evaluate/observer";
import type { TraceEvent } from "../evaluate/outcome";
import { Tracer } from "../evaluate/trace";
import { assertionMessage } from "../report/assertion";
import type { FileFinder } from "../report/excerpt";
import { jsonResult } from "../report/json/output";
import type { Message } from "../report/message";
import { failureMessages, missingInputsMessage, resultMessage } from "../report/outcome";
import { debugLine, DEFAULT_MAX_DIGITS } from "../report/raw-value";
import { humanTrace, jsonTrace } from "../report/trace";
import type { Scope } from "../resolve/declarations";
import type { Language } from "../source/language";
import type { Value } from "../values/value";
import {
  CLOSURE_CONVERSION,
  DEBUG,
  MAX_DIGITS,
  NO_FAIL_ON_ASSERT,
  OPTIMIZE,
  OUTPUT_FORMAT,
  QUIET,
  STOP_ON_ERROR,
  TRACE,
  TRACE_FORMAT,
} from "./options";
import type { Session } from "./session";

export type Inputs = readonly (Value | undefined)[];

export const TRACE_DISABLED =
  "Trace printing is not compatible with closure conversion or the C or Java backends at the moment and has been disabled.";

export class ScopeRunner {
  private readonly language: Language;
  private readonly evaluator: Evaluator;
  private readonly tracer: Tracer | undefined;
  private readonly tracePath: string | undefined;
  private writtenTrace = "";

  constructor(
    private readonly session: Session,
    private readonly unit: Unit,
  ) {
    const { args, context, engine } = session;
    const trace = args.get(CLOSURE_CONVERSION) ? undefined : args.get(TRACE);
    this.language = session.languageOf(unit.module);
    this.tracer = trace === undefined ? undefined : new Tracer();
    this.tracePath = trace === undefined || trace === "-" ? undefined : session.pathOf(trace);
    const debug = args.get(DEBUG)
      ? debugPrinter((label, value, type, span) =>
          context.stderr.write(debugLine(label, value, type, span, args.get(MAX_DIGITS))),
        )
      : undefined;
    this.evaluator = engine.evaluator(args.get(OPTIMIZE), together(this.tracer, debug));
  }

  /** Tells whether the scope passed. */
  run(scope: Scope, inputs?: Inputs): boolean {
    const { args, printer } = this.session;
    printer.debug(`Running scope ${scope.name}`);
    const refusal = inputs ? undefined : missingInputsMessage(scope);
    const errors = refusal ? [refusal] : this.evaluate(scope, inputs);
    for (const error of errors) printer.report(error);
    if (args.get(QUIET)) printer.print(`${scope.name}: ${errors.length === 0 ? "passed" : "failed"}\n`);
    return errors.length === 0;
  }

  /** Prints all but the errors, which it gives. */
  private evaluate(scope: Scope, inputs: Inputs | undefined): Message[] {
    const { args, printer } = this.session;
    const isLenient = args.get(NO_FAIL_ON_ASSERT);
    const outcome = this.evaluator.run(scope, { inputs, stopOnAssertion: args.get(STOP_ON_ERROR) && !isLenient });
    if (isLenient)
      for (const failure of outcome.failures) printer.report(assertionMessage(failure, this.language, "warning"));
    if (this.tracer) this.showTrace(this.tracer.take());
    const errors = failureMessages(
      isLenient ? { ...outcome, failures: [] } : outcome,
      this.language,
      fileFinder(this.unit),
    );
    if (errors.length > 0 || !outcome.outputs || args.get(QUIET)) return errors;

    if (args.get(OUTPUT_FORMAT) === "json") {
      const result = jsonResult(scope, outcome.outputs);
      if ("error" in result) return [result.error];
      printer.print(result.text);
    } else {
      const rawDigits = args.get(DEBUG) ? (args.get(MAX_DIGITS) ?? DEFAULT_MAX_DIGITS) : undefined;
      printer.report(resultMessage(scope, outcome.outputs, this.language, rawDigits));
    }
    return [];
  }

  private showTrace(events: readonly TraceEvent[]): void {
    const { args, context, printer } = this.session;
    const path = this.tracePath;
    const format = args.get(TRACE_FORMAT) ?? (path?.endsWith(".json") ? "json" : "human");
    const options = path === undefined ? { style: printer.styleOf(context.stdout) } : { toFile: true };
    const text = format === "json" ? jsonTrace(events, this.language) : humanTrace(events, this.language, options);
    this.session.write(path, path === undefined ? text : (this.writtenTrace += text));
  }
}

/** For a position that came as a `code_location` value, which holds only the name of its file. */
export function fileFinder(unit: Unit): FileFinder {
  return (name) => [unit, ...reachedFrom(unit)].flatMap(({ files }) => files).find((file) => file.name === name);
}
