// `catala interpret`: chooses the scopes to run, and their inputs.
import { testScopes } from "../../calculus/test-scopes";
import type { Linked } from "../../compiler/unit";
import type { Scope } from "../../resolve/declarations";
import { wantsTemplate, writeTemplates } from "../external";
import { EXIT, Failure } from "../failure";
import type { Command } from "../line/program";
import {
  CLOSURE_CONVERSION,
  CODE_COVERAGE,
  INPUT,
  KEEP_SPECIAL_OPS,
  LCALC,
  MODULE_OPTIONS,
  MONOMORPHIZE_TYPES,
  NO_TYPING,
  OPTIMIZATION_OPTIONS,
  QUIET,
  SCOPES,
  TRACE,
} from "../options";
import { ScopeRunner, TRACE_DISABLED } from "../scope-runner";
import { scopesOf, type Session } from "../session";

export const interpret: Command<Session> = {
  operands: "FILE",
  description:
    "Runs the scopes named with -s, in that order, or else those marked #[test]. A scope that fails does not stop the next ones. FILE may be - for the standard input.",
  options: [
    SCOPES,
    INPUT,
    QUIET,
    ...MODULE_OPTIONS,
    ...OPTIMIZATION_OPTIONS,
    CODE_COVERAGE,
    LCALC,
    CLOSURE_CONVERSION,
    MONOMORPHIZE_TYPES,
    KEEP_SPECIAL_OPS,
    NO_TYPING,
  ],

  async run(session) {
    checkEvaluatorFlags(session);
    const inputsFor = session.args.has(INPUT) ? (await import("../json-input")).readJsonInput(session) : undefined;
    const linked = session.link();
    const { module } = linked.unit;
    if (wantsTemplate(session, module)) {
      const { externalTemplate } = await import("../../evaluate/external-template");
      return writeTemplates(session, module, [{ suffix: ".js", text: externalTemplate(module) }]);
    }
    const scopes = inputsFor ? [scopeForInput(session, linked)] : chosenScopes(session, linked);
    const runner = new ScopeRunner(session, linked.unit);
    const verdicts = scopes.map((scope) => runner.run(scope, inputsFor?.(scope)));
    return verdicts.includes(false) ? EXIT.error : EXIT.success;
  },
};

/** These flags change nothing here, but a test that Catala 1.2.1 would refuse must not pass. */
function checkEvaluatorFlags({ args, printer }: Session): void {
  if (args.get(LCALC) && args.get(CODE_COVERAGE)) throw new Failure("--code-coverage cannot be used with --lcalc.");
  if (!args.get(LCALC) && (args.get(CLOSURE_CONVERSION) || args.get(MONOMORPHIZE_TYPES)))
    throw new Failure("--closure-conversion and --monomorphize-types need --lcalc. Add it, or leave them out.");
  if (args.get(CLOSURE_CONVERSION) && args.get(TRACE) !== undefined) printer.warn(TRACE_DISABLED);
}

function chosenScopes(session: Session, { unit, program }: Linked): Scope[] {
  const names = session.args.get(SCOPES);
  if (names.length > 0) return names.map((name) => session.scope(unit.module, name));
  const tests = testScopes(program);
  if (tests.length === 0) session.printer.warn(noTestScopes(scopesOf(unit.module).filter((scope) => scope.isPublic)));
  return tests;
}

function noTestScopes(scopes: readonly Scope[]): string {
  return [
    "The program defines no test scopes.",
    "Please specify option --scope to explicit what to execute or mark scopes in the program with the #[test] attribute.",
    ...(scopes.length > 0
      ? [`The program defines the following scopes: ${scopes.map(({ name }) => name).join(" ")}`]
      : []),
  ].join("\n");
}

function scopeForInput(session: Session, { unit: { module } }: Linked): Scope {
  const [name, ...others] = session.args.get(SCOPES);
  if (others.length > 0)
    throw new Failure("--input gives the inputs of one scope, but several were named. Keep one --scope.");
  if (name !== undefined) return session.scope(module, name);
  const scopes = scopesOf(module);
  const candidates = scopes.filter((scope) => scope.isPublic);
  if (candidates.length === 1) return candidates[0]!;
  if (scopes.length === 0) throw new Failure("The program has no scope to give these inputs to.");
  throw new Failure(
    `Say with --scope which scope these inputs are for: ${scopes.map((scope) => scope.name).join(", ")}.`,
  );
}
