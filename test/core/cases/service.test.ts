import { expect, test } from "vitest";
import { scopeCommand } from "../../../core/cases/command";
import { MemoryHost } from "../../../core/host/memory";
import { METHODS } from "../../../core/service/contract";
import { ProjectWorkspace } from "../../../core/service/project-workspace";
import { applyEdits } from "../../../core/source/diagnostic";
import { code, commandsOn, cram, metadata, ROOT } from "../../support/commands";

function project(files: Record<string, string>) {
  const host = new MemoryHost(files, ROOT);
  const read = (file: string) => host.readText(`${ROOT}/${file}`)!;
  const write = (file: string, text: string) => host.writeText(`${ROOT}/${file}`, text);
  function ask(name: keyof typeof METHODS, params: object) {
    const workspace = new ProjectWorkspace(host, { root: ROOT, locale: "en", trusted: false });
    const method = METHODS[name];
    return structuredClone(method.answer(method.params.parse(params), { workspace, checkpoint() {}, report() {} }));
  }
  function save(request) {
    const { destination } = ask("cases.form", request);
    const checked = ask("cases.run", request).results?.map(({ name }) => name) ?? [];
    const whole = { title: request.scope, description: "", checked, destination: destination.file, ...request };
    const prepared = ask("cases.prepareTest", whole);
    write(whole.destination, prepared.isNewFile ? prepared.text : applyEdits(read(whole.destination), prepared.edits));
    return { file: whole.destination, name: prepared.name, text: read(whole.destination) };
  }
  /** Opens a test in the form, and saves it with some changes. */
  function update(file: string, name: string, change: (opened) => object = () => ({})) {
    const { test, ...request } = ask("cases.openTest", { file, scope: name });
    const { title, description, expected } = test;
    return save({
      ...request,
      title,
      description,
      checked: Object.keys(expected),
      destination: file,
      replaces: name,
      ...change(request),
    }).text;
  }
  return { ask, save, update, read, write, ...commandsOn(host, ROOT) };
}

const FEES = `> Module Parcel_fees\n> Using Parcels\n${metadata(`
declaration enumeration Service:
  -- Standard
  -- NextDay content money
declaration scope ShippingQuote:
  ## What is sent.
  input parcels content list of Parcels.Parcel
  input service content Service
  context base content money
  output total_due content money
  output is_dear condition`)}
## Article 1\n\nEach kilogram costs the base price.\n
${code(`
scope ShippingQuote:
  definition base equals $2
  label usual definition total_due equals base * Decimal.sum of (map each p among parcels to p.weight_kg)
  exception usual definition total_due under condition service with pattern NextDay consequence equals $13.50
  rule is_dear under condition total_due > $10 consequence fulfilled`)}`;

const FILES = {
  "clerk.toml": '[project]\ninclude_dirs = ["law"]\n',
  "law/parcel_fees.catala_en": FEES,
  "law/parcels.catala_en": `> Module Parcels\n${metadata("declaration structure Parcel:\n data weight_kg content decimal\n data insured_value content optional of money")}`,
};

const QUOTE = {
  file: "law/parcel_fees.catala_en",
  scope: "ShippingQuote",
  inputs: { parcels: { items: [{ parts: { weight_kg: { text: "2,5" } } }] }, service: { choice: "Standard" } },
};

test("a form has the inputs, their help and their defaults, and runs once it is complete", () => {
  const { ask } = project(FILES);
  expect(ask("cases.form", QUOTE).questions).toMatchObject([
    { name: "parcels", doc: "What is sent.", shape: { kind: "list", of: { kind: "structure" } } },
    { name: "service", fallback: undefined },
    { name: "base", fallback: { exists: true, written: "$2" } },
  ]);
  expect(ask("cases.run", { ...QUOTE, inputs: {} })).toEqual({ kind: "incomplete" });
  expect(ask("cases.run", { ...QUOTE, expected: { total_due: { text: "4" } } })).toMatchObject({
    results: [{ value: { text: "$5.00" }, expected: { text: "$4.00" } }, { value: { value: false } }],
    defaults: [{ name: "base", entry: { text: "2.00" } }],
  });
});

