// The manual's Catala examples run, and its links lead somewhere.
import fs from "node:fs";
import path from "node:path";
import MarkdownIt from "markdown-it";
import { describe, expect, test } from "vitest";
import { inRoot } from "../../scripts/paths.mjs";
import { code, memoryProject } from "../support/commands";

const PAGES = [
  "README.md",
  ...fs.readdirSync(inRoot("docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];
const tokensOf = (file: string) => new MarkdownIt().parse(fs.readFileSync(file, "utf8"), {});

/**
 * A `catala` fence is code, and a `catala_en` one a whole file, named after its module. A `js` one that starts with a
 * file's name is that file. The examples of a page make one project.
 */
function examplesOf(page: string): Record<string, string> {
  const fences = tokensOf(inRoot(page)).filter(({ type }) => type === "fence");
  return Object.fromEntries(
    fences.flatMap(({ info, content }, index) => {
      const script = info === "js" && /^\/\/ (\w+\.js)\n/.exec(content);
      if (script) return [[script[1], content]];
      if (info === "catala") return [[`example${index}.catala_en`, code(content)]];
      if (!info.startsWith("catala")) return [];
      return [[`${/^> Module (\w+)/m.exec(content)?.[1].toLowerCase() ?? `example${index}`}.${info}`, content]];
    }),
  );
}

const withExamples = PAGES.filter((page) => Object.keys(examplesOf(page)).length > 0);

test("the examples are found", () => {
  expect(withExamples).toEqual(expect.arrayContaining(["docs/guide.md", "docs/command-line.md"]));
});

test.each(withExamples)("the examples of %s compile, and their tests pass", async (page) => {
  const files = examplesOf(page);
  const { clerk } = memoryProject({ "clerk.toml": "", ...files });
  expect(await clerk("typecheck")).toMatchObject({ status: 0 });
  const tests =
    Object.values(files)
      .join()
      .match(/#\[test\]|^\$ catala/gm)?.length ?? 0;
  const { status, output } = await clerk("test");
  expect(status, output).toBe(0);
  if (tests > 0) expect(output).toMatch(new RegExp(`tests +0 +${tests} `));
});

describe.each(PAGES)("%s", (page) => {
  test("links only to files and headings that exist", () => {
    const inline = tokensOf(inRoot(page)).flatMap(({ children }) => children ?? []);
    const links = inline.flatMap((token) => String(token.attrGet("href") ?? token.attrGet("src") ?? "") || []);
    const broken = links.filter((link) => {
      if (/^https?:/.test(link)) return false;
      const [name, anchor] = link.split("#");
      const file = name ? path.join(inRoot(page), "..", name) : inRoot(page);
      return !fs.existsSync(file) || (anchor !== undefined && !anchorsOf(file).includes(anchor));
    });
    expect(broken).toEqual([]);
  });
});

function anchorsOf(file: string): string[] {
  const titles = tokensOf(file).filter((_, index, tokens) => tokens[index - 1]?.type === "heading_open");
  return titles.map(({ content }) =>
    content
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}
