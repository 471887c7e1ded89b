import { EXIT } from "../failure";
import type { Command } from "../line/program";
import { OUTPUT } from "../options";
import { type Session, stemOf } from "../session";

export const makefile: Command<Session> = {
  operands: "FILE",
  description:
    "Writes a rule that tells Make that the program's LaTeX document depends on FILE and on the files that it includes. The default output is FILE with the extension .d.",
  options: [OUTPUT],

  run(session) {
    const unit = session.load();
    session.reportDiagnostics(unit.textDiagnostics.filter(({ severity }) => severity === "error"));
    const path = session.outputPath(unit, ".d");
    const targets = [path === undefined ? "stdout" : session.nameOf(path), `${stemOf(unit.module.file.name)}.tex`];
    const sources = joined([...new Set(unit.files.map(({ name }) => name))]);
    session.write(path, `${joined(targets)}:\\\n${sources}\n${sources}:`);
    return EXIT.success;
  },
};

function joined(names: readonly string[]): string {
  return names.map((name) => name.replace(/[ #:]/g, "\\$&").replaceAll("$", "$$$$")).join("\\\n");
}
