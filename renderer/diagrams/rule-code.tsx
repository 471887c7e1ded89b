// A rule's condition and consequence, as written. Long code is folded to its first lines.
import { type ReactNode, useState } from "react";
import type { WrittenRule } from "../../core/service/written-rules";
import type { Language } from "../../core/source/language";
import { Code } from "../documents/code";
import { Button } from "../ui/button";
import { text } from "./text";
import "./rule-code.css";

interface Props {
  readonly rule: WrittenRule;
  readonly language: Language;
  readonly onlyConditions?: boolean;
}

export function RuleCode({ rule: { conditions, consequence }, language, onlyConditions }: Props): ReactNode {
  return (
    <dl className="rule-code">
      {conditions.map((condition, index) => (
        <Part key={index} word={index === 0 ? text().when : text().and} code={condition} language={language} />
      ))}
      {!(onlyConditions && conditions.length > 0) && (
        <Part word={conditions.length > 0 ? text().then : text().always} code={consequence} language={language} />
      )}
    </dl>
  );
}

const FOLDED_LINES = 4;

function Part(props: { readonly word: string; readonly code: string; readonly language: Language }): ReactNode {
  const [isUnfolded, setUnfolded] = useState(false);
  const lines = props.code.split("\n").filter((line) => line.trim() !== "");
  const isLong = lines.length > FOLDED_LINES + 1;
  return (
    <div>
      <dt>{props.word}</dt>
      <dd>
        <pre>
          <Code
            code={(isLong && !isUnfolded ? lines.slice(0, FOLDED_LINES) : lines).join("\n")}
            language={props.language}
          />
        </pre>
        {isLong && (
          <Button variant="link" aria-expanded={isUnfolded} onPress={() => setUnfolded(!isUnfolded)}>
            {isUnfolded ? text().fewerLines : text().moreLines(lines.length - FOLDED_LINES)}
          </Button>
        )}
      </dd>
    </div>
  );
}
