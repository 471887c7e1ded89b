// Conditions as they turned out: met or not, with the values that decided it.
import { Check, Minus, X } from "lucide-react";
import type { ReactNode } from "react";
import type { Place } from "../../core/clerk/results";
import { withoutRepeats } from "../../core/explain/reasoning";
import type { Condition, Finding } from "../../core/explain/steps";
import { isOnlyName, Links } from "./links";
import { Written } from "./reader";
import { text } from "./text";
import { hasParts, valueInWords } from "./words";

const RELATIONS: Readonly<Record<Finding["relation"], string>> = {
  "=": "=",
  "!=": "≠",
  "<": "<",
  "<=": "≤",
  ">": ">",
  ">=": "≥",
};

interface Props {
  readonly conditions: readonly Condition<Place>[];
}

export function Conditions({ conditions }: Props): ReactNode {
  return <ConditionList conditions={withoutRepeats(conditions)} />;
}

function ConditionList({ conditions }: Props): ReactNode {
  return (
    <ul className="conditions">
      {conditions.map((condition, index) => (
        <ConditionItem key={index} condition={condition} />
      ))}
    </ul>
  );
}

function ConditionItem({ condition }: { readonly condition: Condition<Place> }): ReactNode {
  const { holds, finding, parts, uses, place } = condition;
  const [outcome, Icon] =
    holds === undefined
      ? (["notLookedAt", Minus] as const)
      : holds
        ? (["holds", Check] as const)
        : (["fails", X] as const);
  return (
    <li className={`condition condition-${outcome}`}>
      <span className="condition-outcome">
        <Icon size={14} aria-hidden />
        {text()[outcome]}
      </span>
      <div className="condition-body">
        {parts ? (
          <span>{text()[parts.joinedBy]}</span>
        ) : (
          !isOnlyName(condition.text, uses) && (
            <code>
              {" "}
              <Written code={condition.text} place={place} />{" "}
            </code>
          )
        )}
        {finding && !hasParts(finding.left) && (
          <p className="finding">
            <span className="soft">{text().here}</span> {valueInWords(finding.left)} {RELATIONS[finding.relation]}{" "}
            {valueInWords(finding.right)}
          </p>
        )}
        <Links links={uses} most={6} />
      </div>
      {parts && <ConditionList conditions={parts.conditions} />}
    </li>
  );
}
