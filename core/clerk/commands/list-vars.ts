import { join } from "pathe";
import { EXIT } from "../../catala/failure";
import type { Command } from "../../catala/line/program";
import { buildVariables } from "../build/variables";
import type { ClerkSession } from "../session";

export const listVars: Command<ClerkSession> = {
  operands: "",
  description:
    "Lists the variables that builds use, with the values that [variables] in clerk.toml and --vars give them.",
  options: [],

  run(session) {
    session.prepare();
    const { context, printer, project } = session;
    const variables = buildVariables(
      project.variables,
      project.compilerOptions,
      join(project.buildDirectory, "libcatala"),
      context.isWindows ?? false,
    );
    printer.note("Defined variables:");
    for (const name of Object.keys(variables).sort())
      printer.print(`${name}=${JSON.stringify(variables[name]!.join(" "))}\n`);
    return EXIT.success;
  },
};
