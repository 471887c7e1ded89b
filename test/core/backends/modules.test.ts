// Generated modules among others: external ones, stale ones, and Python's trace.
import fs from "node:fs";
import { afterAll, describe, expect, test } from "vitest";
import { BACKEND_NAMES, diskProject } from "../../support/backends";
import { code, metadata, scope, testScope, unframed } from "../../support/commands";

const LABELS = `> Module Labels external
${metadata(`
declaration type Label: external
declaration structure Pair:
  data left content Label
  data right content Label
declaration joined content Label depends on pair content Pair, times content integer`)}`;

const project = diskProject({
  "labels.catala_en": LABELS,
  "user.catala_en": `> Using Labels\n${code(`
#[test] declaration scope Join:
  internal ab content Labels.Label
  output word content Labels.Label
scope Join:
  definition ab equals #[json = "\\"ab\\""] Labels.Label
  definition word equals Labels.joined of Labels.Pair { -- left: ab -- right: ab }, 2
  assertion word > ab and word = #[json = "\\"ababab\\""] Labels.Label`)}`,
});
const { catala, clerk, read, root, write } = project;
afterAll(project.remove);

describe("an external module", () => {
  const SUFFIXES = { c: [".c", ".h"], java: [".java"], ocaml: [".ml", ".mli"], python: [".py"] };

  test.each(BACKEND_NAMES)("has a template in %s that compiles, and fails when it is called", async (backend) => {
    const { stdout } = await catala(`${backend} --gen-external labels.catala_en`);
    for (const suffix of SUFFIXES[backend]) {
      expect(stdout).toContain(`"labels.template${suffix}"`);
      write(`${backend}/labels${suffix}`, read(`labels.template${suffix}`));
    }
    const { status, stderr } = await clerk(`run -b ${backend} user`);
    expect([status === 0, stderr]).toEqual([false, expect.stringContaining('"impossible" computation reached')]);
  });

  /** Each is the template, with the bodies written in order. */
  const IMPLEMENTATIONS = {
    python: {
      fail: /raise Impossible.*/g,
      type: [/class Label\(Value\):/, "$&\n    def __init__(self, text):\n        self.text = text\n"],
      bodies: [
        "return self.text == other.text",
        "return (self.text > other.text) - (self.text < other.text)",
        "return self.text",
        "return f'\"{self.text}\"'",
        "return cls(text[1:-1])",
        "return Label(pair.left.text + pair.right.text * int(times))",
      ],
    },
    java: {
      fail: /throw CatalaError.*/g,
      type: [/class Label .*/, "$&\nfinal String text;\nLabel(String text) { this.text = text; }"],
      bodies: [
        "return CatalaBool.of(text.equals(other.text));",
        "return text.compareTo(other.text);",
        "return text;",
        "return '\"' + text + '\"';",
        "return new Label(json.substring(1, json.length() - 1));",
        "return new Label(pair.left.text + pair.right.text.repeat(times.asInt()));",
      ],
    },
  };

  test.each(["python", "java"])("runs in %s once its template is filled in", async (backend) => {
    const { fail, type, bodies } = IMPLEMENTATIONS[backend];
    const template = (await catala(`${backend} --gen-external -o - labels.catala_en`)).stdout;
    write(`labels${SUFFIXES[backend][0]}`, template.replace(fail, () => bodies.shift()).replace(type[0], type[1]));
    expect((await clerk(`run -b ${backend} user`)).stdout).toBe("Join {\n  -- word: ababab\n}\n");
    const { status, stderr } = await clerk(`test -b ${backend} user.catala_en`);
    expect([status, unframed(stderr)]).toEqual([0, expect.stringContaining("checks its own assertions only")]);
  });
});

test.each(["java", "python"])("a module generated from other declarations is refused in %s", async (backend) => {
  const rates = (type, value) => `> Module Rates\n${metadata(`declaration base content ${type} equals ${value}`)}`;
  write("rates.catala_en", rates("integer", "1"));
  write("stale.catala_en", `> Using Rates\n${code(testScope("Stale", "Rates.base", "1"))}`);
  const run = await project.testPrograms(backend, ["stale.catala_en"]);
  expect((await run("stale.catala_en")).status).toBe(0);
  write("rates.catala_en", rates("money", "$1"));
  await clerk(`build ${backend}/Rates.${backend === "java" ? "class" : "py"}`);
  const { status, stderr } = await run("stale.catala_en");
  expect([status, stderr]).toEqual([1, expect.stringContaining("Rates was generated from another version")]);
});

test("Python generated with --trace records decisions, definitions and calls", async () => {
  write("traced.catala_en", code(scope("Inner", "1") + scope("Outer", "(output of Inner).x + 1")));
  await clerk("build python/traced.py -c--trace");
  fs.cpSync(`${root}/_build/python/traced.py`, `${root}/_build/libcatala/python/traced.py`);
  const script = `import traced\ntraced.outer(traced.OuterIn())
for e in traced.retrieve_log(): print(e.kind, ".".join(e.path) or e.position.start_line, *([e.value] if e.path[-1:] == ("x",) else []))`;
  const { stdout } = await project.start(["python3", "-B", "-c", script], { PYTHONPATH: "_build/libcatala/python" });
  expect(stdout.trim().split("\n")).toEqual([
    ...[
      "DecisionTaken 11",
      "BeginCall Inner.direct",
      "DecisionTaken 6",
      "VariableDefinition Inner.x 1",
      "DecisionTaken 11",
    ],
    ...["VariableDefinition Inner.direct.output", "EndCall Inner.direct", "VariableDefinition Outer.x 2"],
  ]);
});
