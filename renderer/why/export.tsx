// The explanation as a document: the case, then each step as a numbered paragraph that refers to the others.
import type { ReactNode } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import type { Place } from "../../core/clerk/results";
import type { Reasoning } from "../../core/explain/reasoning";
import type { Address, Rule, Step } from "../../core/explain/steps";
import type { Subject } from "../../core/service/cases/runs";
import type { Account } from "../../core/service/features/why";
import { attempt, core, valueOrReport } from "../bridge";
import { useApp } from "../project/store";
import { locale } from "../ui/locale";
import { toast } from "../ui/toast";
import { MishapNotices } from "./mishaps";
import PAPER from "./paper.css?raw";
import { ReaderContext, SourceLink } from "./reader";
import REASONS from "./reasons.css?raw";
import { initialOf, OverviewView, StepDoc, stepTitle, StepView } from "./step-view";
import { text } from "./text";
import { dateInWords, nameInWords } from "./words";

/** Prints all that the last step of the trail rests on, or all that the results do. */
export async function exportPdf(subject: Subject, trail: readonly Address[]): Promise<void> {
  const reasoning = valueOrReport(await core("why.reasoning", { subject, trail: [...trail] }).reply);
  if (!reasoning) return;
  if (reasoning.kind !== "account") {
    return toast(reasoning.kind === "broken" ? text().lawHasError : text().incomplete, { tone: "bad" });
  }
  const title = reasoning.title ?? nameInWords(reasoning.scope);
  const html = pageOf(text().printedTitle(title), <Paper title={title} reasoning={reasoning} />);
  const path = await attempt("files.export", { format: "pdf", name: reasoning.scope, html });
  if (path) toast(text().exported(path), { tone: "good" });
}

/** The page is built as a tree, so the law's text stays text. */
function pageOf(title: string, content: ReactNode): string {
  const page = document.implementation.createHTMLDocument(title);
  const main = document.createElement("main");
  const root = createRoot(main);
  flushSync(() => root.render(content));
  page.documentElement.lang = locale();
  page.head.append(Object.assign(page.createElement("style"), { textContent: REASONS + PAPER }));
  page.body.append(main.cloneNode(true));
  root.unmount();
  return `<!doctype html>${page.documentElement.outerHTML}`;
}

function Paper(props: { readonly title: string; readonly reasoning: Account & Reasoning<Place> }): ReactNode {
  const { title, reasoning } = props;
  // The facts stand once, at the head.
  const listed = new Set(reasoning.values.filter(({ role }) => role === "fact").map(({ step }) => step));
  const steps = reasoning.steps.filter(
    ({ kind, address }, index) => index === 0 || kind !== "given" || !listed.has(address),
  );
  const paragraphs = new Map(steps.map(({ address }, index) => [address, index + 1]));
  const now = new Date();
  const today = dateInWords({ year: String(now.getFullYear()), month: now.getMonth() + 1, day: now.getDate() });
  return (
    <ReaderContext
      value={{ initial: initialOf(reasoning), paper: { paragraphs, quotedAt: repeatedQuotations(steps) } }}
    >
      <h1>{text().printedTitle(title)}</h1>
      <p className="soft">{text().printedFrom(useApp.getState().project?.name ?? "", today)}</p>
      <MishapNotices mishaps={{ ...reasoning, needsTrust: false }} />
      <OverviewView account={reasoning} />
      <h2>{text().reasoning}</h2>
      {steps.map((step, index) => (
        <section key={step.address} id={`paragraph-${index + 1}`} className="paragraph">
          <h3>
            § {index + 1}. {stepTitle(step, reasoning)}
          </h3>
          <StepDoc doc={step.doc} />
          {step.rules.length === 0 && <SourceLink place={step.place} />}
          <StepView step={step} account={reasoning} />
        </section>
      ))}
      {!reasoning.isWhole && <p className="notice">{text().cutShort}</p>}
    </ReaderContext>
  );
}

function repeatedQuotations(steps: readonly Step<Place>[]): Map<Rule<Place>, number> {
  const first = new Map<string, number>();
  const repeated = new Map<Rule<Place>, number>();
  for (const [index, { rules }] of steps.entries()) {
    for (const rule of rules.filter(({ status }) => status === "applied")) {
      const passage = rule.article.passages[rule.article.nearest];
      if (passage === undefined) continue;
      if (first.has(passage)) repeated.set(rule, first.get(passage)!);
      else first.set(passage, index + 1);
    }
  }
  return repeated;
}
