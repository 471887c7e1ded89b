import { describe, expect, test } from "vitest";
import { confined } from "../../../core/host/confined";
import {
  code,
  commandsOn,
  memoryProject,
  metadata,
  result,
  ROOT,
  scope,
  testScope,
  unframed,
} from "../../support/commands";

const TESTS = code(
  [testScope("Bad", "2", "3") + "  assertion x = 4\n", testScope("Good", "1", "1"), scope("Other", "1000")].join("\n"),
);
const FEE =
  metadata("declaration scope Fee:\n  input price content money\n  output due content money") +
  code("scope Fee:\n  definition due equals price * 2");
const project = () => memoryProject({ "a.catala_en": TESTS, "fee.catala_en": FEE });

test("runs the test scopes, and a failure does not stop the next", async () => {
  const { status, stdout, stderr } = await project().catala("interpret a.catala_en");
  expect([status, stdout]).toEqual([123, result("Good", "1")]);
  expect(stderr).toContain("┌─[ERROR]─ 2/2 ─");
});

test("runs the named scopes in the order given", async () => {
  expect(await project().catala("interpret a.catala_en -s Other -s Good -O")).toMatchObject({
    status: 0,
    output: result("Other", "1,000") + result("Good", "1"),
  });
});

test.each([
  ["--quiet -s Good -s Bad", 123, /^Good: passed\n┌.*└─\nBad: failed\n$/s],
  ["-s Bad -x", 123, /^┌─\[ERROR\]─\n(?!.*ERROR)/s],
  ["-s Bad --no-fail-on-assert", 0, /^┌─\[WARNING\].*x = 2\n└─\n$/s],
  ["-s Bad --no-fail-on-assert --disable-warnings", 0, /^┌─\[RESULT\]/],
  ["-s Good --message-format=gnu", 0, /^\[RESULT\] Good: x = 1\n$/],
  ["-s Other -l fr", 0, /x = 1 000/],
  ["-s Good -F json", 0, /^\{ "x": 1\.0 \}\n$/],
  ["-s Good --trace", 0, /^\[LOG\] ☛.*Good\.x: 1\n┌/s],
  ["-s Other --debug", 0, /^\[DEBUG\] .*x = 1000\n/s],
  ["-s Good --check-invariants -O", 0, /All invariant checks passed.*x = 1/s],
  ["-s Good --lcalc --closure-conversion -t", 0, /^┌─\[WARNING\](?!.*LOG)/s],
  ["-s Good --closure-conversion", 123, /need --lcalc/],
  ["-s Godo", 123, /no scope "Godo".*"Good"\?/s],
  ["-s M.Good", 123, /another module/],
  ["--gen-external", 123, /template of an external module/],
])("with %s", async (options, status, output) => {
  const run = await project().catala(`interpret a.catala_en ${options}`);
  expect(run).toMatchObject({ status, output: expect.stringMatching(output) });
});

test("with no test scope, warns and lists the public ones", async () => {
  expect(await project().catala("interpret fee.catala_en")).toMatchObject({
    status: 0,
    stderr: `┌─[WARNING]─
│
│  The program defines no test scopes.
│  Please specify option --scope to explicit what to execute or mark scopes
│  in the program with the #[test] attribute.
│  The program defines the following scopes: Fee
│
└─
`,
  });
});

test("colours are for terminals, unless an option or NO_COLOR says otherwise", async () => {
  const { catala } = project();
  const isColoured = async (line: string, options = {}) =>
    (await catala(`interpret a.catala_en -s Good ${line}`, options)).output.includes("\x1b[");
  expect([await isColoured(""), await isColoured("--color"), await isColoured("", { columns: 90 })]).toEqual([
    false,
    true,
    true,
  ]);
  expect([
    await isColoured("--unstyled", { columns: 90 }),
    await isColoured("", { columns: 90, environment: { NO_COLOR: "1" } }),
  ]).toEqual([false, false]);
});

