// Against the real Z3, and with each case replayed in the real evaluator.
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { propertiesOf } from "../../../core/proof/properties";
import { examine, type Verdict } from "../../../core/proof/search";
import { Solver } from "../../../core/proof/solver";
import { printValue } from "../../../core/report/print-value";
import { block, linked, outcomeOf, scopeOf } from "../compiler/programs";

const solver = new Solver();
afterAll(() => solver.close());

async function verdictsOf(code: string, secondsPerQuestion = 60) {
  const program = linked(block(code));
  const body = program.program.scopes.get(scopeOf(program))!;
  const verdicts: Verdict[] = [];
  const search = { solver, programOf: program.programOf, host: program.host, secondsPerQuestion };
  for (const property of propertiesOf(body, "with-defaults")) verdicts.push(await examine(search, body, property));
  return verdicts;
}

/** All that is not proved, one line each. */
async function findingsOf(declarations: string, clauses: string, rest = "") {
  const verdicts = await verdictsOf(`declaration scope S:\n${declarations}\nscope S:\n${clauses}\n${rest}`);
  return verdicts.flatMap((verdict) => {
    if (verdict.kind === "proved") return [];
    const facts =
      "facts" in verdict
        ? verdict.facts.map(
            ({ path, value, type, isLength }) => ` ${isLength ? "#" : ""}${path}=${printValue(value, type, "en")}`,
          )
        : [];
    return `${verdict.kind} ${verdict.property.defect} in ${verdict.property.term.target.member.name}${facts.join("")}`;
  });
}

const X = "output x content integer";
const when = (condition: string, value = 1) =>
  `definition x under condition ${condition} consequence equals ${value}\n`;

