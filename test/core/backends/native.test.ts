// What is particular to C and OCaml: their external modules, and the names and text that could break their syntax.
import { describe, expect, onTestFinished, test } from "vitest";
import { backendNamed } from "../../../core/backends/backends";
import { generateModule } from "../../../core/backends/generate";
import { OCAML_BACKEND } from "../../../core/backends/ocaml/backend";
import { type DiskProject, diskProject, filesUnder } from "../../support/backends";
import { runCaller, runtimeFiles, testProgram } from "./native";

const TALLY = filesUnder(`${import.meta.dirname}/external`);

function projectOf(files: Record<string, string>): DiskProject {
  const project = diskProject(files);
  onTestFinished(() => project.remove());
  return project;
}

const code = (text: string, fence = "catala") => `\`\`\`${fence}\n${text}\n\`\`\`\n`;
const range = (count: number) => Array.from({ length: count }, (_, index) => index);

describe.each(["c", "ocaml"] as const)("%s", (name) => {
  const failure = name === "c" ? 1 : 2;

  test("an external module gives its types, values and errors", async () => {
    const run = await testProgram(projectOf(TALLY), name, "tally_use.catala_en");
    expect((await run("Counting")).stdout.replace(/\s+/g, " ")).toBe(
      "Counting { -- sorted: [ <1 marks>; <2 marks>; <3 marks>; ] -- same: true " +
        "-- report: Report { -- marks: <3 marks> -- due: Present content $4.50 } } ",
    );
    expect(JSON.parse((await run("Counting", "--json")).stdout)).toEqual({
      sorted: [1, 2, 3],
      same: true,
      report: { marks: 3, due: 4.5 },
    });
    expect(await run("--test")).toEqual({
      status: failure,
      stdout: "",
      stderr:
        "[RESULT] Scope Counting executed successfully.\n" +
        '[ERROR] "impossible" computation reached. Marks cannot be taken back\n',
    });
    expect(await run("Countin")).toMatchObject({
      status: failure,
      stderr: expect.stringContaining("\n  Counting\n  Refused\n"),
    });
  });

  test("the template of an external module compiles, and fails where it is to be filled in", async () => {
    const project = projectOf(TALLY);
    const files = backendNamed(name).template(project.link("tally.catala_en").unit.module);
    for (const { suffix, text } of files) project.write(`tally${suffix}`, text);
    const run = await testProgram(project, name, "tally_use.catala_en");
    expect(await run()).toEqual({
      status: failure,
      stdout: "",
      stderr: '[ERROR] At tally.catala_en:10.13-10.17: "impossible" computation reached. none is not implemented\n',
    });
  });

  test("users' text stays in its comment or string", async () => {
    const text = `*/ /* *) (* (*) " '"' {| {id| {%ext| ??/ ??) %s %n é 𝄞 \\`;
    const note = `${text} ${"long ".repeat(250)}\n\t7`;
    const escaped = note.replace(/[\\"]/g, "\\$&").replace("\n", "\\n");
    const file = `${"folder */ ??/ (*/".repeat(35)}it's "odd".catala_en`;
    const project = projectOf({
      [file]: `# ${text.replaceAll("|", "")}\n\n${code(`
## ${text}
## ${text} ??/
#[test] declaration scope Noted:
  output huge content integer
  output x content integer
scope Noted:
  definition huge equals ${"9".repeat(1200)}
  definition x equals if huge > 0 then #[error.message = "${escaped}"] impossible else 0`)}`,
    });
    const run = await testProgram(project, name, file);
    const { stderr } = await run();
    expect(stderr.replace(/:[\d.-]+: /, ": ")).toBe(`[ERROR] At ${file}: "impossible" computation reached. ${note}\n`);
  });

  test("files, modules, types and scopes may be named like those of the language and its run time", async () => {
    const module = (name: string) =>
      `> Module ${name}\n${code(`declaration structure Hidden: data n content integer`)}` +
      code(`declaration one content integer equals 1`, "catala-metadata");
    const project = projectOf({
      "json.catala_en": module("Json"),
      "rates.catala_en": module("Rates"),
      "limits.catala_en": `> Using Json\n> Using Rates as R\n${code(`
declaration structure Hidden: data other content R.Hidden
declaration enumeration Rates: -- Some content Hidden -- None -- Impossible
declaration structure Array: data half content decimal
declaration halve content Array depends on n content integer equals Array { -- half: n / 2 }
declaration enumeration Wide: ${range(300)
        .map((n) => `-- C${n} content integer`)
        .join(" ")}
declaration structure Generic: data apply content anything of type t depends on x content anything of type t
declaration same content anything of type t depends on x content anything of type t equals x
declaration strlen content integer equals Json.one + R.one
#[test] declaration scope Malloc:
  output stdout content Rates
  output errno content (Wide, boolean)
scope Malloc:
  definition stdout equals Rates.Some content Hidden { -- other: R.Hidden { -- n: strlen } }
  definition errno equals
    let g equals Generic { -- apply: same } in (Wide.C299 content (g.apply of 7), (g.apply of true))`)}`,
    });
    const run = await testProgram(project, name, "limits.catala_en");
    expect(JSON.parse((await run("--json")).stdout)).toEqual({
      stdout: { Some: { other: { n: 2 } } },
      errno: [{ C299: 7 }, true],
    });
  });
});

const rates = (declared: string) =>
  `> Module Rates\n${code(`declaration rate content integer equals 3\n${declared}`, "catala-metadata")}`;
const TAX = `> Module Tax\n> Using Rates\n\n# Act\n\n## Section 1\n\n${code(
  "declaration scope Due: output amount content integer\nscope Due: definition amount equals Rates.rate",
  "catala-metadata",
)}`;

test("a C module does not compile with one whose interface has changed since it was generated", async () => {
  const project = projectOf({ "rates.catala_en": rates(""), "tax.catala_en": TAX });
  const compile = () => project.start(["cc", "-fsyntax-only", "-I", "_build/libcatala/c", "_build/c/Tax.c"]);
  await project.clerk("build c/Tax.c");
  expect(await compile()).toMatchObject({ status: 0, stderr: "" });
  project.write("rates.catala_en", rates("declaration cap content money equals $5"));
  await project.clerk("build c/Rates.c");
  expect(await compile()).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Rates was generated from another version"),
  });
});

