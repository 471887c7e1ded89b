// The commands that ask `catala` about one file, with the project's options.
import type { Command } from "../../catala/line/program";
import { REQUIRED_SCOPE, VARIABLE } from "../../catala/options";
import { BUILD_OPTIONS } from "../options";
import { fileNamed } from "../selection";
import type { ClerkSession } from "../session";

export const exceptions: Command<ClerkSession> = {
  operands: "FILE",
  description: "Runs `catala exceptions` with the project's options. FILE may also be a module's name.",
  options: [REQUIRED_SCOPE, VARIABLE, ...BUILD_OPTIONS],
  run: (session) => ask(session, "exceptions", `--variable=${session.args.get(VARIABLE)}`),
};

export const jsonSchema: Command<ClerkSession> = {
  operands: "FILE",
  description: "Runs `catala json-schema` with the project's options. FILE may also be a module's name.",
  options: [REQUIRED_SCOPE, ...BUILD_OPTIONS],
  run: (session) => ask(session, "json-schema"),
};

function ask(session: ClerkSession, ...words: readonly string[]): Promise<number> {
  session.prepare();
  return session.catala([
    ...words,
    `--scope=${session.args.get(REQUIRED_SCOPE)}`,
    "--",
    fileNamed(session, session.args.operands[0]!),
  ]);
}
