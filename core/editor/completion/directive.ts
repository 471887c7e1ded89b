// Completion outside code: the lines that start with `>`, and the command of a cram test.
import { dirname, relative } from "pathe";
import type { SourceFile } from "../../source/source-file";
import type { Analysis } from "../analysis";
import { scopesOf } from "../visible";
import { type Completions, narrow, type Option } from "./option";

const ENGLISH = { using: "Using", include: "Include:" };
const DIRECTIVES = { en: ENGLISH, pl: ENGLISH, fr: { using: "Usage de", include: "Inclusion:" } };
const COMMANDS = ["test-scope", "interpret", "typecheck", "exceptions", "proof"];

/** `line` runs up to the cursor. */
export function completeDirective(
  analysis: Analysis,
  file: SourceFile,
  offset: number,
  line: string,
): Completions | undefined {
  const { using, include } = DIRECTIVES[file.language];
  const others = (): SourceFile[] => analysis.allSources().filter(({ path }) => path !== file.path);
  const rest = line.slice(1).trimStart();
  const argument = (directive: string): string | undefined =>
    new RegExp(`^${directive.replace(":", "\\s*:")}\\s+(\\S*)$`).exec(rest)?.[1];
  const offer = (typed: string, options: Option[]): Completions => ({
    start: offset - typed.length,
    ...narrow(options),
  });

  const module = argument(using);
  if (module !== undefined) {
    const used = new Set(
      file.parts.flatMap((part) => (part.kind === "using" && part.end < offset ? part.name.text : [])),
    );
    const options = others().flatMap((other): Option[] => {
      const label = moduleName(other);
      return label && !used.has(label) ? [{ label, kind: "module", detail: other.name }] : [];
    });
    return offer(module, options);
  }
  const path = argument(include);
  if (path !== undefined) {
    const includable = others().filter((other) => !moduleName(other));
    return offer(
      path,
      includable.map((other) => ({ label: relative(dirname(file.path), other.path), kind: "file" })),
    );
  }
  const words = [using, include, "Module"].filter((word) => word.toLowerCase().startsWith(rest.toLowerCase()));
  return words.length > 0
    ? offer(
        rest,
        words.map((label) => ({ label, kind: "keyword" })),
      )
    : undefined;
}

export function completeCommand(
  analysis: Analysis,
  file: SourceFile,
  offset: number,
  line: string,
): Completions | undefined {
  const scope = /\s(?:test-scope |--scope[= ]|-s )(\S*)$/.exec(line)?.[1];
  if (scope !== undefined) {
    const scopes = scopesOf(analysis.unitOf(file.path).module);
    return {
      start: offset - scope.length,
      ...narrow(scopes.map(({ name, doc }) => ({ label: name, kind: "scope", doc }))),
    };
  }
  const command = /^\$\s*catala\s+(\S*)$/.exec(line)?.[1];
  if (command === undefined) return undefined;
  return { start: offset - command.length, ...narrow(COMMANDS.map((label) => ({ label, kind: "keyword" }))) };
}

function moduleName(file: SourceFile): string | undefined {
  return file.parts.find((part) => part.kind === "module")?.name.text;
}
