// The "Why?" tab: one step at a time, under the trail of those that led to it.
import { ArrowLeft, ChevronRight, CircleHelp, ClipboardPen, FileDown } from "lucide-react";
import { useEffect, useLayoutEffect, useMemo, useRef, useState, type ReactNode } from "react";
import type { Address } from "../../core/explain/steps";
import type { Explained } from "../../core/service/features/why";
import { openRunInForm } from "../cases/open";
import { Button, IconButton } from "../ui/button";
import { EmptyState } from "../ui/notice";
import { Page } from "../ui/page";
import { commandTitle, runCommand } from "../workbench/commands";
import { exportPdf } from "./export";
import { FailureNotice, HindranceNotice, MishapNotices, Working } from "./mishaps";
import { type Asked, useWhy } from "./open";
import { ReaderContext, SourceLink } from "./reader";
import { initialOf, OverviewView, StepDoc, stepTitle, StepView } from "./step-view";
import { text } from "./text";
import { useCore } from "./use-core";
import { nameInWords } from "./words";
import "./why.css";

/** How far each page was read, for the way back to it. */
const scrolls = new Map<string, number>();

export function WhyTab(): ReactNode {
  const { asked } = useWhy();
  if (asked) return <Explanation key={JSON.stringify(asked.subject)} asked={asked} />;
  const action = <Button onPress={() => runCommand("cases.try")}>{commandTitle("cases.try")}</Button>;
  return (
    <EmptyState icon={CircleHelp} title={text().nothingAsked} action={action}>
      {text().nothingAskedNext}
    </EmptyState>
  );
}

function Explanation({ asked }: { readonly asked: Asked }): ReactNode {
  const { reply, isSlow, stop } = useCore("why.explain", { subject: asked.subject, trail: asked.trail?.slice() });
  if (reply?.ok && reply.value.kind === "account" && !isSlow) return <Steps asked={asked} explained={reply.value} />;
  return (
    <Page title={nameInWords(asked.name)}>
      {isSlow && <Working stop={stop} />}
      {!isSlow && reply && !reply.ok && <FailureNotice failure={reply.failure} />}
      {!isSlow && reply?.ok && reply.value.kind !== "account" && <HindranceNotice hindrance={reply.value} />}
    </Page>
  );
}

function Steps({ asked, explained }: { readonly asked: Asked; readonly explained: Explained }): ReactNode {
  const { step } = explained;
  const title = explained.title ?? nameInWords(explained.scope);
  const trail = useMemo(() => explained.trail.map(({ address }) => address), [explained]);
  const initial = initialOf(explained);
  const reader = useMemo(() => ({ initial, open: (next: Address) => follow([...trail, next]) }), [initial, trail]);
  const [isExporting, setExporting] = useState(false);
  const body = useRef<HTMLDivElement>(null);
  const place = JSON.stringify([asked.subject, trail]);
  useLayoutEffect(() => void body.current?.querySelector(".page")?.scrollTo({ top: scrolls.get(place) ?? 0 }), [place]);
  // The button that opened a step goes with the page before, and would take the focus with it.
  useEffect(() => {
    if (document.activeElement === document.body) body.current?.querySelector<HTMLElement>(".page")?.focus();
  }, [step?.address]);

  return (
    <div className="why fill">
      <div className="why-bar row">
        <IconButton
          icon={ArrowLeft}
          label={text().back}
          isDisabled={!step}
          onPress={() => follow(trail.slice(0, -1))}
        />
        <Trail names={[title, ...explained.trail.map(({ name }) => nameInWords(name, initial))]} trail={trail} />
        <IconButton icon={ClipboardPen} label={text().inForm} onPress={() => void openRunInForm(asked.subject)} />
        <Button
          variant="quiet"
          icon={FileDown}
          isDisabled={isExporting}
          onPress={() => {
            setExporting(true);
            void exportPdf(asked.subject, trail).finally(() => setExporting(false));
          }}
        >
          {text().exportPdf}
        </Button>
      </div>
      <div
        ref={body}
        className="fill"
        key={step?.address}
        onScrollCapture={() => scrolls.set(place, body.current?.querySelector(".page")?.scrollTop ?? 0)}
      >
        <ReaderContext value={reader}>
          {step ? (
            <Page
              title={stepTitle(step, explained)}
              subtitle={
                <>
                  <StepDoc doc={step.doc} />
                  {step.scope && step.kind !== "scope" && `${text().inScope(nameInWords(step.scope))} · `}
                  <SourceLink place={step.place} />
                </>
              }
            >
              <StepView step={step} account={explained} />
            </Page>
          ) : (
            <Page
              title={title}
              subtitle={
                <>
                  <p>{text().chooseValue}</p>
                  <SourceLink place={explained.place} />
                </>
              }
            >
              <MishapNotices mishaps={explained} />
              <OverviewView account={explained} />
            </Page>
          )}
        </ReaderContext>
      </div>
    </div>
  );
}

function Trail({ names, trail }: { readonly names: readonly string[]; readonly trail: readonly Address[] }): ReactNode {
  const list = useRef<HTMLOListElement>(null);
  // A long trail scrolls, and its end matters most.
  useLayoutEffect(() => void list.current?.scrollTo({ top: list.current.scrollHeight }), [trail]);
  return (
    <nav className="why-trail" aria-label={text().trail}>
      <ol ref={list}>
        {names.map((name, depth) => (
          <li key={depth}>
            {depth > 0 && <ChevronRight size={12} aria-hidden />}
            <button
              className="clip"
              title={name}
              aria-current={depth === trail.length && "step"}
              onClick={() => follow(trail.slice(0, depth))}
            >
              {name}
            </button>
          </li>
        ))}
      </ol>
    </nav>
  );
}

function follow(trail: readonly Address[]): void {
  useWhy.setState(({ asked }) => ({ asked: asked && { ...asked, trail } }));
}
