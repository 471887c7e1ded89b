// The body of a step, and that of the overview from which the steps open. The screen and the PDF share them.
import { useContext, useState, type ReactNode } from "react";
import type { Place } from "../../core/clerk/results";
import type { Rule, Step, VariableLink } from "../../core/explain/steps";
import type { Account } from "../../core/service/features/why";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { Section } from "../ui/page";
import { Sentence } from "../ui/sentence";
import { Conditions } from "./conditions";
import { Links } from "./links";
import { ReaderContext } from "./reader";
import { AppliedRule, OtherRule } from "./rule-card";
import { text } from "./text";
import { Fold, Parts } from "./value";
import { hasParts, nameInWords, sharedInitial, valueInWords } from "./words";

const FIRST_RULES = 8;

export function initialOf({ values }: Account): string {
  return sharedInitial(values.filter(({ role }) => role !== "working").map((value) => value.text));
}

export function stepTitle({ kind, name, value }: Step<Place>, account: Account): string {
  return kind === "scope" ? nameInWords(name) : text().is(nameInWords(name, initialOf(account)), valueInWords(value));
}

export function StepView({ step, account }: { readonly step: Step<Place>; readonly account: Account }): ReactNode {
  const { kind, rules, args, place, value } = step;
  const { paper } = useContext(ReaderContext);
  const error = account.failure.some((link) => link.step === step.address) ? account.error?.message : undefined;
  const applied = rules.filter(({ status }) => status === "applied");
  const others = rules.filter(({ status }) => status !== "applied");
  const lead = kind === "defined" && applied[0]?.isException ? text().definedByException : text()[kind];
  return (
    <>
      {kind === "conflict" || kind === "no-rule" || kind === "failed" ? (
        <Notice tone={kind === "no-rule" && !error ? "info" : "bad"}>
          {kind === "failed" && error ? `${lead} ${error}` : kind === "no-rule" && !error ? text().leftUnset : lead}
        </Notice>
      ) : (
        !(paper && kind === "defined") && <p className="step-lead">{lead}</p>
      )}
      {paper || kind === "given" || !hasParts(value) ? (
        <Parts value={value} />
      ) : (
        <Fold summary={text().wholeValue}>
          <Parts value={value} />
        </Fold>
      )}
      {args.length > 0 && (
        <div className="aspect">
          <p className="caption">{text().args}</p>
          <Links links={args.map(({ name, value }) => ({ text: name, value, place, step: undefined }))} />
        </div>
      )}
      {applied.length > 0 && <h3 className="unseen">{text().applied}</h3>}
      {applied.map((rule, index) => (
        <AppliedRule key={index} rule={rule} />
      ))}
      {others.length > 0 && (
        <OtherRules rules={others} title={applied.length > 0 ? text().others : text().considered} />
      )}
      <Variables values={step.values} factsTitle={text().inputs} />
    </>
  );
}

export function OverviewView({ account }: { readonly account: Account }): ReactNode {
  const { failure, assertions, values } = account;
  return (
    <>
      {failure.length > 0 && (
        <Section title={text().wayToFailure}>
          <Links links={failure} />
        </Section>
      )}
      <Variables values={values} factsTitle={text().facts}>
        {assertions.length > 0 && (
          <Section title={text().assertions}>
            <Conditions conditions={assertions} />
          </Section>
        )}
      </Variables>
    </>
  );
}

export function StepDoc({ doc }: { readonly doc: string | undefined }): ReactNode {
  return (
    doc && (
      <p className="soft">
        <Sentence text={doc} />
      </p>
    )
  );
}

function OtherRules({ rules, title }: { readonly rules: readonly Rule<Place>[]; readonly title: string }): ReactNode {
  const { paper } = useContext(ReaderContext);
  const [showsAll, setShowsAll] = useState(paper !== undefined || rules.length <= FIRST_RULES + 2);
  return (
    <Section title={title}>
      {(showsAll ? rules : rules.slice(0, FIRST_RULES)).map((rule, index) => (
        <OtherRule key={index} rule={rule} />
      ))}
      {!showsAll && (
        <Button variant="link" onPress={() => setShowsAll(true)}>
          {text().showAll(rules.length)}
        </Button>
      )}
    </Section>
  );
}

interface VariablesProps {
  readonly values: readonly VariableLink<Place>[];
  readonly factsTitle: string;
  /** Comes after the results. */
  readonly children?: ReactNode;
}

function Variables({ values, factsTitle, children }: VariablesProps): ReactNode {
  const { paper } = useContext(ReaderContext);
  function section(role: VariableLink<Place>["role"], title: string): ReactNode {
    const links = values.filter((value) => value.role === role);
    return (
      links.length > 0 && (
        <Section title={title}>
          <Links links={links} most={30} areNames />
        </Section>
      )
    );
  }
  return (
    <>
      {section("result", text().results)}
      {children}
      {section("fact", factsTitle)}
      {!paper && section("working", text().workings)}
    </>
  );
}
