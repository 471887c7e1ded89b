import { basename, dirname, isAbsolute, join } from "pathe";
import type { Unit } from "../../compiler/unit";
import { standardImports } from "../../stdlib/library";
import { EXIT } from "../failure";
import { repeatable, valued } from "../line/option";
import type { Command } from "../line/program";
import { MODULE_OPTIONS, NO_STDLIB } from "../options";
import { type Session, stemOf } from "../session";

const PREFIX = valued("--prefix", "DIR", "Put DIR before each relative path.");
const SUBDIRECTORY = valued("--subdir", "DIR", "Put DIR before each file's name.");
const EXTENSIONS = repeatable("-e --extension", "EXT", "List each file under its module's name, with this extension.");

export const depends: Command<Session> = {
  operands: "[FILE]…",
  description:
    "Prints on one line the modules that the files need and the files themselves, each after those that it uses.",
  options: [PREFIX, SUBDIRECTORY, EXTENSIONS, ...MODULE_OPTIONS],

  run(session) {
    const { args, engine, printer } = session;
    printer.note("catala: 'depends' is deprecated, since clerk finds dependencies by itself");
    const ordered = new Map<string, Unit>();
    const visit = (unit: Unit): void => {
      const { module } = unit;
      if (ordered.has(module.file.path)) return;
      const implicit = module.isStandard || args.get(NO_STDLIB) ? [] : standardImports(module.language);
      for (const used of [...implicit.map(([, name]) => engine.compiler.loadStandard(name)), ...unit.imports])
        visit(used);
      ordered.set(module.file.path, unit);
    };
    for (const operand of args.operands) {
      const unit = session.load(operand);
      session.reportDiagnostics(unit.check().diagnostics.filter(({ severity }) => severity === "error"));
      visit(unit);
    }
    printer.print(`${[...ordered.values()].flatMap((unit) => pathsOf(unit, session)).join(" ")}\n`);
    return EXIT.success;
  },
};

function pathsOf({ module }: Unit, { args }: Session): string[] {
  const { name } = module.file;
  const directory = join(isAbsolute(name) ? "" : (args.get(PREFIX) ?? ""), dirname(name), args.get(SUBDIRECTORY) ?? "");
  const stem = module.name ?? basename(stemOf(name));
  const files = args.get(EXTENSIONS).map((extension) => `${stem}.${extension.replace(/^\./, "")}`);
  return (files.length > 0 ? files : [basename(name)]).map((file) => join(directory, file));
}
