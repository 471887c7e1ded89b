// The `--input` option: where its JSON comes from, and the inputs that it gives to a scope.
import { Externals } from "../evaluate/externals";
import { Halt } from "../evaluate/machine";
import { spelledAsOnDisk } from "../host/file-names";
import type { Host } from "../host/host";
import { type ExternalReader, readInputs } from "../report/json/input";
import { parseJson } from "../report/json/parse";
import { messageText } from "../report/message";
import { runTimeErrorMessage } from "../report/outcome";
import type { Scope } from "../resolve/declarations";
import { decodeCodePage, encodeCodePage } from "../source/code-pages";
import { languageOfPath } from "../source/language";
import { Failure } from "./failure";
import { UsageError } from "./line/option";
import { INPUT, LANGUAGE, NAME } from "./options";
import type { Inputs } from "./scope-runner";
import type { Session } from "./session";

/** Reads the JSON at once, so that a mistake in it is told before the program is compiled. */
export function readJsonInput(session: Session): (scope: Scope) => Inputs {
  const given = session.args.get(INPUT)!;
  const text = textAt(session, given);
  const parsed = parseJson(text ?? given);
  if ("error" in parsed) {
    const isFileName = text === undefined && !/^\s*[{[]/.test(given);
    throw new UsageError(`option '--input': ${isFileName ? `no '${given}' file` : `invalid JSON: ${parsed.error}`}`);
  }
  return (scope) => {
    const result = readInputs(scope, parsed.json, externalReader(session.host));
    if ("error" in result) throw new Failure([result.error]);
    return result.inputs;
  };
}

/** Nothing if the argument is the JSON itself. */
function textAt(session: Session, given: string): string | undefined {
  const { args, context, host } = session;
  const isPolish = (languageOfPath(args.get(NAME) ?? args.operands[0]!) ?? args.get(LANGUAGE)) === "pl";
  if (given === "-") {
    if (args.operands[0] === "-")
      throw new UsageError("the program and --input cannot both come from the standard input");
    // The extension picks the code page of a text that is not Unicode.
    return context.readInput(session.pathOf(`-stdin-${isPolish ? ".catala_pl" : ""}`));
  }
  const path = spelledAsOnDisk(host, session.pathOf(given));
  const text = host.kindOf(path) === "file" ? host.readText(path) : undefined;
  // A host goes by the file's extension, which tells no language here.
  return text !== undefined && isPolish && host.unusualEncoding?.(path) === "Windows-1252"
    ? decodeCodePage(encodeCodePage(text, "windows-1252")!, "windows-1250")
    : text;
}

export function externalReader(host: Host): ExternalReader {
  const externals = new Externals(host);
  return (external, json) => {
    try {
      return externals.literal(external, json);
    } catch (thrown) {
      throw thrown instanceof Halt && thrown.error ? new Error(messageText(runTimeErrorMessage(thrown.error))) : thrown;
    }
  };
}
