// Why a scope test failed: an assertion with its two values, or an error with its places.
import type { ReactNode } from "react";
import type { FailedAssertion, ScopeResult, TestError } from "../../core/clerk/results";
import { languageOfPath, type Language } from "../../core/source/language";
import { Code } from "../documents/code";
import { openReview } from "../review/store";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { Sentence } from "../ui/sentence";
import { PlaceLink } from "./place-link";
import { text } from "./text";

export function ScopeErrors({ result }: { readonly result: ScopeResult }): ReactNode {
  const update = <Button onPress={() => openReview(result.id)}>{text().updateExpected}</Button>;
  return (
    <>
      {result.errors.map((error, index) => (
        <ErrorCard key={index} error={error} />
      ))}
      {result.errors.some(({ assertion }) => assertion) && (
        <Notice tone="info" actions={result.errors.some(({ assertion }) => assertion?.update) && update}>
          {text().assertionNext}
        </Notice>
      )}
    </>
  );
}

function ErrorCard({ error: { message, assertion, places } }: { readonly error: TestError }): ReactNode {
  return (
    <div className="card stack">
      {assertion ? (
        <Assertion assertion={assertion} language={languageOfPath(places[0]?.file ?? "") ?? "en"} />
      ) : (
        <p className="test-message">
          <Sentence text={message} />
        </p>
      )}
      {places.map((place, index) => (
        <PlaceLink key={index} place={place} />
      ))}
    </div>
  );
}

function Assertion(props: { readonly assertion: FailedAssertion; readonly language: Language }): ReactNode {
  const { source, comparison } = props.assertion;
  return (
    <>
      <h3 className="test-message">{text().assertionFailed}</h3>
      <pre className="code-block">
        <Code code={source} language={props.language} />
      </pre>
      {comparison && (
        <dl className="test-values" aria-label={text().compared}>
          {[comparison.left, comparison.right].map(({ source: side, value }, index) => (
            <div key={index}>
              {/* A figure that is written out needs no repeating: it is what the test expects. */}
              <dt className="soft">{/^[-$|\d][\d\s$€%.,|-]*$/.test(side) ? text().expected : <code>{side}</code>}</dt>
              <dd className={value.includes("\n") ? "code-block" : "test-value"}>{value}</dd>
            </div>
          ))}
        </dl>
      )}
    </>
  );
}
