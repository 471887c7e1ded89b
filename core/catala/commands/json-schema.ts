import { jsonSchema } from "../../report/json/schema";
import { EXIT, Failure } from "../failure";
import type { Command } from "../line/program";
import { MODULE_OPTIONS, REQUIRED_SCOPE } from "../options";
import type { Session } from "../session";

export const jsonSchemaCommand: Command<Session> = {
  operands: "FILE",
  description:
    "Prints two JSON schemas: that of what `interpret --input` reads for a scope, and that of what `interpret -F json` prints.",
  options: [REQUIRED_SCOPE, ...MODULE_OPTIONS],

  run(session) {
    const schema = jsonSchema(session.scope(session.check().module, session.args.get(REQUIRED_SCOPE)));
    if ("error" in schema) throw new Failure([schema.error]);
    session.printer.print(schema.text);
    return EXIT.success;
  },
};
