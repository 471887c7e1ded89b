// Compiles and runs a program held in a string, for the tests of what is printed about it.
import { expect } from "vitest";
import { Compiler } from "../../../core/compiler/compiler";
import { Evaluator } from "../../../core/evaluate/evaluator";
import { diagnosticMessages } from "../../../core/report/diagnostic";
import { render } from "../../../core/report/message";
import { failureMessages, resultMessage } from "../../../core/report/outcome";

const NO_FILES = {
  readText: () => undefined,
  kindOf: () => undefined,
  list: () => [],
  canonical: (path) => path,
  loadScript: () => ({}),
};
export const compiler = new Compiler(NO_FILES);

/** The code starts on line 2 of `law.catala_en`. */
export function block(code: string) {
  return "```catala\n" + code.replace(/^\n/, "").trimEnd() + "\n```\n";
}

export function link(text: string, language = "en") {
  return compiler.link(
    compiler.load({ path: `/law.catala_${language}`, text, directory: "/", includeDirectories: [] }),
  );
}

export function rendered(messages, style?) {
  return messages.map((message) => render(message, style)).join("");
}

/** A program without errors, and its scope `S`. */
export function compile(text: string, language = "en") {
  const linked = link(text, language);
  expect(linked.hasErrors ? rendered(diagnosticMessages(linked.diagnostics)) : "").toBe("");
  const scope = linked.unit.module.types.get("S");
  const run = (options?, observer?) =>
    new Evaluator((module) => linked.programOf(module), NO_FILES, observer).run(scope, options);
  return { linked, scope, run };
}

/** The results of the scope `S`, or why it has none. */
export function output(text: string, language = "en", style?) {
  const { scope, run } = compile(text, language);
  const outcome = run();
  const failures = failureMessages(outcome, language);
  return rendered(failures.length > 0 ? failures : [resultMessage(scope, outcome.outputs, language)], style);
}

/** A scope `S` with one output, `x`, whose expression starts at column 23 of line 5. */
export function scopeOf(type: string, expression: string, declarations = "") {
  return block(
    `declaration scope S:\n  output x content ${type}\nscope S:\n  definition x equals ${expression}\n${declarations}`,
  );
}

/** Lines written in a template, without its first line break. */
export function lines(text: string) {
  return text.slice(1);
}
