// Why what stands in a field gives no value.

export type Flaw =
  | { readonly kind: "empty" }
  | { readonly kind: "not-a-number" | "not-whole" | "fraction-of-a-cent" | "zero-divisor" | "too-long" }
  /** A sign that the field has no use for, such as `%` in an amount of money or another currency than the law's. */
  | { readonly kind: "foreign-sign"; readonly sign: string }
  | { readonly kind: "not-a-date" | "no-such-date" | "short-year" | "not-a-duration" }
  /** Each reading is a text that has only one meaning. */
  | { readonly kind: "ambiguous"; readonly readings: readonly string[] }
  /** No form can give a value of this type. */
  | { readonly kind: "unsupported" };

export type Reading<Value> =
  { readonly value: Value; readonly flaw?: undefined } | { readonly value?: undefined; readonly flaw: Flaw };

export function flawed(kind: Exclude<Flaw["kind"], "ambiguous" | "foreign-sign">): Reading<never> {
  return { flaw: { kind } };
}
