// From what a form holds to values. The window uses it to flag fields as they are typed, and the core to run the case.
import type { Language } from "../source/language";
import { ABSENT, present, type Value } from "../values/value";
import { type CaseInputs, type Entry, entryNamed } from "./entry";
import { type Flaw, flawed, type Reading } from "./flaw";
import type { Form, Question, Shape, TextKind } from "./form";
import { readNumber } from "./read-number";
import { readDate, readDuration } from "./read-time";

/** The input's name, then the names of fields and cases, and the indexes of items. */
export type FieldPath = readonly (string | number)[];

export interface FlawedField {
  readonly path: FieldPath;
  readonly flaw: Flaw;
}

export interface FormReading {
  /** As the scope's `inputs`. Good for a run only if there is no flaw. */
  readonly values: readonly (Value | undefined)[];
  /** In the order of the form. */
  readonly flaws: readonly FlawedField[];
}

export function readForm({ questions, language }: Form, inputs: CaseInputs): FormReading {
  const flaws: FlawedField[] = [];
  const values = questions.map((question) => {
    const entry = answerTo(question, inputs);
    return entry && readEntry(entry, question.shape, language, (found) => flaws.push(found), [question.name]);
  });
  return { values, flaws };
}

/** Nothing for a context variable that keeps its default. */
export function answerTo({ name, shape, isCondition, fallback }: Question, inputs: CaseInputs): Entry | undefined {
  const entry = entryNamed(inputs, name);
  if (fallback && (!entry || shape.kind === "unsupported")) return undefined;
  return isCondition && entry?.choice === undefined ? { ...entry, choice: "false" } : (entry ?? {});
}

/** Nothing if some field has a flaw. A list starts empty, and an optional value absent. */
export function readEntry(
  entry: Entry,
  shape: Shape,
  language: Language,
  report: (field: FlawedField) => void = () => {},
  path: FieldPath = [],
): Value | undefined {
  const inner = (key: string | number, of: Shape): Value | undefined => {
    const part = typeof key === "number" ? entry.items![key] : entryNamed(entry.parts, key);
    return readEntry(part ?? {}, of, language, report, [...path, key]);
  };
  const all = (values: readonly (Value | undefined)[]): Value | undefined =>
    values.includes(undefined) ? undefined : (values as readonly Value[]);
  const checked = ({ value, flaw }: Reading<Value>): Value | undefined => (flaw ? void report({ path, flaw }) : value);

  switch (shape.kind) {
    case "boolean":
      return ["true", "false"].includes(entry.choice ?? "") ? entry.choice === "true" : checked(flawed("empty"));
    case "list":
      return all((entry.items ?? []).map((_, index) => inner(index, shape.of)));
    case "structure":
    case "tuple":
      return all(shape.parts.map((part) => inner(part.name, part.shape)));
    case "optional": {
      if (entry.choice !== "Present") return ABSENT;
      const content = inner("Present", shape.of);
      return content === undefined ? undefined : present(content);
    }
    case "enumeration": {
      const index = shape.parts.findLastIndex(({ name }) => name === entry.choice);
      const chosen = shape.parts[index];
      if (!chosen) return checked(flawed("empty"));
      if (chosen.shape.kind === "unit") return { kind: "case", index, content: undefined };
      const content = inner(chosen.name, chosen.shape);
      return content === undefined ? undefined : { kind: "case", index, content };
    }
    case "unit":
    case "unsupported":
      return checked(flawed("unsupported"));
    default:
      return checked(readText(entry.text ?? "", shape.kind, language));
  }
}

export function readText(text: string, kind: TextKind, language: Language): Reading<Value> {
  return kind === "date" ? readDate(text) : kind === "duration" ? readDuration(text) : readNumber(text, kind, language);
}
