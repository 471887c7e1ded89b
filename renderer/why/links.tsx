// Named values, each of which leads to its own explanation.
import { useContext, useState, type ReactNode } from "react";
import type { Place } from "../../core/clerk/results";
import type { Link } from "../../core/explain/steps";
import { Button } from "../ui/button";
import { Sentence } from "../ui/sentence";
import { ReaderContext, StepLink, Written } from "./reader";
import { text } from "./text";
import { Fold, Parts } from "./value";
import { hasParts, isName, nameInWords, valueInWords } from "./words";

interface Props {
  readonly links: readonly (Link<Place> & { readonly doc?: string | undefined })[];
  /** How many are shown at first. */
  readonly most?: number;
  /** They are a scope's variables, whose structures and lists are set out in full on paper. */
  readonly areNames?: boolean;
}

export function Links({ links, most = 12, areNames }: Props): ReactNode {
  const { paper, initial } = useContext(ReaderContext);
  const [showsAll, setShowsAll] = useState(false);
  if (links.length === 0) return null;
  const shown = showsAll || paper || links.length <= most + 2 ? links : links.slice(0, most);
  return (
    <ul className="links">
      {shown.map(({ text: written, value, place, step, doc }, index) => {
        const name = isName(written) || areNames ? nameInWords(written, initial) : undefined;
        // A loop gives one expression several values.
        const turns = links.filter((link) => link.text === written);
        const turn = turns.length > 1 ? ` (${turns.indexOf(links[index]!) + 1})` : "";
        return (
          <li key={index}>
            <span className="link-name">
              {name ?? (
                <code>
                  <Written code={written} place={place} />
                </code>
              )}
              {turn && <span className="soft">{turn}</span>}
              {doc && (
                <span className="link-doc soft">
                  <Sentence text={doc} />
                </span>
              )}
            </span>
            <div className="link-value">
              {hasParts(value) && !paper ? (
                <Fold summary={valueInWords(value)}>
                  <Parts value={value} />
                </Fold>
              ) : (
                valueInWords(value)
              )}
            </div>
            <span className="link-step">
              <StepLink step={step} name={(name ?? written) + turn} />
            </span>
            {paper && areNames && <Parts value={value} />}
          </li>
        );
      })}
      {shown !== links && (
        <li>
          <Button variant="link" onPress={() => setShowsAll(true)}>
            {text().showAll(links.length)}
          </Button>
        </li>
      )}
    </ul>
  );
}

/** The code is nothing but a name, so its row says it all. */
export function isOnlyName(code: string, uses: readonly Link<Place>[]): boolean {
  return isName(code) && uses.length === 1 && uses[0]!.text === code;
}