describe("--input", () => {
  test("is JSON text, a file in any encoding, or the standard input", async () => {
    const { catala, host } = project();
    const json = '{"price":19.99}';
    host.writeBytes(`${ROOT}/case.json`, Buffer.from(`\ufeff${json}\r\n`, "utf16le"));
    for (const source of [json, "case.json", "-"])
      expect((await catala(`interpret fee.catala_en --input ${source}`, { input: json })).output).toContain(
        "due = $39.98",
      );
  });

  test("may have decomposed accents, or the code page of a Polish program", async () => {
    const { catala } = memoryProject({
      "a.catala_pl": code(
        "deklaracja enumeracja Stan:\n -- Żonaty\n -- Wolny\ndeklaracja zakres A:\n wejście mąż typu Stan\n wyjście x typu Stan\nzakres A:\n definicja x wynosi mąż",
      ),
      "decomposed.json": '{mąż: "Żonaty"}'.normalize("NFD"),
      "windows.json": Buffer.from('{"m\xb9\xbf": "\xafonaty"}', "latin1"),
    });
    for (const file of ["decomposed.json", "windows.json"])
      expect((await catala(`interpret a.catala_pl -s A --input ${file}`)).stdout).toBe(result("A", "Żonaty"));
  });

  test("names the cause of curly quotes", async () => {
    expect((await project().catala("interpret fee.catala_en --input {“price”:1}")).stderr).toContain(
      "column 2: a word processor has curled the quotes",
    );
  });

  test("is needed by a scope with inputs, and is for one scope", async () => {
    const { catala } = project();
    expect(await catala("interpret fee.catala_en -s Fee")).toMatchObject({
      status: 123,
      stderr: expect.stringContaining("input variables"),
    });
    expect(await catala("interpret a.catala_en --input {}")).toMatchObject({
      status: 123,
      stderr: expect.stringContaining("Bad, Good, Other"),
    });
    expect(await catala("interpret fee.catala_en --input {}")).toMatchObject({
      status: 123,
      stderr: expect.stringContaining("price"),
    });
    expect((await catala("interpret - -l en --input -")).status).toBe(124);
  });
});

describe("files", () => {
  test("the standard input takes its language and its neighbours from --name", async () => {
    const { catala } = memoryProject({
      "law/m.catala_en": `> Module M\n${metadata("declaration k content integer equals 7")}`,
    });
    const input = `> Using M\n${code(scope("A", "M.k"))}`;
    expect((await catala("interpret - --name=law/a.catala_en -s A", { input })).output).toBe(result("A", "7"));
    expect((await catala("interpret - -l en -I law -s A", { input })).output).toBe(result("A", "7"));
    expect((await catala("interpret - -l en -s A", { input })).stderr).toContain("-stdin-:1");
  });

  test("-C changes how paths are shown, and backslashes separate folders", async () => {
    const { catala } = memoryProject({ "law/a.catala_en": TESTS });
    expect((await catala("interpret law\\a.catala_en -s Bad")).stderr).toContain("➤ law/a.catala_en:");
    expect((await catala("interpret -C law law/a.catala_en -s Bad")).stderr).toContain("➤ a.catala_en:");
  });

  test("a misnamed file is explained", async () => {
    const { stderr, status } = await memoryProject({ "a.catala_en.txt": TESTS }).catala("interpret a.catala_en.txt");
    expect([status, unframed(stderr)]).toEqual([123, expect.stringContaining('Rename it "a.catala_en"')]);
  });

  test("a trace goes to a file, in JSON if its name says so, and never in an untrusted project", async () => {
    const { catala, read, host } = project();
    expect((await catala("interpret a.catala_en -s Good --trace=out/t.json")).output).toBe(result("Good", "1"));
    expect(JSON.parse(read("out/t.json")!)).toContainEqual(expect.objectContaining({ name: "Good.x" }));
    expect((await commandsOn(confined(host), ROOT).catala("interpret a.catala_en -s Good --trace=u.txt")).status).toBe(
      125,
    );
    expect(read("u.txt")).toBeUndefined();
  });

  test("an external module is not run, but has a template", async () => {
    const { catala, read } = memoryProject({
      "ext.catala_en": `> Module Ext external\n${metadata("declaration rate content integer")}`,
    });
    expect((await catala("interpret ext.catala_en")).status).toBe(123);
    expect((await catala("interpret ext.catala_en --gen-external")).stdout).toContain('"ext.template.js"');
    expect(read("ext.template.js")).toContain("rate");
  });
});
