import { describe, expect, test } from "vitest";
import { diagnosticMessages } from "../../../core/report/diagnostic";
import { messageText } from "../../../core/report/message";
import { failureMessages } from "../../../core/report/outcome";
import { positionText, excerptOf } from "../../../core/report/excerpt";
import { STANDARD_MODULES, standardImports } from "../../../core/stdlib/library";
import { primitive } from "../../../core/stdlib/primitives";
import { block, compile, compiler, rendered, scopeOf } from "../report/program";

const period = (begin: string, end: string) => `(Period { -- begin: |${begin}| -- end: |${end}| })`;
const JANUARY = period("2024-01-01", "2024-01-31");
const FEBRUARY = period("2024-02-01", "2024-02-29");
const WINTER = period("2023-12-31", "2024-03-02");
const BACKWARDS = period("2024-01-20", "2024-01-10");
const LEAP_MONTH = "(MonthYear { -- year_number: 2024 -- month_name: February })";
const HUGE = "100000000000000000000000";
const around = (...expected: boolean[]) =>
  ["2024-01-31", "2024-02-01", "2024-02-29", "2024-03-01"].map((day, index) => `|${day}| → ${expected[index]}`);
const aroundMonth = (...expected: boolean[]) => around(...expected).map((row) => `${LEAP_MONTH}, ${row}`);
const aroundPeriod = (...expected: boolean[]) => around(...expected).map((row) => `${FEBRUARY}, ${row}`);
const eighteen = (...expected: boolean[]) =>
  ["2022-02-27", "2022-02-28", "2022-03-01"].map(
    (day, index) => `|2004-02-29|, 18 year, |${day}| → ${expected[index]}`,
  );

