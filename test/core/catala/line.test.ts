import { expect, test } from "vitest";
import { CATALA_COMMANDS } from "../../../core/catala/catala";
import { parseArguments } from "../../../core/catala/line/parse";
import { COLOR, DEBUG, INCLUDE, OPTIMIZE, SCOPE, TRACE, TRACE_FORMAT } from "../../../core/catala/options";
import { CLERK_COMMANDS } from "../../../core/clerk/clerk";
import { code, memoryProject, scope } from "../../support/commands";

const parse = (line: string, environment = {}) =>
  parseArguments(
    line.split(" ").filter(Boolean),
    [SCOPE, OPTIMIZE, DEBUG, TRACE, TRACE_FORMAT, COLOR, INCLUDE],
    environment,
  );

test.each([
  ["--scope=S", "S"],
  ["--scope S", "S"],
  ["-s S", "S"],
  ["-sS", "S"],
  ["-s=S", "=S"],
  ["--sc S", "S"],
  ["-OsS", "S"],
  ["-s -", "-"],
])("%s gives the value %s", (line, value) => expect(parse(line).get(SCOPE)).toBe(value));

test("short flags are grouped, and two dashes end the options", () => {
  const args = parse("a -Od -- -s");
  expect([args.get(OPTIMIZE), args.get(DEBUG), args.operands]).toEqual([true, true, ["a", "-s"]]);
});

test("an optional value takes the next word unless that is an option, and an exact name wins", () => {
  expect(parse("--trace -s A").get(TRACE)).toBe("-");
  expect(parse("-t out.txt").get(TRACE)).toBe("out.txt");
  expect(parse("--color").get(COLOR)).toBe("always");
});

test("a variable stands for an absent option only", () => {
  expect(parse("", { CATALA_COLOR: "never" }).get(COLOR)).toBe("never");
  expect(parse("--color=auto", { CATALA_COLOR: "never" }).get(COLOR)).toBe("auto");
  expect(["yes", "1", "false"].map((text) => parse("", { CATALA_OPTIMIZE: text }).get(OPTIMIZE))).toEqual([
    true,
    true,
    false,
  ]);
});

test("colons separate include folders, but for that of a drive", () => {
  expect(parse("-I a:b -I C:\\law:D:/x;c").get(INCLUDE)).toEqual(["a", "b", "C:\\law", "D:/x", "c"]);
});

test.each([
  ["interpret", "required argument FILE is missing"],
  ["interpret nope.catala_en", "FILE argument: no 'nope.catala_en' file"],
  ["interpret b.catala_en", "There is a 'b.catala_en.txt'"],
  ["interpret a.catala_en a.catala_en", "too many arguments"],
  ["typecheck a.catala_en -O", "unknown option '-O'"],
  ["interpret a.catala_en -O -O", "option '-O' cannot be repeated"],
  ["interpret a.catala_en --scpoe=A", "Did you mean '--scope'?"],
  ["interpret a.catala_en --tr", "is ambiguous"],
  ["interpret a.catala_en -s -O", "needs a value"],
  ["interpret a.catala_en --quiet=1", "is a flag"],
  ["interpret a.catala_en -l de", "expected one of 'en', 'fr', 'pl'"],
  ["interpret -t a.catala_en", "would write the trace over"],
  ["interpret a.catala_en --input {", "invalid JSON"],
  ["exceptions a.catala_en -s A", "required option --variable is missing"],
  ["typechek a.catala_en", "unknown command 'typechek'. Did you mean 'typecheck'?"],
])("catala %s is a usage error", async (line, reason) => {
  const { catala } = memoryProject({ "a.catala_en": code(scope("A", "1")), "b.catala_en.txt": "" });
  const { status, stdout, stderr } = await catala(line);
  expect([status, stdout]).toEqual([124, ""]);
  expect(stderr).toMatch(/^Usage: catala .*\ncatala: .*\n$/);
  expect(stderr).toContain(reason);
});

test("only catala ignores the case of a command, and each has its own status for none", async () => {
  const { catala, clerk } = memoryProject({ "a.catala_en": code(scope("A", "1")) });
  const runs = [await catala("TypeCh a.catala_en"), await clerk("Typecheck"), await catala(""), await clerk("")];
  expect(runs.map(({ status }) => status)).toEqual([0, 124, 123, 124]);
});

test.each([
  ["catala", CATALA_COMMANDS],
  ["clerk", CLERK_COMMANDS],
] as const)("every command of %s has help and a version", async (name, commands) => {
  const run = memoryProject({})[name];
  const overview = await run("--help");
  for (const command of commands) {
    expect(overview.stdout).toContain(`  ${command.name} `);
    const help = await run(`${command.name} --help=plain`);
    expect(help.status).toBe(0);
    for (const option of (await command.load()).options) expect(help.stdout).toContain(option.names.join(", "));
    expect((await run(`${command.name} --help=groff`)).stdout).toMatch(/^\.TH /);
    expect((await run(`${command.name} --version`)).stdout).toBe("1.2.1\n");
  }
});