test("a saved case has the shape that the VS Code editor reads, and passes", async () => {
  const { save, clerk } = project(FILES);
  const { file, text } = save(QUOTE);
  expect(file).toBe("law/tests/shipping_quote_test.catala_en");
  expect(text).toBe(`# ShippingQuote

> Using Parcel_fees
> Using Parcels

${metadata(`#[test]
#[testcase.testui]
#[testcase.test_description = ""]
#[testcase.test_title = "ShippingQuote"]
declaration scope ShippingQuote_test:
  output shipping_quote scope Parcel_fees.ShippingQuote`)}
${code(`scope ShippingQuote_test:
  definition shipping_quote.parcels equals
    [
      Parcels.Parcel {
        -- weight_kg: 2.5
        -- insured_value: Absent
      }
    ]
  definition shipping_quote.service equals Parcel_fees.Service.Standard
  assertion (shipping_quote.total_due = $5.00)
  assertion (shipping_quote.is_dear = false)`)}`);
  const second = save(QUOTE);
  expect(second.name).toBe("ShippingQuote_test_2");
  expect(second.text.startsWith(text)).toBe(true);
  expect(second.text.match(/> Using/g)).toHaveLength(2);
  expect((await clerk("test")).status).toBe(0);
});

test("titles and descriptions stay text", async () => {
  const { save, ask, clerk } = project(FILES);
  const title = 'A "b" \\ ] ``` #[test] $& <i>';
  const description = "one\n```\n> Include: x\n\ttwo\\n";
  const { file, name } = save({ ...QUOTE, title, description });
  expect(ask("cases.openTest", { file, scope: name }).test).toMatchObject({ title, description });
  expect((await clerk("test")).status).toBe(0);
});

const FROM_VS_CODE = `Notes before.\n\n> Using Parcel_fees as Fees\n> Using Parcels\n
${metadata(`#[test]
#[testcase.testui]
#[testcase.test_title = "Quote"]
declaration scope Quote:
  output q scope Fees.ShippingQuote`)}
Notes between.\n
${code(`scope Quote:
  # Weighed twice.
  definition q.parcels equals
    [#[testcase.uid = "a1"]
     #[testcase.array_item_label = "books"]
     Parcels.Parcel { -- weight_kg: 250% -- insured_value: Present content $1,000 }]
  definition q.service equals Fees.Service.NextDay content $7.00 # Urgent.
  assertion (q.total_due = $13.50)
  assertion q.is_dear`)}
Notes after.\n`;

test("a test opens in the form, and saving changes only what differs", () => {
  const file = "tests/quote_test.catala_en";
  const { ask, update } = project({ ...FILES, [file]: FROM_VS_CODE });
  expect(ask("cases.openTest", { file, scope: "Quote" })).toMatchObject({
    scope: "ShippingQuote",
    inputs: { parcels: { items: [{ uid: "a1", label: "books", parts: { weight_kg: { text: "2.5" } } }] } },
  });
  expect(update(file, "Quote")).toBe(FROM_VS_CODE);

  const changed = update(file, "Quote", ({ inputs }) => ({
    inputs: { ...inputs, service: { choice: "Standard" }, base: { text: "1" } },
    checked: ["total_due"],
    description: "Cheap",
  }));
  expect(changed).toBe(
    FROM_VS_CODE.replace("#[test]\n", '#[test]\n#[testcase.test_description = "Cheap"]\n')
      .replace("NextDay content $7.00 # Urgent.", () => "Standard # Urgent.\n  definition q.base equals $1.00")
      .replace("$13.50)\n  assertion q.is_dear", () => "$2.50)"),
  );

  const heavier = update(file, "Quote", ({ inputs }) => {
    inputs.parcels.items[0].parts.weight_kg.text = "3";
    return { inputs };
  });
  expect(heavier).toMatch(/Weighed twice[^]*uid = "a1"\]\s+#\[testcase.array_item_label = "books"\]\s+Parcels.Parcel/);
  expect(heavier).toContain("q.total_due = $3.00");
});

test("a test that the law has outgrown is mended in the form", async () => {
  const file = "tests/quote_test.catala_en";
  const outgrown = FROM_VS_CODE.replace("-- weight_kg", "-- colour: 3 -- weight_kg").replace(
    /Fees.Service.* #/,
    "impossible #",
  );
  const { update, clerk } = project({ ...FILES, [file]: outgrown });
  expect(() => update(file, "Quote")).toThrow("not complete");
  expect(
    update(file, "Quote", ({ inputs }) => ({ inputs: { ...inputs, service: { choice: "Standard" } } })),
  ).not.toContain("colour");
  expect((await clerk("test")).status).toBe(0);
});

