// Remarks that Catala 1.2.1 does not make. They are for the editor alone.
import { Findings } from "../resolve/findings";
import type { SourceFile } from "../source/source-file";
import { walk } from "../typing/children";
import type { StructureProblem } from "./problems";
import { definitionsOf, type Program, type ScopeBody, termsOf } from "./program";

export function advise({ scopes }: Program): Findings<StructureProblem> {
  const advice = new Findings<StructureProblem>();
  for (const body of scopes.values()) {
    const { isTest, name, span } = body.scope;
    if (isTest && !hasAssertion(body) && !isRecorded(name, span.file))
      advice.advise({ kind: "test-without-assertion", scope: name }, span);
  }
  return advice;
}

function hasAssertion({ assertions, steps }: ScopeBody): boolean {
  let isFound = assertions.length > 0;
  if (isFound) return true;
  for (const { consequence } of steps.flatMap(termsOf).flatMap(definitionsOf)) {
    walk(consequence, (e) => void (isFound ||= e.kind === "assert"));
  }
  return isFound;
}

/** A cram test that runs the scope checks its results as well as an assertion would. */
function isRecorded(scope: string, { parts, text }: SourceFile): boolean {
  return parts.some((part) => {
    if (part.kind !== "raw" || part.info !== "catala-test-cli") return false;
    const command = text.slice(part.body.start, text.indexOf("\n", part.body.start));
    return command.split(/[ =]/).includes(scope);
  });
}
