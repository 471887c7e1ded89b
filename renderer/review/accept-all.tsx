// Before accepting every change at once: what would be rewritten, and what is left out.
import { useState, type ReactNode } from "react";
import type { RunResult } from "../../core/service/data";
import { testLabel } from "../tests/test-nodes";
import { Button } from "../ui/button";
import { Dialog, showDialog } from "../ui/dialog";
import { Checkbox } from "../ui/field";
import { Notice } from "../ui/notice";
import { common } from "../ui/text";
import { obstacleOf, type Proposal, proposalOf } from "./proposals";
import { accept, useReview } from "./store";
import { text } from "./text";
import { ValueList } from "./value-list";

export async function askToAcceptAll(all: readonly RunResult[]): Promise<void> {
  const { skipped } = useReview.getState();
  const chosen = await showDialog<readonly RunResult[]>((close) => (
    <Summary all={all} skipped={skipped} close={close} />
  ));
  if (chosen) await accept(chosen);
}

interface Props {
  readonly all: readonly RunResult[];
  readonly skipped: ReadonlySet<string>;
  readonly close: (chosen?: readonly RunResult[]) => void;
}

function Summary({ all, skipped, close }: Props): ReactNode {
  const words = text();
  const [withErrors, setWithErrors] = useState(false);
  const possible = all.filter((result) => !obstacleOf(result));
  const open = possible.filter(({ id }) => !skipped.has(id)).map(proposalOf);
  const errors = open.filter(({ kind }) => kind === "error").length;
  const chosen = open.filter(({ kind }) => withErrors || kind !== "error");
  const files = [...new Set(chosen.map(({ result }) => result.file))];
  const outputs = chosen.filter(({ result }) => result.kind === "cram").length;
  const updated = new Set(open.flatMap(({ result }) => (result.kind === "scope" ? result.file : [])));
  const mayBeMended = open.some(({ kind, result }) => kind === "error" && updated.has(result.file));
  const actions = (
    <>
      <Button autoFocus onPress={() => close()}>
        {common().cancel}
      </Button>
      <Button
        variant="primary"
        isDisabled={chosen.length === 0}
        onPress={() => close(chosen.map(({ result }) => result))}
      >
        {words.acceptThese(chosen.length)}
      </Button>
    </>
  );
  return (
    <Dialog wide title={words.acceptAllTitle} onClose={() => close()} actions={actions}>
      <p>
        {chosen.length > 0 ? words.willChange(outputs, chosen.length - outputs, files.length) : words.nothingToAccept}
      </p>
      {chosen.length > 0 && (
        <div className="review-summary" role="group" aria-label={words.whatChanges} tabIndex={0}>
          {files.map((file) => (
            <div key={file}>
              <p className="review-summary-file soft">{file}</p>
              {chosen
                .filter(({ result }) => result.file === file)
                .map((proposal) => (
                  <Entry key={proposal.result.id} {...proposal} />
                ))}
            </div>
          ))}
        </div>
      )}
      {errors > 0 && (
        <Notice tone="caution">
          <div className="stack review-errors">
            <p>
              {withErrors ? words.errorsIncluded(errors) : words.errorsLeftOut(errors)}
              {!withErrors && mayBeMended && ` ${words.errorsMayMend}`}
            </p>
            <Checkbox isSelected={withErrors} onChange={setWithErrors}>
              {words.includeErrors}
            </Checkbox>
          </div>
        </Notice>
      )}
      {possible.length > open.length && <p className="soft">{words.skippedLeftOut(possible.length - open.length)}</p>}
      {all.length > possible.length && <p className="soft">{words.blockedLeftOut(all.length - possible.length)}</p>}
    </Dialog>
  );
}

function Entry({ result, kind, values }: Proposal): ReactNode {
  const words = text();
  const note = {
    error: words.shortError,
    first: words.shortFirst,
    invisible: words.shortInvisible,
    "line-numbers": words.shortLineNumbers,
    other: result.kind === "scope" ? words.shortExpected : words.shortOutput,
  }[kind];
  return (
    <div className="review-summary-test">
      <p>
        <strong>{testLabel(result)}</strong> <span className={kind === "error" ? "tone-caution" : "soft"}>{note}</span>
      </p>
      <ValueList values={values} most={3} />
    </div>
  );
}
