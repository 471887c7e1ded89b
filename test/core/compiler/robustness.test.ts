// Seeded properties of the whole pipeline, on the sample statute.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkInvariants } from "../../../core/calculus/invariants";
import { testScopes } from "../../../core/calculus/test-scopes";
import { Evaluator } from "../../../core/evaluate/evaluator";
import { describe } from "../../../core/report/wording/describe";
import { positionOf } from "../../../core/source/position";
import { project } from "./programs";

const SEED = Number(process.env.GREFFE_SEED ?? 20240229);
const RUNS = Number(process.env.GREFFE_RUNS ?? 150);

/** A sample's sources, side by side so that its modules find each other. */
function sample(language: string): Record<string, string> {
  const root = path.join("assets/samples", language);
  const files = readdirSync(root, { recursive: true, encoding: "utf8" }).filter(
    (file) => /^[^_]*\w*\.catala_\w\w$/.test(file) && !file.startsWith("_"),
  );
  return Object.fromEntries(
    files.sort().map((file) => [path.basename(file), readFileSync(path.join(root, file), "utf8")]),
  );
}

const mutation = fc.record({
  file: fc.nat(),
  at: fc.nat(),
  other: fc.nat(),
  kind: fc.constantFrom("delete", "copy", "swap", "digit", "truncate", "delete-line", "copy-line"),
});
type Mutation = typeof mutation extends fc.Arbitrary<infer Value> ? Value : never;

function mutate(text: string, { at, other, kind }: Mutation): string {
  if (kind === "truncate") return text.slice(0, at % (text.length + 1));
  const pattern = kind === "digit" ? /\d/g : kind.endsWith("line") ? /.+\n/g : /[\p{L}\d_']+|\S/gu;
  const inCode = (index: number) => text.lastIndexOf("```catala", index) > text.lastIndexOf("```\n", index);
  const pieces = [...text.matchAll(pattern)].filter(({ index }) => inCode(index));
  if (pieces.length === 0) return text;
  const [piece, [borrowed]] = [pieces[at % pieces.length], pieces[other % pieces.length]];
  const replacement = kind.startsWith("delete") ? "" : kind.startsWith("copy") ? `${borrowed} ${piece[0]}` : borrowed;
  return text.slice(0, piece.index) + replacement + text.slice(piece.index + piece[0].length);
}

/** All that a user could see of every file: its diagnostics, and the outcomes of its tests. */
function answers({ host, compiler, load }: ReturnType<typeof project>, names: readonly string[]) {
  return names.map((name) => {
    const { diagnostics, hasErrors, program, programOf } = compiler.link(load(name));
    const messages = diagnostics.map((each) => [
      describe(each, "en"),
      describe(each, "fr"),
      each.spans.map(positionOf),
    ]);
    if (hasErrors) return { messages };
    expect(checkInvariants(program)).toEqual([]);
    const runnable = testScopes(program).filter((scope) => scope.inputs.length === 0);
    const outcomes = runnable.map((scope) => new Evaluator(programOf, host).run(scope));
    return {
      messages,
      outcomes: outcomes.map(({ outputs, failures, error }) => [outputs, failures.length, error?.problem]),
    };
  });
}

test.each(["en", "fr"])(
  "after any edits to the %s sample, there is an answer, and it equals the one from cold",
  (language) => {
    const original = sample(language);
    const names = Object.keys(original);
    const warm = project(original);
    expect(answers(warm, names).every(({ outcomes }) => outcomes)).toBe(true);
    const property = fc.property(fc.array(mutation, { minLength: 1, maxLength: 3 }), (mutations) => {
      const files = { ...original };
      for (const each of mutations)
        files[names[each.file % names.length]] = mutate(files[names[each.file % names.length]], each);
      for (const name of names) warm.write(name, files[name]);
      expect(answers(warm, names)).toEqual(answers(project(files), names));
    });
    fc.assert(property, { seed: SEED, numRuns: RUNS });
  },
);

test("an edit keeps the modules that do not depend on it", () => {
  const { load, write } = project({ "a.catala_en": "> Module A\n", "b.catala_en": "> Module B\n> Using A\n" });
  const [a, b] = [load("a.catala_en"), load("b.catala_en")];
  write("b.catala_en", "> Module B\n> Using A\nMore text.\n");
  expect(load("a.catala_en")).toBe(a);
  expect(load("b.catala_en")).not.toBe(b);
  expect(load("b.catala_en").imports).toEqual([a]);
});
