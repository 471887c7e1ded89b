// Law text as LaTeX. Every character that means something to TeX is spelt out, so no text can be a command.
import type { Markdown } from "./publication";

type Token = ReturnType<Markdown["parse"]>[number];

const SPELLINGS: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  '"': "\\textquotedbl{}",
  "`": "\\textasciigrave{}",
  // After `\\` or `\item`, these would be read as options.
  "[": "{[}",
  "]": "{]}",
  "*": "{*}",
  "\u00a0": "~",
  "\u202f": "\\,",
};

export function escaped(text: string): string {
  return printable(text).replace(
    /[\\^~<>|"`[\]*\u00a0\u202f{}$&#%_]/g,
    (character) => SPELLINGS[character] ?? `\\${character}`,
  );
}

/** For a `Verbatim` environment whose command characters are `\`, `{` and `}`. */
export function escapedVerbatim(text: string): string {
  return printable(text).replace(/[\\{}]/g, (character) => `\\symbol{${character.charCodeAt(0)}}`);
}

function printable(text: string): string {
  return text.normalize().replace(/[^\P{Cc}\n\t]/gu, " ");
}

export function latexOfMarkdown(reader: Markdown, text: string): string {
  return latexOfTokens(reader.parse(text, {}));
}

/** LaTeX refuses lists and quotations nested more deeply. */
const MOST_NESTING = 4;

function latexOfTokens(tokens: readonly Token[]): string {
  let nesting = 0;
  const pieces = tokens.map((token, index) => {
    const environment = ENVIRONMENTS[token.tag];
    if (environment) {
      const depth = token.nesting > 0 ? nesting++ : --nesting;
      return depth < MOST_NESTING ? `\\${token.nesting > 0 ? "begin" : "end"}{${environment}}\n` : "";
    }
    return latexOfToken(token, tokens, index);
  });
  return pieces.join("");
}

const ENVIRONMENTS: Readonly<Record<string, string>> = { ul: "itemize", ol: "enumerate", blockquote: "quote" };

const FIXED: Readonly<Record<string, string>> = {
  paragraph_close: "\n\n",
  softbreak: "\n",
  hardbreak: "\\leavevmode\\newline\n",
  hr: "\\noindent\\hrulefill\n\n",
  em_open: "\\emph{",
  strong_open: "\\textbf{",
  s_open: "\\sout{",
  em_close: "}",
  strong_close: "}",
  s_close: "}",
  link_close: "}",
  th_close: "}",
  tr_close: " \\\\\n",
  thead_close: "\\midrule\n\\endhead\n",
  table_close: "\\bottomrule\n\\end{longtable}}\n\n",
};

function latexOfToken(token: Token, tokens: readonly Token[], index: number): string {
  const separator = (): string => (tokens[index - 1]!.type === "tr_open" ? "" : " & ");
  switch (token.type) {
    case "inline":
      return latexOfTokens(token.children ?? []);
    case "text":
    case "image":
      return escaped(token.content);
    case "code_inline":
      return `\\texttt{${escaped(token.content)}}`;
    case "fence":
      return `\\begin{Verbatim}\n${escapedVerbatim(token.content.trimEnd())}\n\\end{Verbatim}\n`;
    case "list_item_open":
      // Law is cited by its own numbers, which need not follow one another.
      return token.info ? `\\item[${escaped(token.info + token.markup)}] ` : "\\item ";
    case "link_open": {
      const address = String(token.attrGet("href"));
      return address.startsWith("#") ? "{" : `\\href{${escapedAddress(address)}}{`;
    }
    case "table_open": {
      const columns = (tokens.findIndex((other, at) => at > index && other.type === "tr_close") - index - 3) / 3;
      return `{\\small\\begin{longtable}{*{${columns}}{>{\\raggedright\\arraybackslash}p{\\dimexpr\\linewidth/${columns}-2\\tabcolsep\\relax}}}\n\\toprule\n`;
    }
    case "th_open":
      return `${separator()}\\textbf{`;
    case "td_open":
      return separator();
    default:
      return FIXED[token.type] ?? "";
  }
}

export function escapedAddress(address: string): string {
  const encoded = address.replace(
    /[^\w:/?=.,;+@%#&-]/g,
    (character) => `%${character.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
  return encoded.replace(/[%#&]/g, "\\$&");
}
