// How the tests stand, in one line; what keeps them from running; and the button that runs them.
import { Play, Square } from "lucide-react";
import type { ReactNode } from "react";
import { attempt } from "../bridge";
import { Button } from "../ui/button";
import { Notice, Progress, Status, type Tone } from "../ui/notice";
import { Sentence } from "../ui/sentence";
import { common } from "../ui/text";
import { commandTitle } from "../workbench/commands";
import { showView } from "../workbench/layout";
import { useChanges } from "./changes";
import { useConfiguration } from "./configuration";
import { PlaceLink } from "./place-link";
import { failures, listedResults } from "./results";
import { isRunning, runTests, stopTests, useTests, type TestsState } from "./store";
import { text } from "./text";

export function Summary(): ReactNode {
  const state = useTests();
  const [tone, words] = summaryOf(state);
  const running = isRunning(state);
  const isLive = state.run?.isLive;
  const { isBehind } = useChanges();
  const isStale = !running && state.files?.some(({ file }) => state.stale.has(file));
  return (
    <div className="tests-summary">
      <div className="row">
        <div role="status" aria-label={text().summary} aria-busy={running || isBehind} className="spacer">
          <Status tone={isStale && tone === "good" ? "idle" : tone}>{words}</Status>
        </div>
        {running && (
          <Button icon={Square} onPress={stopTests}>
            {common().stop}
          </Button>
        )}
        {isStale && <span className="out-of-date">{text().outOfDate}</span>}
      </div>
      {running && !isLive && <Progress label={text().progressLabel} done={state.run!.done} total={state.run!.total} />}
    </div>
  );
}

function summaryOf(state: TestsState): readonly [Tone, string] {
  const { run, files, failure } = state;
  if (run?.isStopped) return ["caution", run.total ? text().stopped(run.done, run.total) : text().stoppedEarly];
  if (run) return ["busy", run.total ? text().progress(run.done, run.total) : text().starting];
  if (failure) return ["bad", text().couldNotRun];
  if (!files) return ["busy", text().looking];
  if (files.length === 0) return ["idle", text().noTests];
  const results = listedResults(state);
  if (results.length === 0) return ["idle", text().notRun(files.reduce((sum, { tests }) => sum + tests.length, 0))];
  const failed = results.filter((result) => !result.passed).length;
  return [failed > 0 ? "bad" : "good", text().totals(results.length - failed, failed)];
}

export function Obstacles(): ReactNode {
  const failure = useTests((state) => state.failure);
  const needsTrust = useTests((state) => state.needsTrust);
  const problem = useConfiguration((state) => state.problem);
  return (
    <div className="tests-obstacles">
      {problem && (
        <Notice tone="bad">
          <p>
            <Sentence text={problem.message} />
          </p>
          <PlaceLink place={problem.place} />
        </Notice>
      )}
      {failure && <Notice tone="bad">{failure.message}</Notice>}
      {needsTrust && (
        <Notice tone="caution" actions={<Button onPress={() => void trustAndRun()}>{text().trust}</Button>}>
          {text().needsTrust}
        </Notice>
      )}
    </div>
  );
}

async function trustAndRun(): Promise<void> {
  if (await attempt("project.askTrust", {})) await runTests();
}

export function RunAllButton(): ReactNode {
  return (
    <Button variant="primary" icon={Play} onPress={() => void runAll()}>
      {commandTitle("tests.runAll")}
    </Button>
  );
}

export function runAll(): Promise<boolean> {
  showView("tests", { focus: false });
  return runTests();
}

export function FailureCount(): ReactNode {
  const failed = useTests((state) => failures(state).length);
  return failed > 0 && <span className="badge badge-bad">{failed}</span>;
}
