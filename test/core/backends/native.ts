// Compiles and runs C and OCaml: test programs, and programs that call generated code as a user of a built target does.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { afterAll, expect, onTestFinished } from "vitest";
import type { Backend, BackendName } from "../../../core/backends/backend";
import { C_TOOLCHAIN } from "../../../core/backends/c/toolchain";
import { carryOut, start } from "../../../core/clerk/build/carry-out";
import { planTests } from "../../../core/clerk/build/requests";
import type { Variables } from "../../../core/clerk/build/variables";
import { openProject } from "../../../core/clerk/project";
import { Scanner } from "../../../core/clerk/scanner";
import { Compiler } from "../../../core/compiler/compiler";
import { corePath } from "../../../core/host/node-paths";
import type { DiskProject } from "../../support/backends";

/** The default flags, under which any warning is an error, and the sanitizers. */
const SANITIZED_C_FLAGS = [
  ...C_TOOLCHAIN.variables.CFLAGS!,
  "-fsanitize=address,undefined",
  "-fno-sanitize-recover=all",
];

/** A test file's projects share it, so that the run-time libraries are compiled once. */
const buildDirectory = corePath(mkdtempSync(join(tmpdir(), "greffe-à bâtir-")));
afterAll(() => rmSync(buildDirectory, { recursive: true }));

/**
 * Builds a file's test program, C under the sanitizers, and gives a function that runs it. With `autotest`, it checks
 * its results against the interpreter's. Its output has no colours.
 */
export async function testProgram(
  { root, host }: DiskProject,
  backend: BackendName,
  file: string,
  { variables = {}, autotest = false }: { variables?: Variables; autotest?: boolean } = {},
) {
  const project = openProject(host, root, { buildDirectory, variables: { CFLAGS: SANITIZED_C_FLAGS, ...variables } });
  const sources = { project, compiler: new Compiler(host), scanner: new Scanner(host, root), host };
  const { plan, programs } = planTests(sources, [file], backend, autotest ? () => {} : undefined);
  const complaints: string[] = [];
  await carryOut(plan, host, { onOutput: (text) => complaints.push(text) }).catch((error) => {
    complaints.push(error.problem?.output ?? String(error));
  });
  expect(complaints.join("")).toBe("");
  const program = programs[0]!;
  return async (...words: string[]) => {
    const { status, stdout, stderr } = await start(
      { ...program, arguments: [...program.arguments, ...words] },
      root,
      host,
    );
    return { status, stdout, stderr: stripVTControlCharacters(stderr) };
  };
}

export function runtimeFiles(runtime: Backend["runtime"]): Record<string, string> {
  return Object.fromEntries(runtime.map(({ path, text }) => [path, text]));
}

/** OCaml's files are given in the order in which they link. The compiler must have nothing to say. */
export function runCaller(language: "c" | "ocaml", files: Record<string, string>, flags: string[] = []) {
  const cwd = mkdtempSync(join(tmpdir(), "greffe-caller-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const sources = Object.keys(files).filter((name) => !name.endsWith(".h"));
  const [program, ...words] =
    language === "c"
      ? ["cc", ...SANITIZED_C_FLAGS, ...flags, "-I.", ...sources, "-lgmp"]
      : ["ocamlfind", "ocamlopt", "-package", "zarith", "-linkpkg", ...flags, ...sources];
  const compiled = spawnSync(program!, [...words, "-o", "caller.exe"], { cwd, encoding: "utf8" });
  expect(compiled.error ?? compiled.stderr).toBe("");
  const { status, stdout, stderr } = spawnSync(join(cwd, "caller.exe"), { encoding: "utf8" });
  return { status, stdout, stderr };
}
