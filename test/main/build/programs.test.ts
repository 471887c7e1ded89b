import { expect, test } from "vitest";
import { MemoryHost } from "../../../core/host/memory";
import { runTestPrograms } from "../../../main/build/test-programs";
import { toolchainPlaces } from "../../../main/build/toolchain-host";

async function tested(names: string[], program: (names: string[]) => { status: number; stderr: string }) {
  const host = new MemoryHost();
  host.programs.set("tests", ([, ...named]) => ({ stdout: "", ...program(named.length > 0 ? named : names) }));
  const programs = [{ arguments: ["tests"], file: "t.catala_en", scopes: names.map((name) => ({ name })) }];
  return runTestPrograms({ programs, directory: "/" }, host, () => {});
}

const passing = (names: string[]) =>
  names.map((name) => `\x1b[32m[RESULT]\x1b[m Scope ${name} executed successfully.\r\n`).join("");

test("every scope gets a verdict, however many follow a failure", async () => {
  const names = Array.from({ length: 350 }, (_, index) => `S${index}`);
  const { passed, failures } = await tested(names, (named) => {
    const failing = named.findIndex((name) => ["S0", "S200", "S349"].includes(name));
    if (failing < 0) return { status: 0, stderr: passing(named) };
    return { status: 1, stderr: `${passing(named.slice(0, failing))}\x1b[1;31m[ERROR]\x1b[m ${named[failing]}\n` };
  });
  expect(passed).toBe(347);
  expect(failures).toEqual(["S0", "S200", "S349"].map((name) => ({ name, output: `[ERROR] ${name}` })));
});

test("neither a silent program nor one that fails as it ends has passed", async () => {
  expect((await tested(["A", "B"], () => ({ status: 0, stderr: "" }))).passed).toBe(0);
  expect((await tested(["A", "B"], (named) => ({ status: 139, stderr: passing(named) }))).failures).toHaveLength(1);
});

test("toolchains are looked for where their installers put them", () => {
  expect(toolchainPlaces("darwin", { PATH: "/usr/bin" }, "/Users/zoé")).toMatchObject({
    PATH: "/opt/homebrew/bin:/usr/local/bin:/usr/bin:/Users/zoé/.opam/default/bin",
    CPATH: "/opt/homebrew/include:/usr/local/include",
  });
  expect(toolchainPlaces("win32", { Path: "C:\\Windows" }, "")).toEqual({
    Path: "C:\\Windows;C:\\msys64\\ucrt64\\bin",
  });
});
