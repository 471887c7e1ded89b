// What to say of each mistake in the text of a code block.
import type { SyntaxProblem } from "../../syntax/problems";
import { GRAMMAR_WORDING } from "./syntax-grammar";
import { NOTATION_WORDING } from "./syntax-notation";
import { SPELLING_WORDING } from "./syntax-spelling";
import { USAGE_WORDING } from "./syntax-usage";
import type { Wording } from "./wording";

export const SYNTAX_WORDING: Wording<SyntaxProblem> = {
  ...SPELLING_WORDING,
  ...NOTATION_WORDING,
  ...GRAMMAR_WORDING,
  ...USAGE_WORDING,
};
