// The column of facts: a field for each input, and for a context variable its default until it is given a value.
import type { ReactNode } from "react";
import { type CaseInputs, entryNamed } from "../../core/cases/entry";
import type { Question } from "../../core/cases/form";
import { answerTo } from "../../core/cases/read-form";
import type { Results } from "../../core/service/cases/results";
import { Button } from "../ui/button";
import { valueInWords } from "../why/words";
import { EntryField, Help } from "./fields";
import { focusField, useFilling } from "./form-context";
import { type Label, labelOf } from "./labels";
import { text } from "./text";

interface Props {
  readonly questions: readonly Question[];
  readonly inputs: CaseInputs;
  readonly defaults: Results["defaults"];
}

export function Questions({ questions, inputs, defaults }: Props): ReactNode {
  const { change } = useFilling();
  if (questions.length === 0) return <p className="soft">{text().noFacts}</p>;
  return questions.map((question) => {
    const { name, shape, fallback } = question;
    const named = labelOf(question, questions);
    const answer = answerTo(question, inputs);
    if (!answer) {
      return <Default key={name} {...named} question={question} known={defaults.find((each) => each.name === name)} />;
    }
    return (
      <div key={name}>
        <EntryField
          {...named}
          shape={shape}
          entry={question.isCondition ? answer : entryNamed(inputs, name)}
          path={[name]}
        />
        {fallback && (
          <div className="default-switch">
            <Button
              variant="link"
              aria-label={text().useDefaultOf(named.label)}
              onPress={() => switchTo(name, () => change([name], () => undefined))}
            >
              {text().useDefault}
            </Button>
          </div>
        )}
      </div>
    );
  });
}

interface DefaultProps extends Label {
  readonly question: Question;
  /** What the default came to in the last run. */
  readonly known: Results["defaults"][number] | undefined;
}

function Default({ question: { name, shape, fallback }, label, help, known }: DefaultProps): ReactNode {
  const { change } = useFilling();
  const value = known ? valueInWords(known.value) : fallback?.written;
  return (
    <div className="field entry" data-path={JSON.stringify([name])}>
      <span className="field-label">{label}</span>
      <div className="default row">
        <span className="spacer">
          {value ? text().byDefault(value) : fallback?.exists ? text().lawDecides : text().noDefault}
        </span>
        {shape.kind !== "unsupported" && (
          <Button
            variant="link"
            aria-label={text().overrideOf(label)}
            onPress={() => switchTo(name, () => change([name], () => known?.entry ?? {}))}
          >
            {text().override}
          </Button>
        )}
      </div>
      <Help text={help} />
    </div>
  );
}

/** The button that was pressed goes away, so the focus moves to what replaces it. */
function switchTo(name: string, change: () => void): void {
  change();
  requestAnimationFrame(() => focusField([name]));
}
