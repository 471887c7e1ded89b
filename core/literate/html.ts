// The law and its code as a web page that needs no other file, runs no script and asks nothing of the network.
import type { Passage, Unit } from "../compiler/unit";
import type { Language } from "../source/language";
import type { CodeBlock, Heading } from "../source/parts";
import type { SourceFile } from "../source/source-file";
import STYLES from "./page.css?raw";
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

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; font-src data:";
/** The sections of this level can be folded. */
const FOLDING_LEVEL = 2;

export function htmlOf(unit: Unit, edition: Edition, version: string): string {
  const { language } = unit.module;
  const passages = shownPassages(unit, edition);
  const anchors = anchorsOf(passages);
  const content = contentsOf(anchors, language) + sectionsOf(passages, anchors, language);
  if (!edition.isWhole) return content;
  const words = WORDS[language];
  const sources = sourcesOf([unit], edition).map((source) => `<li>${escaped(source)}</li>`);
  return `<!DOCTYPE html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped([...anchors.values()][0]?.heading.title ?? words.title)}</title>
<style>
${STYLES}</style>
</head>
<body>
<header><p class="title">${words.title}</p></header>
<main>
${content}</main>
<footer>
<p>${words.madeWith} ${version}. ${words.sources}</p>
<ul>${sources.join("\n")}</ul>
</footer>
</body>
</html>
`;
}

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A heading's id joins the headings that enclose it. */
function anchorsOf(passages: readonly Passage[]): Map<Passage, { readonly heading: Heading; readonly id: string }> {
  const anchors = new Map<Passage, { heading: Heading; id: string }>();
  const counts = new Map<string, number>();
  let trail: Heading[] = [];
  for (const passage of passages) {
    const { part: heading } = passage;
    if (heading.kind !== "heading") continue;
    trail = [...trail.filter(({ level }) => level < heading.level), heading];
    const id = trail.map(({ title }) => title.replace(/\s+/g, "_")).join("-");
    const count = (counts.get(id) ?? 0) + 1;
    counts.set(id, count);
    anchors.set(passage, { heading, id: count === 1 ? id : `${id}~${count}` });
  }
  return anchors;
}

type Anchors = ReturnType<typeof anchorsOf>;

function contentsOf(anchors: Anchors, language: Language): string {
  const open: number[] = [];
  let list = "";
  for (const {
    heading: { level, title },
    id,
  } of anchors.values()) {
    for (; open.length > 1 && open.at(-2)! >= level; open.pop()) list += "</li></ol>";
    if (open.length > 0 && open.at(-1)! >= level) {
      list += "</li>\n";
      open[open.length - 1] = level;
    } else {
      list += `<ol class="toc-${level}">\n`;
      open.push(level);
    }
    list += `<li>${linkTo(id, title)}`;
  }
  return `<details class="toc" open>\n<summary>${WORDS[language].contents}</summary>\n${list}${"</li></ol>".repeat(open.length)}\n</details>\n`;
}

function sectionsOf(passages: readonly Passage[], anchors: Anchors, language: Language): string {
  const reader = markdown();
  // An image would be fetched from wherever the text says, so it is given as a link.
  reader.renderer.rules.image = (tokens, index) =>
    `<a href="${escaped(String(tokens[index]!.attrGet("src")))}">${escaped(tokens[index]!.content)}</a>`;
  let isFolding = false;
  let html = "";
  for (const passage of passages) {
    const anchor = anchors.get(passage);
    if (!anchor) {
      html += passageOf(passage, reader);
      continue;
    }
    const { level } = anchor.heading;
    if (isFolding && level <= FOLDING_LEVEL) html += "</details>\n";
    if (level <= FOLDING_LEVEL) isFolding = level === FOLDING_LEVEL;
    const heading = headingOf(anchor.heading, anchor.id, language);
    // The heading holds links, so it cannot be the control that folds its section.
    html += `${heading}\n${level === FOLDING_LEVEL ? `<details open>\n<summary>${WORDS[language].fold}</summary>\n` : ""}`;
  }
  return isFolding ? `${html}</details>\n` : html;
}

function headingOf({ level, title, identifier, isArchive }: Heading, id: string, language: Language): string {
  const tag = `h${Math.min(level, 6)}`;
  const address = legifranceAddress(language, identifier);
  const archive = isArchive ? ` <span class='archive'>${WORDS[language].archived}</span>` : "";
  const source = address ? ` <a class='source' href="${address}">Légifrance</a>` : "";
  return `<${tag} class='law-heading' id="${escaped(id)}">${linkTo(id, title)}${archive}${source}</${tag}>`;
}

function linkTo(id: string, text: string): string {
  return `<a href="#${escaped(id.replaceAll("%", "%25"))}">${escaped(text)}</a>`;
}

function passageOf({ file, part }: Passage, reader: Markdown): string {
  switch (part.kind) {
    case "prose": {
      const html = reader.render(file.text.slice(part.start, part.end));
      return html === "" ? "" : `<div class='law-text'>\n${html}</div>\n`;
    }
    case "code":
      return codeOf(file, part);
    case "raw":
      return `<pre class='verbatim'>\n${escaped(bodyOf(file, part))}</pre>\n`;
    default:
      return "";
  }
}

function codeOf(file: SourceFile, block: CodeBlock): string {
  const rows = codeLines(file, block).map(({ number, pieces }) => {
    const id = `${file.name.replace(/\s/g, "_")}-${number}`;
    const code = pieces.map(({ text, role }) =>
      role ? `<span class='code-${role}'>${escaped(text)}</span>` : escaped(text),
    );
    return `<tr id="${escaped(id)}"><td class='line-number'>${number}</td><td><code>${code.join("")}</code></td></tr>`;
  });
  const classes = `code-wrapper catala-code${block.isMetadata ? " code-metadata" : ""}`;
  return `<div class='${classes}'>\n<div class='filename'>${escaped(file.name)}</div>\n<table role="presentation">\n${rows.join("\n")}\n</table>\n</div>\n`;
}
