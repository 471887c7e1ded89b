// The tour stands above the tabs' content, so that it hides nothing that it speaks of.
import { X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { preference, setPreference, useApp, useEntries } from "../project/store";
import { Button, IconButton } from "../ui/button";
import { Notice } from "../ui/notice";
import { advance, endTour, openSample, startTour, steps, TOUR_OFFERED, useTour } from "./tour";
import { text } from "./tour-text";
import "./help.css";

export function TourBanner(): ReactNode {
  const { step } = useTour();
  const wasOffered = useApp((state) => preference(TOUR_OFFERED, state));
  const isSample = useEntries((state) => openSample(state) !== undefined);
  if (typeof step === "number") return <TourStep step={step} />;
  if (wasOffered || !isSample) return null;
  const actions = (
    <>
      <Button onPress={() => void startTour()}>{text().start}</Button>
      <IconButton icon={X} label={text().decline} onPress={() => setPreference(TOUR_OFFERED, true)} />
    </>
  );
  return (
    <Notice banner tone="info" actions={actions}>
      {text().offer}
    </Notice>
  );
}

function TourStep({ step }: { readonly step: number }): ReactNode {
  const [isBusy, setBusy] = useState(false);
  const all = steps();
  const { title, body, label } = all[step]!;
  function onNext(): void {
    if (isBusy) return;
    setBusy(true);
    void advance(step).finally(() => setBusy(false));
  }
  return (
    <section className="tour" aria-label={text().tour} data-region>
      <div aria-live="polite" className="spacer">
        <div className="tour-title">
          <h2>{title}</h2>
          <span className="soft">{text().step(step + 1, all.length)}</span>
        </div>
        <p>{body}</p>
      </div>
      <Button onPress={onNext}>{label}</Button>
      <IconButton icon={X} label={text().leave} onPress={endTour} />
    </section>
  );
}