/** For each module and function, under its English and its French name: `arguments → result`. */
const CALLS: Record<string, Record<string, string[]>> = {
  "Integer Entier": {
    "min min": ["2, -3 → -3", "-3, 2 → -3"],
    "max max": ["2, -3 → 2", "-3, 2 → 2"],
    "ceiling plafond": ["7, 5 → 5", "4, 5 → 4"],
    "floor plancher": ["7, 5 → 7", "4, 5 → 5"],
    "positive positif": ["-1 → 0", "3 → 3"],
    "sum somme": ["[1; 2; -7] → -4", "[] → 0"],
  },
  "Decimal Décimal": {
    "min min": ["0.5, 0.25 → 0.25", "0.25, 0.5 → 0.25"],
    "max max": ["0.5, 0.25 → 0.5", "0.25, 0.5 → 0.5"],
    "ceiling plafond": ["2.5, 2.2 → 2.2", "2.1, 2.2 → 2.1"],
    "floor plancher": ["2.5, 2.2 → 2.5", "2.1, 2.2 → 2.2"],
    "positive positif": ["-0.1 → 0.0", "0.1 → 0.1"],
    "truncate troncature": ["2.5 → 2.0", "-0.2 → 0.0", "-2.5 → -2.0"],
    "round_by_excess arrondi_par_excès": ["2.1 → 3.0", "3.0 → 3.0", "-0.2 → 0.0", "-2.5 → -2.0", "-3.0 → -3.0"],
    "round_by_default arrondi_par_défaut": ["2.5 → 2.0", "3.0 → 3.0", "-0.2 → -1.0", "-3.0 → -3.0"],
    "round_to_decimal arrondi_à_la_décimale": [
      "-0.125, 2 → -0.13",
      "1549.995, -2 → 1500.0",
      "-250.0, -2 → -300.0",
      `0.125, ${HUGE} → 0.125`,
      `9.5, -${HUGE} → 0.0`,
    ],
    "sum somme": ["[0.1; 0.2] → 0.3", "[] → 0.0"],
  },
  "Money Argent": {
    "min min": ["$2, $1.50 → $1.50", "$1.50, $2 → $1.50"],
    "max max": ["$2, $1.50 → $2", "$1.50, $2 → $2"],
    "ceiling plafond": ["$7, $5 → $5", "$4, $5 → $4"],
    "floor plancher": ["$7, $5 → $7", "$4, $5 → $5"],
    "positive positif": ["-$0.01 → $0", "$0.01 → $0.01"],
    "truncate troncature": ["$2.99 → $2", "-$2.99 → -$2"],
    "round_by_excess arrondi_par_excès": ["$2.01 → $3", "$2 → $2", "-$2.99 → -$2"],
    "round_by_default arrondi_par_défaut": ["$2.99 → $2", "-$2 → -$2", "-$2.01 → -$3"],
    "round_to_decimal arrondi_à_la_décimale": [
      "-$1.25, 1 → -$1.30",
      "-$15, -1 → -$20",
      "-$14.99, -1 → -$10",
      `$1.23, ${HUGE} → $1.23`,
      `$999, -${HUGE} → $0`,
    ],
    "sum somme": ["[$0.10; $0.20] → $0.30", "[] → $0"],
    "in_excess en_excès": ["$7, $5 → $2", "$4, $5 → $0"],
    "in_default en_défaut": ["$7, $5 → $0", "$4, $5 → $1"],
  },
  "Duration Durée": {
    "positive positif": ["(1 year - 11 month) → 1 month", "(1 year - 13 month) → 0 day", "-3 day → 0 day"],
    "sum somme": ["[1 year; 2 day; 3 day] → 1 year + 5 day", "[] → 0 day"],
  },
  "Date Date": {
    "min min": ["|2024-01-02|, |2023-12-31| → |2023-12-31|", "|2023-12-31|, |2024-01-02| → |2023-12-31|"],
    "max max": ["|2024-01-02|, |2023-12-31| → |2024-01-02|", "|2023-12-31|, |2024-01-02| → |2024-01-02|"],
    "add_round_down ajout_arrondi_inférieur": ["|2023-01-31|, 1 month → |2023-02-28|"],
    "add_round_up ajout_arrondi_supérieur": ["|2023-01-31|, 1 month → |2023-03-01|"],
    "sub_round_down soustraction_arrondi_inférieur": ["|2023-03-31|, 1 month → |2023-02-28|"],
    "sub_round_up soustraction_arrondi_supérieur": ["|2023-03-31|, 1 month → |2023-03-01|"],
    "of_year_month_day depuis_année_mois_jour": ["2024, 2, 29 → |2024-02-29|", "-1, 12, 31 → |0000-01-01| - 1 day"],
    "to_year_month_day vers_année_mois_jour": ["|2024-02-29| → (2024, 2, 29)"],
    "get_year accès_année": ["|2024-02-29| → 2024", `(|0000-01-01| + 1 year * ${HUGE}) → ${HUGE}`],
    "get_month accès_mois": ["|2024-02-29| → 2"],
    "get_day accès_jour": ["|2024-02-29| → 29"],
    "first_day_of_month premier_jour_du_mois": ["|2024-03-31| → |2024-03-01|"],
    "last_day_of_month dernier_jour_du_mois": [
      "|2024-02-01| → |2024-02-29|",
      "|1900-02-28| → |1900-02-28|",
      "|2024-12-31| → |2024-12-31|",
    ],
    "first_day_of_year premier_jour_de_l_année": ["|2024-02-29| → |2024-01-01|"],
    "last_day_of_year dernier_jour_de_l_année": ["|2024-02-29| → |2024-12-31|"],
    "month_to_integer mois_vers_entier": monthNames().map((name, index) => `${name} → ${index + 1}`),
    "integer_to_month entier_vers_mois": monthNames().map((name, index) => `${index + 1} → ${name}`),
    "day_of_week jour_de_la_semaine": [
      ...dayNames().map((name, index) => `(|2024-02-26| + ${index} day) → ${name}`),
      "|0000-01-01| → Saturday",
      "(|0000-01-01| - 400 year) → Saturday",
    ],
    "is_old_enough_rounding_down est_assez_âgé_arrondi_inférieur": eighteen(false, true, true),
    "is_old_enough_rounding_up est_assez_âgé_arrondi_supérieur": eighteen(false, false, true),
    "is_young_enough_rounding_down est_assez_jeune_arrondi_inférieur": eighteen(true, false, false),
    "is_young_enough_rounding_up est_assez_jeune_arrondi_supérieur": eighteen(true, true, false),
  },
  "MonthYear MoisAnnée": {
    "from_date depuis_date": [`|2024-02-29| → ${LEAP_MONTH}`],
    "first_day_of_month premier_jour_du_mois": [`${LEAP_MONTH} → |2024-02-01|`],
    "last_day_of_month dernier_jour_du_mois": [`${LEAP_MONTH} → |2024-02-29|`],
    "is_before_the_month est_avant_le_mois": aroundMonth(true, false, false, false),
    "is_before_or_during_month est_avant_ou_pendant_le_mois": aroundMonth(true, true, true, false),
    "is_in_the_month est_dans_le_mois": aroundMonth(false, true, true, false),
    "is_during_or_after_month est_pendant_ou_après_le_mois": aroundMonth(false, true, true, true),
    "is_after_the_month est_après_le_mois": aroundMonth(false, false, false, true),
  },
  "Period Période": {
    "of_month_and_year depuis_mois_et_année": [`February, 2024 → ${FEBRUARY}`],
    "of_year depuis_année": [`2024 → ${period("2024-01-01", "2024-12-31")}`],
    "valid valide": [`${period("2024-01-01", "2024-01-01")} → true`, `${BACKWARDS} → false`],
    "duration durée": [`${FEBRUARY} → 29 day`, `${BACKWARDS} → -9 day`],
    "are_adjacent sont_adjacentes": [`${JANUARY}, ${FEBRUARY} → true`, `${FEBRUARY}, ${JANUARY} → false`],
    "join union": [`${FEBRUARY}, ${JANUARY} → ${period("2024-01-01", "2024-02-29")}`],
    "intersection intersection": [
      `${WINTER}, ${FEBRUARY} → Present content ${FEBRUARY}`,
      `${JANUARY}, ${FEBRUARY} → Absent`,
    ],
    "overlaps chevauche": [
      `${JANUARY}, ${period("2024-01-31", "2024-02-05")} → true`,
      `${JANUARY}, ${FEBRUARY} → false`,
      `${JANUARY}, ${BACKWARDS} → false`,
    ],
    "covers englobe": [
      `${WINTER}, ${JANUARY} → true`,
      `${JANUARY}, ${JANUARY} → true`,
      `${JANUARY}, ${WINTER} → false`,
    ],
    "is_contained est_contenue": aroundPeriod(false, true, true, false),
    "is_before est_avant": aroundPeriod(true, false, false, false),
    "is_after est_après": aroundPeriod(false, false, false, true),
    "find_period trouve_période": [
      `[${JANUARY}; ${WINTER}; ${FEBRUARY}], |2024-02-10| → Present content ${WINTER}`,
      `[${JANUARY}], |2024-02-10| → Absent`,
    ],
    "sort_by_date tri_par_date": [
      `[(${FEBRUARY}, 1); (${JANUARY}, 3); (${JANUARY}, 2)] → [(${JANUARY}, 3); (${JANUARY}, 2); (${FEBRUARY}, 1)]`,
    ],
    "split_by_month divise_par_mois": [
      `${WINTER} → [${period("2023-12-31", "2023-12-31")}; ${JANUARY}; ${FEBRUARY}; ${period("2024-03-01", "2024-03-02")}]`,
      `${period("2024-01-15", "2024-02-01")} → [${period("2024-01-15", "2024-02-01")}]`,
      `${period("2024-01-15", "2024-01-15")} → []`,
      `${BACKWARDS} → []`,
    ],
    "split_by_year divise_par_année": [
      `February, ${WINTER} → [${period("2023-12-31", "2024-01-31")}; ${period("2024-02-01", "2024-03-02")}]`,
      `April, ${period("2023-03-31", "2024-04-02")} → [${period("2023-03-31", "2023-03-31")}; ${period("2023-04-01", "2024-03-31")}; ${period("2024-04-01", "2024-04-02")}]`,
      `January, ${JANUARY} → [${JANUARY}]`,
    ],
  },
  "List Liste": {
    "sequence séquence": ["3, 6 → [3; 4; 5]", "3, 3 → []", `${HUGE}, 0 → []`],
    "nth_element nième_élément": [
      "[7; 8], 2 → Present content 8",
      "[7; 8], 0 → Absent",
      "[7; 8], 3 → Absent",
      `[7], ${HUGE} → Absent`,
    ],
    "first_element premier_élément": ["[7; 8] → Present content 7"],
    "last_element dernier_élément": ["[$7; $8] → Present content $8"],
    "remove_nth_element retire_nième_élément": ["[7; 8; 9], 2 → [7; 9]", "[7; 8], -1 → [7; 8]", `[7], ${HUGE} → [7]`],
    "remove_first_element retire_premier_élément": ["[7; 8] → [8]"],
    "remove_last_element retire_dernier_élément": ["[7; 8] → [7]"],
    "reverse inverse": ["[7; 8; 9] → [9; 8; 7]"],
  },
};

