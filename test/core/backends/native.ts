// Compiles and runs a program that calls C or OCaml code by hand, as a user of a built target does.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import type { Backend } from "../../../core/backends/backend";
import { C_TOOLCHAIN } from "../../../core/backends/c/toolchain";

/** The default flags, under which any warning is an error, and the sanitizers. */
export const SANITIZED_C_FLAGS = [
  ...C_TOOLCHAIN.variables.CFLAGS!,
  "-fsanitize=address,undefined",
  "-fno-sanitize-recover=all",
];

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
