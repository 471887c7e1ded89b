// What a field is called, and its help, from its name and its `##` comment.
import type { Form, Part, Shape } from "../../core/cases/form";
import type { FieldPath } from "../../core/cases/read-form";
import { nameInWords, sharedInitial } from "../why/words";
import { shapesAlong } from "./entries";
import { text } from "./text";

export interface Label {
  readonly label: string;
  readonly help: string | undefined;
}

type Named = Pick<Part, "name" | "doc">;

/** Short, and not a sentence: "Yearly income". */
const CAPTION = /^.{1,60}(?<![.!:;,…])$/u;

/** A comment that opens with a caption gives the label. Otherwise the name does, and the comment is the help. */
export function labelOf({ name, doc }: Named, siblings: readonly Named[] = []): Label {
  const [first = "", ...rest] = (doc ?? "").split("\n").map((line) => line.trim());
  const isCaption = CAPTION.test(first) && !/^\p{Ll}/u.test(rest[0] ?? "");
  if (isCaption)
    return { label: first.replace(/^./u, (letter) => letter.toUpperCase()), help: rest.join(" ").trim() || undefined };
  return { label: nameInWords(name, sharedInitial(siblings.map((each) => each.name))), help: doc };
}

export function partLabel(part: Part, shape: Shape & { readonly parts: readonly Part[] }): Label {
  return shape.kind === "tuple" ? { label: text().member(part.name), help: undefined } : labelOf(part, shape.parts);
}

export function itemName(shape: Shape): string {
  return shape.kind === "structure" ? nameInWords(shape.name) : text().item;
}

/** "Household › Members › Person 2 › Date of birth". */
export function pathInWords(form: Form, path: FieldPath): string {
  const shapes = [{ kind: "structure", name: "", parts: form.questions } as const, ...shapesAlong(form, path)];
  const words = path.flatMap((key, depth) => {
    const parent = shapes[depth]!;
    if (typeof key === "number") return `${itemName(shapes[depth + 1]!)} ${key + 1}`;
    return "parts" in parent
      ? partLabel(
          parent.parts.find(({ name }) => name === key)!,
          parent,
        ).label
      : [];
  });
  return words.join(" › ");
}
