import { describe, expect, test } from "vitest";
import { outputChange } from "../../../core/review/output-change";
import { code, cram, serve } from "./support";

/** Accepts the failures that `wanted` picks, and runs the tests again on the new texts. */
async function accept(service, wanted = (_) => true) {
  const failed = (await service.run()).results.filter((result) => !result.passed && wanted(result));
  const texts = await service.ask("tests.withNewOutputs", {
    blocks: failed.filter(({ kind }) => kind === "cram"),
    scopes: failed.filter(({ kind }) => kind === "scope"),
  });
  for (const { file, after } of texts) service.type(file, after);
  return { texts, verdicts: (await service.run()).verdicts };
}

const TYPES = `declaration structure Loan:\n  data sum content money\n  data term content duration
declaration enumeration Kind:\n  -- Flat\n  -- Rented content money\n  -- Late content duration\n`;

const TEST = {
  en: (type, value, assertion) =>
    `${TYPES}#[test]\ndeclaration scope T:\n  output x content ${type}\nscope T:\n  definition x equals ${value}\n  assertion ${assertion}`,
  fr: (type, value, assertion) =>
    `#[test]\ndéclaration champ d'application T:\n  résultat x contenu ${type}\nchamp d'application T:\n  définition x égal à ${value}\n  assertion ${assertion}`,
  pl: (type, value, assertion) =>
    `#[test]\ndeklaracja zakres T:\n  wyjście x typu ${type}\nzakres T:\n  definicja x wynosi ${value}\n  asercja ${assertion}`,
};

describe("updating an expected value", () => {
  test.each([
    ["en", "money", "$575", "x = $560", "x = $575"],
    ["en", "money", "$1,575.5", "$560 = x", "$1,575.50 = x"],
    ["en", "money", "$1,575", "x = $1000.00", "x = $1575.00"],
    ["en", "money", "$0 - $5", "(x = $5)", "(x = -$5)"],
    ["en", "integer", "12000", "x = - 3", "x = 12000"],
    ["en", "decimal", "0.125", "x = 5%", "x = 12.5%"],
    ["en", "decimal", "0.1234567891", "x = 0.5", "x = 0.1234567891"],
    ["en", "decimal", "1.0 / 3.0", "x = 5%", "x = (1.0 / 3.0)"],
    ["en", "boolean", "true", "x = false", "x = true"],
    ["en", "date", "|2024-01-31| + 1 day", "x = |2024-01-01|", "x = |2024-02-01|"],
    ["en", "duration", "1 year + 3 month", "x = 1 year + 2 month", "x = 1 year + 3 month"],
    ["en", "integer", "2", "x > 0 and x = 1", "x > 0 and x = 2"],
    ["en", "list of integer", "[1; 3]", "x = [1; # kept\n 2]", "x = [1; # kept\n 3]"],
    ["en", "list of integer", "[1; 2; 3]", "x = []", "x = [1; 2; 3]"],
    ["en", "(integer, money)", "(1, $2)", "x = (1, $3)", "x = (1, $2)"],
    [
      "en",
      "Loan",
      "Loan { -- sum: $2 -- term: 1 day }",
      "x = Loan { -- term: 2 day -- sum: $1 }",
      "x = Loan { -- term: 1 day -- sum: $2 }",
    ],
    ["en", "Kind", "Rented content $5", "x = Flat", "x = Kind.Rented content $5.00"],
    ["en", "Kind", "Rented content (-$5)", "x = Rented content $5", "x = Rented content (-$5)"],
    [
      "en",
      "Kind",
      "Late content (1 year + 1 month)",
      "x = Late content (1 year)",
      "x = Late content (1 year + 1 month)",
    ],
    ["en", "optional of integer", "Absent", "x = Present content 1", "x = Absent"],
    ["fr", "argent", "1234,5 €", "x = 352,77 €", "x = 1 234,50 €"],
    ["fr", "argent", "1234 €", "x = 352€", "x = 1 234€"],
    ["fr", "décimal", "0,07", "x = 5,5 %", "x = 7 %"],
    ["pl", "pieniądze", "1234.5 PLN", "x = 3 PLN", "x = 1,234.50 PLN"],
  ])("%s, %s: with %s, `%s` becomes `%s`", async (language, type, value, before, after) => {
    const file = `t.catala_${language}`;
    const text = (assertion) => `Prose 😀\n${code(TEST[language](type, value, assertion))}`;
    const { texts, verdicts } = await accept(serve({ [file]: text(before) }));
    expect(texts).toEqual([{ file, before: text(before), after: text(after) }]);
    expect(verdicts).toEqual({ [`${file}#scope:T`]: true });
  });

  test.each(["x < 1", "x != 2", "not (x = 2)", "x = 1 + 2", "1 = 2", "x = 1 or x = 3"])(
    "is not offered for `%s`",
    async (assertion) => {
      const service = serve({ "t.catala_en": code(TEST.en("integer", "2", assertion)) });
      const [result] = (await service.run()).results;
      expect(result.errors.map(({ assertion }) => assertion.update)).toEqual([undefined]);
      expect(await service.ask("tests.withNewOutputs", { blocks: [], scopes: [result] })).toMatchObject({
        kind: "out-of-date",
      });
    },
  );

  test("is not offered for an assertion of the law", async () => {
    const law =
      "declaration scope Law:\n  output y content integer\nscope Law:\n  definition y equals 1\n  assertion y = 2\n";
    const { results } = await serve({
      "t.catala_en": code(law + TEST.en("integer", "(output of Law).y", "x = 3")),
    }).run();
    expect(results[0].errors.map(({ assertion }) => assertion.update?.source)).toEqual([undefined, "assertion x = 1"]);
  });

  test("edits an included file once, for all the files that include it", async () => {
    const shared = (n) => code(TEST.en("integer", "2", `x = ${n}\n  assertion x + 1 = ${n + 1}`));
    const files = { "a.catala_en": "> Include: part.catala_en\n", "b.catala_en": "> Include: part.catala_en\n" };
    const { texts } = await accept(serve({ ...files, "part.catala_en": shared(10) }));
    expect(texts).toEqual([{ file: "part.catala_en", before: shared(10), after: shared(2) }]);
  });

  test("is refused once the file has changed", async () => {
    const text = code(TEST.en("integer", "2", "x = 1"));
    const service = serve({ "t.catala_en": text });
    const scopes = (await service.run()).results;
    service.type("t.catala_en", `${text}More prose\n`);
    expect(await service.ask("tests.withNewOutputs", { blocks: [], scopes })).toMatchObject({ kind: "out-of-date" });
  });
});

