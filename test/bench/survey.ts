// Chooses the files of a project on which each measure is taken.
import fs from "node:fs";
import path from "node:path";

export type Project = ReturnType<typeof survey>;

export interface Bench {
  project: Project;
  scratch: string;
  /** The path of another `clerk`. */
  reference?: string;
}

/** The units of an amount that a definition gives: `$120`, `120,50 €`, `120 PLN`. */
const AMOUNT = /(?<=(?:equals|égal à|wynosi|then|alors|wtedy)\s+\$?)(?:(?<=\$)\d+|\d+(?=(?:,\d+)? ?(?:€|PLN)))/g;
const CODE = /^```catala(?:-metadata)?\s*$.*?^```/gms;
const INCLUSION = /^> *(?:Include|Inclusion) *: *(\S+)/gm;
const TEST_SCOPE =
  /#\[test\]\s*(?:declaration scope|déclaration champ d'application|deklaracja zakres) (\p{L}[^\s:]*)/u;

export function survey(root: string, chosen: { edit?: string; scope?: string }) {
  const names = (fs.readdirSync(root, { recursive: true }) as string[]).map((name) => name.replaceAll("\\", "/"));
  const files = names.filter((name) => /\.catala_(en|fr|pl)$/.test(name)).sort();
  if (files.length === 0) throw new Error("This folder holds no Catala file.");
  const textOf = (file: string) => (files.includes(file) ? fs.readFileSync(path.join(root, file), "utf8") : "");
  const linesOf = (file: string) => textOf(file).split("\n").length - 1;
  const withInclusions = (file: string): string[] => [
    file,
    ...Array.from(textOf(file).matchAll(INCLUSION), ([, name]) => path.posix.join(file, "..", name)).flatMap(
      withInclusions,
    ),
  ];
  const most = (weight: (file: string) => number) =>
    files.map((file) => ({ file, weight: weight(file) })).sort((a, b) => b.weight - a.weight)[0].file;
  const sum = (counted: string[]) => counted.reduce((lines, file) => lines + linesOf(file), 0);

  const edited = chosen.edit ?? most((file) => amountsIn(textOf(file)).length);
  const [amount] = amountsIn(textOf(edited));
  if (!amount) throw new Error(`${edited} is not a file of the project that defines an amount. Name one with --edit.`);
  const longest = most(linesOf);
  const tested = files.find((file) => TEST_SCOPE.test(textOf(file)));
  const [scopeFile, scope] = chosen.scope?.split(":") ?? [tested, tested && TEST_SCOPE.exec(textOf(tested))![1]];
  return {
    ...{ root, files: files.length, lines: sum(files), edited, amount, scopeFile, scope },
    largestProgram: most((file) => sum(withInclusions(file))),
    longest: { file: longest, lines: linesOf(longest), code: firstLineOfCode(textOf(longest)) },
    moduleFolders: [...new Set(files.filter((file) => /^> *Modu(le|ł) /m.test(textOf(file))).map(path.posix.dirname))],
  };
}

function firstLineOfCode(text: string): string {
  return (
    text
      .match(CODE)?.[0]
      .split("\n")
      .slice(1)
      .find((line) => line.trim())
      ?.trim() ?? ""
  );
}

/** For each amount, its line up to its last unit digit, if a search for that text leads there first. */
function amountsIn(text: string): string[] {
  return Array.from(text.matchAll(CODE)).flatMap((block) =>
    Array.from(block[0].matchAll(AMOUNT)).flatMap((found) => {
      const end = block.index + found.index + found[0].length;
      const lead = text.slice(text.lastIndexOf("\n", end - 1) + 1, end).trimStart();
      return text.indexOf(lead) === end - lead.length ? [lead] : [];
    }),
  );
}
