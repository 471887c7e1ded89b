// Works out the text that saves a case as a test, and proves that it compiles, and passes unless the law leaves the
// case undecided. The main process writes it.
import { dirname, join } from "pathe";
import type { CaseRequest } from "../../cases/entry";
import { snakeCase, testNameFor } from "../../cases/names";
import { readTest } from "../../cases/read-test";
import { modulesFor, newTest, type TestCase, updatedTest } from "../../cases/write-test";
import { Compiler } from "../../compiler/compiler";
import type { Linked } from "../../compiler/unit";
import { Evaluator } from "../../evaluate/evaluator";
import type { Scope } from "../../resolve/declarations";
import { applyEdits, type TextEdit } from "../../source/diagnostic";
import { languageOfPath, matchingKey } from "../../source/language";
import { textOf } from "../../source/position";
import { Refusal } from "../reply";
import type { Workspace } from "../workspace";
import { isCheckable, isUndecided } from "./results";
import { errorOf, firstError, runOf, scopeNamed } from "./runs";

export interface SaveRequest extends CaseRequest {
  readonly title: string;
  readonly description: string;
  /** The outputs whose present values the test is to expect. */
  readonly checked: readonly string[];
  readonly destination: string;
  /** The name of the test to bring up to date. Without it, a new one is added. */
  readonly replaces?: string | undefined;
}

export type PreparedTest = { readonly name: string; readonly id: string } & (
  | { readonly isNewFile: true; readonly text: string }
  | { readonly isNewFile: false; readonly edits: readonly TextEdit[] }
);

const TEST_FOLDERS = ["tests", "test", "testy"];

/** `isFixed`: no other file can use the scope, so its tests go in its own. */
export function suggestDestination(workspace: Workspace, scope: Scope): { file: string; isFixed: boolean } {
  const { file, language } = scope.module;
  if (!isUsableElsewhere(scope)) return { file: file.name, isFixed: true };
  const { host, root, project } = workspace;
  const beside = dirname(file.path);
  const isFoundEverywhere = modulesFor(scope).every((used) =>
    project.includeDirectories.includes(dirname(used.file.path)),
  );
  const usual = [beside, root].flatMap((parent) => TEST_FOLDERS.map((name) => join(parent, name)));
  const folder = isFoundEverywhere ? (usual.find((path) => host.kindOf(path) === "directory") ?? usual[0]!) : beside;
  const name = `${matchingKey(snakeCase(scope.name))}_test.catala_${language}`;
  return { file: workspace.fileOf(join(folder, name)), isFixed: false };
}

export function prepareTest(workspace: Workspace, request: SaveRequest): PreparedTest {
  const { destination: file, replaces, title } = request;
  const { test, mayBeUndecided } = testCaseOf(workspace, request);
  const { scope } = test;
  const path = workspace.pathOf(file);
  if (!languageOfPath(file) || /(^|[\\/])[._]/.test(file)) throw notForTests(file, scope);

  const isNewFile = workspace.host.kindOf(path) === undefined;
  const before = isNewFile ? `# ${scope.name}\n` : workspace.textOf(file);
  const main = isNewFile ? file : workspace.mainFilesOf(file)[0]!;
  const unit = workspace.compiler.load({ ...workspace.requestFor(main), text: isNewFile ? before : undefined });
  if (!isUsableElsewhere(scope) && unit.module.file.path !== scope.module.file.path) throw onlyAtHome(scope);
  const destination = { file: unit.files.find((each) => each.path === path)!, module: unit.module };

  const written = replaces === undefined ? undefined : readTest(unit.blocks, replaces, scope.module.language);
  if (replaces !== undefined && written?.block.file !== destination.file) throw noLongerThere(replaces, file);
  const isTaken = (name: string): boolean =>
    unit.module.types.has(name) ||
    unit.module.imports.has(name) ||
    modulesFor(scope).some((used) => used.name === name);
  const name = replaces ?? testNameFor(scope.name, title, destination.file.language, isTaken);
  const edits = written ? updatedTest(test, written, destination) : newTest(test, name, destination);
  const text = applyEdits(before, edits);

  checkPasses(workspace, supposing(workspace, main, file, text), name, file, mayBeUndecided);
  const id = `${main}#scope:${name}`;
  return isNewFile ? { name, id, isNewFile, text } : { name, id, isNewFile, edits };
}

