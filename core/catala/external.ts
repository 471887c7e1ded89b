// What commands share about external modules, which are declared in Catala and implemented in another language.
import { excerptOf } from "../report/excerpt";
import { plainError, plainResult } from "../report/message";
import type { Module } from "../resolve/declarations";
import { EXIT, Failure } from "./failure";
import { GEN_EXTERNAL, OUTPUT } from "./options";
import { type Session, stemOf } from "./session";

/** Tells whether a template is wanted. Fails unless `--gen-external` is given for an external module, and for no other. */
export function wantsTemplate({ args }: Session, module: Module): boolean {
  if (args.get(GEN_EXTERNAL) === module.isExternal) return module.isExternal;
  const name = module.name ?? module.file.name;
  const sentence = module.isExternal
    ? `${name} is an external module: it only declares what another language implements, so there is nothing to run or translate. Add --gen-external for a template of its implementation.`
    : `--gen-external writes the template of an external module, and ${name} is not marked as external.`;
  throw new Failure([plainError(sentence, module.span ? [excerptOf(module.span)] : [])]);
}

/** Writes `stem.template.EXT` for each file, or with `-o`, the first there and the others beside it. */
export function writeTemplates(
  session: Session,
  module: Module,
  files: readonly { readonly suffix: string; readonly text: string }[],
): number {
  const output = session.args.get(OUTPUT);
  if (output === "-") {
    session.printer.print(files[0]!.text);
    return EXIT.success;
  }
  const given = output === undefined ? undefined : session.pathOf(output);
  const stem = given === undefined ? `${stemOf(module.file.path)}.template` : stemOf(given);
  const names = files.map(({ suffix, text }, index) => {
    const path = index === 0 && given !== undefined ? given : stem + suffix;
    session.write(path, text);
    return `"${session.nameOf(path)}"`;
  });
  session.printer.report(plainResult(`Generated template external implementations: ${names.join(" ")}`));
  return EXIT.success;
}
