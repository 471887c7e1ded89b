import { expect, test } from "vitest";
import { listedResults, statusOf, withResults, type Results } from "../../../renderer/tests/results";

const FILE = "a#b.catala_en";
const item = (kind, name) => ({ id: `${FILE}#${kind}:${name}`, kind, name, file: FILE });
const [cram, first, second] = [item("cram", "0"), item("scope", "First"), item("scope", "Second")];
const compilation = item("scope", "compilation");

function after(...batches): Results {
  const tests = [cram, first, second];
  const pending = new Set(tests.map(({ id }) => id));
  const start: Results = { files: [{ file: FILE, tests }], results: new Map(), pending, stale: new Set() };
  return batches.reduce((state, batch) => ({ ...state, ...withResults(state, batch) }), start);
}
const names = (state: Results) => listedResults(state).map(({ name }) => name);

test("results are listed in the order of their tests, whenever they came", () => {
  const state = after([{ ...second, passed: false }], [{ ...cram, passed: true }]);
  expect(names(state)).toEqual(["0", "Second"]);
  expect([cram, first, second].map(({ id }) => statusOf(state, id))).toEqual(["passed", "running", "failed"]);
});

test("a file that does not compile loses its earlier passes, and waits for no scope test", () => {
  const state = after([{ ...first, passed: true }], [{ ...compilation, passed: false }]);
  expect(names(state)).toEqual(["compilation"]);
  expect([...state.pending]).toEqual([cram.id]);
});

test("the failure to compile goes once a scope test of the file runs", () => {
  expect(names(after([{ ...compilation, passed: false }], [{ ...first, passed: true }]))).toEqual(["First"]);
});

test("the result of a test that was deleted does not count", () => {
  expect(names(after([{ ...item("scope", "Gone"), passed: false }]))).toEqual([]);
});
