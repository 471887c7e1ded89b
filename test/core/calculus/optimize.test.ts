import { expect, test } from "vitest";
import { checkInvariants } from "../../../core/calculus/invariants";
import { optimize } from "../../../core/calculus/optimize";
import { definitionsOf, type Program, termsOf } from "../../../core/calculus/program";
import { MONEY } from "../../../core/resolve/types";
import { block, linked } from "../compiler/programs";

const { program } = linked(
  block(`declaration folded content money equals if 1 + 1 = 2 then $10 * 50% else $0
declaration failing content decimal equals 1 / 0
declaration scope S:
  internal a content integer
  output x content integer
scope S:
  definition a equals 1
  definition x equals a
  exception definition x under condition 1 > 2 consequence equals 2`),
);

test("folds what is constant, and leaves what fails to fail", () => {
  const [folded, failing] = optimize(program).toplevels.values();
  expect(folded).toMatchObject({ kind: "literal", literal: { type: "money", cents: 500n } });
  expect(failing.kind).toBe("arithmetic");
});

test("drops the definitions that can never apply", () => {
  const count = ({ scopes }: Program) => [...scopes.values()][0].steps.flatMap(termsOf).flatMap(definitionsOf).length;
  expect([count(program), count(optimize(program))]).toEqual([3, 2]);
});

test("a checked program and its optimised form keep the invariants", () => {
  expect([...checkInvariants(program), ...checkInvariants(optimize(program))]).toEqual([]);
});

test("the invariants notice steps out of order, and a wrong type", () => {
  const scopes = new Map(
    Array.from(program.scopes, ([scope, body]) => [scope, { ...body, steps: [...body.steps].reverse() }]),
  );
  expect(checkInvariants({ ...program, scopes })).toEqual([
    expect.stringContaining("what is used has been computed before"),
  ]);
  const toplevels = new Map(Array.from(program.toplevels, ([toplevel, body]) => [toplevel, { ...body, type: MONEY }]));
  expect(checkInvariants({ ...program, toplevels })).toContainEqual(
    expect.stringContaining('a "arithmetic" is well formed'),
  );
});
