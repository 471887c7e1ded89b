// An explanation is read on the screen, where a step opens, or on paper, where it is a numbered paragraph.
import { ChevronRight } from "lucide-react";
import { createContext, useContext, type ReactNode } from "react";
import type { Place } from "../../core/clerk/results";
import type { Address, Rule } from "../../core/explain/steps";
import { languageOfPath } from "../../core/source/language";
import { Code } from "../documents/code";
import { openFile } from "../documents/store";
import { Button } from "../ui/button";
import { text } from "./text";

export interface Reader {
  /** What the names of the inputs and outputs all start with, if anything. */
  readonly initial?: string;
  readonly open?: (step: Address) => void;
  readonly paper?: {
    readonly paragraphs: ReadonlyMap<Address, number>;
    /** The definitions whose law text an earlier paragraph quotes. */
    readonly quotedAt: ReadonlyMap<Rule<Place>, number>;
  };
}

export const ReaderContext = createContext<Reader>({});

export function StepLink({ step, name }: { readonly step: Address | undefined; readonly name: string }): ReactNode {
  const { open, paper } = useContext(ReaderContext);
  if (step === undefined) return null;
  if (!paper) return <WhyButton name={name} onPress={() => open?.(step)} />;
  const paragraph = paper.paragraphs.get(step);
  return paragraph && <a href={`#paragraph-${paragraph}`}>{text().see(paragraph)}</a>;
}

export function WhyButton({ name, onPress }: { readonly name: string; readonly onPress: () => void }): ReactNode {
  return (
    <Button variant="link" aria-label={text().whyOf(name)} onPress={onPress}>
      <span className="why-word">
        {text().why}
        <ChevronRight size={13} aria-hidden />
      </span>
    </Button>
  );
}

export function SourceLink({ place, children }: { readonly place: Place; readonly children?: string }): ReactNode {
  const words = children ?? text().line(place.file, place.line);
  if (useContext(ReaderContext).paper) return <span className="soft">{words}</span>;
  return (
    <Button variant="link" onPress={() => void openFile(place.file, place)}>
      {words}
    </Button>
  );
}

/** Code as it stands at a place, in the colours of that file's language. */
export function Written({ code, place }: { readonly code: string; readonly place: Place }): ReactNode {
  return <Code code={code} language={languageOfPath(place.file) ?? "en"} />;
}
