// What to say of a mistake in a fence or a directive. Backquotes mark code here, so a fence's own are told in words.
import { DIRECTIVE_WORDS } from "../../source/directives";
import type { Language } from "../../source/language";
import type { Directive } from "../../source/parts";
import type { LiterateProblem } from "../../source/problems";
import type { Wording } from "./wording";

export const LITERATE_WORDING: Wording<LiterateProblem> = {
  "fence-spacing": {
    en: () => "There is a space before or after these three backquotes. Remove it.",
    fr: () => "Il y a une espace avant ou après ces trois accents graves. Supprimez-la.",
  },
  "unclosed-fence": {
    en: ({ isCode }) =>
      `This ${isCode ? "code block" : "block"} is never closed. End it with a line that holds three backquotes and nothing else.`,
    fr: ({ isCode }) =>
      `Ce ${isCode ? "bloc de code" : "bloc"} n'est jamais refermé. Terminez-le par une ligne qui ne contient que trois accents graves.`,
  },
  "mistyped-fence": {
    en: ({ meant }) =>
      `Catala reads this block as law text, so nothing in it is checked or run. Its first line must be exactly three backquotes followed by \`${label(meant)}\`.`,
    fr: ({ meant }) =>
      `Catala lit ce bloc comme du texte de loi : rien n'y est vérifié ni exécuté. Sa première ligne doit être exactement trois accents graves suivis de \`${label(meant)}\`.`,
  },
  "swallowed-code-block": {
    en: () =>
      "This code is neither checked nor run, because the block above it is still open. Close that block with a line of three backquotes.",
    fr: () =>
      "Ce code n'est ni vérifié ni exécuté, car le bloc qui le précède est encore ouvert. Refermez ce bloc par une ligne de trois accents graves.",
  },
  "quotation-line": {
    en: (_, language) =>
      `A line that starts with \`>\` is an instruction to Catala, such as \`${example("using", language, "Name")}\`. To quote a text, put a space before the \`>\`.`,
    fr: (_, language) =>
      `Une ligne qui commence par \`>\` est une instruction pour Catala, comme \`${example("using", language, "Nom")}\`. Pour citer un texte, mettez une espace avant le \`>\`.`,
  },
  "malformed-directive": {
    en: ({ directive, meant }, language) =>
      meant
        ? `Catala does not know this instruction. Did you mean \`${meant}\`?`
        : `This instruction must have the form \`${example(directive, language, "Name")}\`. If the line is a quotation, put a space before the \`>\`.`,
    fr: ({ directive, meant }, language) =>
      meant
        ? `Catala ne connaît pas cette instruction. Vouliez-vous écrire \`${meant}\` ?`
        : `Cette instruction doit avoir la forme \`${example(directive, language, "Nom")}\`. Si la ligne est une citation, mettez une espace avant le \`>\`.`,
  },
  "directive-without-line-end": {
    en: () => "Other Catala tools refuse a file that stops at the end of this instruction. Add a line break after it.",
    fr: () =>
      "Les autres outils Catala refusent un fichier qui s'arrête à la fin de cette instruction. Ajoutez un saut de ligne après elle.",
  },
};

function label(fence: string): string {
  return fence.replaceAll("`", "");
}

function example(directive: Directive["kind"], language: Language, name: string): string {
  const lead = DIRECTIVE_WORDS[language][directive];
  return directive === "include" ? `> ${lead}: ${name.toLowerCase()}.catala_${language}` : `> ${lead} ${name}`;
}
