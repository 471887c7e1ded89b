// A number, a date or a duration, as people type it. The field shows how it was understood, or why it was not.
import { useEffect, useState, type ReactNode } from "react";
import * as Aria from "react-aria-components";
import type { TextKind } from "../../core/cases/form";
import { readText } from "../../core/cases/read-form";
import { foreignCurrency } from "../../core/cases/read-number";
import { show } from "../../core/explain/shown";
import { PRIMITIVES } from "../../core/resolve/types";
import type { Language } from "../../core/source/language";
import { Button } from "../ui/button";
import { Sentence } from "../ui/sentence";
import { valueInWords } from "../why/words";
import { useFilling } from "./form-context";
import type { Label } from "./labels";
import { flawText, text } from "./text";

interface Props extends Label {
  readonly kind: TextKind;
  readonly typed: string;
  readonly onChange: (typed: string) => void;
}

/** Half a date is no mistake yet: a flaw waits for a pause in the typing. */
const PAUSE_MILLISECONDS = 900;

const EXAMPLES = {
  integer: "exampleInteger",
  decimal: "exampleDecimal",
  money: "exampleMoney",
  date: "exampleDate",
  duration: "exampleDuration",
} as const;

export function TypedField({ kind, label, help, typed, onChange }: Props): ReactNode {
  const { language } = useFilling();
  const [isTyping, setTyping] = useState(false);
  useEffect(() => {
    if (!isTyping) return;
    const timer = setTimeout(() => setTyping(false), PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [isTyping, typed]);

  const reading = readText(typed, kind, language);
  const flaw = isTyping || reading.flaw?.kind === "empty" ? undefined : reading.flaw;
  const understood = understand(typed, kind, language);
  const currency = kind === "money" && !reading.flaw ? foreignCurrency(typed, language) : undefined;
  return (
    <Aria.TextField
      className="field"
      value={typed}
      isInvalid={flaw !== undefined}
      validationBehavior="aria"
      onChange={(value) => {
        setTyping(true);
        onChange(value);
      }}
    >
      <Aria.Label className="field-label">{label}</Aria.Label>
      <div className="typed row">
        <Aria.Input className="input" placeholder={text()[EXAMPLES[kind]]} spellCheck={false} autoComplete="off" />
        <span className="understood soft">{understood !== typed.trim() && understood}</span>
      </div>
      {(help || currency) && (
        <Aria.Text slot="description" className="field-description">
          {currency && <p className="tone-caution">{text().notConverted(currency.typed, currency.own)}</p>}
          <Sentence text={help ?? ""} />
        </Aria.Text>
      )}
      <Aria.FieldError className="field-error">
        {flaw && flawText()[flaw.kind](flaw.kind === "foreign-sign" ? flaw.sign : "")}
      </Aria.FieldError>
      {flaw?.kind === "ambiguous" && (
        <div className="readings row">
          {flaw.readings.map((meant) => (
            <Button
              key={meant}
              onPress={({ target }) => {
                target.closest(".field")?.querySelector("input")?.focus();
                onChange(meant);
              }}
            >
              {kind === "date" || kind === "money" ? understand(meant, kind, language) : meant}
            </Button>
          ))}
        </div>
      )}
    </Aria.TextField>
  );
}

function understand(typed: string, kind: TextKind, language: Language): string | undefined {
  const { value } = readText(typed, kind, language);
  return value === undefined ? undefined : valueInWords(show(value, PRIMITIVES[kind], language));
}
