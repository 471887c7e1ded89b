// Small programs in memory, for the tests of checking and evaluating.
import { optimize } from "../../../core/calculus/optimize";
import { Compiler } from "../../../core/compiler/compiler";
import type { Linked } from "../../../core/compiler/unit";
import { Evaluator } from "../../../core/evaluate/evaluator";
import type { FileReader, ScriptLoader } from "../../../core/host/host";
import { MemoryHost } from "../../../core/host/memory";
import { printValue } from "../../../core/report/print-value";
import { describe } from "../../../core/report/wording/describe";
import type { Scope } from "../../../core/resolve/declarations";
import { positionOf, textOf } from "../../../core/source/position";

/** A main file's text, or several files of which the first is the main one. */
export type Files = string | Record<string, string>;

export function block(code: string, fence = "catala") {
  return `\`\`\`${fence}\n${code}\n\`\`\`\n`;
}

export function project(files: Files) {
  const named = typeof files === "string" ? { "main.catala_en": files } : files;
  const host = new MemoryHost();
  const compiler = new Compiler(host);
  const write = (name: string, text: string) => host.writeText(`/project/${name}`, text);
  const load = (name = Object.keys(named)[0]) =>
    compiler.load({ path: `/project/${name}`, directory: "/project", includeDirectories: [] });
  for (const [name, text] of Object.entries(named)) write(name, text);
  return { host, compiler, write, load };
}

export function linked(files: Files) {
  const { compiler, load, host } = project(files);
  return { ...compiler.link(load()), host };
}

export function errorsOf(files: Files) {
  const errors = linked(files).diagnostics.filter(({ severity }) => severity === "error");
  return errors.map(({ problem, spans }) => ({ kind: problem.kind, line: positionOf(spans[0]).startLine }));
}

/** Fails with the sentences of a program's errors, if it has any. */
export function scopeOf({ diagnostics, hasErrors, unit }: Linked, name = "S") {
  if (hasErrors)
    throw new Error(
      diagnostics
        .filter(({ severity }) => severity === "error")
        .map((each) => describe(each, "en"))
        .join("\n"),
    );
  return unit.module.types.get(name) as Scope;
}

/** Runs the scope `S`. Gives its results, its failed assertions, or its error and the text that this points at. */
export function outcomeOf(files: Files, { isOptimized = false } = {}) {
  const program = linked(files);
  const programOf: Linked["programOf"] = (module) =>
    isOptimized ? optimize(program.programOf(module)) : program.programOf(module);
  return summarize({ ...program, programOf }, program.host).text;
}

export function summarize(program: Linked, host: FileReader & ScriptLoader) {
  const scope = scopeOf(program);
  const { outputs, error, failures } = new Evaluator(program.programOf, host).run(scope);
  if (error) {
    const places = error.places.map((place) => ("start" in place ? textOf(place) : `line ${place.startLine}`));
    return { text: `${error.problem.kind} at ${places.join(", ")}`, problem: error.problem };
  }
  if (failures.length > 0)
    return { text: failures.map(({ assertion }) => `failed: ${textOf(assertion.span)}`).join("; ") };
  const printed = scope.outputs.map(
    ({ member }, index) => `${member.name} = ${printValue(outputs![index], member.type, "en").replace(/\s+/g, " ")}`,
  );
  return { text: printed.join("; ") };
}
