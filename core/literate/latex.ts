// The law and its code as a LaTeX document, for pdfLaTeX, XeLaTeX or LuaLaTeX.
import type { Passage, Unit } from "../compiler/unit";
import type { CodeBlock, Heading } from "../source/parts";
import type { SourceFile } from "../source/source-file";
import { escaped, escapedAddress, escapedVerbatim, latexOfMarkdown } from "./latex-text";
import PREAMBLE from "./preamble.tex?raw";
import {
  bodyOf,
  codeLines,
  type Edition,
  legifranceAddress,
  type Markdown,
  markdown,
  shownPassages,
  sourcesOf,
  WORDS,
} from "./publication";

/** Each program after the first starts a page. */
export function latexOf(units: readonly [Unit, ...Unit[]], edition: Edition, version: string): string {
  const reader = markdown();
  const content = units
    .map((unit) =>
      shownPassages(unit, edition)
        .map((passage) => passageOf(passage, reader, edition))
        .join(""),
    )
    .join("\\newpage\n");
  if (!edition.isWhole) return content;
  const words = WORDS[units[0].module.language];
  const body = `\\title{${words.title}}
\\author{${words.madeWith} ${version}}
\\date{}
\\renewcommand\\contentsname{${words.contents}}
\\begin{document}
\\maketitle
\\textbf{${words.sources}}
\\begin{itemize}\\small
${sourcesOf(units, edition)
  .map((source) => `\\item \\texttt{${escaped(source)}}\n`)
  .join("")}\\end{itemize}
\\tableofcontents
\\newpage
${content}\\end{document}
`;
  return `${PREAMBLE}\n${declarationsFor(body)}\n${body}`;
}

function passageOf({ file, part }: Passage, reader: Markdown, { isWhole }: Edition): string {
  // A fragment may be recorded by a cram test, and Catala 1.2.1 words these two lines in English.
  const words = WORDS[isWhole ? file.language : "en"];
  switch (part.kind) {
    case "heading":
      return headingOf(file, part);
    case "prose":
      return latexOfMarkdown(reader, file.text.slice(part.start, part.end));
    case "code":
      return codeOf(file, part);
    case "raw":
      return `\\begin{Verbatim}[commandchars=\\\\\\{\\}]\n${escapedVerbatim(bodyOf(file, part))}\n\\end{Verbatim}\n`;
    case "module":
      return `\\textbf{${words.defines} \\texttt{${escaped(part.name.text)}}}\n\n`;
    case "using":
      return `\\textbf{${words.uses} \\texttt{${escaped(part.name.text)}}}\n\n`;
    case "include":
      return "";
  }
}

function headingOf({ language }: SourceFile, { level, title, identifier, isArchive }: Heading): string {
  const command = level <= 7 ? `${"sub".repeat(level - 1)}section` : level === 8 ? "paragraph" : "subparagraph";
  const text = escaped(isArchive ? `${title} (${WORDS[language].archived})` : title);
  const address = legifranceAddress(language, identifier);
  return address
    ? `\\${command}[${text}]{\\href{${escapedAddress(address)}}{${text}}}\n\n`
    : `\\${command}{${text}}\n\n`;
}

function codeOf(file: SourceFile, block: CodeBlock): string {
  const lines = codeLines(file, block);
  const texts = lines.map(({ pieces }) =>
    pieces.map(({ text, role }) => (role ? `\\PY{${role}}{${escapedVerbatim(text)}}` : escapedVerbatim(text))).join(""),
  );
  const options = `commandchars=\\\\\\{\\},numbers=left,firstnumber=${lines[0]!.number},label={\\scriptsize{${escaped(file.name)}}}`;
  const verbatim = `\\begin{Verbatim}[${options}]\n${texts.join("\n")}\n\\end{Verbatim}\n`;
  return block.isMetadata
    ? `\\begin{tcolorbox}[title=${WORDS[file.language].metadata}]\n${verbatim}\\end{tcolorbox}\n`
    : verbatim;
}

/** The signs in recorded outputs and in formulas, which pdfLaTeX's fonts lack. */
const STAND_INS: Readonly<Record<string, string>> = {
  "─": "-",
  "│": "|",
  "┌": "+",
  "└": "+",
  "├": "+",
  "┬": "+",
  "➤": ">",
  "‾": "\\textasciicircum",
  "≠": "\\ensuremath{\\neq}",
  "≤": "\\ensuremath{\\leq}",
  "≥": "\\ensuremath{\\geq}",
  "≮": "\\ensuremath{\\nless}",
  "≯": "\\ensuremath{\\ngtr}",
  "≰": "\\ensuremath{\\nleq}",
  "≱": "\\ensuremath{\\ngeq}",
  "≔": ":=",
  "☛": ">",
  "−": "-",
  "\u202f": "\\,",
};

/** pdfLaTeX stops at a character that it does not know, so each is given a stand-in, or else shown by its number. */
function declarationsFor(document: string): string {
  const unknown = new Set(document.match(/[^\0-\u017e€–—‘’“”„…•‰†→←]/gu));
  const declarations = Array.from(unknown, (character) => {
    const number = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
    return `  \\DeclareUnicodeCharacter{${number}}{${STAND_INS[character] ?? `[U+${number}]`}}\n`;
  });
  return `\\ifPDFTeX\n${declarations.join("")}\\fi\n`;
}