describe("line numbers further down", () => {
  const file = "t.catala_en";
  const scope = (name, value) =>
    code(`declaration scope ${name}:\n  output x content integer\nscope ${name}:\n  definition x equals ${value}`);

  /** A block with no output yet, above the recorded errors of two scopes. */
  async function project(last) {
    const service = serve({
      [file]: scope("A", "1") + scope("B", "1 / 0") + cram("test-scope B") + scope("C", "1 / 0") + cram("test-scope C"),
    });
    const [{ after }] = (await accept(service)).texts;
    service.type(
      file,
      after
        .replace(scope("A", "1"), () => scope("A", "1") + cram("test-scope A"))
        .replace(scope("C", "1 / 0"), scope("C", last)),
    );
    return service;
  }

  test("follow the output that was accepted", async () => {
    const { verdicts } = await accept(await project("1 / 0"), ({ index }) => index === 0);
    expect(Object.values(verdicts)).toEqual([true, true, true]);
  });

  test("are no reason to accept another change unseen", async () => {
    const { verdicts } = await accept(await project("2 / 0"), ({ index }) => index === 0);
    expect(Object.values(verdicts)).toEqual([true, true, false]);
  });
});

test("the values of a real output are read back", async () => {
  const text = (sum) =>
    code(
      TEST.en(
        "list of (Loan, Kind)",
        `[(Loan { -- sum: ${sum} -- term: 1 year + 2 day }, Rented content ${sum})]`,
        "true",
      ),
    ) + cram("test-scope T");
  const output = async (sum) => (await serve({ "t.catala_en": text(sum) }).run()).results[0].actual;
  const change = { before: "$1,000.00", after: "$999.99", difference: "−$0.01" };
  expect(outputChange(await output("$1,000"), await output("$999.99"), "en").values).toEqual([
    { path: ["x", 1, 1, "sum"], ...change },
    { path: ["x", 1, 2], ...change },
  ]);
});

test("an output with an obstacle is refused", async () => {
  const service = serve({ "t.catala_en": `> Using Nowhere\n${cram("typecheck")}` });
  const blocks = (await service.run()).results;
  expect(await service.ask("tests.withNewOutputs", { blocks })).toMatchObject({ kind: "refused" });
});
