import { describe, expect, test } from "vitest";
import { code, cram, serve } from "./support";

const rate = (amount) => `# Article 1\n${code(`scope Rate:\n  definition amount equals ${amount}`)}`;
const check = (name, value, expected) =>
  code(
    `#[test]\ndeclaration scope ${name}:\n  output x content money\nscope ${name}:\n  definition x equals ${value}\n  assertion x = ${expected}`,
  );
const shown = (amount) => `┌─[RESULT]─ A ─\n│ x = ${amount}\n└─\n`;
const AMOUNT = "(output of Law.Rate).amount";

const PROJECT = {
  "clerk.toml":
    '[project]\ninclude_dirs = ["src"]\n[[target]]\nname = "t"\nmodules = ["Law"]\ntests = ["tests/b.catala_en"]\n',
  "src/law.catala_en":
    "> Module Law\n```catala-metadata\ndeclaration scope Rate:\n  output amount content money\n```\n> Include: rate.catala_en\n",
  "src/rate.catala_en": rate("$1"),
  "tests/a.catala_en": `> Using Law\n${check("A", AMOUNT, "$1")}`,
  "tests/b.catala_en": check("B", "$2", "$2"),
};
const [A, B] = ["tests/a.catala_en#scope:A", "tests/b.catala_en#scope:B"];

describe("problems", () => {
  test("an included file is checked through the file that includes it, unsaved text first", async () => {
    const { ask, type } = serve(PROJECT);
    expect(await ask("problems.ofProject")).toEqual([]);
    type("src/rate.catala_en", rate("true"));
    const problems = await ask("problems.ofFile", { file: "src/rate.catala_en" });
    expect(problems).toMatchObject([
      { severity: "error", place: { file: "src/rate.catala_en", line: 4, headings: ["Article 1"] } },
    ]);
    expect(await ask("problems.ofProject")).toEqual(problems);
    expect(await ask("problems.ofFile", { file: "src/law.catala_en" })).toEqual([]);
    type("src/rate.catala_en", undefined);
    expect(await ask("problems.ofProject")).toEqual([]);
  });

  test("settings, missing modules and misnamed files have a place and a sentence in the user's language", async () => {
    const files = {
      "clerk.toml": "[project]\ninclude_dir = []\n",
      "a.catala_en": "\n> Using Gone\n",
      "b.catala_en.txt": "",
    };
    const problems = await serve(files, { locale: "fr" }).ask("problems.ofProject");
    expect(problems.map(({ place }) => `${place.file}:${place.line}`)).toEqual([
      "a.catala_en:2",
      "b.catala_en.txt:1",
      "clerk.toml:2",
    ]);
    expect(problems[2].message).toContain("n’est pas un réglage");
  });

  test("the project can be checked a little at a time", async () => {
    const files = Object.fromEntries(["a", "b", "c"].map((name) => [`${name}.catala_en`, `> Using No${name}\n`]));
    const { ask, disk } = serve(files);
    let clock = 0;
    disk.now = () => (clock += 1000);
    const slices = [await ask("problems.someOfProject", { from: 0 })];
    while (slices.at(-1).next) slices.push(await ask("problems.someOfProject", { from: slices.at(-1).next }));
    expect(slices.map(({ problems }) => problems.length)).toEqual([0, 0, 1, 1, 1]);
    expect(slices.flatMap(({ problems }) => problems)).toEqual(await ask("problems.ofProject"));
  });

  test("files that include each other are reported", async () => {
    const { ask } = serve({ "a.catala_en": "> Include: b.catala_en\n", "b.catala_en": "> Include: a.catala_en\n" });
    expect((await ask("problems.ofProject")).length).toBeGreaterThan(0);
  });
});

