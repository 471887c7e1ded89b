// Changes to what a form holds. Whatever a change does not touch stays the same object, and is not drawn again.
import { type CaseInputs, type Entry, entryNamed } from "../../core/cases/entry";
import type { Form, Shape } from "../../core/cases/form";
import { type FieldPath, readForm } from "../../core/cases/read-form";

export type Change = (entry: Entry) => Entry | undefined;

/** A change that gives nothing removes the entry. */
export function changed(inputs: CaseInputs, path: FieldPath, change: Change): CaseInputs {
  return changedWithin({ parts: inputs }, path, change)!.parts!;
}

function changedWithin(entry: Entry, [key, ...rest]: FieldPath, change: Change): Entry | undefined {
  if (key === undefined) return change(entry);
  if (typeof key === "number") {
    const items = entry.items ?? [];
    const item = changedWithin(items[key] ?? {}, rest, change);
    return { ...entry, items: item ? items.toSpliced(key, 1, item) : items.toSpliced(key, 1) };
  }
  const part = changedWithin(entryNamed(entry.parts, key) ?? {}, rest, change);
  const { [key]: _, ...others } = entry.parts ?? {};
  return { ...entry, parts: part ? { ...entry.parts, [key]: part } : others };
}

/** The same value, without the identities and labels that a test gave to the original. */
export function copyOf({ uid: _uid, label: _label, parts, items, ...rest }: Entry): Entry {
  return {
    ...rest,
    ...(parts && { parts: Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, copyOf(part)])) }),
    ...(items && { items: items.map(copyOf) }),
  };
}

const NOUGHTS: Partial<Readonly<Record<Shape["kind"], Entry>>> = {
  boolean: { choice: "false" },
  integer: { text: "0" },
  decimal: { text: "0" },
  money: { text: "0" },
};

/** Answers every blank number with 0, and every blank question with no. The same object if there is none. */
export function withNoughts(form: Form, inputs: CaseInputs): CaseInputs {
  return readForm(form, inputs).flaws.reduce((filled, { path, flaw }) => {
    const nought = flaw.kind === "empty" && NOUGHTS[shapesAlong(form, path).at(-1)!.kind];
    return nought ? changed(filled, path, (entry) => ({ ...entry, ...nought })) : filled;
  }, inputs);
}

/** The shape at each step of a path. */
export function shapesAlong({ questions }: Form, path: FieldPath): Shape[] {
  let shape: Shape = { kind: "structure", name: "", parts: questions };
  return path.map(
    (key) =>
      (shape =
        "of" in shape ? shape.of : "parts" in shape ? shape.parts.find(({ name }) => name === key)!.shape : shape),
  );
}
