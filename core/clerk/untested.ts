// The definitions of the law, each with the kind of passing test that applied it, if any did.
import { type Definition, definitionsOf, groupsOf, type Program, termsOf } from "../calculus/program";
import type { Reached } from "../evaluate/coverage";
import { textOf } from "../source/position";
import { placeOf } from "./place";
import type { Place, TestResult } from "./results";

export interface FileDefinitions {
  readonly file: string;
  /** In the order of the text. */
  readonly definitions: readonly ListedDefinition[];
}

export interface ListedDefinition {
  /** That of `head`. Its article is the last of its headings. */
  readonly place: Place;
  /** From the first keyword to the end of the target, as written. */
  readonly head: string;
  readonly scope: string;
  readonly target: string;
  readonly isException: boolean;
  /** Its own, on one line and cut short. */
  readonly condition: string | undefined;
  /** `cram` if only cram tests did, which `clerk test --code-coverage` does not count. */
  readonly appliedBy: TestResult["kind"] | undefined;
}

const IN_TEST_FOLDER = /(^|\/)test[sy]?\//i;
const LONGEST_CONDITION = 150;

export class DefinitionTally {
  /** By place: a file is compiled once for each program that includes it, and may be for each of its cram tests. */
  private readonly applied = new Map<string, TestResult["kind"]>();
  private readonly listed = new Map<string, Omit<ListedDefinition, "appliedBy">>();

  add({ kind }: TestResult, { definitions }: Reached): void {
    for (const definition of definitions) {
      const key = keyOf(definition);
      if (this.applied.get(key) !== "scope") this.applied.set(key, kind);
    }
  }

  /** `testedScopes` names those that cram tests run. A test's own facts are no part of the law, nor is a scope of a `tests` folder. */
  list({ scopes }: Program, testedScopes: ReadonlySet<string>): void {
    for (const { scope, steps } of scopes.values()) {
      const terms = steps.flatMap(termsOf);
      if (IN_TEST_FOLDER.test(scope.span.file.name)) continue;
      const isRun = scope.isTest || (testedScopes.has(scope.name) && scope.inputs.length === 0);
      if (isRun && terms.flatMap(definitionsOf).every(({ condition }) => !condition)) continue;
      for (const term of terms) {
        for (const group of groupsOf(term)) {
          for (const definition of group.definitions) {
            this.listed.set(keyOf(definition), {
              place: placeOf(definition.head),
              head: textOf(definition.head),
              scope: scope.name,
              target: textOf(definition.target),
              isException: !term.roots.includes(group),
              condition: conditionOf(definition),
            });
          }
        }
      }
    }
  }

  /** Sorted by name. */
  files(): FileDefinitions[] {
    const byFile = new Map<string, ListedDefinition[]>();
    for (const [key, definition] of this.listed) {
      const { file } = definition.place;
      if (!byFile.has(file)) byFile.set(file, []);
      byFile.get(file)!.push({ ...definition, appliedBy: this.applied.get(key) });
    }
    return [...byFile.keys()]
      .sort()
      .map((file) => ({ file, definitions: byFile.get(file)!.sort((a, b) => a.place.start - b.place.start) }));
  }
}

function keyOf({ target: { file, start } }: Definition): string {
  return `${start} ${file.name}`;
}

function conditionOf({ decision, target, condition }: Definition): string | undefined {
  if (!condition || decision.start === target.start) return undefined;
  const text = textOf(decision).replace(/#.*/g, "").replace(/\s+/g, " ").trim();
  return text.length > LONGEST_CONDITION ? `${text.slice(0, LONGEST_CONDITION)}…` : text;
}
