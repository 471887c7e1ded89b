// `clerk test --reset`: records the new outputs of the cram tests that fail.
import { resolve } from "pathe";
import { EXIT, failureFrom } from "../catala/failure";
import { diagnosticMessages } from "../report/diagnostic";
import { plainError } from "../report/message";
import { withOutputs } from "./cram";
import { requestFor } from "./project";
import { linesOf } from "./report/difference";
import { ProgressLine } from "./report/progress";
import type { CramResult, Obstacle } from "./results";
import type { ClerkSession } from "./session";
import { TestRunner } from "./test-runner";
import { checkedTestFlags } from "./testing";

const OBSTACLES: Readonly<Record<Obstacle, string>> = {
  "unclosed-block":
    "this block is never closed, so the text after it would be lost. Add a line of three backquotes after its output.",
  "broken-module":
    "a module that it uses is missing or has errors, and they would take the place of its recorded results.",
  "system-failure": "the command could not finish. Run `clerk test` to see why.",
};

/** Outputs rarely change their length a second time, so this only guards against two that keep moving each other. */
const MOST_PASSES = 4;

export async function reset(session: ClerkSession, files: readonly string[]): Promise<number> {
  const { printer, scanner } = session;
  checkedTestFlags(session);
  for (const file of files) scanner.refuseUnreadableFolder(file);
  /** The status of each file that could not be read, or that had something to record. */
  const statuses = new Map(
    files.filter((file) => !scanner.scan(file).isReadable).map((file) => [file, explainUnreadable(session, file)]),
  );
  const recorded = files.filter((file) => scanner.scan(file).cramBlocks.length > 0);
  let pending = recorded;
  for (let pass = 0; pass < MOST_PASSES && pending.length > 0; pass++) {
    // A longer output moves the code below it, whose lines the outputs of other files may quote.
    const moved = await resetEach(session, pending, statuses);
    const quotesMovedLines = (file: string): boolean =>
      moved.some((other) => other !== file && scanner.scan(file).source.text.includes(other));
    pending = recorded.filter((file) => !statuses.get(file) && quotesMovedLines(file));
  }
  const changed = [...statuses.values()].filter((status) => status === EXIT.success).length;
  if (changed > 0) printer.print(`[DONE] ${changed} test files were RESET\n`);
  else if (statuses.size === 0) printer.print("[DONE] All cli tests passed, nothing to reset\n");
  return Math.max(EXIT.success, ...statuses.values());
}

/** Gives the files whose lines have moved. */
async function resetEach(
  session: ClerkSession,
  files: readonly string[],
  statuses: Map<string, number>,
): Promise<string[]> {
  const { engine, host, project, scanner } = session;
  const runner = new TestRunner(project, host, {
    compiler: engine.compiler,
    scanner,
    testFlags: checkedTestFlags(session).words,
  });
  const progress = new ProgressLine(session);
  const moved: string[] = [];
  for (const [index, file] of files.entries()) {
    progress.show(index + 1, files.length, `Recording ${session.shown(file)}`);
    const { text } = scanner.scan(file).source;
    const results = await session.runFile(runner, file, { wants: ({ kind }) => kind === "cram" });
    const failed = results.filter((result): result is CramResult => result.kind === "cram" && !result.passed);
    if (failed.length === 0) continue;
    progress.clear();
    statuses.set(file, record(session, file, text, failed));
    if (failed.some(({ recorded, actual }) => linesOf(recorded).length !== linesOf(actual).length)) moved.push(file);
  }
  progress.clear();
  return moved;
}

/** It may hold cram tests, so it must not be passed over in silence. */
function explainUnreadable({ host, printer, project, context }: ClerkSession, file: string): number {
  try {
    host.readText(resolve(project.root, file));
  } catch (error) {
    printer.fail(failureFrom(error, context.directory));
  }
  return EXIT.failed;
}

function record(session: ClerkSession, file: string, text: string, failed: readonly CramResult[]): number {
  const { engine, host, printer, project } = session;
  const [path, shown] = [resolve(project.root, file), session.shown(file)];
  const blocked = failed.find(({ obstacle }) => obstacle !== undefined);
  if (blocked) {
    if (blocked.obstacle === "broken-module") {
      const { diagnostics } = engine.compiler.link(engine.compiler.load(requestFor(project, file)));
      printer.report(
        ...diagnosticMessages(
          diagnostics.filter(({ severity }) => severity === "error"),
          printer.locale,
        ),
      );
    }
    printer.report(plainError(`${shown}:${blocked.place.line} was not reset: ${OBSTACLES[blocked.obstacle!]}`));
    return EXIT.failed;
  }
  try {
    if (host.readText(path) !== text) {
      printer.report(plainError(`${shown} was not reset, because it changed while its tests ran. Try again.`));
      return EXIT.failed;
    }
    const encoding = host.unusualEncoding?.(path);
    host.writeText(path, withOutputs(text, new Map(failed.map(({ index, actual }) => [index, actual]))));
    if (encoding?.startsWith("Windows") && host.unusualEncoding?.(path) !== encoding)
      printer.warn(`${shown} was converted to UTF-8, because ${encoding} cannot hold its new outputs.`);
  } catch (error) {
    return printer.fail(failureFrom(error, session.context.directory));
  }
  const broken = failed.filter(
    ({ recorded, actual }) =>
      recorded.includes("[RESULT]") && !recorded.includes("#return code") && actual.includes("#return code"),
  );
  for (const { place } of broken)
    printer.warn(
      `${shown}:${place.line} recorded a result, and records an error from now on. Check that you meant this.`,
    );
  return EXIT.success;
}
