// Generates the parser from core/syntax/catala.peggy, unless it is up to date. Also Vitest's global set-up.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const script = fileURLToPath(import.meta.url);
const root = path.dirname(path.dirname(script));
const grammarFile = path.join(root, "core/syntax/catala.peggy");
const parserFile = path.join(root, "core/syntax/generated/parser.js");

const START_RULES = ["Block", "InStructure", "InEnumeration", "InScope", "InScopeUse"];

const DECLARATIONS = `export type StartRule = ${START_RULES.map((rule) => `"${rule}"`).join(" | ")};
/** A token's character in the parser's input is the index of its terminal here. */
export const TERMINALS: readonly string[];
export function parse(input: string, options: { startRule: StartRule; builder: object; peg$silentFails: number }): unknown;
`;

export async function generateParser() {
  const grammar = readFileSync(grammarFile, "utf8");
  const stamp = `// ${createHash("sha256").update(grammar).update(readFileSync(script)).digest("hex")}\n`;
  if (existsSync(parserFile) && readFileSync(parserFile, "utf8").startsWith(stamp)) return;

  const { default: peggy } = await import("peggy");
  const terminals = [];
  const source = peggy.generate(grammar, {
    output: "source",
    format: "es",
    grammarSource: grammarFile,
    allowedStartRules: START_RULES,
    plugins: [oneCharacterPerToken(peggy, terminals)],
  });
  mkdirSync(path.dirname(parserFile), { recursive: true });
  writeFileSync(parserFile.replace(/js$/, "d.ts"), DECLARATIONS);
  // Half a parser must never carry the stamp of a whole one.
  const draft = `${parserFile}.${process.pid}`;
  writeFileSync(draft, `${stamp}${source}\nexport const TERMINALS = ${JSON.stringify(terminals)};\n`);
  renameSync(draft, parserFile);
}

export { generateParser as setup };

/** Replaces each literal of the grammar, such as "under condition", with the one character that stands for it. */
function oneCharacterPerToken(peggy, terminals) {
  const shorten = peggy.compiler.visitor.build({
    literal(node) {
      if (!terminals.includes(node.value)) terminals.push(node.value);
      node.value = String.fromCharCode(terminals.indexOf(node.value));
    },
  });
  return {
    use({ passes }) {
      // Merged into character classes, the literals would no longer be told apart in what the parser expected.
      passes.transform = [shorten, ...passes.transform.filter((pass) => pass.name !== "mergeCharacterClasses")];
    },
  };
}

if (process.argv[1] === script) await generateParser();