function monthNames() {
  return "January February March April May June July August September October November December".split(" ");
}

function dayNames() {
  return "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split(" ");
}

const FRENCH_NAMES =
  "Janvier Février Mars Avril Mai Juin Juillet Août Septembre Octobre Novembre Décembre Lundi Mardi Mercredi Jeudi Vendredi Samedi Dimanche".split(
    " ",
  );
const FRENCH_WORDS = {
  ...Object.fromEntries([...monthNames(), ...dayNames()].map((name, index) => [name, FRENCH_NAMES[index]])),
  ...{ true: "vrai", false: "faux", year: "an", month: "mois", day: "jour", Present: "Présent", content: "contenu" },
  ...{
    Period: "Période",
    begin: "début",
    end: "fin",
    MonthYear: "MoisAnnée",
    year_number: "année",
    month_name: "nom_mois",
  },
};

function inFrench(code: string) {
  return code
    .replace(/\$([\d.]+)/g, "$1 €")
    .replace(/(\d)\.(\d)/g, "$1,$2")
    .replace(/[A-Za-z_]+/g, (word) => FRENCH_WORDS[word] ?? word);
}

function libraryModule(language: string, alias: string) {
  return compile("", language).linked.unit.module.imports.get(alias).load();
}

describe.each(["en", "fr"])("in %s", (language) => {
  const own = (names: string) => names.split(" ")[language === "en" ? 0 : 1];
  const [head, of, translate] =
    language === "en"
      ? ["declaration scope S:\n  output x content boolean\nscope S:\n  definition x equals true", "of", (code) => code]
      : [
          "déclaration champ d'application S:\n  résultat x contenu booléen\nchamp d'application S:\n  définition x égal à vrai",
          "de",
          inFrench,
        ];

  describe.each(Object.entries(CALLS))("%s", (module, functions) => {
    test("every function gives the expected results", () => {
      const assertions = Object.entries(functions).flatMap(([name, rows]) =>
        rows
          .map((row) => translate(row).split(" → "))
          .map(([given, result]) => `  assertion (${own(module)}.${own(name)} ${of} ${given}) = (${result})`),
      );
      const outcome = compile(block([head, ...assertions].join("\n")), language).run();
      expect(
        failureMessages(outcome, language).map((message) => [messageText(message), message.parts[1].excerpt.lines]),
      ).toEqual([]);
      expect(outcome.outputs).toEqual([true]);
    });

    test("offers those functions and no other, each with its documentation", () => {
      const { toplevels, types } = libraryModule(language, own(module));
      const offered = [...toplevels.values()].filter(({ isPublic }) => isPublic);
      expect(offered.map(({ name }) => name).sort()).toEqual(Object.keys(functions).map(own).sort());
      expect([...offered, ...types.values()].filter(({ doc }) => !doc).map(({ name }) => name)).toEqual([]);
    });
  });

  test("the root module reaches the eight others", () => {
    const [root] = standardImports(language).at(-1);
    expect([...libraryModule(language, root).imports.keys()].sort()).toEqual(Object.keys(CALLS).map(own).sort());
  });
});

