// One change to decide on: what it comes to, the values that differ, then both texts.
import { EditorView } from "@codemirror/view";
import { Check } from "lucide-react";
import type { ReactNode } from "react";
import type { RunResult } from "../../core/service/data";
import { useTests } from "../tests/store";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { SideBySide } from "../ui/side-by-side";
import { InvisibleList, shownSpaces } from "./invisible";
import { isReviewable, obstacleOf, type Proposal, proposalOf } from "./proposals";
import { text } from "./text";
import { ValueList } from "./value-list";
import "./review.css";

interface Props {
  readonly result: RunResult;
  readonly onAccept: () => void;
  readonly onSkip?: () => void;
  /** Shows the scope test whose expected value may be the cause of a new error. */
  readonly onSeeExpected?: (id: string) => void;
}

const MOST_VALUES = 5;
/** An error must not be painted as the good side. */
const CAUTIOUS = EditorView.editorAttributes.of({ class: "review-cautious" });

export function Comparison({ result, onAccept, onSkip, onSeeExpected }: Props): ReactNode {
  const proposal = proposalOf(result);
  const { kind, values, invisible, before, after } = proposal;
  const words = text();
  const obstacle = obstacleOf(result);
  const isCram = result.kind === "cram";
  const isSafe = !obstacle && kind !== "error";
  const cause = useTests(({ results }) =>
    kind === "error" && !obstacle ? likelyCause(result, [...results.values()])?.id : undefined,
  );
  const actions = (onSkip || !obstacle) && (
    <>
      {onSkip && (
        <Button data-main-focus={!isSafe || undefined} onPress={onSkip}>
          {words.skip}
        </Button>
      )}
      {cause && onSeeExpected && (
        <Button variant="primary" onPress={() => onSeeExpected(cause)}>
          {words.seeExpected}
        </Button>
      )}
      {!obstacle && (
        <Button
          variant={isSafe ? "primary" : "plain"}
          icon={Check}
          data-main-focus={isSafe || undefined}
          onPress={onAccept}
        >
          {isCram ? words.accept : words.update(values.length)}
        </Button>
      )}
    </>
  );
  return (
    <>
      <Notice tone={isSafe ? "info" : "caution"} actions={actions}>
        {verdictOf(proposal) + (cause ? ` ${words.assertionFirst}` : "")}
      </Notice>
      <ValueList values={values} most={MOST_VALUES} />
      <InvisibleList changes={invisible} />
      <SideBySide
        left={{ title: isCram ? words.recorded : words.asWritten, text: before }}
        right={{ title: isCram ? words.actual : words.asUpdated, text: after }}
        extension={!isSafe ? CAUTIOUS : invisible.length > 0 ? shownSpaces : undefined}
      />
      {isCram && <code className="soft">$ catala {result.name}</code>}
    </>
  );
}

/** A scope test of the same file with an expected value to update: the one that the command names, if any. */
function likelyCause({ file, name }: RunResult, results: readonly RunResult[]): RunResult | undefined {
  const scopes = results.filter((other) => other.file === file && other.kind === "scope" && isReviewable(other));
  return scopes.find((scope) => name.split(/[\s=]/).includes(scope.name)) ?? scopes[0];
}

function verdictOf({ result, kind, before }: Proposal): string {
  const words = text();
  const obstacle = obstacleOf(result);
  if (obstacle) return words[obstacle];
  if (result.kind === "scope") return words.expectedChanged;
  return kind === "error" && before.trim() === "" ? words.firstIsError : words[kind];
}