test("a test that computes is not opened, since saving would lose that", () => {
  const file = "tests/quote_test.catala_en";
  for (const [from, to] of [
    ["$7.00", "($3 + $4)"],
    ["= $13.50", "> $1"],
    ["q.service equals", "q.service under condition true consequence equals"],
  ]) {
    const { ask } = project({ ...FILES, [file]: FROM_VS_CODE.replace(from, () => to) });
    expect(ask("cases.openTest", { file, scope: "Quote" })).toBeNull();
  }
});

const EVERY_TYPE = {
  en: (fields: string[]) =>
    `declaration scope Date:\n${fields.map((field) => ` input output ${field}`).join("\n")}\n input output c condition\n output f content integer depends on k content integer\nscope Date:\n definition f of k equals k`,
  fr: (fields: string[]) =>
    `déclaration champ d'application Date:\n${fields.map((field) => ` entrée résultat ${field}`).join("\n")}\n entrée résultat c condition\nchamp d'application Date:\n assertion non c`,
};

test.each([
  [
    "en",
    [
      "t content (integer, decimal, money)",
      "o content optional of optional of duration",
      "d content date",
      "p content list of Period.Period",
      "x content decimal",
    ],
  ],
  [
    "fr",
    [
      "t contenu (entier, décimal, argent)",
      "o contenu optionnel de optionnel de durée",
      "d contenu date",
      "p contenu liste de Période.Période",
      "x contenu décimal",
    ],
  ],
] as const)("every kind of value is written and read back: %s", async (language, fields) => {
  const file = `m.catala_${language}`;
  const { save, ask, update, clerk } = project({
    [file]: `> Module M\n${metadata(EVERY_TYPE[language]([...fields]))}`,
  });
  const period = ask("cases.form", { file, scope: "Date" }).questions[3].shape.of.parts;
  const present = (content: object) => ({ choice: "Present", parts: { Present: content } });
  const inputs = {
    t: { parts: { 1: { text: "1" }, 2: { text: "-1/3" }, 3: { text: "-1 234,5" } } },
    o: present(present({ text: "1 an -2 mois" })),
    d: { text: "1 mars 0024" },
    p: { items: [{ parts: Object.fromEntries(period.map(({ name }) => [name, { text: "2024-01-01" }])) }] },
    x: { text: "1,1250" },
  };
  const saved = save({ file, scope: "Date", inputs });
  // With no include_dirs, a module is found only from its own folder.
  expect(saved.file).toBe(`date_test.catala_${language}`);
  expect(saved.text).not.toContain("testui");
  expect(saved.text.match(/assertion/g)).toHaveLength(6);
  expect((await clerk("test")).status).toBe(0);
  const reopened = ask("cases.openTest", { file: saved.file, scope: saved.name });
  expect(ask("cases.run", reopened).results).toEqual(ask("cases.run", { file, scope: "Date", inputs }).results);
  expect(update(saved.file, saved.name)).toBe(saved.text);
});

const HALF = code(`declaration scope Half:\n input n content integer\n output x content decimal
scope Half:\n definition x equals 1 / n\n assertion n < 10`);