describe("ocaml", () => {
  function generated(project: DiskProject, file: string, trace = false): Record<string, string> {
    const { program } = project.link(file);
    const { files } = generateModule(OCAML_BACKEND, program, { trace });
    return Object.fromEntries(files.map(({ suffix, text }) => [program.module.name + suffix, text]).reverse());
  }

  test("a traced module records its events", () => {
    const project = projectOf({ "rates.catala_en": rates(""), "tax.catala_en": TAX });
    const caller = `open Catala_runtime
      let describe = function
        | DecisionTaken at -> Printf.sprintf "line %d of %s" at.start_line (String.concat " in " at.law_headings)
        | VariableDefinition (path, _, value) -> Format.asprintf "%s = %a" (String.concat "." path) Value.format value
        | BeginCall _ | EndCall _ -> "call"
      let () =
        ignore (Tax.due ());
        List.iter (fun event -> print_endline (describe event)) (retrieve_log ());
        reset_log ();
        assert (retrieve_log () = [])`;
    const modules = { ...generated(project, "rates.catala_en"), ...generated(project, "tax.catala_en", true) };
    expect(runCaller("ocaml", { ...runtimeFiles(OCAML_BACKEND.runtime), ...modules, "caller.ml": caller })).toEqual({
      status: 0,
      stdout: "line 10 of Section 1 in Act\nDue.amount = 3\n",
      stderr: "",
    });
  });

  test("a module refuses one whose interface has changed since it was generated", () => {
    const project = projectOf({ "rates.catala_en": rates(""), "tax.catala_en": TAX });
    const stale = generated(project, "tax.catala_en");
    project.write("rates.catala_en", rates("declaration cap content money equals $5"));
    const files = { ...runtimeFiles(OCAML_BACKEND.runtime), ...generated(project, "rates.catala_en"), ...stale };
    expect(runCaller("ocaml", files)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("Hash mismatch for module Rates, it may need recompiling"),
    });
  });
});
