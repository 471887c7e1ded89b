// Runs the tests of a project, a file at a time. `clerk test` and the IDE both go through here.
import { testScopes } from "../calculus/test-scopes";
import { parseProjectOptions } from "../catala/catala";
import { Engine } from "../catala/engine";
import { failureFrom } from "../catala/failure";
import { UsageError } from "../catala/line/option";
import type { Arguments } from "../catala/line/parse";
import { INCLUDE, LANGUAGE, NO_FAIL_ON_ASSERT, OPTIMIZE, STOP_ON_ERROR } from "../catala/options";
import { fileFinder } from "../catala/scope-runner";
import type { Compiler } from "../compiler/compiler";
import type { Linked } from "../compiler/unit";
import type { Observer } from "../evaluate/observer";
import { resolvePath } from "../host/file-names";
import type { Host } from "../host/host";
import { messageText } from "../report/message";
import type { Locale } from "../report/wording/wording";
import type { Scope } from "../resolve/declarations";
import { CramTests } from "./cram-tests";
import { type Project, requestFor } from "./project";
import type { TestError, TestItem, TestResult } from "./results";
import { COMPILATION, cramItem, Scanner, scopeItem } from "./scanner";
import { compileError, outcomeErrors } from "./test-errors";

export interface RunnerOptions {
  /** Give long-lived ones, made on the same host, to reuse their work. */
  readonly compiler?: Compiler | undefined;
  readonly scanner?: Scanner | undefined;
  /** For the errors of scope tests. Without one, they are worded as `catala` prints them. */
  readonly locale?: Locale | undefined;
  /** Added to scope tests and `test-scope` commands. Other cram tests are then skipped. */
  readonly testFlags?: readonly string[] | undefined;
  /** Watches the scope tests. */
  readonly observer?: Observer | undefined;
  /** Watches the cram tests too. */
  readonly observerOfAll?: Observer | undefined;
}

/** What a listener throws ends the run. */
export interface FileRun {
  /** Which tests to run. All, by default. */
  wants?(test: TestItem): boolean;
  starting?(test: TestItem): void;
  finished?(result: TestResult): void;
}

/** Make one for each run: it keeps the scripts of external modules, and all the code that it has run. */
export class TestRunner {
  readonly engine: Engine;
  private readonly scanner: Scanner;

  constructor(
    private readonly project: Project,
    host: Host,
    private readonly options: RunnerOptions = {},
  ) {
    this.engine = new Engine(host, options.compiler, options.observerOfAll);
    this.scanner = options.scanner ?? new Scanner(host, project.root);
  }

  /** `file` is relative to the root. Cram tests come first. A mistake in the project is a failed test, never an exception. */
  async runFile(file: string, run: FileRun = {}): Promise<TestResult[]> {
    const results: TestResult[] = [];
    const finished = (result: TestResult): void => {
      results.push(result);
      run.finished?.(result);
    };
    const scanned = this.scanner.scan(file);
    const crams = new CramTests(this.project, this.engine, scanned, this.options.testFlags ?? []);
    for (const block of crams.blocks) {
      const test = cramItem(scanned.source, block);
      if (run.wants?.(test) === false) continue;
      run.starting?.(test);
      finished(await crams.run(block));
    }
    this.runScopeTests(file, run, finished);
    return results;
  }

  private runScopeTests(file: string, run: FileRun, finished: (result: TestResult) => void): void {
    const { host } = this.engine;
    const found = this.scanner.testsOf(file).filter(({ kind }) => kind === "scope");
    if (found.length === 0) return;
    const compilation = { ...found[0]!, id: `${file}#scope:${COMPILATION}`, name: COMPILATION };
    const wants = (test: TestItem): boolean => run.wants?.(test) !== false || run.wants(compilation);
    if (!found.some(wants)) return;
    const finish = (test: TestItem, started: number, errors: readonly TestError[]): void =>
      finished({
        ...test,
        kind: "scope",
        file,
        passed: errors.length === 0,
        milliseconds: host.now() - started,
        errors,
      });

    const compiling = host.now();
    const compiled = this.guarded(() => this.compile(file));
    if (Array.isArray(compiled)) return finish(compilation, compiling, compiled);
    for (const scope of testScopes(compiled.linked.program)) {
      const test = scopeItem(file, scope.name, scope.span);
      if (!wants(test)) continue;
      run.starting?.(test);
      finish(
        test,
        host.now(),
        this.guarded(() => this.evaluate(scope, compiled)),
      );
    }
  }

  private compile(file: string): Compiled | TestError[] {
    const { project, options } = this;
    const { compiler } = this.engine;
    this.scanner.refuseUnreadableFolder(file);
    const flags = parseProjectOptions([...project.compilerOptions, ...(options.testFlags ?? [])]);
    const request = requestFor(project, file);
    const added = flags.get(INCLUDE).map((directory) => resolvePath(project.root, directory));
    const linked = compiler.link(
      compiler.load({ ...request, includeDirectories: [...request.includeDirectories, ...added] }),
    );
    if (!linked.hasErrors) return { linked, flags };
    return linked.diagnostics
      .filter(({ severity }) => severity === "error")
      .map((diagnostic) => compileError(diagnostic, options.locale));
  }

  private evaluate(scope: Scope, { linked: { unit }, flags }: Compiled): TestError[] {
    const { locale, observer } = this.options;
    const isLenient = flags.get(NO_FAIL_ON_ASSERT);
    const evaluator = this.engine.evaluator(flags.get(OPTIMIZE), observer);
    const outcome = evaluator.run(scope, { stopOnAssertion: flags.get(STOP_ON_ERROR) && !isLenient });
    const body = this.engine.programOf(scope.module, false).scopes.get(scope)!;
    const language = flags.get(LANGUAGE) ?? unit.module.language;
    const phrasing = { locale, language, findFile: fileFinder(unit) };
    return outcomeErrors(isLenient ? { ...outcome, failures: [] } : outcome, phrasing, body);
  }

  /** Whatever goes wrong in one test, the others still run. */
  private guarded<Result>(work: () => Result): Result | TestError[] {
    try {
      return work();
    } catch (error) {
      if (error instanceof UsageError) return [{ message: `This test cannot run: ${error.message}.`, places: [] }];
      return failureFrom(error, this.project.root).messages.map((message) => ({
        message: messageText(message),
        places: [],
      }));
    }
  }
}

interface Compiled {
  readonly linked: Linked;
  readonly flags: Arguments;
}