test("the two MonthYear structures have their fields in opposite orders", () => {
  const fields = (language, name) =>
    libraryModule(language, name)
      .types.get(name)
      .fields.map((field) => field.name);
  expect(fields("en", "MonthYear")).toEqual(["year_number", "month_name"]);
  expect(fields("fr", "MoisAnnée")).toEqual(["nom_mois", "année"]);
});

test.each(STANDARD_MODULES)("%s compiles without a warning", (name) => {
  const unit = compiler.loadStandard(name);
  expect(unit.module.name).toBe(name);
  expect(rendered(diagnosticMessages(unit.check().diagnostics))).toBe("");
});

test("every external function has an implementation", () => {
  const externals = ["Date", "List", "Period", "Money", "Decimal"].map((name) =>
    libraryModule("en", name).imports.get(`${name}_internal`).load(),
  );
  expect(externals.map(({ name }) => name)).toEqual(STANDARD_MODULES.filter((name) => name.endsWith("_internal")));
  const missing = externals.flatMap((module) =>
    [...module.toplevels.keys()].filter((name) => !primitive(module.name, name)),
  );
  expect(missing).toEqual([]);
});

test.each([
  ["date", "Date.of_year_month_day of -5, 0, 100", "|-005-00-100| is not a valid date", "law.catala_en:5.23-45"],
  ["date", "Date.of_year_month_day of 2023, 2, 29", "|2023-02-29| is not a valid date", "law.catala_en:5.23-45"],
  ["Date.Month", "Date.integer_to_month of 13", "|-001--1--1| is not a valid date", "law.catala_en:5.23-44"],
  ["duration", "Duration.positive of (1 month + 1 day)", "ambiguous comparison", "law.catala_en:5.23"],
  ["list of integer", "List.sequence of 1, 10000000000", "more than 10,000,000 elements", "law.catala_en:5.23"],
  ["decimal", `Decimal.round_to_decimal of (1 / 3), ${HUGE}`, "more than 315,000 digits", "law.catala_en:5.23"],
  [
    "list of Period",
    `Period.split_by_month of (Period { -- begin: |2024-01-01| -- end: |2024-01-01| + 1 year * ${HUGE} })`,
    "more than 10,000,000 elements",
    "law.catala_en:5.23",
  ],
])("a call that gives no %s: %s", (type, call, reason, place) => {
  const outcome = compile(scopeOf(type, call)).run();
  expect(messageText(failureMessages(outcome, "en")[0])).toContain(reason);
  expect(positionText(excerptOf(outcome.error.places[0]).position)).toContain(place);
});

test("long lists", () => {
  const total = "Integer.sum of (List.remove_last_element of (List.reverse of (List.sequence of 1, 200001)))";
  expect(compile(scopeOf("integer", total)).run().outputs).toEqual([20_000_099_999n]);
});
