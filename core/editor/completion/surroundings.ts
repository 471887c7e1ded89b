// The constructs that are still open at the end of a half-written expression, and the names that they bind.
import type { Field, Member } from "../../resolve/declarations";
import type { Type } from "../../resolve/types";
import type { Word } from "./words";
import { elementOf, type Inference, type Locals, operandStart, qualifierStart } from "./inference";

export interface Surroundings {
  readonly locals: Locals;
  /** The innermost `match` or `{`, if no other bracket is open inside it. */
  readonly choices: Choices | undefined;
  /** The innermost `{`, which takes `-- field` even from inside a `match`. */
  readonly braces: Choices | undefined;
}

/** What can follow `--`. */
export interface Choices {
  readonly kind: "arms" | "braces";
  /** Of what is matched. */
  readonly type?: Type | undefined;
  readonly fields?: readonly (Field | Member)[] | undefined;
  readonly written: string[];
}

interface Frame {
  /** The word that opened it, or `body` once it has no more keywords to wait for. */
  awaits: string;
  readonly start: number;
  locals: Locals;
  /** Bound from the construct's next keyword on. */
  pending?: Locals;
  choices?: Choices;
}

const BRACKETS: readonly string[] = ["(", "[", "{"];

export function surroundings(words: readonly Word[], inference: Inference, parameters: Locals): Surroundings {
  const frames: Frame[] = [];
  const locals = (): Locals => [...parameters, ...frames.flatMap((frame) => frame.locals)];
  const typeAt = (index: number): Type | undefined => inference.typeAt(index, locals());
  const open = (awaits: string, start: number, rest: Partial<Frame> = {}): void =>
    void frames.push({ awaits, start, locals: [], ...rest });
  /** Closes all that is inside the innermost such frame, but never a bracket. */
  const back = (...wanted: string[]): Frame | undefined => {
    const index = frames.findLastIndex(({ awaits }) => wanted.includes(awaits) || BRACKETS.includes(awaits));
    if (index < 0 || !wanted.includes(frames[index]!.awaits)) return undefined;
    frames.length = index + 1;
    return frames[index];
  };
  const enter = (frame: Frame | undefined, awaits = "body"): void => {
    if (frame) Object.assign(frame, { awaits, locals: frame.pending ?? [] });
  };

  for (const [at, { is }] of words.entries()) {
    const next = words[at + 1];
    if (is === "(" || is === "[" || is === "if" || is === "match" || is === "assertion") open(is, at);
    else if (is === "{") open(is, at, { choices: { kind: "braces", fields: fieldsOf(at), written: [] } });
    else if (is === ")" || is === "]" || is === "}") close();
    else if (is === ";") back("[");
    else if (is === "then") back("if");
    else if (is === "else") enter(back("if"));
    else if (is === "let") open(is, at, { pending: inference.bind(at + 1, typeAt(inference.after(at + 1) + 1)) });
    else if (is === "among") {
      const binder = operandStart(words, at);
      const awaits = words[binder - 2]?.is === "combine" ? "combine" : "among";
      open(awaits, at, { pending: inference.bind(binder, elementOf(typeAt(at + 1))) });
    } else if (is === "in") {
      const frame = back("let", "assertion", "combine");
      if (frame?.awaits !== "combine") enter(frame);
      else {
        frame.awaits = "initially";
        frame.pending = [...frame.pending!, ...inference.bind(at + 1, typeAt(inference.after(at + 1) + 1))];
      }
    } else if (is === "with" && next?.is !== "{") enter(back("initially"));
    else if (is === "such") {
      const frame = back("among");
      enter(frame, frame && words[operandStart(words, frame.start) - 1]?.is === "map each" ? "among" : "body");
    } else if (["we have", "to", "in increasing order", "in decreasing order"].includes(is)) enter(back("among"));
    else if (is === "with pattern" && (!next || next.is === "--")) {
      const frame = back("match");
      enter(frame, "arms");
      if (frame) frame.choices = { kind: "arms", type: typeAt(frame.start + 1), written: [] };
    } else if (is === "with pattern") patternTest(at);
    else if (is === "--" && next) nextChoice(at + 1);
  }
  const innermost = (test: (frame: Frame) => boolean): Choices | undefined => frames.findLast(test)?.choices;
  return {
    locals: locals(),
    choices: innermost(({ awaits }) => awaits === "arms" || BRACKETS.includes(awaits)),
    braces: innermost(({ awaits }) => BRACKETS.includes(awaits)),
  };

  function close(): void {
    if (back(...BRACKETS)) frames.pop();
  }

  /** In `e with pattern C content x and …`, the name is bound after `and`. */
  function patternTest(at: number): void {
    const { end } = inference.path(at + 1);
    if (words[end]?.is !== "content" || words[inference.after(end + 1)]?.is !== "and") return;
    open("body", at, { locals: inference.bind(end + 1, contentOf(at + 1, typeAt(operandStart(words, at)))) });
  }

  /** What the case named at a word holds. The type that is matched tells apart two cases of one name. */
  function contentOf(at: number, matched: Type | undefined): Type | undefined {
    if (matched?.kind === "optional") return matched.content;
    const { meaning, end } = inference.path(at);
    const cases = matched?.kind === "enumeration" ? matched.enumeration.cases : [];
    const choice = cases.find(({ name }) => name === words[end - 1]?.text) ?? meaning;
    return choice?.kind === "case" ? choice.content : undefined;
  }

  function nextChoice(at: number): void {
    const isField = words[at]!.is === "<name>";
    const frame = back(isField ? "{" : "arms");
    if (!frame?.choices) return;
    const end = isField ? at + 1 : inference.path(at).end;
    frame.choices.written.push(words[end - 1]!.text);
    frame.locals = [];
    if (words[end]?.is === "content") frame.locals = inference.bind(end + 1, contentOf(at, frame.choices.type));
  }

  function fieldsOf(brace: number): readonly (Field | Member)[] | undefined {
    const previous = words[brace - 1]?.is;
    if (previous === "with") {
      const { meaning } = inference.path(qualifierStart(words, brace - 2));
      return meaning?.kind === "scope" ? meaning.inputs.map(({ member }) => member) : undefined;
    }
    const type = typeAt(operandStart(words, previous === "but replace" ? brace - 1 : brace));
    return type?.kind === "structure" ? type.structure.fields : undefined;
  }
}
