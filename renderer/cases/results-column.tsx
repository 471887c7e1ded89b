// Beside the form: what the law gives for these facts, or what it still needs to know.
import type { ReactNode } from "react";
import type { CaseRequest } from "../../core/cases/entry";
import type { FlawedField } from "../../core/cases/read-form";
import type { Result, Results } from "../../core/service/cases/results";
import type { Hindrance } from "../../core/service/cases/runs";
import type { ScopeForm } from "../../core/service/features/cases";
import { Button } from "../ui/button";
import { Status } from "../ui/notice";
import { FailureNotice, HindranceNotice, MishapNotices, Working } from "../why/mishaps";
import { openWhy } from "../why/open";
import { WhyButton } from "../why/reader";
import { text as whyText } from "../why/text";
import type { Asking } from "../why/use-core";
import { Fold, Parts } from "../why/value";
import { hasParts, valueInWords } from "../why/words";
import { Help } from "./fields";
import { focusField } from "./form-context";
import { type Label, labelOf, pathInWords } from "./labels";
import { text } from "./text";

interface Props {
  readonly form: ScopeForm;
  readonly request: CaseRequest;
  readonly flaws: readonly FlawedField[];
  readonly run: Asking<Results | Hindrance>;
  /** Absent if it would fill nothing in. */
  readonly fillNoughts: (() => void) | undefined;
}

const MOST_LISTED_FLAWS = 4;

export function ResultsColumn({ form, request, flaws, run, fillNoughts }: Props): ReactNode {
  // A figure for other facts must never stand beside these, beyond the instant that a run takes.
  const reply = flaws.length === 0 && !run.isSlow ? run.reply : undefined;
  const results = reply?.ok && reply.value.kind === "results" ? reply.value : undefined;

  return (
    <section
      className="case-results"
      aria-label={text().results}
      aria-busy={flaws.length === 0 && !run.isCurrent}
      tabIndex={0}
    >
      <h3 className="caption">{text().results}</h3>
      {flaws.length > 0 && <Flaws {...{ form, flaws, fillNoughts }} />}
      {run.isSlow && <Working stop={run.stop} />}
      {reply && !reply.ok && <FailureNotice failure={reply.failure} />}
      {reply?.ok && reply.value.kind !== "results" && <HindranceNotice hindrance={reply.value} />}
      {results && (
        <MishapNotices mishaps={results}>
          <Button variant="link" onPress={() => openWhy(request)}>
            {text().explainError}
          </Button>
        </MishapNotices>
      )}
      {form.outputs.length === 0 && <p className="soft">{text().noResults}</p>}
      <ul className="outputs" aria-live="polite">
        {form.outputs.map((output) => (
          <Output
            key={output.name}
            {...outputLabel(form, output.name)}
            result={results?.results.find(({ name }) => name === output.name)}
            request={request}
          />
        ))}
      </ul>
      {results && !results.error && (
        <Button variant="link" onPress={() => openWhy(request)}>
          {text().explainAll}
        </Button>
      )}
    </section>
  );
}

export function outputLabel({ questions, outputs }: ScopeForm, name: string): Label {
  return labelOf(outputs.find((output) => output.name === name) ?? { name, doc: undefined }, [
    ...questions,
    ...outputs,
  ]);
}

function Output(props: Label & { readonly result: Result | undefined; readonly request: CaseRequest }): ReactNode {
  const { label, help, result, request } = props;
  const value = result?.value;
  return (
    <li aria-label={label}>
      <span className="field-label">{label}</span>
      <div className="output-line">
        {hasParts(value) ? (
          <Fold summary={valueInWords(value)}>
            <Parts value={value} />
          </Fold>
        ) : (
          <span className={value?.kind === "function" ? "soft" : "output-value"}>
            {value ? valueInWords(value) : "—"}
          </span>
        )}
        {value && result.step !== undefined && <WhyButton name={label} onPress={() => openWhy(request, result.step)} />}
      </div>
      {result?.expected && (
        <>
          <Status tone="bad">{text().expects(valueInWords(result.expected))}</Status>
          <Parts value={result.expected} />
        </>
      )}
      <Help text={help} />
    </li>
  );
}

function Flaws({ form, flaws, fillNoughts }: Pick<Props, "form" | "flaws" | "fillNoughts">): ReactNode {
  const isBlank = ({ flaw }: FlawedField): number => Number(flaw.kind === "empty");
  const listed = flaws.toSorted((a, b) => isBlank(a) - isBlank(b)).slice(0, MOST_LISTED_FLAWS);
  return (
    <div className="flaws">
      <p className="field-label" role="status">
        {text().toFill(flaws.length)}
      </p>
      <ul>
        {listed.map((field) => (
          <li key={String(field.path)}>
            <Button variant="link" onPress={() => focusField(field.path)}>
              {pathInWords(form, field.path).split(" › ").slice(-2).join(" › ")}
              {!isBlank(field) && ` (${text().toMend})`}
            </Button>
          </li>
        ))}
        {flaws.length > listed.length && <li className="soft">{whyText().more(flaws.length - listed.length)}</li>}
      </ul>
      {fillNoughts && flaws.length > MOST_LISTED_FLAWS && <Button onPress={fillNoughts}>{text().noughts}</Button>}
    </div>
  );
}
