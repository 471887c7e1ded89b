// One scope, evaluated many times in one process: by the evaluator, and as the code of each back end.
import fs from "node:fs";
import path from "node:path";
import { type Language, languageOfPath } from "../../core/source/language";
import { builtinName, keyword, type Keyword } from "../../core/syntax/keywords";
import { heading, row } from "./figures";
import { execute, ours, timeOf } from "./processes";
import type { Bench } from "./survey";

const BACKENDS = { evaluator: "interpret", C: "c", OCaml: "ocaml", Java: "java", Python: "python" };
const COUNTS = [1, 300, 3000, 30_000];
const LONG_ENOUGH_SECONDS = 1;

export function measureCases({ project: { root, scopeFile, scope } }: Bench) {
  if (!scopeFile || !scope) return heading("One scope, many times: this project has no test scope.");
  heading(`One scope, many times: ${scope} of ${scopeFile}`);
  const file = path.join(root, scopeFile);
  const original = fs.readFileSync(file);
  const loops = COUNTS.map((count) => loop(languageOfPath(file)!, scope, count));
  fs.appendFileSync(file, `\n\`\`\`catala\n${loops.join("\n")}\`\`\`\n`);

  for (const [name, backend] of Object.entries(BACKENDS)) {
    const command = (count: number) => [
      ...ours("clerk"),
      "run",
      scopeFile,
      `--backend=${backend}`,
      "-s",
      `Times${count}`,
    ];
    execute(command(1), root);
    // Starting, and loading the program, cost the same for one case.
    const start = timeOf(command(1), root, { runs: 3 });
    const count =
      COUNTS.slice(1, -1).find((count) => timeOf(command(count), root, { runs: 1 }) - start > LONG_ENOUGH_SECONDS) ??
      COUNTS.at(-1)!;
    const rate = count / (timeOf(command(count), root, { runs: 3 }) - start);
    row(name, `${Number(rate.toPrecision(2)).toLocaleString("en-US")} cases a second`, `${count} cases`);
  }
  fs.writeFileSync(file, original);
}

/** Every result is kept in a list, so that no compiler can leave its computation out. */
function loop(language: Language, scope: string, count: number): string {
  const say = (word: Keyword) => keyword(language, word);
  const sequence = language === "fr" ? "Liste.séquence" : "List.sequence";
  const results = `${say("map each")} i ${say("among")} (${sequence} ${say("of")} 0, ${count}) ${say("to")} ${say("output")} ${say("of")} ${scope}`;
  return `#[test] ${say("declaration")} ${say("scope")} Times${count}:
  ${say("output")} cases ${say("content")} ${builtinName(language, "integer")}

${say("scope")} Times${count}:
  ${say("definition")} cases ${say("equals")} ${builtinName(language, "number")} ${say("of")} (${results})
`;
}