describe("findings", () => {
  test("when the shortest case fails for a reason that the solver cannot see, a longer one is sought", async () => {
    const program = linked(
      block(`declaration scope S:
      input l content list of integer internal day_due content date ${X}
      scope S: definition day_due equals |2024-01-31| + 1 month
      ${when("number of l > 9 and day_due > |2024-01-01|")}`),
    );
    const body = program.program.scopes.get(scopeOf(program))!;
    const asked = [];
    const ask: Solver["ask"] = (question, seconds) => (
      asked.push(question.assuming.join()),
      solver.ask(question, seconds)
    );
    const search = { solver: { ask }, programOf: program.programOf, host: program.host, secondsPerQuestion: 60 };
    const gap = propertiesOf(body, "with-defaults").find(
      ({ defect, term }) => defect === "gap" && term.target.member.name === "x",
    );
    expect((await examine(search, body, gap)).kind).toBe("possible");
    expect(asked).toContain("limit,wish");
  });

  test("a gap and a conflict at a boundary", async () => {
    const age = `input age content integer ${X}`;
    expect(await findingsOf(age, when("age < 18") + when("age > 18", 2))).toEqual(["confirmed gap in x age=18"]);
    expect(await findingsOf(age, when("age <= 18") + when("age >= 18", 2))).toEqual(["confirmed conflict in x age=18"]);
    expect(await findingsOf(age, when("age < 18") + when("age >= 18", 2))).toEqual([]);
  });

  test("a conflict names the definitions that apply", async () => {
    const [, verdict] = await verdictsOf(
      `declaration scope S:\n input n content integer ${X}\nscope S:\n${when("n < 0")}${when("n >= 0", 2)}${when("n = 7", 3)}`,
    );
    expect(verdict).toMatchObject({ kind: "confirmed", inputs: [7n], definitions: [{ rank: 1 }, { rank: 2 }] });
  });

  test("definitions, subscopes, constants and the library are looked through", async () => {
    const declarations = `input income content money internal floor content money double scope Double ${X}`;
    const rest =
      "declaration least content money equals $5\ndeclaration scope Double:\n input a content money output b content money\nscope Double:\n definition b equals a * 2";
    const clauses = (limit: string) =>
      `definition floor equals Money.max of income, least\n definition double.a equals floor\n${when(`double.b >= ${limit}`)}`;
    expect(await findingsOf(declarations, clauses("$10"), rest)).toEqual([]);
    expect(await findingsOf(declarations, clauses("$10.01"), rest)).toEqual([
      expect.stringMatching(/^confirmed gap in x income=\$[0-5]\.\d\d$/),
    ]);
  });

  test("a context variable may be given any value", async () => {
    expect(await findingsOf(`context n content integer ${X}`, `definition n equals 1\n${when("n != 5")}`)).toEqual([
      "confirmed gap in x n=5",
    ]);
  });

  test("a context variable whose own definitions leave a case out has a gap when it is not given", async () => {
    const declarations = `input n content integer context d content integer context e content integer ${X}`;
    const clauses = "definition d under condition n != 5 consequence equals 1\ndefinition x equals d";
    expect(await findingsOf(declarations, clauses)).toEqual(["confirmed gap in d n=5"]);
  });

  test("a case states only the facts that decide it", async () => {
    const rest =
      "declaration structure Flat:\n data rent content money data floor content integer\ndeclaration enumeration Home:\n -- Tent\n -- Rented content Flat";
    const declarations = `input home content Home input a content integer input b content integer ${X}`;
    const condition = "match home with pattern -- Tent : a = a + b - b -- Rented content flat : flat.floor != 4";
    expect(await findingsOf(declarations, when(`(${condition})`), rest)).toEqual([
      "confirmed gap in x home=Rented home.Rented.floor=4",
    ]);
  });

  test("a possible conflict does not name the rule that its exceptions set aside", async () => {
    const exception = (condition, value) =>
      `exception definition f of k under condition ${condition} consequence equals ${value}\n`;
    const verdicts = await verdictsOf(
      `declaration scope S:\n output f content integer depends on k content integer\nscope S:\ndefinition f of k equals 0\n${exception("k <= 3", 1)}${exception("k >= 3", 2)}`,
    );
    expect(verdicts[1].kind).toBe("possible");
    expect(verdicts[1].definitions.map(({ rank }) => rank).sort()).toEqual([1, 2]);
  });

  test("assertions are assumed, and an overlap that an exception always hides is no conflict", async () => {
    expect(await findingsOf(`input n content integer ${X}`, `assertion n > 0\n${when("n >= 1")}`)).toEqual([]);
    const hidden = `label a ${when("n <= 0")} label a ${when("n >= 0", 2)} exception a ${when("n = 0", 3)}`;
    expect(await findingsOf(`input n content integer ${X}`, hidden)).toEqual([]);
  });

  test("dates follow the calendar and its rounding", async () => {
    const clauses = `date round up\n${when("born + 18 year != |2022-03-01| or born = |2004-03-01|")}`;
    expect(await findingsOf(`input born content date ${X}`, clauses)).toEqual(["confirmed gap in x born=|2004-02-29|"]);
  });

  test("a case may need the elements of a list, and the fields of a structure", async () => {
    const rest = "declaration structure Child:\n data age content integer\n data name content integer";
    const clauses = when("not (number of children = 1 and (exists c among children such that c.age = 3))");
    expect(await findingsOf(`input children content list of Child ${X}`, clauses, rest)).toEqual([
      "confirmed gap in x #children=1 children[1].age=3",
    ]);
  });

  test("what only a long list can do is never called proved", async () => {
    const clauses = `assertion for all n among l we have n = 1\n${when("Integer.sum of l != 10")}`;
    expect(await findingsOf(`input l content list of integer ${X}`, clauses)).toEqual([
      expect.stringMatching(/^possible gap in x/),
    ]);
  });

  test("the same list operation gives the same result, however long the list", async () => {
    const clauses = when("exists a among l such that a > 0") + when("not (exists b among l such that b > 0)", 2);
    expect(await findingsOf(`input l content list of integer ${X}`, clauses)).toEqual([]);
  });

  test("a case is steered round an earlier variable that would fail first", async () => {
    const declarations = `input a content integer input b content integer output first content integer ${X}`;
    const clauses = `definition first under condition a = 41 consequence equals 1\n${when("b != 2")}`;
    expect(await findingsOf(declarations, clauses)).toEqual([
      expect.stringMatching(/^confirmed gap in first/),
      "confirmed gap in x b=2",
    ]);
  });

  test("a function is confirmed through the scope's calls, and otherwise only possible", async () => {
    const declarations = `input n content integer internal f content integer depends on k content integer ${X}`;
    const f = "definition f of k under condition k != 3 consequence equals k\n";
    expect(await findingsOf(declarations, `${f} definition x equals f of (n + 1)`)).toEqual(["confirmed gap in f n=2"]);
    expect(await findingsOf(declarations, `${f} definition x equals f of 4`)).toEqual(["possible gap in f k=3"]);
  });

  test("what the solver cannot finish is undecided", async () => {
    const code = `declaration scope S:\n input a content integer input b content integer input c content integer ${X}\nscope S:\n${when("a * a * a + b * b * b + c * c * c != 33")}`;
    expect((await verdictsOf(code, 0.2))[0]).toMatchObject({ kind: "undecided" });
  });
});

