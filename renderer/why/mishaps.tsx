// What stands between a run and its results. The form and the explanation say it in the same way.
import { Square } from "lucide-react";
import type { ReactNode } from "react";
import type { Hindrance, Mishaps } from "../../core/service/cases/runs";
import type { Failure } from "../../core/service/reply";
import { attempt } from "../bridge";
import { Button } from "../ui/button";
import { Notice, Status } from "../ui/notice";
import { Sentence } from "../ui/sentence";
import { common } from "../ui/text";
import { SourceLink, Written } from "./reader";
import { text } from "./text";
import { askAgain } from "./use-core";

export function Working({ stop }: { readonly stop: () => void }): ReactNode {
  return (
    <div className="row" role="status">
      <Status tone="busy">{text().working}</Status>
      <Button icon={Square} onPress={stop}>
        {common().stop}
      </Button>
    </div>
  );
}

export function FailureNotice({ failure }: { readonly failure: Failure }): ReactNode {
  return (
    <Notice tone={failure.kind === "stopped" ? "caution" : "bad"}>
      <p>
        <Sentence text={failure.kind === "stopped" ? text().interrupted : failure.message} />
      </p>
      <Button variant="link" onPress={askAgain}>
        {common().retry}
      </Button>
    </Notice>
  );
}

export function HindranceNotice({ hindrance }: { readonly hindrance: Hindrance }): ReactNode {
  if (hindrance.kind === "incomplete") return <Notice tone="caution">{text().incomplete}</Notice>;
  return (
    <Notice tone="bad">
      <p>{text().lawHasError}</p>
      <p>
        <Sentence text={hindrance.problem.message} />
      </p>
      <SourceLink place={hindrance.problem.place} />
    </Notice>
  );
}

/** `children` goes with the error: the way to its explanation. */
export function MishapNotices(props: { readonly mishaps: Mishaps; readonly children?: ReactNode }): ReactNode {
  const { error, unmet, needsTrust } = props.mishaps;
  return (
    <>
      {needsTrust && (
        <Notice tone="caution">
          <p>{text().needsTrust}</p>
          <Button variant="link" onPress={() => void attempt("project.askTrust", {})}>
            {text().trust}
          </Button>
        </Notice>
      )}
      {error && !needsTrust && (
        <Notice tone="bad">
          <p>
            <Sentence text={error.message} />
          </p>
          {props.children ?? (error.places[0] && <SourceLink place={error.places[0]} />)}
        </Notice>
      )}
      {unmet.map(({ text: written, note, place }, index) => (
        <Notice key={index} tone="bad">
          <p>{note ?? text().unmet}</p>
          <p>
            <code>
              <Written code={written} place={place} />
            </code>
          </p>
          <SourceLink place={place} />
        </Notice>
      ))}
    </>
  );
}
