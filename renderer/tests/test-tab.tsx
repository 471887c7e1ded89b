// One test's result: why it failed and what to do next, or that it passes.
import { ArrowRight, FlaskConical, RotateCw, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import type { RunResult } from "../../core/service/data";
import { UnsavedNotice } from "../documents/unsaved-notice";
import { acceptResults, undoAccept, useAccepted } from "../review/accept";
import { Comparison } from "../review/comparison";
import { openReview } from "../review/store";
import { Button } from "../ui/button";
import { EmptyState, Notice, Status } from "../ui/notice";
import { Page } from "../ui/page";
import { common } from "../ui/text";
import { focusTab } from "../workbench/focus";
import { openTab } from "../workbench/tabs";
import { PlaceLink } from "./place-link";
import { isCompilation, listedResults, statusOf } from "./results";
import { ScopeErrors } from "./scope-errors";
import { isRunning, runTests, selectionOf, useTests } from "./store";
import { ExplainButtons, StaleNotice, useNotedTest } from "./test-actions";
import { testLabel, TONES } from "./test-nodes";
import { text } from "./text";

export function TestTab({ subject: id }: { readonly subject: string }): ReactNode {
  const result = useTests((state) => state.results.get(id));
  const running = useTests(isRunning);
  if (result) return <Result result={result} />;
  return running ? null : <EmptyState icon={FlaskConical} title={text().noResult} action={<RunAgain id={id} />} />;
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

function Result({ result }: { readonly result: RunResult }): ReactNode {
  const { id } = result;
  const status = useTests((state) => statusOf(state, id));
  const next = useTests(() => nextFailure(id));
  useNotedTest(result);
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
          <RunAgain id={id} />
          {next && (
            <Button icon={ArrowRight} data-main-focus={result.passed || undefined} onPress={() => showTest(next)}>
              {text().nextFailure}
            </Button>
          )}
        </>
      }
    >
      <StaleNotice file={result.file} />
      {result.passed ? (
        <Passed result={result} />
      ) : result.kind === "cram" ? (
        <Comparison
          result={result}
          onAccept={() => void acceptResults([result]).then(focusTab)}
          onSeeExpected={openReview}
        />
      ) : (
        <ScopeErrors result={result} />
      )}
      <div className="test-further row">
        <ExplainButtons test={result} />
      </div>
    </Page>
  );
}

function RunAgain({ id }: { readonly id: string }): ReactNode {
  return (
    <Button icon={RotateCw} onPress={() => void runTests(selectionOf([id]))}>
      {text().runAgain}
    </Button>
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
        {!wasAccepted ? text().passes : result.kind === "cram" ? text().accepted : text().updated}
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
