// Walks through the changed outputs and expected values, one at a time.
import { ChevronLeft, ChevronRight, CircleCheck, ListChecks, SkipForward, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import type { RunResult } from "../../core/service/data";
import { UnsavedNotice } from "../documents/unsaved-notice";
import { PlaceLink } from "../tests/place-link";
import { failures, listedResults } from "../tests/results";
import { isRunning, runTests, useTests } from "../tests/store";
import { ExplainButtons, StaleNotice, useNotedTest } from "../tests/test-actions";
import { testLabel } from "../tests/test-nodes";
import { showTest } from "../tests/test-tab";
import { text as testText } from "../tests/text";
import { Button, IconButton } from "../ui/button";
import { EmptyState } from "../ui/notice";
import { Page } from "../ui/page";
import { common } from "../ui/text";
import { closeTab } from "../workbench/tabs";
import { useAccepted } from "./accept";
import { askToAcceptAll } from "./accept-all";
import { Comparison } from "./comparison";
import { reviewable } from "./proposals";
import { accept, choose, currentOf, skip, undo, useReview } from "./store";
import { text } from "./text";

export function ReviewTab(): ReactNode {
  const all = reviewable(useTests());
  const review = useReview();
  const { isBusy } = useAccepted();
  const current = currentOf(all, review);
  const index = current ? all.indexOf(current) : all.length;
  const skipped = all.filter(({ id }) => review.skipped.has(id)).length;
  const words = text();
  const step = (by: 1 | -1): void => choose(all.at((index + by) % all.length)!.id);
  return (
    <div className="review fill" aria-busy={isBusy}>
      {current && (
        <div className="review-bar row">
          <IconButton icon={ChevronLeft} label={words.previous} isDisabled={all.length < 2} onPress={() => step(-1)} />
          <IconButton icon={ChevronRight} label={words.next} isDisabled={all.length < 2} onPress={() => step(1)} />
          <p className="spacer clip" role="status" aria-label={words.progress}>
            <strong>{words.position(index + 1, all.length)}</strong>
            <span className="soft">
              {review.accepted.length > 0 && ` · ${words.accepted(review.accepted.length)}`}
              {skipped > 0 && ` · ${words.skipped(skipped)}`}
            </span>
          </p>
          <UndoButton variant="quiet" />
          <Button icon={ListChecks} onPress={() => void askToAcceptAll(all)}>
            {words.acceptAll}
          </Button>
        </div>
      )}
      {current ? <Change key={current.id} result={current} /> : <Ending skipped={skipped} />}
    </div>
  );
}

function Change({ result }: { readonly result: RunResult }): ReactNode {
  const wasSkipped = useReview(({ skipped }) => skipped.has(result.id));
  useNotedTest(result);
  const kind = result.kind === "cram" ? testText().cramTest : testText().scopeTest;
  return (
    <Page
      layout="full"
      overline={<span className="soft">{wasSkipped ? `${kind} · ${text().wasSkipped}` : kind}</span>}
      title={testLabel(result)}
      subtitle={<PlaceLink place={result.place} />}
      actions={<ExplainButtons test={result} />}
    >
      <StaleNotice file={result.file} onRun={() => void runTests({}, { showFailure: false })} />
      <Comparison result={result} onAccept={() => void accept([result])} onSkip={() => skip(result.id)} />
    </Page>
  );
}

function Ending({ skipped }: { readonly skipped: number }): ReactNode {
  const state = useTests();
  const accepted = useReview((review) => review.accepted.length);
  const words = text();
  if (isRunning(state) && accepted + skipped === 0) return null;
  const listed = new Set(reviewable(state));
  const others = failures(state).filter((result) => !listed.has(result));
  const sentences = [
    accepted > 0 && words.wereAccepted(accepted),
    skipped > 0 && words.wereSkipped(skipped),
    others.length > 0 && words.othersFail(others.length),
    listedResults(state).length === 0 && words.runFirst,
  ].filter(Boolean);
  const main = { variant: "primary", "data-main-focus": true } as const;
  const action = (
    <>
      <UndoButton variant="plain" />
      {skipped > 0 && <Button onPress={() => useReview.setState({ skipped: new Set() })}>{words.seeSkipped}</Button>}
      {others.length > 0 && <Button onPress={() => showTest(others[0]!.id)}>{testText().nextFailure}</Button>}
      <Button {...main} onPress={() => void closeTab({ kind: "review", subject: "" })}>
        {words.close}
      </Button>
    </>
  );
  return (
    <div className="review-ending">
      <EmptyState
        icon={skipped > 0 ? SkipForward : CircleCheck}
        title={accepted + skipped > 0 ? words.done : words.nothing}
        action={action}
      >
        {sentences.join(" ")}
      </EmptyState>
      {accepted > 0 && <UnsavedNotice>{testText().lawUnsaved}</UnsavedNotice>}
    </div>
  );
}

function UndoButton({ variant }: { readonly variant: "quiet" | "plain" }): ReactNode {
  const canUndo = useReview(({ accepted }) => accepted.length > 0);
  return (
    canUndo && (
      <Button variant={variant} icon={Undo2} onPress={() => void undo()}>
        {common().undo}
      </Button>
    )
  );
}