describe("runs", () => {
  test("only what an edit can affect runs again", async () => {
    const { ask, run, type, disk } = serve(PROJECT);
    expect(await run()).toMatchObject({ verdicts: { [A]: true, [B]: true }, started: [A, B] });
    expect(await run()).toMatchObject({ verdicts: { [A]: true, [B]: true }, started: [] });
    type("src/rate.catala_en", rate("$5"));
    expect(await ask("tests.affected", { files: ["src/rate.catala_en"] })).toEqual(["tests/a.catala_en"]);
    expect(await run()).toMatchObject({ verdicts: { [A]: false, [B]: true }, started: [A] });
    type("src/rate.catala_en", undefined);
    expect((await run()).verdicts[A]).toBe(true);
    disk.writeText("/project/src/rate.catala_en", rate("$6"));
    expect((await run()).verdicts[A]).toBe(false);
  });

  test("a module that goes, or is no longer included, is noticed", async () => {
    const { ask, run, disk, type } = serve(PROJECT);
    const broken = { "tests/a.catala_en#scope:compilation": false, [B]: true };
    await run();
    type("clerk.toml", "");
    expect((await run()).verdicts).toEqual(broken);
    type("clerk.toml", undefined);
    await run();
    disk.remove("/project/src/law.catala_en");
    expect(await ask("tests.affected", { files: ["src/law.catala_en"] })).toEqual(["tests/a.catala_en"]);
    expect((await run()).verdicts).toEqual(broken);
    expect((await run({ ids: [A] })).verdicts).toEqual({ "tests/a.catala_en#scope:compilation": false });
  });

  test.each([
    [{ ids: [B] }, [B]],
    [{ files: ["tests"] }, [A, B]],
    [{ target: "t" }, [B]],
    [{ ids: [] }, []],
  ])("%j selects %j", async (selection, ids) => {
    expect(Object.keys((await serve(PROJECT).run(selection)).verdicts)).toEqual(ids);
  });

  test("broken settings are told of, and the tests that can run do", async () => {
    const { progress, verdicts } = await serve({ ...PROJECT, "clerk.toml": "[project\n" }).run();
    expect([progress("faulty-settings")[0].problem.place.file, verdicts[B]]).toEqual(["clerk.toml", true]);
  });

  test("a stopped run ends at the next test", async () => {
    const service = serve(PROJECT, {
      isStopped: () => service.sent.some(({ progress }) => progress?.kind === "result"),
    });
    expect(await service.run()).toMatchObject({ failure: { kind: "stopped" }, started: [A] });
  });
});

describe("accepting", () => {
  const scope = code(`declaration scope A:\n  output x content money\nscope A:\n  definition x equals ${AMOUNT}`);
  const text = (first, second) =>
    `> Using Law\n${scope}${cram("test-scope A", first)}Prose  \n${cram("test-scope A", second)}`;
  const file = "tests/a.catala_en";

  async function failing() {
    const service = serve({ ...PROJECT, [file]: text("old\n", "") });
    const { index, fingerprint } = (await service.run()).results[1];
    return {
      ...service,
      accept: () => service.ask("tests.withNewOutputs", { blocks: [{ file, index, fingerprint }] }),
    };
  }

  test("changes that block alone", async () => {
    expect(await (await failing()).accept()).toEqual([
      { file, before: text("old\n", ""), after: text("old\n", shown("$1.00")) },
    ]);
  });

  test.each([
    ["its file", file, `${text("old\n", "")}More prose\n`],
    ["the law, and so the output,", "src/rate.catala_en", rate("$9")],
  ])("is refused if %s has changed since the run", async (_, changed, content) => {
    const { type, accept } = await failing();
    type(changed, content);
    expect(await accept()).toMatchObject({ kind: "out-of-date" });
  });
});

describe("what a cram command may write", () => {
  const writes = async (option, trusted) => {
    const service = serve({ "a.catala_en": check("A", "$1", "$1") + cram(option) }, { trusted });
    const { progress } = await service.run();
    expect(service.disk.list("/project").map(({ name }) => name)).toEqual(["a.catala_en"]);
    return [
      service.sent.filter(({ kind }) => kind === "write").map(({ file }) => file),
      progress("file-ended")[0].needsTrust,
    ];
  };

  test.each(["python -o out.txt", "interpret --trace=out.txt"])(
    "`%s` needs trust, and goes through the main process",
    async (option) => {
      expect(await writes(option, false)).toEqual([[], true]);
      expect(await writes(option, true)).toEqual([["out.txt"], false]);
    },
  );

  test("nothing outside the project, even with trust", async () => {
    expect(await writes("interpret --trace=../out.txt", true)).toEqual([[], false]);
  });
});

test.each([
  [false, 2],
  [true, 0],
])("on Windows, with trusted = %s, naming a network share gives %i problems", async (trusted, count) => {
  const files = { "clerk.toml": '[project]\ninclude_dirs = ["/server/share"]', "a.catala_en": "> Using Shared\n" };
  const { ask, disk } = serve(files, { root: "C:/project", trusted });
  disk.writeText("/server/share/shared.catala_en", "> Module Shared\n");
  expect(await ask("problems.ofProject")).toHaveLength(count);
});
