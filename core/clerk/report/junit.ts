// The test report in JUnit XML, for continuous integration.
import { inert } from "../../report/terminal";
import type { TestResult } from "../results";
import type { ClerkSession } from "../session";
import { unified } from "./difference";
import { painter } from "./palette";
import { allResults, commandLine, countFailed, errorLine, recordedLines, type TestRun } from "./test-run";

export function junitReport(session: ClerkSession, run: TestRun): string {
  const counts = (results: readonly TestResult[]): Attributes => ({
    tests: results.length,
    failures: countFailed(results),
  });
  const suites = run.files.flatMap(({ file, results }) =>
    element(
      "testsuite",
      { name: session.shown(file), ...counts(results) },
      results.flatMap((result) => testCase(session, run, result)),
    ),
  );
  return `${['<?xml version="1.0" encoding="UTF-8"?>', ...element("testsuites", counts(allResults(run)), suites)].join("\n")}\n`;
}

function testCase(session: ClerkSession, run: TestRun, result: TestResult): string[] {
  const description = leaf("property", { name: "description" }, [commandLine(session, run, result)]);
  if (result.kind === "cram") {
    const failure = result.passed
      ? []
      : [
          leaf(
            "failure",
            { message: "Output differs from reference" },
            unified(result.recorded, result.actual, painter(false)),
          ),
        ];
    return element("testcase", { line: recordedLines(result).first }, [description, ...failure]);
  }
  const failure = result.passed
    ? []
    : [
        leaf(
          "failure",
          { message: "Scope failed" },
          result.errors.map((error) => errorLine(session, error)),
        ),
      ];
  return element("testcase", { name: result.name, line: result.errors[0]?.places[0]?.line }, [description, ...failure]);
}

type Attributes = Readonly<Record<string, string | number | undefined>>;

function element(name: string, attributes: Attributes, children: readonly string[]): string[] {
  return [openingTag(name, attributes), ...children.map((child) => `  ${child}`), `</${name}>`];
}

function leaf(name: string, attributes: Attributes, lines: readonly string[]): string {
  return `${openingTag(name, attributes)}${lines.map(escaped).join("\n")}</${name}>`;
}

function openingTag(name: string, attributes: Attributes): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${escaped(String(value))}"`,
  );
  return `<${name}${written.join("")}>`;
}

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** XML has no way at all to write most control characters, a lone surrogate or a non-character. */
function escaped(line: string): string {
  return inert(line).replace(/[&<>"\f\ufffe\uffff\p{Cs}]/gu, (character) => ENTITIES[character] ?? "\ufffd");
}
