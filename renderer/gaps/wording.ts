// The sentence of a finding, and the line that sums a check up.
import type { Place } from "../../core/clerk/results";
import type { Finding, ShownFact } from "../../core/service/gaps/findings";
import { shortArticleLabel, variableLabel } from "../diagrams/names";
import { locale } from "../ui/locale";
import type { Tone } from "../ui/notice";
import { valueInWords } from "../why/words";
import type { Check } from "./store";
import { text } from "./text";

/** Text, with names in backquotes, or a link to an article. */
export type Phrase = string | { readonly label: string; readonly place: Place };

/** With more, they are a table under the sentence. */
export const MOST_FACTS_IN_SENTENCE = 4;

export function sentenceOf(finding: Finding): Phrase[] {
  const name = variableLabel(finding.variable);
  const { kind, defect, rules } = finding;
  if (kind === "undecided") return [text()[defect === "gap" ? "undecidedGap" : "undecidedConflict"](name)];
  const isSure = kind === "confirmed";
  const ending = endingOf(finding.facts, defect === "gap" && finding.isContext ? [text().notGiven] : []);
  if (defect === "gap") return [text()[isSure ? "gap" : "possibleGap"](name) + ending];

  const links = new Map(
    rules.map(({ place }) => [JSON.stringify([place.file, place.headings.join() || place.line]), place]),
  );
  const labels = [...links.values()].map(shortArticleLabel);
  const places = [...links.values()];
  let next = 0;
  const articles = listFormat()
    .formatToParts(labels)
    .map(({ type, value }): Phrase => (type === "element" ? { label: value, place: places[next++]! } : value));
  const verb = text()[isSure ? "conflict" : "possibleConflict"](rules.length, name) + ending;
  return links.size === rules.length
    ? [...articles, ` ${verb}`]
    : [`${text().rulesOf(rules.length)} `, ...articles, ` ${verb}`];
}

function endingOf(facts: readonly ShownFact[], others: readonly string[]): string {
  if (facts.length > MOST_FACTS_IN_SENTENCE)
    return others.length > 0 ? text().whenInThisCase(others[0]!) : text().inThisCase;
  const clauses = [...others, ...facts.map(clauseOf)];
  return clauses.length > 0 ? text().when(listFormat().format(clauses)) : text().inSomeCase;
}

function clauseOf(fact: ShownFact): string {
  const { path, isLength, value } = fact;
  if (isLength) return text().has(path, factValue(fact));
  return text()[value.kind === "text" || value.kind === "case" ? "equals" : "is"](path, factValue(fact));
}

export function factValue({ isLength, value }: ShownFact): string {
  if (isLength) return text().elements(Number(valueInWords(value).replace(/\D/g, "")));
  return value.kind === "boolean" ? text()[`${value.value}`] : valueInWords(value);
}

/** "Proved" is said of a whole check only if it ended, nothing was left out, and the law has not changed since. */
export function summaryOf({ state, plan, proved, findings }: Check, isStale: boolean): readonly [Tone, string] {
  const answered = proved + findings.length;
  if (state === "running") return ["busy", plan ? text().progress(answered, plan.questions) : text().starting];
  if (state !== "done" || !plan) {
    return ["caution", plan ? text().stopped(answered, plan.questions) : text().stoppedEarly];
  }
  const tally = (kind: Finding["kind"]): number => findings.filter((finding) => finding.kind === kind).length;
  const parts = [
    ...(["confirmed", "possible", "undecided"] as const).flatMap((kind) =>
      tally(kind) > 0 ? [text()[`${kind}Count`](tally(kind))] : [],
    ),
    ...(plan.unchecked.length > 0 ? [text().uncheckedCount(plan.unchecked.length)] : []),
  ];
  if (parts.length > 0) return [tally("confirmed") > 0 ? "bad" : "caution", parts.join(", ")];
  if (plan.questions === 0) return ["idle", text().nothingToCheck];
  return isStale ? ["idle", text().noneBefore] : ["good", text().none];
}

function listFormat(): Intl.ListFormat {
  return new Intl.ListFormat(locale() === "en" ? "en-GB" : locale());
}
