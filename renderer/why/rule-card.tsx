// One definition in a step: its article, how its conditions turned out, and what it gave.
import { useContext, type ReactNode } from "react";
import type { Place } from "../../core/clerk/results";
import { decisive } from "../../core/explain/reasoning";
import type { Rule } from "../../core/explain/steps";
import { Conditions } from "./conditions";
import { LawText } from "./law-text";
import { isOnlyName, Links } from "./links";
import { ReaderContext, SourceLink, Written } from "./reader";
import { text } from "./text";
import { Fold } from "./value";
import { hasParts, valueInWords } from "./words";

interface Props {
  readonly rule: Rule<Place>;
}

export function AppliedRule({ rule }: Props): ReactNode {
  const { paper } = useContext(ReaderContext);
  const { conditions, uses, value, isLiteral } = rule;
  const isRelay = isOnlyName(rule.consequence, uses);
  const quotedAt = paper?.quotedAt.get(rule);
  return (
    <article className="rule rule-applied">
      <RuleHead rule={rule} />
      {quotedAt ? <p className="soft">{text().quotedAt(quotedAt)}</p> : <LawText article={rule.article} />}
      {conditions.length > 0 && (
        <Aspect title={text().because}>
          <Conditions conditions={conditions} />
        </Aspect>
      )}
      <Aspect title={text().consequence}>
        {isLiteral && value && !hasParts(value) ? (
          <p className="rule-value">{valueInWords(value)}</p>
        ) : isRelay ? (
          <Links links={uses} />
        ) : (
          <Consequence rule={rule} />
        )}
      </Aspect>
      {uses.length > 0 && !isRelay && (
        <Aspect title={text().computedFrom}>
          <Links links={uses} />
        </Aspect>
      )}
    </article>
  );
}

/** A definition that did not give the value, and why not. */
export function OtherRule({ rule }: Props): ReactNode {
  const { paper } = useContext(ReaderContext);
  const isRefuted = rule.status === "not-applicable";
  return (
    <article className="rule">
      <RuleHead rule={rule} />
      {isRefuted && <Conditions conditions={decisive(rule.conditions)} />}
      {!paper && (
        <Fold summary={text().textAndCode}>
          <LawText article={rule.article} />
          {!isRefuted && rule.conditions.length > 0 && <Conditions conditions={rule.conditions} />}
          <Aspect title={text().wouldGive}>
            <Consequence rule={rule} />
          </Aspect>
        </Fold>
      )}
    </article>
  );
}

function RuleHead({ rule: { article, status, isException, place } }: Props): ReactNode {
  const [law] = article.headings.slice(0, -1);
  return (
    <div className="rule-head">
      <h4>{article.headings.at(-1) ?? text().noHeading}</h4>
      <span className={`verdict verdict-${status}`}>
        {isException ? text().exception : text().definition} · {text()[status]}
      </span>
      <p className="rule-source">
        {law && (
          <span className="soft" title={article.headings.join(" › ")}>
            {law} ·{" "}
          </span>
        )}
        <SourceLink place={place} />
      </p>
    </div>
  );
}

function Consequence({ rule: { consequence, place } }: Props): ReactNode {
  return (
    <pre className="code-block">
      <Written code={consequence} place={place} />
    </pre>
  );
}

function Aspect({ title, children }: { readonly title: string; readonly children: ReactNode }): ReactNode {
  return (
    <div className="aspect">
      <p className="caption">{title}</p>
      {children}
    </div>
  );
}
