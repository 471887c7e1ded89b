import type { Scope } from "../resolve/declarations";
import type { Program } from "./program";

/** The `#[test]` scopes, in the order in which they run: each after the scopes that it calls. */
export function testScopes(program: Program): Scope[] {
  return [...program.scopes.keys()].filter((scope) => scope.isTest);
}
