// The language of the interface. Each feature keeps its own sentences in a catalogue.
import { create } from "zustand";
import type { Locale } from "../../core/report/wording/wording";

/** The whole window is drawn again when this changes, so a component need not subscribe to it. */
export const useLocale = create<{ locale: Locale }>(() => ({ locale: "en" }));

export function locale(): Locale {
  return useLocale.getState().locale;
}

type Entries = Record<string, string | ((...facts: never[]) => string)>;

/**
 * Gives a function that returns the entries in the current language: `text().save`, `text().failed(3)`.
 * A French entry that is missing, extra or takes other facts is a type error.
 */
export function catalogue<English extends Entries>(en: English, fr: NoInfer<English>): () => English {
  return () => (locale() === "fr" ? fr : en);
}

/** `count(2, "test", "tests")` is "2 tests". French takes the singular for zero as well. */
export function count(n: number, one: string, many: string): string {
  return `${n.toLocaleString(locale())} ${new Intl.PluralRules(locale()).select(n) === "one" ? one : many}`;
}
