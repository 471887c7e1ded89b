import { expect, test } from "vitest";
import { Tracer } from "../../../core/evaluate/trace";
import { humanTrace, jsonTrace } from "../../../core/report/trace";
import { block, compile, lines, scopeOf } from "./program";

function eventsOf(text: string) {
  const tracer = new Tracer();
  compile(text).run({}, tracer);
  return tracer.take();
}

const CALL = `# Revenue Act\n## Section 2\n${block(`
declaration scope Tax:
  input income content money
  context rate content decimal
  output due content money
scope Tax:
  definition rate equals 20%
  definition due equals income * rate
declaration scope S:
  output x content money
scope S:
  definition x equals (output of Tax with { -- income: $100 }).due`)}`;

test("a call is indented, and a context variable that is not given is left out of its input", () => {
  const trace = humanTrace(eventsOf(CALL), "en");
  expect(trace).toContain("[LOG] →  Tax.direct\n[LOG]   ≔  Tax.direct.input: Tax_in {   -- income_in: $100.00 }\n");
  expect(trace).toContain(
    lines(`
[LOG]   ≔  Tax.rate: 0.2
[LOG]   ☛ Definition applied:
        ─➤ law.catala_en:10.14-17:
           │
        10 │   definition due equals income * rate
           │              ‾‾‾
        Revenue Act
        └─ Section 2
[LOG]   ≔  Tax.due: $20.00
`),
  );
  expect(trace).toMatch(/\[LOG\] ← {2}Tax.direct\n\[LOG\] ≔ {2}S.x: \$20.00\n$/);
  expect(humanTrace(eventsOf(CALL), "en", { toFile: true })).toMatch(/^☛ Definition applied:\n─➤ /);
});

test("long lines", () => {
  const heading = "Regulations ".repeat(7).trim();
  const trace = humanTrace(eventsOf(`# ${heading}\n${scopeOf("list of integer", "List.sequence of 0, 15")}`), "en");
  expect(trace).toContain(`      ${heading}\n      \n[LOG] ≔  S.\n      x: [   0;   1;`);
});

test("as JSON", () => {
  const trace = jsonTrace(eventsOf(CALL), "en");
  expect(trace).toContain('\n  {"event": "BeginCall", "name": "Tax.direct"},\n');
  expect(trace).toContain(
    '"start_line":10,"start_column":14,"end_line":10,"end_column":17,"law_headings":["Section 2", "Revenue Act"]}},\n',
  );
  expect(trace.slice(trace.lastIndexOf("  {\n"))).toBe(
    lines(`
  {
         "event": "VariableDefinition",
         "name": "S.x",
         "io": {"io_input":"NoInput","io_output":true},
         "value": 20.00
         }]
`),
  );
  expect(JSON.parse(trace)).toHaveLength(eventsOf(CALL).length);
});

test.each([
  ["list of decimal", "[2 / 3; 2.0; -0.5; 0.9999999; -0.0000001]", '["0.666667", "2.0", "-0.5", "1.0", "0.0"]'],
  ["(integer, money, date)", "(1200, -$0.50, |2020-01-02|)", '["1200", -0.50, "2020-01-02"]'],
  ["list of duration", "[1 year + 2 day; 0 day]", '[{"years": 1, "days": 2}, {}]'],
  ["list of optional of boolean", "[Absent; Present content true]", '["Absent", {"Present": true}]'],
])("a value of type %s in JSON", (type, expression, json) => {
  expect(jsonTrace(eventsOf(scopeOf(type, expression)), "en")).toContain(`"value": ${json}\n`);
});

test("the call of a function with states names the state", () => {
  const code = `declaration scope S:
  internal f content integer depends on n content integer state a state b
  output x content integer
scope S:
  definition f of n state a equals n
  definition f of n state b equals f of n
  definition x equals f of 1`;
  const begun = eventsOf(block(code)).flatMap((event) => (event.kind === "begin" ? event.path.join(".") : []));
  expect(begun).toEqual(["S.f#b", "S.f#a"]);
});
