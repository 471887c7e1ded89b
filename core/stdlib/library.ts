// The standard library, which is written in Catala and built into the compiler.
import type { Language } from "../source/language";
import type { SourceText } from "../source/source-file";
import DATE_EN from "./libcatala/date_en.catala_en?raw";
import DATE_FR from "./libcatala/date_fr.catala_fr?raw";
import DATE_INTERNAL from "./libcatala/date_internal.catala_en?raw";
import DECIMAL_EN from "./libcatala/decimal_en.catala_en?raw";
import DECIMAL_FR from "./libcatala/decimal_fr.catala_fr?raw";
import DECIMAL_INTERNAL from "./libcatala/decimal_internal.catala_en?raw";
import DURATION_EN from "./libcatala/duration_en.catala_en?raw";
import DURATION_FR from "./libcatala/duration_fr.catala_fr?raw";
import INTEGER_EN from "./libcatala/integer_en.catala_en?raw";
import INTEGER_FR from "./libcatala/integer_fr.catala_fr?raw";
import LIST_EN from "./libcatala/list_en.catala_en?raw";
import LIST_FR from "./libcatala/list_fr.catala_fr?raw";
import LIST_INTERNAL from "./libcatala/list_internal.catala_en?raw";
import MONEY_EN from "./libcatala/money_en.catala_en?raw";
import MONEY_FR from "./libcatala/money_fr.catala_fr?raw";
import MONEY_INTERNAL from "./libcatala/money_internal.catala_en?raw";
import MONTHYEAR_EN from "./libcatala/monthyear_en.catala_en?raw";
import MONTHYEAR_FR from "./libcatala/monthyear_fr.catala_fr?raw";
import PERIOD_EN from "./libcatala/period_en.catala_en?raw";
import PERIOD_FR from "./libcatala/period_fr.catala_fr?raw";
import PERIOD_INTERNAL from "./libcatala/period_internal.catala_en?raw";
import STDLIB_EN from "./libcatala/stdlib_en.catala_en?raw";
import STDLIB_FR from "./libcatala/stdlib_fr.catala_fr?raw";

/** By its real name: `Date_en`, `Date_internal`. The same object each time. */
export function standardSource(moduleName: string): SourceText | undefined {
  return SOURCES.get(moduleName);
}

/** What every program imports before its own `Using` directives. Polish programs get the English modules. */
export function standardImports(language: Language): readonly (readonly [alias: string, moduleName: string])[] {
  return language === "fr" ? FRENCH_IMPORTS : ENGLISH_IMPORTS;
}

const TEXTS: Readonly<Record<string, string>> = {
  Stdlib_en: STDLIB_EN,
  Date_en: DATE_EN,
  Duration_en: DURATION_EN,
  MonthYear_en: MONTHYEAR_EN,
  Period_en: PERIOD_EN,
  Money_en: MONEY_EN,
  Integer_en: INTEGER_EN,
  Decimal_en: DECIMAL_EN,
  List_en: LIST_EN,
  Stdlib_fr: STDLIB_FR,
  Date_fr: DATE_FR,
  Duration_fr: DURATION_FR,
  MonthYear_fr: MONTHYEAR_FR,
  Period_fr: PERIOD_FR,
  Money_fr: MONEY_FR,
  Integer_fr: INTEGER_FR,
  Decimal_fr: DECIMAL_FR,
  List_fr: LIST_FR,
  Date_internal: DATE_INTERNAL,
  List_internal: LIST_INTERNAL,
  Period_internal: PERIOD_INTERNAL,
  Money_internal: MONEY_INTERNAL,
  Decimal_internal: DECIMAL_INTERNAL,
};

/** The real names: the English modules, the French ones, then the external ones that both use. */
export const STANDARD_MODULES: readonly string[] = Object.keys(TEXTS);

const SOURCES: ReadonlyMap<string, SourceText> = new Map(
  Object.entries(TEXTS).map(([moduleName, text]) => {
    const language = moduleName.endsWith("_fr") ? "fr" : "en";
    const path = `libcatala/${moduleName.toLowerCase()}.catala_${language}`;
    return [moduleName, { path, name: path, language, text }];
  }),
);

const ENGLISH_IMPORTS = [
  ["Date", "Date_en"],
  ["Duration", "Duration_en"],
  ["MonthYear", "MonthYear_en"],
  ["Period", "Period_en"],
  ["Money", "Money_en"],
  ["Integer", "Integer_en"],
  ["Decimal", "Decimal_en"],
  ["List", "List_en"],
  ["Stdlib_en", "Stdlib_en"],
] as const;

const FRENCH_IMPORTS = [
  ["Date", "Date_fr"],
  ["Durée", "Duration_fr"],
  ["MoisAnnée", "MonthYear_fr"],
  ["Période", "Period_fr"],
  ["Argent", "Money_fr"],
  ["Entier", "Integer_fr"],
  ["Décimal", "Decimal_fr"],
  ["Liste", "List_fr"],
  ["Stdlib_fr", "Stdlib_fr"],
] as const;
