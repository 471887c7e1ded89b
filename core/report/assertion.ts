// A failed assertion is shown as a true statement about the values: `n < 1000` gives `1,501 ≮ 1,000`.
import type { AssertionFailure, Explanation } from "../evaluate/outcome";
import type { Language } from "../source/language";
import { needsParentheses } from "./connectives";
import type { Connective } from "./connectives";
import { characters, consistent, filling, SPACE, words } from "./document";
import type { Document } from "./document";
import { excerptOf } from "./excerpt";
import { flatten } from "./layout";
import { plainError } from "./message";
import type { Message } from "./message";
import { valueDocument } from "./print-value";
import { ASSERTION_FAILED, NEGATED_SIGNS, SIGNS } from "./recorded";

/** A warning under `--no-fail-on-assert`. */
export function assertionMessage(
  { assertion, explanation }: AssertionFailure,
  language: Language,
  level: "error" | "warning" = "error",
): Message {
  const head =
    assertion.note === undefined
      ? ASSERTION_FAILED
      : consistent(4, `${ASSERTION_FAILED}:`, SPACE, filling(0, words(assertion.note)));
  const content = consistent(0, head, ":", SPACE, consistent(4, show(negate(explanation), language)));
  return { ...plainError(content, [excerptOf(assertion.span)]), level };
}

/** The true statement alone, on one line. */
export function explanationText(explanation: Explanation, language: Language): string {
  return flatten(show(negate(explanation), language));
}

function negate(e: Explanation): Explanation {
  if (e.kind === "value" && typeof e.value === "boolean") return { ...e, value: !e.value };
  if (e.kind !== "binary" || (e.operator !== "and" && e.operator !== "or")) return { kind: "not", operand: e };
  return {
    kind: "binary",
    operator: e.operator === "and" ? "or" : "and",
    left: negate(e.left),
    right: negate(e.right),
  };
}

function show(e: Explanation, language: Language, isInChain = false): Document {
  if (e.kind === "value") return valueDocument(e.value, e.type, language);
  if (e.kind === "binary") {
    const sign = characters(SIGNS[e.operator]);
    const content = [
      operand(e.left, e.operator, true, language),
      SPACE,
      sign,
      " ",
      operand(e.right, e.operator, false, language),
    ];
    return isInChain ? content : consistent(0, content);
  }
  const negated = e.operand;
  if (negated.kind === "not") return show(negated.operand, language);
  if (negated.kind === "value" || negated.operator === "and" || negated.operator === "or") {
    return consistent(2, "not", SPACE, operand(negated, "not", false, language));
  }
  const { operator, left, right } = negated;
  // Under a negated operator both operands are treated as left ones.
  return consistent(
    2,
    operand(left, operator, true, language),
    " ",
    characters(NEGATED_SIGNS[operator]),
    SPACE,
    operand(right, operator, true, language),
  );
}

function operand(e: Explanation, parent: Connective, isLeft: boolean, language: Language): Document {
  if (e.kind !== "value" && needsParentheses(e.kind === "not" ? "not" : e.operator, parent, isLeft))
    return [consistent(1, "(", show(e, language)), ")"];
  return show(e, language, e.kind === "binary" && e.operator === parent);
}
