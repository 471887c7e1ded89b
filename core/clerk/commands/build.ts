import { EXIT, Failure } from "../../catala/failure";
import type { Command } from "../../catala/line/program";
import { unknownName } from "../../catala/session";
import { characters } from "../../report/document";
import type { Message } from "../../report/message";
import { planFiles, planTargets } from "../build/requests";
import { autotestOf, building, execute } from "../building";
import { AUTOTEST, BUILD_OPTIONS, CODE_COVERAGE } from "../options";
import { targetNamed } from "../selection";
import type { ClerkSession } from "../session";

export const build: Command<ClerkSession> = {
  operands: "[TARGET|FILE]…",
  description:
    "Translates each target of clerk.toml to its languages, and exports the result with all that it needs. With no argument, builds default_targets, or else all targets. " +
    "An argument may also be one generated file, named from the root (src/c/Tax.o, tests/ocaml/test_tax.exe), or a module or Catala file, which is only checked.",
  options: [AUTOTEST, CODE_COVERAGE, ...BUILD_OPTIONS],

  run(session) {
    session.prepare();
    const { operands } = session.args;
    return buildAndReport(session, operands.length > 0 ? operands : defaultTargets(session));
  },
};

export function buildAndReport(session: ClerkSession, wanted: readonly string[]): Promise<number> {
  const names = [...new Set(wanted)];
  const targets = names.flatMap((name) => targetNamed(session, name) ?? []);
  const others = names.filter((name) => !targetNamed(session, name)).map((name) => fromRoot(session, name));
  return building(session, async (sources) => {
    // Two plans, because --autotest must not reach what a target exports.
    const exported = planTargets(sources, targets);
    const single = planFiles(sources, others, session.args.get(AUTOTEST) ? autotestOf(session) : undefined);
    await execute(session, exported.plan);
    await execute(session, single.plan);
    const lines = [
      ...targets.map(({ name }, index) => `[${name}] → ${session.shown(exported.directories[index]!)}`),
      ...single.files.map((file) => session.shown(file)),
    ];
    session.printer.report(success(lines));
    return EXIT.success;
  });
}

function defaultTargets(session: ClerkSession): readonly string[] {
  const { defaultTargets, targets } = session.project.configuration;
  const names = targets.map(({ name }) => name);
  const unknown = defaultTargets.filter((name) => !names.includes(name));
  if (unknown.length > 0) throw unknownName(`Unknown default targets: ${unknown.join(", ")}`, unknown[0]!, names);
  if (names.length === 0)
    throw new Failure("There is nothing to build. Add a [[target]] to clerk.toml, or name a file to generate.");
  return defaultTargets.length > 0 ? defaultTargets : names;
}

/** A file that exists is named from the user's directory; one to be generated, from the root. */
function fromRoot(session: ClerkSession, written: string): string {
  const path = session.pathOf(written);
  return session.host.kindOf(path) === "file" ? session.fileOf(path) : written;
}

function success(lines: readonly string[]): Message {
  const head =
    lines.length > 0 ? "Build successful. The targets can be found in the following files:" : "Build successful";
  return {
    level: "result",
    parts: [head, ...lines.map((line) => `    ${line}`)].map((line) => ({ kind: "line", content: characters(line) })),
  };
}
