// A list of places in the law, in groups. It is one stop for Tab, and the arrow keys walk through it.
import { type KeyboardEvent, type ReactNode, useState } from "react";
import type { Excerpt } from "../../core/editor/location";
import type { Range } from "../../core/source/parts";
import { loadDocument, openFile } from "../documents/store";
import { relocate } from "./relocate";
import { text } from "./text";
import "./place-list.css";

export interface PlaceRow {
  readonly place: Range & { readonly file: string; readonly line: number };
  /** For a list that is not kept up to date: what the line read, by which the place is found again. */
  readonly excerpt?: Excerpt;
  readonly content: ReactNode;
  /** A button after the row. */
  readonly action?: ReactNode;
}

export interface PlaceGroup {
  readonly title: string;
  readonly detail?: string | undefined;
  readonly rows: readonly PlaceRow[];
}

/** Consecutive items with the same title and detail go together. */
export function groupPlaces<Item>(
  items: readonly Item[],
  describe: (item: Item) => Omit<PlaceGroup, "rows"> & PlaceRow,
): PlaceGroup[] {
  const groups: (PlaceGroup & { rows: PlaceRow[] })[] = [];
  for (const { title, detail, ...row } of items.map(describe)) {
    const last = groups.at(-1);
    if (last?.title === title && last.detail === detail) last.rows.push(row);
    else groups.push({ title, detail, rows: [row] });
  }
  return groups;
}

export function PlaceList({
  label,
  groups,
}: {
  readonly label: string;
  readonly groups: readonly PlaceGroup[];
}): ReactNode {
  const [chosen, setChosen] = useState<string>();
  const keys = groups.flatMap(({ rows }, group) => rows.map((_, row) => `${group}.${row}`));
  const current = chosen !== undefined && keys.includes(chosen) ? chosen : keys[0];
  return (
    <div role="group" aria-label={label} className="place-list" onKeyDown={moveFocus}>
      {groups.map(({ title, detail, rows }, group) => (
        <div key={group} className="place-group">
          <p className="place-title row">
            <span className="clip" title={title}>
              {title}
            </span>
            {detail && <span className="soft clip">{detail}</span>}
          </p>
          <ul aria-label={title}>
            {rows.map(({ place, excerpt, content, action }, row) => (
              <li key={row} className="row">
                <button
                  className="place-row"
                  tabIndex={`${group}.${row}` === current ? 0 : -1}
                  data-main-focus={`${group}.${row}` === current || undefined}
                  aria-current={`${group}.${row}` === chosen}
                  onFocus={() => setChosen(`${group}.${row}`)}
                  onClick={() => void visit(place, excerpt)}
                >
                  {content}
                  <span className="place-line">{text().line(place.line)}</span>
                </button>
                {action}
              </li>
            ))}
          </ul>
        </div>
      ))}
    </div>
  );
}

/** In a narrow list, a long beginning would push the match out of sight. */
export function ExcerptView({ before, match, after, lead = 200 }: Excerpt & { readonly lead?: number }): ReactNode {
  return (
    <span className="spacer clip">
      {before.length > lead ? `…${before.slice(-lead).trimStart()}` : before}
      <mark>{match}</mark>
      {after}
    </span>
  );
}

async function visit(place: PlaceRow["place"], excerpt: Excerpt | undefined): Promise<void> {
  const document = excerpt && (await loadDocument(place.file));
  await openFile(place.file, document ? relocate(document.text, place, excerpt) : place);
}

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const rows = [...event.currentTarget.querySelectorAll<HTMLElement>(".place-row")];
  const index = rows.findIndex((row) => row.parentElement!.contains(event.target as Node));
  const target = { ArrowDown: index + 1, ArrowUp: index - 1, Home: 0, End: rows.length - 1 }[event.key];
  if (target === undefined) return;
  event.preventDefault();
  rows[target]?.focus();
}
