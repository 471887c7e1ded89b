// A project of any size: fictional schemes whose articles each give an amount, with an exception, and their tests.
import fs from "node:fs";
import path from "node:path";

export interface Size {
  modules: number;
  /** In each module. An article has two definitions. */
  articles: number;
  /** In each module's test file, beside as many scope tests. */
  cramTests: number;
}

export function generateProject(root: string, { modules, articles, cramTests }: Size) {
  fs.mkdirSync(path.join(root, "tests"), { recursive: true });
  fs.writeFileSync(path.join(root, "clerk.toml"), '[project]\ninclude_dirs = ["."]\n');
  for (const index of range(modules)) {
    fs.writeFileSync(path.join(root, `scheme${index}.catala_en`), scheme(index, articles));
    const tests = range(cramTests).map((test) => testOf(index, test, articles));
    fs.writeFileSync(path.join(root, `tests/cases${index}.catala_en`), `> Using Scheme${index}\n\n${tests.join("\n")}`);
  }
}

const range = (count: number) => Array.from({ length: count }, (_, index) => index + 1);
const fenced = (kind: string, text: string) => `\`\`\`${kind}\n${text}\n\`\`\`\n`;
const ageLimit = (article: number) => 18 + (article % 60);

/** Every scheme uses the first, so that an edit there reaches all the tests. */
function scheme(index: number, articles: number): string {
  const declaration = `declaration scope Benefit:
  input age content integer
  input income content money
${range(articles)
  .map((article) => `  internal part${article} content money`)
  .join("\n")}
  output total content money`;
  const rate = index === 1 ? "\n\ndeclaration taper content decimal equals 1%" : "";
  const body = range(articles).map((article) => articleOf(article, index === 1 ? "taper" : "Scheme1.taper"));
  const total = `scope Benefit:\n  definition total equals Money.sum of [ ${range(articles)
    .map((article) => `part${article}`)
    .join("; ")} ]`;
  const uses = index === 1 ? "" : "> Using Scheme1\n";
  return `# Scheme ${index}\n\n> Module Scheme${index}\n${uses}\n${fenced("catala-metadata", declaration + rate)}\n${body.join("\n")}\n## Total\n\n${fenced("catala", total)}`;
}

function articleOf(article: number, taper: string): string {
  const code = `scope Benefit:
  definition part${article} equals $${article}

  exception definition part${article}
    under condition age >= ${ageLimit(article)} and income > $0
    consequence equals $${2 * article} - income * ${taper}`;
  const law = `Part ${article} is ${article} dollars. For an earner aged ${ageLimit(article)} or more it is doubled, less the taper on their income.`;
  return `## Article ${article}\n\n${law}\n\n${fenced("catala", code)}`;
}

/** The expected total is worked out here, so the benchmark's tests pass only if the answers are right. */
function testOf(index: number, test: number, articles: number): string {
  const age = 20 + (test % 60);
  const parts = range(articles).map((article) => (age >= ageLimit(article) ? 2 * article - 1 : article));
  const total = `$${parts.reduce((sum, part) => sum + part).toLocaleString("en-US")}.00`;
  const code = `#[test] declaration scope Case${test}:
  output total content money

scope Case${test}:
  definition total equals
    (output of Scheme${index}.Benefit with { -- age: ${age} -- income: $100 }).total
  assertion total = ${total}`;
  const cram = `$ catala test-scope Case${test}\n┌─[RESULT]─ Case${test} ─\n│ total = ${total}\n└─`;
  return `## Case ${test}\n\n${fenced("catala", code)}\n${fenced("catala-test-cli", cram)}`;
}
