// Finds what a form can be opened on: the project's scopes, and its tests.
import type { CaseInputs } from "../../cases/entry";
import { attributeNamed, entriesOf, readTest } from "../../cases/read-test";
import { Analysis } from "../../editor/analysis";
import type { Workspace } from "../workspace";

export interface ListedScope {
  readonly file: string;
  readonly scope: string;
  readonly inputs: number;
  readonly isTest: boolean;
}

/** A test as a form holds it. `file` and `scope` are those of the scope that it tests. */
export interface OpenedTest {
  readonly file: string;
  readonly scope: string;
  readonly inputs: CaseInputs;
  readonly test: {
    readonly file: string;
    readonly name: string;
    readonly title: string;
    readonly description: string;
    readonly expected: CaseInputs;
  };
}

export function listScopes(workspace: Workspace): ListedScope[] {
  const analysis = workspace.kept(makeAnalysis);
  return analysis.allSources().flatMap((file) =>
    analysis
      .blocksOf(file)
      .flatMap(({ items }) => items.filter((item) => item.kind === "scope"))
      .map(({ name, members, attributes }) => ({
        file: file.name,
        scope: name.text,
        inputs: members.filter((member) => member.kind === "variable" && member.input).length,
        isTest: attributeNamed(attributes, "test") !== undefined,
      })),
  );
}

/** Null if the scope is no test, or says more than a form can hold. */
export function openTest(workspace: Workspace, file: string, name: string): OpenedTest | null {
  const unit = workspace.unitOf(file);
  const test = unit.module.types.get(name);
  const tested = test?.kind === "scope" && test.isTest ? test.members[0]?.subscope : undefined;
  const written = tested && readTest(unit.blocks, name, tested.module.language);
  if (!written) return null;
  const { title, description, block } = written;
  return {
    file: tested.module.file.name,
    scope: tested.name,
    inputs: entriesOf(written, "input"),
    test: { file: block.file.name, name, title, description, expected: entriesOf(written, "expected") },
  };
}

function makeAnalysis(workspace: Workspace): Analysis {
  return new Analysis(workspace);
}