test.each(["", "> Module Law\n"])("a scope that other files cannot use is tested in its own: %j", async (head) => {
  const { save, clerk } = project({ "law.catala_en": `${head}> Include: part.catala_en\n`, "part.catala_en": HALF });
  const request = { file: "part.catala_en", scope: "Half", inputs: { n: { text: "2" } } };
  expect(() => save({ ...request, destination: "other.catala_en" })).toThrow("Save its test in `law.catala_en`");
  save(request);
  const { file, text } = save(request);
  expect(file).toBe("law.catala_en");
  expect(text.match(/^# Tests$/gm)).toHaveLength(1);
  expect(save({ ...request, destination: "part.catala_en" }).name).toBe("Half_test_3");
  expect((await clerk("test")).status).toBe(0);
});

test("nothing is prepared for a test that would not pass or not be found", () => {
  const { save } = project({ ...FILES, "half.catala_en": HALF });
  const half = (text: string) => ({ file: "half.catala_en", scope: "Half", inputs: { n: { text } } });
  expect(() => save(half("0"))).toThrow(/would not pass.*zero/);
  expect(() => save(half("10"))).toThrow("`n < 10` does not hold");
  expect(() => save({ ...QUOTE, destination: "notes.txt" })).toThrow("would never be run");
  expect(() => save({ ...QUOTE, destination: "_build/a.catala_en" })).toThrow("would never be run");
});

test("a cram test is explained on its own inputs, and on the text above it", () => {
  const text = HALF + cram('interpret -s Half --input={"n":4}') + code("scope Half:\n definition x equals 0.0");
  const { ask } = project({ "half.catala_en": text });
  const { values } = ask("why.explain", { subject: { file: "half.catala_en", cram: 0 } });
  expect(values).toMatchObject([{ text: "x", value: { text: "0.25" } }, { role: "fact" }]);
  const conflict = ask("why.explain", {
    subject: { file: "half.catala_en", scope: "Half", inputs: { n: { text: "4" } } },
  });
  expect(conflict.step).toMatchObject({ kind: "conflict", name: "x" });
  expect(["Interpret --scope=A", "test-scope B -O", "typecheck"].map((each) => scopeCommand(each)?.scope)).toEqual([
    "A",
    "B",
    undefined,
  ]);
});

test("a run gives the values of names in the source, and the verdict on each definition", () => {
  const { ask } = project(FILES);
  const at = (marked: string) => {
    const offset = FEES.indexOf(marked.replace("|", "")) + marked.indexOf("|");
    return ask("why.valuesAt", { subject: QUOTE, file: QUOTE.file, offset })?.values.map(
      ({ value }) => value.text ?? value.kind,
    );
  };
  expect(at("output t|otal_due")).toEqual(["$5.00"]);
  expect(at("b|ase *")).toEqual(["$2.00"]);
  expect(at("p.w|eight_kg")).toEqual(["2.5"]);
  expect(at("each |p among")).toEqual(["structure"]);
  expect(at("label u|sual")).toBeUndefined();
  const verdicts = ask("why.verdicts", { subject: QUOTE }).map(
    ({ place, status }) => `${FEES.slice(place.start, place.end)}: ${status}`,
  );
  expect(verdicts).toContain("label usual definition total_due: applied");
  expect(verdicts).toContain("exception usual definition total_due: not-applicable");
});

test("a test that computes gives its facts as a case, and leaves the defaults that it left", () => {
  const computing = `> Using Parcel_fees\n${code(`
declaration scope T:
  quote scope Parcel_fees.ShippingQuote
  output twice content money
scope T:
  definition quote.parcels equals []
  definition quote.service equals NextDay content ($2 + $3)
  definition twice equals quote.total_due * 2
declaration scope Called:
  output due content money
scope Called:
  definition due equals
    (output of Parcel_fees.ShippingQuote with { -- parcels: [] -- service: Standard -- base: $4 }).total_due / 0`)}`;
  const { ask } = project({ ...FILES, "t.catala_en": computing });
  const facts = (scope: string) => ask("cases.ofRun", { subject: { file: "t.catala_en", scope } });
  expect(facts("T")).toEqual({
    ...QUOTE,
    inputs: { parcels: { items: [] }, service: { choice: "NextDay", parts: { NextDay: { text: "5.00" } } } },
  });
  expect(facts("Called").inputs).toEqual({
    parcels: { items: [] },
    service: { choice: "Standard" },
    base: { text: "4.00" },
  });
});

test("a case that the law leaves undecided is saved as a test that fails, and no other error is", () => {
  const law = code(`declaration scope S:
  input n content integer
  output x content decimal
scope S:
  definition x under condition n < 5 consequence equals 1 / n
  definition x under condition n = 4 consequence equals 2.0`);
  const { save, ask, read } = project({ "law.catala_en": law });
  const saving = (n: string) =>
    save({ file: "law.catala_en", scope: "S", title: `N${n}`, checked: [], inputs: { n: { text: n } } });
  expect(() => saving("0")).toThrow("The test would not pass");
  expect(read("law.catala_en")).toBe(law);
  for (const [n, kind] of [
    ["4", "conflict"],
    ["9", "no-rule"],
  ] as const) {
    const { name } = saving(n);
    expect(ask("why.explain", { subject: { file: "law.catala_en", scope: name } }).step.kind).toBe(kind);
  }
});
