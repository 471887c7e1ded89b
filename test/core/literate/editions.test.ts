import { describe, expect, test } from "vitest";
import { htmlOf } from "../../../core/literate/html";
import { latexOf } from "../../../core/literate/latex";
import { overflows } from "../../../core/literate/publication";
import { textOf } from "../../../core/source/position";
import { block, type Files, project } from "../compiler/programs";

const unitOf = (files: Files) => project(files).load();
const html = (files: Files, edition = {}) =>
  htmlOf(unitOf(files), { isWhole: false, isLawOnly: false, ...edition }, "1.2.1");
const latex = (files: Files, edition = {}) =>
  latexOf([unitOf(files)], { isWhole: false, isLawOnly: false, ...edition }, "1.2.1");

const ACT = {
  "act.catala_fr": `> Module Act
> Usage de Introuvable
# Code des aides
## Titre I
### Article 1 | LEGIARTI000000000001

Le taux est *réduit* :

| Âge | Taux |
| --- | ---- |
| 18  | 5 %  |

${block("déclaration taux contenu décimal égal à 5%", "catala-metadata")}> Inclusion: suite.catala_fr
`,
  "suite.catala_fr": `## Titre II\n\n3. Troisième alinéa.\n\n${block("$ catala typecheck", "catala-test-cli")}`,
};

describe("HTML", () => {
  test("has contents, headings, tables and numbered, coloured code, with included files in place", () => {
    const page = html(ACT);
    expect(page).toMatch(/^<details class="toc"/);
    expect(page.match(/<ol class="toc-\d"|<\/ol>/g)!.slice(0, 6)).toEqual([
      '<ol class="toc-1"',
      '<ol class="toc-2"',
      '<ol class="toc-3"',
      "</ol>",
      "</ol>",
      "</ol>",
    ]);
    expect(page).toContain(`<h3 class='law-heading' id="Code_des_aides-Titre_I-Article_1">`);
    expect(page).toContain("https://www.legifrance.gouv.fr/codes/id/LEGIARTI000000000001");
    expect(page).toMatch(
      /<em>réduit<\/em>[^]*<td>5 %<\/td>[^]*code-metadata[^]*id="act.catala_fr-14"[^]*code-keyword'>déclaration<[^]*Troisième/,
    );
    expect(page.match(/<details/g)).toHaveLength(page.match(/<\/details>/g)!.length);
  });

  test("a whole page names its sources, and the law alone has no code", () => {
    const page = html(ACT, { isWhole: true, isLawOnly: true, modifiedAt: () => "2024-02-29 13:05" });
    expect(page).toMatch(/<html lang="fr">[^]*Implémentation de texte législatif[^]*suite.catala_fr, 2024-02-29 13:05/);
    expect(page).not.toMatch(/déclaration|typecheck/);
  });
});

describe("LaTeX", () => {
  test("has sections, tables, the law's own numbers and coloured code", () => {
    const document = latex(ACT);
    expect(document).toContain("\\textbf{This defines the catala module \\texttt{Act}}");
    expect(document).toMatch(/\\section\{Code des aides\}[^]*\\subsubsection\[Article 1\]\{\\href[^]*\\emph\{réduit\}/);
    expect(document).toContain("18 & 5 \\% \\\\");
    expect(document).toMatch(
      /\\begin\{tcolorbox\}\[title=Métadonnées\][^]*firstnumber=14[^]*\\PY\{keyword\}\{déclaration\}/,
    );
    expect(document).toContain("\\item[3.] Troisième");
    expect(latex(ACT, { isLawOnly: true })).not.toMatch(/Verbatim|module/);
  });

  test("a whole document speaks the language of its law", () => {
    expect(latex(ACT, { isWhole: true })).toContain("\\textbf{Ce texte définit le module Catala \\texttt{Act}}");
  });

  test("declares the characters that pdfLaTeX does not know", () => {
    expect(latex("a ≠ 税\n", { isWhole: true })).toMatch(
      /\{2260\}\{\\ensuremath\{\\neq\}\}[^]*\{7A0E\}\{\[U\+7A0E\]\}/,
    );
  });
});

test("law text stays text, wherever it stands", () => {
  const hostile = `<script>alert(1)</script> <img src=x onerror=y> \\input{/etc/passwd} ^^5cinput \\end{Verbatim} "'`;
  const links =
    "[a](javascript:alert(1)) [b](JaVaScRiPt:x) <javascript:x> ![c](https://example.org/c.png) [d](https://example.org/}\\input{x})";
  const files = {
    "a'><i>{}.catala_en": `# ${hostile}\n\n${hostile}\n\n${links}\n\n\`${hostile}\`\n\n~~~\n${hostile}\n~~~\n${block(`# ${hostile}`)}${block(hostile, "text")}`,
  };
  const page = html(files, { isWhole: true });
  expect(page).not.toMatch(/<script|<img|<i>|href="javascript/i);
  expect(page).toContain("&lt;script&gt;");
  const document = latex(files);
  expect(document).not.toMatch(/\\input/);
  expect(document.replace(/\\begin\{Verbatim\}[^]*?\n\\end\{Verbatim\}/g, "")).not.toMatch(/\^\^|\\end\{Verbatim/);
  expect(document.match(/\\end\{Verbatim\}/g)).toHaveLength(3);
});

test("finds the part of a line of code beyond 80 characters", () => {
  expect(
    overflows(unitOf(`${"law ".repeat(40)}\n${block(`# ${"é".repeat(78)}too long\n# short`)}`).passages).map(textOf),
  ).toEqual(["too long"]);
});
