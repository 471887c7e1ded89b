// The one place where a problem becomes a sentence.
import type { StructureProblem } from "../../calculus/problems";
import type { NameProblem } from "../../resolve/problems";
import type { Warning } from "../../resolve/warnings";
import type { Diagnostic } from "../../source/diagnostic";
import type { Language } from "../../source/language";
import type { LoadProblem } from "../../source/load-problems";
import type { LiterateProblem } from "../../source/problems";
import type { SyntaxProblem } from "../../syntax/problems";
import type { TypeProblem } from "../../typing/problems";
import { LITERATE_WORDING } from "./literate";
import { LOADING_WORDING } from "./loading";
import { NAME_WORDING } from "./names";
import { STRUCTURE_WORDING } from "./structure";
import { SYNTAX_WORDING } from "./syntax";
import { TYPE_WORDING } from "./types";
import { WARNING_WORDING } from "./warnings";
import type { Locale, Wording } from "./wording";

export type Problem =
  LiterateProblem | SyntaxProblem | LoadProblem | NameProblem | TypeProblem | StructureProblem | Warning;

export type AnyDiagnostic = Diagnostic<Problem>;

const WORDING: Wording<Problem> = {
  ...LITERATE_WORDING,
  ...SYNTAX_WORDING,
  ...LOADING_WORDING,
  ...NAME_WORDING,
  ...TYPE_WORDING,
  ...STRUCTURE_WORDING,
  ...WARNING_WORDING,
};

/** One paragraph, with code in backquotes: what is wrong, and what to do. */
export function describe({ problem, spans }: AnyDiagnostic, locale: Locale): string {
  const sentence = WORDING[problem.kind][locale] as (problem: Problem, language: Language) => string;
  return sentence(problem, spans[0]?.file.language ?? "en");
}
