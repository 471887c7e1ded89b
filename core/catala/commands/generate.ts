// `catala c`, `java`, `python` and `ocaml`.
import { basename } from "pathe";
import type { BackendName } from "../../backends/backend";
import { backendNamed } from "../../backends/backends";
import { generateModule, interpreterResults } from "../../backends/generate";
import type { LoweringOptions } from "../../backends/lower/lower";
import type { NoOutputs } from "../../backends/lower/tests";
import type { Linked } from "../../compiler/unit";
import { excerptOf } from "../../report/excerpt";
import { type Message, plainWarning } from "../../report/message";
import type { Scope } from "../../resolve/declarations";
import { wantsTemplate, writeTemplates } from "../external";
import { EXIT } from "../failure";
import type { Command } from "../line/program";
import { AUTOTEST, CLOSURE_CONVERSION, MODULE_OPTIONS, OPTIMIZATION_OPTIONS, OUTPUT, TRACE } from "../options";
import { TRACE_DISABLED } from "../scope-runner";
import { type Session, stemOf } from "../session";

export function generateCommand(name: BackendName): Command<Session> {
  const backend = backendNamed(name);
  const [suffix] = backend.suffixes;
  return {
    operands: "FILE",
    description:
      `Translates one file to ${backend.title}. The default output is FILE with the extension ${suffix}; a header or a test program goes beside it. ` +
      "To get the run-time library and the modules that it uses as well, use `clerk build`.",
    options: [...MODULE_OPTIONS, OUTPUT, ...OPTIMIZATION_OPTIONS, AUTOTEST, CLOSURE_CONVERSION],

    run(session) {
      const linked = session.link();
      const { module } = linked.unit;
      if (wantsTemplate(session, module)) return writeTemplates(session, module, backend.template(module));
      const isUntraceable = session.args.get(TRACE) !== undefined && (name === "c" || name === "java");
      if (isUntraceable) session.printer.warn(TRACE_DISABLED);
      const path = session.outputPath(linked.unit, suffix);
      const stem = path && stemOf(path);
      const { files } = generateModule(backend, linked.program, {
        ...loweringOptions(session, linked),
        name: stem && basename(stem),
      });
      session.write(path, files[0]!.text);
      if (stem) for (const { suffix, text } of files.slice(1)) session.write(stem + suffix, text);
      return EXIT.success;
    },
  };
}

export function loweringOptions({ args, host, printer }: Session, linked: Linked): LoweringOptions {
  const warn = (scope: Scope, why: NoOutputs): void => printer.report(autotestWarning(scope, why));
  return {
    trace: args.get(TRACE) !== undefined,
    autotest: args.get(AUTOTEST) ? interpreterResults(linked, host, warn) : undefined,
  };
}

export function autotestWarning({ name, span }: Scope, why: NoOutputs): Message {
  const sentence =
    why === "fails"
      ? `Failed to interpret scope ${name}, so there is no result to check the generated code against. Its generated test will always fail: run the scope to see why.`
      : `Scope ${name} uses an external module that has no JavaScript implementation, so the interpreter has no result for it. Its generated test checks its own assertions only.`;
  return plainWarning(sentence, [excerptOf(span)]);
}