test("the formulas of every operator agree with the evaluator", async () => {
  const cents = fc
    .integer({ min: -100_000, max: 100_000 })
    .map((n) => `${n < 0 ? "-" : ""}$${(Math.abs(n) / 100).toFixed(2)}`);
  const decimal = fc
    .integer({ min: -4000, max: 4000 })
    .filter((n) => n !== 0)
    .map((n) => (n / 8).toFixed(3));
  const date = fc
    .date({ min: new Date("1896-01-01"), max: new Date("2104-12-31"), noInvalidDate: true })
    .map((day) => `|${day.toISOString().slice(0, 10)}|`);
  const samples = fc.sample(fc.tuple(cents, decimal, date, date, fc.integer({ min: -30, max: 30 })), {
    seed: 7,
    numRuns: 6,
  });
  for (const [m, d, day, other, n] of [...samples, ["-$0.05", "0.500", "|2024-01-31|", "|1900-02-28|", 1] as const]) {
    const expressions = {
      money: ["m * d", "m / d", "round of m", "money of d", "Money.round_by_excess of m"],
      integer: [
        "integer of m",
        "integer of d",
        "Date.get_month of (t + 1 month * n)",
        "maximum of [n; 2; -1]",
        "number of (list of k among [n; 0; 3] such that k > 0)",
      ],
      boolean: [
        `round of d = decimal of (integer of (round of d))`,
        `t < ${other}`,
        "Present content n > Present content 0",
      ],
      date: [
        "t + 1 month * n",
        "Date.sub_round_up of t, (1 year + 1 month * n)",
        "t + 17 day * n",
        `${other} + (t - ${other})`,
      ],
    };
    const given = `definition m equals ${m}\n definition d equals ${d}\n definition t equals ${day}\n definition n equals ${n}\n date round down\n`;
    const declared =
      "internal m content money internal d content decimal internal t content date internal n content integer";
    const typed = Object.entries(expressions).flatMap(([type, list]) =>
      list.map((expression) => ({ type, expression })),
    );
    const outputs = typed.map(({ type }, index) => `output x${index} content ${type}`).join("\n");
    const definitions = typed.map(({ expression }, index) => `definition x${index} equals ${expression}`).join("\n");
    const values = outcomeOf(
      block(`declaration scope S:\n${declared} ${outputs}\nscope S:\n${given}${definitions}`),
    ).split("; ");
    const checks = typed.map(({ expression }, index) => `(${expression}) = ${values[index].replace(/^.* = |,/g, "")}`);
    expect(await findingsOf(`${declared} ${X}`, given + when(checks.join(" and ")))).toEqual([]);
    expect(await findingsOf(`${declared} ${X}`, given + when(`not (${checks.join(" and ")})`))).toEqual([
      "confirmed gap in x",
    ]);
  }
});
