// The test report in JSON, in the form that editors' extensions read. Paths are absolute, and lines count from 0.
import { resolve } from "pathe";
import { stringify } from "../../report/json/json";
import type { CoverageNode } from "../coverage";
import type { Place, ScopeResult } from "../results";
import type { ClerkSession } from "../session";
import { commandLine, type TestRun } from "./test-run";

export function jsonReport(session: ClerkSession, run: TestRun): string {
  const pathOf = (file: string): string => resolve(session.project.root, file);
  const location = (place: Place): object => ({ file: pathOf(place.file), range: rangeOf(place) });
  const scope = ({ name, passed, errors, milliseconds, place }: ScopeResult): object => ({
    scope_name: name,
    success: passed,
    errors: errors.map(({ message, places }) => ({ location: location(places[0] ?? place), message })),
    time: Number(milliseconds.toFixed(3)),
  });
  const report = {
    "test-results": run.files.map(({ file, results }) => ({
      file: pathOf(file),
      tests: {
        scopes: results.filter((result) => result.kind === "scope").map(scope),
        "inline-tests": results
          .filter(({ kind }) => kind === "cram")
          .map((result) => ({ cmd: commandLine(session, run, result), success: result.passed })),
      },
    })),
    coverage: {
      scopes: run.coverage?.tests.map(({ name, place }, index) => ({ index, name, location: location(place) })) ?? [],
      locations:
        run.coverage?.trees().map(({ file, nodes }) => ({ file: pathOf(file), tree: nodes.map(nodeOf) })) ?? [],
    },
  };
  return `${stringify(report)}\n`;
}

function nodeOf({ place, reachedBy, children }: CoverageNode): object {
  return { range: rangeOf(place), reached_by: reachedBy, subtree: children.map(nodeOf) };
}

function rangeOf({ line, column, endLine, endColumn }: Place): object {
  return { start: { line: line - 1, character: column - 1 }, end: { line: endLine - 1, character: endColumn - 1 } };
}
