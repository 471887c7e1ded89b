// The texts that accepting gives: new outputs for cram tests, and new expected values for assertions.
import type * as z from "zod";
import { cramBlocks, outputEdits } from "../clerk/cram";
import type { CramResult } from "../clerk/results";
import { changeKind } from "../review/output-change";
import { applyEdits, type TextEdit } from "../source/diagnostic";
import type { RunResult } from "./data";
import type { acceptance } from "./data-schemas";
import type { Context } from "./method";
import { outOfDate, Refusal } from "./reply";
import { Run } from "./test-execution";

export interface NewText {
  readonly file: string;
  readonly before: string;
  readonly after: string;
}

/** Refuses unless the results are the very ones that the user saw. */
export async function acceptedTexts(
  { blocks, scopes = [] }: z.output<typeof acceptance>,
  { workspace, report, checkpoint }: Context<null>,
): Promise<NewText[]> {
  const run = new Run(workspace);
  // By place, since a test in an included file is a test of each file that includes it.
  const edits = new Map<string, Map<number, TextEdit>>();
  const add = (file: string, edit: TextEdit): void =>
    void edits.set(file, (edits.get(file) ?? new Map<number, TextEdit>()).set(edit.start, edit));

  const tests = [
    ...blocks.map((block) => ({ ...block, id: `${block.file}#cram:${block.index}` })),
    ...scopes.map((scope) => ({ ...scope, id: `${scope.file}#scope:${scope.name}` })),
  ];
  for (const file of new Set(tests.map((test) => test.file))) {
    workspace.pathOf(file);
    const wanted = new Map(tests.flatMap((test) => (test.file === file ? [[test.id, test.fingerprint]] : [])));
    const crams = blocks.some((block) => block.file === file) ? workspace.scanner.testsOf(file) : [];
    const ids = new Set([...wanted.keys(), ...crams.filter(({ kind }) => kind === "cram").map(({ id }) => id)]);
    const results = await run.file(file, ids, { starting: checkpoint, finished: () => report(null) });
    const accepted = results.filter(
      ({ id, passed, fingerprint }) => !passed && fingerprint !== "" && wanted.get(id) === fingerprint,
    );
    if (accepted.length < wanted.size) throw outOfDate(file);
    if (accepted.some((result) => result.kind === "cram" && result.obstacle)) throw cannotRecord(file);

    const outputs = withThoseMoved(accepted.filter(isCram), results.filter(isCram));
    for (const edit of outputEdits(cramBlocks(workspace.scanner.scan(file).source), outputs)) add(file, edit);
    for (const { assertion, places } of accepted.flatMap((result) => (result.kind === "scope" ? result.errors : []))) {
      const { file: holder, start, end } = places[0] ?? { file, start: 0, end: 0 };
      if (assertion?.update) add(holder, { start, end, text: assertion.update.source });
    }
  }
  return [...edits].map(([file, byStart]) => {
    const before = workspace.textOf(file);
    const inOrder = [...byStart.values()].sort((a, b) => a.start - b.start);
    return { file, before, after: applyEdits(before, inOrder) };
  });
}

/** An output that grows or shrinks moves the code beneath it, and so the line numbers that later outputs cite. */
function withThoseMoved(accepted: readonly CramResult[], all: readonly CramResult[]): Map<number, string> {
  const first = accepted.find(({ recorded, actual }) => recorded.split("\n").length !== actual.split("\n").length);
  const moved = all.filter(
    ({ index, passed, obstacle, recorded, actual }) =>
      first && index > first.index && !passed && !obstacle && changeKind(recorded, actual) === "line-numbers",
  );
  return new Map([...accepted, ...moved].map(({ index, actual }) => [index, actual]));
}

function isCram(result: RunResult): result is RunResult & CramResult {
  return result.kind === "cram";
}

function cannotRecord(file: string): Refusal {
  return new Refusal("refused", {
    en: `A test of \`${file}\` could not run, so it has no output worth recording. Mend the mistake that it shows, then run it again.`,
    fr: `Un test de \`${file}\` n’a pas pu s’exécuter\u00a0: il n’a pas de sortie à enregistrer. Corrigez l’erreur qu’il signale, puis relancez-le.`,
  });
}
