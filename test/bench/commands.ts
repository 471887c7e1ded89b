// `clerk` and `catala`, as whole processes, beside the reference.
import fs from "node:fs";
import path from "node:path";
import { heading, mebibytes, row, seconds } from "./figures";
import { execute, memoryOf, ours, timeOf, withoutCache } from "./processes";
import type { Bench } from "./survey";

/** Catala 1.2.1 on the Catala examples (141 tests), on a quiet 2-core Linux machine, in seconds. */
const STATED_BASELINE = { cold: 26.2, unchanged: 0.21, edited: 20.4, typecheck: 0.88, interpret: 0.05 };

const FEW_LINES = `\`\`\`catala
declaration scope Few:
  output amount content money

scope Few:
  definition amount equals $100 * 20%
\`\`\`
`;

export function measureCommands(bench: Bench) {
  const { project, scratch, reference } = bench;
  heading(
    `Commands, beside ${reference ?? "the stated baseline: Catala 1.2.1 on the Catala examples, not timed here"}`,
  );
  const own = timesOf(bench, ours("clerk"), ours("catala"), 5);
  const other = reference ? timesOf(bench, [reference], [path.join(reference, "../catala")], 3) : STATED_BASELINE;
  withoutCache(project.root)();
  const peak = memoryOf([...ours("clerk"), "test"], project.root, scratch);
  withoutCache(project.root)();

  row("clerk test, from cold", `${seconds(own.cold)}, ${mebibytes(peak)}`, seconds(other.cold));
  row("clerk test, nothing changed", seconds(own.unchanged), seconds(other.unchanged));
  row(`clerk test, after an edit of ${path.basename(project.edited)}`, seconds(own.edited), seconds(other.edited));
  row(`catala typecheck ${path.basename(project.largestProgram)}`, seconds(own.typecheck), seconds(other.typecheck));
  row("catala interpret, on a few lines", seconds(own.interpret), seconds(other.interpret));
  row(
    "Node with nothing to do, to gauge the machine",
    seconds(timeOf([process.execPath, "-e", "0"], scratch, { runs: 15 })),
  );
}

function timesOf({ project, scratch }: Bench, clerk: string[], catala: string[], runs: number) {
  const { root } = project;
  const test = (before?: () => void) => timeOf([...clerk, "test"], root, { before, runs, mayFail: true });
  const edited = path.join(root, project.edited);
  const original = fs.readFileSync(edited);
  const includes = project.moduleFolders.flatMap((folder) => ["-I", folder]);
  fs.writeFileSync(path.join(scratch, "few.catala_en"), FEW_LINES);

  const times = {
    cold: test(withoutCache(root)),
    unchanged: test(),
    edited: test(() => fs.appendFileSync(edited, "\n")),
  };
  fs.writeFileSync(edited, original);
  // The reference's catala needs the standard library that its clerk puts in the project.
  execute([...clerk, "start"], root);
  const interpret = [...catala, "interpret", path.join(scratch, "few.catala_en"), "-s", "Few"];
  return {
    ...times,
    typecheck: timeOf([...catala, "typecheck", project.largestProgram, ...includes], root, { runs }),
    interpret: timeOf(interpret, root, { runs: 3 * runs }),
  };
}
