import { afterEach, expect, test } from "vitest";
import { sentenceOf, summaryOf } from "../../../renderer/gaps/wording";
import { useLocale } from "../../../renderer/ui/locale";

afterEach(() => useLocale.setState({ locale: "en" }));

const rule = (heading?: string, line = 1) => ({
  place: { file: "law.catala_en", line, headings: heading ? [heading] : [] },
});
const fact = (path: string, text: string, isLength = false) => ({ path, isLength, value: { kind: "text", text } });
const conflict = {
  kind: "confirmed",
  defect: "conflict",
  variable: "rate",
  rules: [rule("Article 4. Minors"), rule("Article 7")],
  facts: [fact("age", "18"), fact("income", "$0.00")],
};
const said = (change: object) =>
  sentenceOf({ ...conflict, ...change })
    .map((phrase) => (typeof phrase === "string" ? phrase : `[${phrase.label}]`))
    .join("");

test("a conflict links to its articles and states its case", () => {
  expect(said({})).toBe("[Article 4] and [Article 7] both apply to `rate` when `age` is 18 and `income` is $0.00.");
  expect(said({ kind: "possible", facts: [], rules: [rule("Article 4"), rule("Article 4", 9)] })).toBe(
    "Two rules of [Article 4] may both apply to `rate` in at least one case.",
  );
  expect(said({ facts: Array(5).fill(fact("a", "1")), rules: [rule(), rule(undefined, 9)] })).toBe(
    "[law.catala_en, line 1] and [law.catala_en, line 9] both apply to `rate` in this case:",
  );
  useLocale.setState({ locale: "fr" });
  expect(said({})).toBe(
    "[Article 4] et [Article 7] s’appliquent en même temps à `rate` quand `age` vaut 18 et `income` vaut $0.00.",
  );
});

test("a gap states its case", () => {
  expect(said({ defect: "gap", variable: "rate@capped", isContext: true, facts: [fact("children", "2", true)] })).toBe(
    "No rule gives `rate (capped)` when the case does not supply it and `children` has 2 items.",
  );
});

test("a check is good only if it ended, proved all, left nothing out and is up to date", () => {
  const check = { state: "done", proved: 2, findings: [], plan: { questions: 2, unchecked: [] } };
  expect(summaryOf(check, false)).toEqual(["good", "No gap and no conflict"]);
  expect(summaryOf(check, true)[0]).toBe("idle");
  for (const change of [
    { state: "stopped" },
    { state: "failed" },
    { findings: [{ kind: "undecided" }] },
    { findings: [{ kind: "possible" }] },
    { plan: { questions: 2, unchecked: [{}] } },
    { plan: { questions: 0, unchecked: [] } },
  ]) {
    const [tone, words] = summaryOf({ ...check, ...change }, false);
    expect(tone).not.toBe("good");
    expect(words).not.toContain("No gap");
  }
});
