// What the core plans for the Build view, and when it wants the user's trust first.
import { describe, expect, test } from "vitest";
import { metadata, testScope } from "../../support/commands";
import { code, serve } from "./support";

const SCRATCH = "/user data/build";

const target = (more = "") =>
  `[[target]]\nname = "t"\nmodules = ["Tax"]\ntests = ["tests"]\nbackends = ["c", "python"]\n${more}\n`;

function project(settings: string, files = {}, options = {}) {
  const served = serve(
    {
      "clerk.toml": settings,
      "tax.catala_en": "> Module Tax\n",
      "tests/sum.catala_en": code(testScope("Sum", "1 + 1", "2")),
      ...files,
    },
    options,
  );
  return {
    ...served,
    build: () => served.ask("build.planTarget", { target: "t", scratch: SCRATCH }),
    testIn: (backend: string) => served.ask("build.planTests", { target: "t", backend, scratch: SCRATCH }),
    clean: () => served.ask("build.planClean"),
  };
}

const needs = (reason: string, name: string) => ({ kind: "needs-trust", reason, name });

describe("trust", () => {
  test("is needed for a variable only when a program that it governs would run", async () => {
    const variables = '[variables]\nCFLAGS = "-fplugin=./mine.so"\n';
    const { build, testIn } = project(target() + variables);
    expect([(await build()).kind, (await testIn("python")).kind]).toEqual(["planned", "planned"]);
    expect(await testIn("c")).toEqual(needs("variable", "CFLAGS"));
    expect(await project(target("include_objects = true") + variables).build()).toEqual(needs("variable", "CFLAGS"));
    expect((await project(target() + variables, {}, { trusted: true }).testIn("c")).kind).toBe("planned");
  });

  test("is needed to run another run-time library", async () => {
    const { testIn } = project(`${target()}[variables]\nCATALA_RUNTIME = "mine"`);
    expect(await testIn("python")).toEqual(needs("variable", "CATALA_RUNTIME"));
  });

  test("is needed to run an external module, and not to export it", async () => {
    const { build, testIn } = project(`[project]\ninclude_dirs = ["."]\n${target()}`, {
      "tax.catala_en": `> Module Tax external\n${metadata("declaration rate content integer")}`,
      ...{ "tax.py": "", "tax.c": "", "tax.h": "", "tax.js": "throw new Error('It ran.')" },
      "tests/sum.catala_en": `> Using Tax\n${code(testScope("Sum", "Tax.rate", "2"))}`,
    });
    expect((await build()).plan.commands).toEqual([]);
    expect(await testIn("python")).toEqual(needs("external-module", "Tax"));
  });

  test("is never needed for a rule, which no plan of the view runs", async () => {
    const rule = '[[rule]]\nbackend = "c"\nin_exts = ["c"]\nout_exts = ["o"]\ncommandline = ["./mine"]';
    const { plan } = await project(target("include_objects = true") + rule).build();
    expect([...new Set(plan.commands.map((command) => command.arguments[0]))]).toEqual(["cc"]);
  });

  test.each(["build_dir", "target_dir"])("is needed when %s leads outside the project", async (key) => {
    const settings = `[project]\n${key} = "../elsewhere"\n${target()}`;
    const { build, clean } = project(settings);
    expect([await build(), await clean()]).toEqual(Array(2).fill(needs("outside-folder", "/elsewhere")));
    expect((await project(settings, {}, { trusted: true }).build()).kind).toBe("planned");
  });

  test("decides whether programs are made and run in the project or in the app's own folder", async () => {
    const places = async (trusted: boolean) => {
      const { plan, directory } = await project(target(), {}, { trusted }).testIn("c");
      return [plan.buildDirectory, directory];
    };
    expect(await places(false)).toEqual([SCRATCH, SCRATCH]);
    expect(await places(true)).toEqual(["/project/_build", "/project"]);
  });
});

test("each scope comes with what the interpreter makes of it", async () => {
  const more = { "tests/sum.catala_en": code(testScope("Wrong", "1", "2") + testScope("Right", "1", "1")) };
  const [{ scopes }] = (await project(target(), more).testIn("python")).programs;
  expect(scopes.map(({ name, interpreter }) => `${name} ${interpreter}`)).toEqual(["Wrong fails", "Right passes"]);
});

test("a target's mistakes are told in the interface's language, and lead to the settings", async () => {
  const { build, testIn } = project(
    target().replace('"Tax"', '"Taxe"').replace('"tests"]', '"essais"]'),
    {},
    { locale: "fr" },
  );
  const failed = (words: string) => ({
    kind: "failed",
    inSettings: true,
    message: { fr: expect.stringContaining(words) },
  });
  expect(await build()).toMatchObject(failed("Vouliez-vous dire Tax"));
  expect((await build()).message.en).toContain("Did you mean Tax");
  expect(await testIn("c")).toMatchObject(failed("ni un dossier ni un fichier Catala"));
});

test("a folder that cannot be read is a problem and a failed test, and is not built around", async () => {
  const { disk, ask, run, testIn } = project(target(), { "tests/closed/more.catala_en": "" });
  disk.forbidden.add("/project/tests/closed");
  expect(await ask("problems.ofProject")).toMatchObject([{ severity: "error", place: { file: "tests/closed" } }]);
  expect((await run()).verdicts).toEqual({
    "tests/sum.catala_en#scope:Sum": true,
    "tests/closed#scope:compilation": false,
  });
  expect(await testIn("c")).toMatchObject({ kind: "disk", message: expect.stringContaining("tests/closed") });
});
