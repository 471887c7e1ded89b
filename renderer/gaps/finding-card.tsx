// One finding: its sentence, its case, the rules that it is about, and what to do next.
import { ClipboardList, Workflow } from "lucide-react";
import { type ReactNode, useId } from "react";
import { Link } from "react-aria-components";
import type { Finding } from "../../core/service/gaps/findings";
import { openCase } from "../cases/open";
import { RuleCode } from "../diagrams/rule-code";
import { openDiagram } from "../diagrams/store";
import { openFile } from "../documents/store";
import { PlaceLink } from "../tests/place-link";
import { Button } from "../ui/button";
import { Status } from "../ui/notice";
import { Sentence } from "../ui/sentence";
import { text } from "./text";
import { factValue, MOST_FACTS_IN_SENTENCE, sentenceOf } from "./wording";

const TONES = { confirmed: "bad", possible: "caution", undecided: "idle" } as const;
/** The diagram has them all. */
const MOST_RULES = 3;

export function FindingCard({ finding, seconds }: { readonly finding: Finding; readonly seconds: number }): ReactNode {
  const { kind, defect, file, scope, variable, rules, language } = finding;
  const id = useId();
  const facts = kind === "undecided" ? [] : finding.facts;
  const shownRules = kind === "undecided" ? [] : rules.slice(0, MOST_RULES);
  return (
    <article className="finding-card card stack" aria-labelledby={id}>
      <div className="row">
        <Status tone={TONES[kind]}>{text()[`${kind}-${defect}`]}</Status>
        <span className="soft clip">{scope}</span>
      </div>
      <p id={id} className="prose">
        {sentenceOf(finding).map((phrase, index) =>
          typeof phrase === "string" ? (
            <Sentence key={index} text={phrase} />
          ) : (
            <Link key={index} className="finding-link" onPress={() => void openFile(phrase.place.file, phrase.place)}>
              {phrase.label}
            </Link>
          ),
        )}
      </p>
      {facts.length > MOST_FACTS_IN_SENTENCE && (
        <dl className="finding-facts">
          {facts.map((fact, index) => (
            <div key={index}>
              <dt>
                <code>{fact.path}</code>
              </dt>
              <dd>{factValue(fact)}</dd>
            </div>
          ))}
        </dl>
      )}
      {kind === "undecided" && <p className="soft">{text()[finding.reason](seconds)}</p>}
      <div className="row finding-actions">
        {kind === "confirmed" && (
          <Button
            icon={ClipboardList}
            aria-describedby={id}
            onPress={() => openCase({ file, scope, inputs: finding.inputs })}
          >
            {text().openCase}
          </Button>
        )}
        {rules.length > 0 && (
          <Button
            icon={Workflow}
            aria-describedby={id}
            onPress={() => openDiagram("exceptions", { file, scope, variable })}
          >
            {text().showRules}
          </Button>
        )}
      </div>
      {shownRules.length > 0 ? (
        <ul className="finding-rules" aria-label={text()[defect === "gap" ? "existingRules" : "clashingRules"]}>
          {shownRules.map((rule, index) => (
            <li key={index}>
              <PlaceLink place={rule.place} />
              <RuleCode rule={rule} language={language} onlyConditions={defect === "gap"} />
            </li>
          ))}
          {rules.length > MOST_RULES && <li className="soft">{text().moreRules(rules.length - MOST_RULES)}</li>}
        </ul>
      ) : (
        <PlaceLink place={rules[0]?.place ?? finding.declaration} />
      )}
      {kind === "confirmed" && <p className="soft">{text()[defect === "gap" ? "mendGap" : "mendConflict"]}</p>}
    </article>
  );
}