function testCaseOf(workspace: Workspace, request: SaveRequest): { test: TestCase; mayBeUndecided: boolean } {
  const run = runOf(workspace, request);
  if (run.kind === "broken") throw wouldNotPass(run.problem.message);
  if (run.kind === "incomplete") {
    throw new Refusal("refused", {
      en: "The form is not complete, so nothing was saved. Fill in the fields that it points out.",
      fr: "Le formulaire est incomplet : rien n’a été enregistré. Remplissez les champs qu’il signale.",
    });
  }
  const { scope, inputs, explanation } = run;
  const expected = scope.outputs.map(({ member }, index) => {
    const value = explanation.outcome.outputs?.[index];
    return request.checked.includes(member.name) && isCheckable(value) ? value : undefined;
  });
  const { title, description, inputs: entries = {}, checked } = request;
  return {
    test: { scope, title, description, entries, inputs, expected },
    mayBeUndecided: checked.length === 0 && isUndecided(explanation.outcome),
  };
}

function isUsableElsewhere({ module, isPublic }: Scope): boolean {
  return module.name !== undefined && isPublic;
}

/** The program as it would be with another text in one of its files. */
function supposing(workspace: Workspace, main: string, file: string, text: string): Linked {
  const { host, compiler } = workspace;
  const request = workspace.requestFor(main);
  if (main === file) return compiler.link(compiler.load({ ...request, text }));
  const changed = workspace.pathOf(file);
  const other = new Compiler({
    readText: (path) => (path === changed ? text : host.readText(path)),
    kindOf: (path) => host.kindOf(path),
    list: (directory) => host.list(directory),
    canonical: (path) => host.canonical(path),
  });
  return other.link(other.load(request));
}

function checkPasses(workspace: Workspace, linked: Linked, name: string, file: string, mayBeUndecided: boolean): void {
  const problem = firstError(workspace, linked);
  if (problem) throw wouldNotPass(problem.message);
  const scope = scopeNamed(linked.unit, name, file);
  const outcome = new Evaluator(linked.programOf, workspace.host).run(scope);
  if (mayBeUndecided && isUndecided(outcome)) return;
  const error = errorOf(workspace, outcome, scope);
  if (error) throw wouldNotPass(error.message);
  const [failure] = outcome.failures;
  if (!failure) return;
  const condition = textOf(failure.assertion.condition.span).replace(/\s+/g, " ");
  throw wouldNotPass(
    workspace.locale === "fr"
      ? `L’assertion \`${condition}\` n’est pas vérifiée.`
      : `The assertion \`${condition}\` does not hold.`,
  );
}

/** The reason is already in the user's language. */
function wouldNotPass(reason: string): Refusal {
  return new Refusal("refused", {
    en: `The test would not pass, so nothing was saved. ${reason}`,
    fr: `Le test échouerait : rien n’a été enregistré. ${reason}`,
  });
}

function notForTests(file: string, { module }: Scope): Refusal {
  const ending = `.catala_${module.language}`;
  return new Refusal("refused", {
    en: `A test in \`${file}\` would never be run. Choose a name that ends in \`${ending}\`, and start no part of it with \`.\` or \`_\`.`,
    fr: `Un test placé dans \`${file}\` ne serait jamais exécuté. Choisissez un nom qui se termine par \`${ending}\`, et dont aucune partie ne commence par \`.\` ou \`_\`.`,
  });
}

function onlyAtHome({ name, module }: Scope): Refusal {
  return new Refusal("refused", {
    en: `Other files cannot use \`${name}\`. Save its test in \`${module.file.name}\`.`,
    fr: `Les autres fichiers ne peuvent pas utiliser \`${name}\`. Enregistrez son test dans \`${module.file.name}\`.`,
  });
}

function noLongerThere(name: string, file: string): Refusal {
  return new Refusal("out-of-date", {
    en: `The test \`${name}\` is no longer in \`${file}\`, or now says more than the form can hold. Save the case as a new test.`,
    fr: `Le test \`${name}\` n’est plus dans \`${file}\`, ou dit désormais plus que le formulaire ne peut contenir. Enregistrez le cas comme nouveau test.`,
  });
}
