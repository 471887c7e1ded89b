// One test's result: why it failed and what to do next, or that it passes.
import { ArrowRight, Check, FlaskConical, RotateCw, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import type { RunResult } from "../../core/service/data";
import { UnsavedNotice } from "../documents/unsaved-notice";
import { Button } from "../ui/button";
import { EmptyState, Notice, Status } from "../ui/notice";
import { Page } from "../ui/page";
import { SideBySide } from "../ui/side-by-side";
import { common } from "../ui/text";
import { focusTab } from "../workbench/focus";
import { openTab } from "../workbench/tabs";
import { acceptOutputs, becameError, undoAccept, useAccepted, type CramRun } from "./accept";
import { PlaceLink } from "./place-link";
import { isCompilation, listedResults, statusOf } from "./results";
import { ScopeErrors } from "./scope-errors";
import { isRunning, runTests, selectionOf, useTests } from "./store";
import { testLabel, TONES } from "./test-nodes";
import { text } from "./text";

export function TestTab({ subject: id }: { readonly subject: string }): ReactNode {
  const result = useTests((state) => state.results.get(id));
  const status = useTests((state) => statusOf(state, id));
  const isStale = useTests((state) => result !== undefined && state.stale.has(result.file));
  const running = useTests(isRunning);
  const next = useTests(() => nextFailure(id));
  const runAgain = (
    <Button icon={RotateCw} onPress={() => void runTests(selectionOf([id]))}>
      {text().runAgain}
    </Button>
  );
  if (!result) return running ? null : <EmptyState icon={FlaskConical} title={text().noResult} action={runAgain} />;

  const word = {
    passed: text().statusPassed,
    failed: text().statusFailed,
    running: text().statusRunning,
    "not-run": "",
  };
  const kind = id.includes("#cram:") ? text().cramTest : text().scopeTest;
  return (
    <Page
      layout={result.kind === "cram" ? "full" : "reading"}
      overline={
        <>
          <Status tone={TONES[status]}>{word[status]}</Status>
          {!isCompilation(id) && <span className="soft">{kind}</span>}
        </>
      }
      title={testLabel(result)}
      subtitle={<PlaceLink place={result.place} />}
      actions={
        <>
          {runAgain}
          {next && (
            <Button icon={ArrowRight} data-main-focus={result.passed || undefined} onPress={() => showTest(next)}>
              {text().nextFailure}
            </Button>
          )}
        </>
      }
    >
      {isStale && <Notice tone="caution">{text().changedSince}</Notice>}
      {result.passed ? (
        <Passed result={result} />
      ) : result.kind === "cram" ? (
        <Changed result={result} />
      ) : (
        <ScopeErrors result={result} />
      )}
    </Page>
  );
}

export function showTest(id: string): void {
  openTab("test", id);
  focusTab();
}

/** The failed test that follows this one in the explorer, going round at the end. */
export function nextFailure(id: string | undefined): string | undefined {
  const results = listedResults(useTests.getState());
  const index = results.findIndex((result) => result.id === id);
  return [...results.slice(index + 1), ...results.slice(0, Math.max(0, index))].find(({ passed }) => !passed)?.id;
}

function Changed({ result }: { readonly result: CramRun }): ReactNode {
  const isError = becameError(result);
  const accept = (
    <Button
      variant={isError ? "plain" : "primary"}
      icon={Check}
      data-main-focus={!isError || undefined}
      onPress={() => void acceptOutputs([result]).then(focusTab)}
    >
      {text().accept}
    </Button>
  );
  return (
    <>
      <Notice tone={isError ? "caution" : "info"} actions={accept}>
        {isError ? text().outputIsError : result.recorded === "" ? text().outputNew : text().outputChanged}
      </Notice>
      <SideBySide
        left={{ title: text().recorded, text: withoutLastLineEnd(result.recorded) }}
        right={{ title: text().actual, text: withoutLastLineEnd(result.actual) }}
      />
      <code className="soft">$ catala {result.name}</code>
    </>
  );
}

function Passed({ result }: { readonly result: RunResult }): ReactNode {
  const wasAccepted = useAccepted(({ accepted }) => accepted?.ids.includes(result.id));
  const undo = (
    <Button icon={Undo2} onPress={() => void undoAccept().then(focusTab)}>
      {common().undo}
    </Button>
  );
  return (
    <>
      <Notice tone="good" actions={wasAccepted && undo}>
        {wasAccepted ? text().accepted : text().passes}
      </Notice>
      {wasAccepted && <UnsavedNotice>{text().lawUnsaved}</UnsavedNotice>}
      {result.kind === "cram" && (
        <pre className="code-block test-output" tabIndex={0}>
          {result.actual}
        </pre>
      )}
    </>
  );
}

function withoutLastLineEnd(output: string): string {
  return output.replace(/\n$/, "");
}
