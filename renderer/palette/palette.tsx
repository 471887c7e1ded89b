// One box finds files, scopes and articles, or commands when the text starts with ">".
import { Search } from "lucide-react";
import { useEffect, useId, useMemo, useState, type KeyboardEvent, type ReactNode } from "react";
import { Dialog, Modal, ModalOverlay } from "react-aria-components";
import { logFault } from "../bridge";
import { keysLabel } from "../ui/keys";
import { catalogue } from "../ui/locale";
import type { Finder, Found } from "../workbench/feature";
import { ranker, type Ranked } from "./ranking";
import "./palette.css";

const text = catalogue(
  {
    find: "Go to a file, scope or article",
    commands: "Commands",
    results: "Results",
    placeholder: "A file, a scope or an article. Type > for commands.",
    nothing: "Nothing has this name.",
    looking: "Looking…",
  },
  {
    find: "Aller à un fichier, champ ou article",
    commands: "Commandes",
    results: "Résultats",
    placeholder: "Un fichier, un champ ou un article. Tapez > pour les commandes.",
    nothing: "Rien ne porte ce nom.",
    looking: "Recherche…",
  },
);

interface Props {
  readonly start: string;
  readonly finders: readonly Finder[];
  readonly commands: readonly Found[];
  readonly close: (chosen?: Found) => void;
}

interface Source {
  readonly title: string;
  readonly rank: (query: string) => Ranked<Found>[];
}

const MOST_IN_ALL = 90;

export function Palette({ start, finders, commands, close }: Props): ReactNode {
  const id = useId();
  const [query, setQuery] = useState(start);
  const [position, setPosition] = useState(0);
  const found = useSources(finders);
  const commandSource = useMemo(() => ({ title: text().commands, rank: ranker(commands) }), [commands]);
  const isCommands = query.startsWith(">");
  const sources = isCommands ? [commandSource] : found.filter((source) => source !== undefined);
  const groups = sources
    .map(({ title, rank }) => ({ title, matches: rank(query).slice(0, MOST_IN_ALL / sources.length) }))
    .filter(({ matches }) => matches.length > 0)
    .sort((a, b) => Math.floor(a.matches[0]!.cost) - Math.floor(b.matches[0]!.cost));
  const entries = groups.flatMap(({ matches }) => matches.map(({ entry }) => entry));
  const current = Math.min(position, entries.length - 1);
  useEffect(() => {
    document.getElementById(`${id}-${current}`)?.scrollIntoView({ block: current === 0 ? "end" : "nearest" });
  }, [id, current, query]);

  function onKeyDown(event: KeyboardEvent): void {
    if (entries.length === 0 || event.nativeEvent.isComposing) return;
    if (event.key === "Enter") close(entries[current]);
    else if (event.key === "ArrowDown") setPosition((current + 1) % entries.length);
    else if (event.key === "ArrowUp") setPosition((current + entries.length - 1) % entries.length);
    else return;
    event.preventDefault();
  }

  function option({ entry }: Ranked<Found>): ReactNode {
    const index = entries.indexOf(entry);
    return (
      <div
        key={index}
        id={`${id}-${index}`}
        role="option"
        aria-selected={index === current}
        onMouseDown={(event) => event.preventDefault()}
        onClick={() => close(entry)}
      >
        {entry.icon && <entry.icon size={15} aria-hidden />}
        <span className="clip">{entry.label}</span> <span className="palette-detail clip">{entry.detail}</span>
        {entry.keys && <kbd aria-hidden>{keysLabel(entry.keys)}</kbd>}
      </div>
    );
  }

  const label = isCommands ? text().commands : text().find;
  return (
    <ModalOverlay isOpen isDismissable onOpenChange={() => close()} className="scrim">
      <Modal className="modal palette">
        <Dialog className="dialog" aria-label={label}>
          <div className="palette-query row">
            <Search size={17} aria-hidden />
            <input
              autoFocus
              role="combobox"
              aria-label={label}
              aria-expanded={entries.length > 0}
              aria-controls={id}
              aria-autocomplete="list"
              aria-activedescendant={current >= 0 ? `${id}-${current}` : undefined}
              placeholder={text().placeholder}
              spellCheck={false}
              value={query}
              onKeyDown={onKeyDown}
              onChange={(event) => {
                setQuery(event.target.value);
                setPosition(0);
              }}
            />
          </div>
          <div
            id={id}
            role="listbox"
            aria-label={text().results}
            className="palette-list"
            hidden={entries.length === 0}
          >
            {groups.map(({ title, matches }) => (
              <div key={title} role="group" aria-label={title}>
                <div className="caption" aria-hidden>
                  {title}
                </div>
                {matches.map(option)}
              </div>
            ))}
          </div>
          {entries.length === 0 && (
            <p role="status" className="palette-empty soft">
              {isCommands || !found.includes(undefined) ? text().nothing : text().looking}
            </p>
          )}
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}

/** Each finder's entries appear as they come, so that a slow one holds back no other. */
function useSources(finders: readonly Finder[]): readonly (Source | undefined)[] {
  const [sources, setSources] = useState<readonly (Source | undefined)[]>(() => finders.map(() => undefined));
  useEffect(() => {
    finders.forEach(async (finder, index) => {
      let entries: readonly Found[] = [];
      try {
        entries = await finder.entries();
      } catch (fault) {
        logFault(fault);
      }
      const source = { title: finder.title(), rank: ranker(entries) };
      setSources((known) => known.with(index, source));
    });
  }, [finders]);
  return sources;
}
