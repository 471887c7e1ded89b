// `clerk test --reset`: records the new outputs of the cram tests that fail.
import { resolve } from "pathe";
import { EXIT, failureFrom } from "../catala/failure";
import { diagnosticMessages } from "../report/diagnostic";
import { plainError } from "../report/message";
import { withOutputs } from "./cram";
import { requestFor } from "./project";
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

export async function reset(session: ClerkSession, files: readonly string[]): Promise<number> {
  const { engine, host, printer, project, scanner } = session;
  const runner = new TestRunner(project, host, {
    compiler: engine.compiler,
    scanner,
    testFlags: checkedTestFlags(session).words,
  });
  for (const file of files) scanner.refuseUnreadableFolder(file);
  const recorded = files.filter((file) => scanner.scan(file).cramBlocks.length > 0);
  const progress = new ProgressLine(session);
  let [changed, status]: [number, number] = [0, EXIT.success];
  for (const [index, file] of recorded.entries()) {
    progress.show(index + 1, recorded.length, `Recording ${session.shown(file)}`);
    const { text } = scanner.scan(file).source;
    const results = await runner.runFile(file, { wants: ({ kind }) => kind === "cram" });
    const failed = results.filter((result): result is CramResult => result.kind === "cram" && !result.passed);
    if (failed.length === 0) continue;
    progress.clear();
    const outcome = record(session, file, text, failed);
    if (outcome === EXIT.success) changed++;
    status = Math.max(status, outcome);
  }
  progress.clear();
  if (changed > 0) printer.print(`[DONE] ${changed} test files were RESET\n`);
  else if (status === EXIT.success) printer.print("[DONE] All cli tests passed, nothing to reset\n");
  return status;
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
    if (host.unusualEncoding?.(path) !== encoding)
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
