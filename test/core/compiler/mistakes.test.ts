import { describe as suite, expect, test } from "vitest";
import { HostError } from "../../../core/host/host";
import { describe } from "../../../core/report/wording/describe";
import { LOADING_WORDING } from "../../../core/report/wording/loading";
import { NAME_WORDING } from "../../../core/report/wording/names";
import { STRUCTURE_WORDING } from "../../../core/report/wording/structure";
import { TYPE_WORDING } from "../../../core/report/wording/types";

import { applyEdits } from "../../../core/source/diagnostic";
import { type Mistake, MISTAKES } from "./mistakes";
import { block, errorsOf, linked, project } from "./programs";

const unmarked = ({ files }: Mistake) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.replace(/[«»]/g, "")]));
const found = (files: Record<string, string>) =>
  linked(files).diagnostics.filter(({ severity }) => severity !== "warning");

suite.each(MISTAKES)("$name", (mistake) => {
  test("gives one message, at its place", () => {
    const diagnostics = found(unmarked(mistake));
    expect(diagnostics.map(({ problem }) => problem.kind)).toEqual([mistake.kind]);
    const { file, start, end } = diagnostics[0].spans[0];
    if (mistake.kind === "too-many-includes") return;
    expect(`${file.text.slice(0, start)}«${file.text.slice(start, end)}»${file.text.slice(end)}`).toBe(
      mistake.files[file.name],
    );
  });

  test(mistake.isFixable ? "is mended by its fix" : "has no fix", () => {
    const files = unmarked(mistake);
    const [{ fix, spans }] = found(files);
    expect(fix !== undefined).toBe(mistake.isFixable === true);
    if (fix) expect(found({ ...files, [spans[0].file.name]: applyEdits(spans[0].file.text, fix) })).toEqual([]);
  });
});

test("every mistake has its sentences in English and in French", async () => {
  const sentences = MISTAKES.map((mistake) => {
    const [diagnostic] = found(unmarked(mistake));
    return `${mistake.name}\n  ${describe(diagnostic, "en")}\n  ${describe(diagnostic, "fr")}\n`;
  });
  await expect(sentences.join("")).toMatchFileSnapshot("./mistakes.txt");
});

test("no kind of mistake is without a case", () => {
  const tested = new Set([...MISTAKES.map(({ kind }) => kind), "file-missing", "file-unreadable"]);
  const kinds = Object.keys({ ...LOADING_WORDING, ...NAME_WORDING, ...TYPE_WORDING, ...STRUCTURE_WORDING });
  expect(kinds.filter((kind) => !tested.has(kind))).toEqual([]);
});

test("a main file that is missing or cannot be read is a diagnostic", () => {
  const { host, load } = project({ "locked.catala_en": "" });
  const [missing] = load("nowhere.catala_en").check().diagnostics;
  expect(describe(missing, "en")).toBe("There is no file `nowhere.catala_en`. Check its name and its folder.");
  expect(describe(missing, "fr")).toContain("n’existe pas");
  host.readText = (path) => {
    throw new HostError("locked", path);
  };
  const [locked] = load("locked.catala_en").check().diagnostics;
  expect(describe(locked, "en")).toContain("another program is using it");
  expect(describe(locked, "fr")).toContain("un autre programme l’utilise");
});

test("an amount that lacks only its currency sign is offered it, separators and all", () => {
  const text = block("declaration k content money equals 1,500.50");
  const mended = applyEdits(text, found({ "main.catala_en": text }).at(-1)!.fix!);
  expect(mended).toBe(block("declaration k content money equals $1,500.50"));
});

test("an included file is found in another letter case", () => {
  const { hasErrors, unit } = linked({
    "main.catala_en": "> Include: Titles/One.catala_en\n",
    "titles/one.catala_en": "",
  });
  expect(hasErrors).toBe(false);
  expect(unit.files.map(({ name }) => name)).toEqual(["main.catala_en", "titles/one.catala_en"]);
});

test("a definition that can never apply need not be complete, and makes no cycle", () => {
  const code = `declaration scope S:
  input i content integer
  output x content integer
scope S:
  definition x equals i
  definition x under condition false consequence equals match Absent with pattern -- Absent: true
  definition x under condition false consequence equals (output of S).x`;
  expect(errorsOf(block(code))).toEqual([]);
  expect(errorsOf(block(code.replaceAll("false", "i > 0")))).toHaveLength(4);
});

suite("one pass", () => {
  test("reports the independent errors of every stage, earlier stages first", () => {
    const code = `declaration scope S:
  output a content money
  output b content integer
  output c content integer
  output d content integer
  output e content integer
scope S:
  definition a equals 500
  definition b equals b
  definition c equals nowhere
  definition d equals 1 +
  definition e equals 1 + true`;
    expect(errorsOf(block(code)).map(({ line }) => line)).toEqual([13, 11, 13, 10, 9]);
  });

  test.each([
    [
      "a broken declaration",
      "declaration scope S:\n  output x contnt integer\n  output y content integer\nscope S:\n  definition x equals 1\n  definition y equals x",
    ],
    [
      "a scope without `declaration`",
      "#[test]\nscope S:\n  output x content integer\n  output y content integer\nscope S:\n  definition x equals y",
    ],
    ["a misspelt `declaration`", "delaration scope S:\n  output x content integer\nscope S:\n  definition x equals 1"],
    [
      "an unknown type",
      "declaration f content integer depends on p content Nobody equals p.age + (f2 of p).1\ndeclaration f2 content (integer, integer) depends on q content anything equals (1, 2)",
    ],
    ["an unknown name inside arithmetic", "declaration k content money equals (nowhere * 2 + $1) / 3"],
    [
      "an unknown scope",
      "declaration scope S:\n  output t scope Nowhere\n  output x content integer\nscope S:\n  definition t.a equals 1\n  definition x equals t.b",
    ],
    [
      "a block's condition",
      "declaration scope S:\n  output x content integer\n  output y content integer\nscope S under condition nowhere:\n  definition x equals 1\n  definition y equals 2",
    ],
  ])("%s causes no other error", (_, code) => {
    expect(errorsOf(block(code))).toHaveLength(1);
  });

  test.each([
    [
      "an unknown target before a date that does not exist",
      "definition x equals |2023-02-30|\n  definition z equals 1",
      "unknown-name",
    ],
    ["a syntax error before mixed logic", "assertion true and true or true\n  definition x equals", "missing-part"],
    [
      "a variable that reads itself before a defined input",
      "definition i equals 1\n  definition x equals x",
      "reads-itself",
    ],
  ])("%s", (_, clauses, kind) => {
    const code = `declaration scope S:\n  input i content integer\n  output x content date\nscope S:\n  ${clauses}`;
    expect(errorsOf(block(code)).map((error) => error.kind)).toEqual([kind, expect.any(String)]);
  });

  test("a missing module causes no other error", () => {
    const text = `> Using Gone\n${block("declaration k content Gone.Kind equals if Gone.flag then First else Gone.Kind.Second")}`;
    expect(errorsOf(text)).toEqual([{ kind: "module-missing", line: 1 }]);
  });
});
