// Routes each request of the window, after checking its arguments. A group of channels is a file here and a line below.
import * as z from "zod";
import type { MethodName } from "../../core/service/contract";
import { failureOf, invalid } from "../../core/service/reply";
import type { ChannelName } from "../../preload/contract";
import type { Answer, Call } from "../channels";
import { appHandlers } from "./app";
import { buildHandlers } from "./build";
import { documentHandlers } from "./documents";
import { fileHandlers } from "./files";
import type { App, Handler } from "./handler";
import { projectHandlers } from "./project";
import { terminalHandlers } from "./terminal";
import { testHandlers } from "./tests";

const HANDLERS: { readonly [Name in ChannelName]: Handler<Name> } = {
  ...appHandlers,
  ...projectHandlers,
  ...fileHandlers,
  ...documentHandlers,
  ...testHandlers,
  ...buildHandlers,
  ...terminalHandlers,
};

export function answerFor(app: App): Answer {
  return async (request, call) => {
    try {
      return { ok: true, value: (await route(request, app, call)) ?? null };
    } catch (error) {
      return failureOf(error, app.locale(), app.log.write);
    }
  };
}

function route(request: Parameters<Answer>[0], app: App, call: Call): unknown {
  switch (request.kind) {
    case "dropped":
      // A file that the page made up has no path.
      if (request.path === "") throw invalid("not a file on disk");
      return app.projects.open(request.path).then(() => null);
    case "core":
      // The core checks both the name and the parameters.
      return app.projects.required.core.request(request.name as MethodName, request.args as never, call);
    case "call":
      if (!Object.hasOwn(HANDLERS, request.name)) throw invalid(request.name);
      return handle(request.name as ChannelName, request.args, app, call);
  }
}

function handle<Name extends ChannelName>(name: Name, args: unknown, app: App, call: Call): unknown {
  const handler: Handler<Name> = HANDLERS[name];
  const parsed = handler.args.safeParse(args);
  if (!parsed.success) throw invalid(`${name}: ${z.prettifyError(parsed.error)}`);
  return handler.answer(parsed.data, app, call);
}
