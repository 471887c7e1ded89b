// What depends on what. A large graph opens on one item and its neighbours, and is walked from one to the next.
import { Search } from "lucide-react";
import { Fragment, type ReactNode, useState } from "react";
import type { Place } from "../../core/clerk/results";
import { openFile } from "../documents/store";
import { Button } from "../ui/button";
import { Checkbox } from "../ui/field";
import { Picker } from "../ui/picker";
import { Canvas, type CanvasArrow } from "./canvas";
import type { Arrow } from "./layout";
import { articleLabel } from "./names";
import { arrowsAround, mostDependent } from "./neighbourhood";
import { text } from "./text";

export interface Item {
  readonly id: string;
  readonly name: string;
  readonly role: "input" | "context" | "internal" | "output" | "subscope" | "scope" | "test";
  readonly detail: string | undefined;
  readonly doc: string | undefined;
  readonly place: Place;
  /** The ids of other items. */
  readonly uses: readonly string[];
  /** Where one can go from it. The first is what a double click does. */
  readonly actions: readonly { readonly label: string; readonly run: () => unknown }[];
}

interface Props {
  readonly label: string;
  readonly items: readonly Item[];
  readonly chosen: string | undefined;
  readonly onChoose: (id: string) => void;
  /** More controls. */
  readonly children?: ReactNode;
}

/** With more, the whole graph is too small to read when it fits in a window. */
const MOST_SHOWN_WHOLE = 16;

export function DependencyDiagram({ label, items, chosen: chosenId, onChoose, children }: Props): ReactNode {
  const [wantsFocus, setFocused] = useState<boolean>();
  const isFocused = wantsFocus ?? items.length > MOST_SHOWN_WHOLE;
  const byId = new Map(items.map((item) => [item.id, item]));
  const links = items.flatMap(({ id, uses }) =>
    uses.filter((used) => byId.has(used)).map((from) => ({ from, to: id })),
  );
  const chosen =
    byId.get(chosenId ?? "") ?? (isFocused ? byId.get(mostDependent([...byId.keys()], links)!) : undefined);
  const touching =
    (id: string | undefined) =>
    (link: Arrow): boolean =>
      link.from === id || link.to === id;

  const drawn = isFocused ? arrowsAround(chosen!.id, links) : links;
  const arrows = drawn.map((link): CanvasArrow => ({
    ...link,
    tone: touching(chosen?.id)(link) ? "chosen" : chosen && !isFocused ? "faint" : "plain",
  }));
  const shown = isFocused ? items.filter((item) => item === chosen || drawn.some(touching(item.id))) : items;
  const nodes = shown.map((item) => {
    const uses = item.uses.flatMap((used) => byId.get(used)?.name ?? []);
    const undrawn = links.filter(touching(item.id)).length - drawn.filter(touching(item.id)).length;
    const details = [item.role !== "scope" && text()[item.role], item.detail, undrawn > 0 && text().further(undrawn)];
    const content = (
      <button
        className="item"
        data-role={item.role}
        data-anchor={item.id}
        aria-pressed={item === chosen}
        aria-description={uses.length > 0 ? text().uses(uses.join(", ")) : undefined}
        onClick={() => onChoose(item.id)}
        onDoubleClick={() => item.actions[0]?.run()}
      >
        <span className="item-name">{breakable(item.name)}</span>{" "}
        <span className="item-detail">{details.filter(Boolean).join(" · ")}</span>
      </button>
    );
    return { id: item.id, content };
  });

  return (
    <>
      <div className="diagram-caption row">
        <Checkbox
          isSelected={isFocused}
          onChange={(wanted) => {
            setFocused(wanted);
            if (chosen) onChoose(chosen.id);
          }}
        >
          {text().neighboursOnly}
        </Checkbox>
        {children}
        <span className="soft spacer">{isFocused && text().shownOf(shown.length, items.length)}</span>
        <Picker
          label={text().find}
          hideLabel
          icon={Search}
          value={undefined}
          onChange={onChoose}
          options={items.map(({ id, name, role, detail }) => ({
            value: id,
            label: name,
            detail: detail ?? text()[role],
          }))}
        />
      </div>
      <Canvas label={label} nodes={nodes} arrows={arrows} anchor={chosen?.id} />
      <div className="diagram-foot diagram-details row">
        {chosen ? <Details item={chosen} /> : <span className="soft">{text().dependenciesLegend}</span>}
      </div>
    </>
  );
}

function Details({ item: { name, doc, place, actions } }: { readonly item: Item }): ReactNode {
  return (
    <>
      <div className="spacer">
        <p className="clip" title={doc}>
          <strong>{name}</strong> <span className="soft">{doc}</span>
        </p>
        <Button variant="link" onPress={() => void openFile(place.file, place)}>
          <span className="clip">{text().declaredIn(articleLabel(place))}</span>
        </Button>
      </div>
      {actions.map(({ label, run }) => (
        <Button key={label} onPress={() => void run()}>
          {label}
        </Button>
      ))}
    </>
  );
}

/** Long names wrap between their words. */
function breakable(name: string): ReactNode {
  return name.split(/(?<=_)|(?<=\p{Ll})(?=\p{Lu})/u).map((word, index) => (
    <Fragment key={index}>
      {index > 0 && <wbr />}
      {word}
    </Fragment>
  ));
}
