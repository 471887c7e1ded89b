// The fields of a form, one for each shape of input. A shape with parts holds the fields of its parts.
import { ChevronRight, Copy, Plus, Trash2 } from "lucide-react";
import { memo, useMemo, useState, type ReactNode } from "react";
import { type Entry, entryNamed } from "../../core/cases/entry";
import type { Shape } from "../../core/cases/form";
import { type FieldPath, readEntry } from "../../core/cases/read-form";
import { Button, IconButton } from "../ui/button";
import { Choice, Select } from "../ui/field";
import { Sentence } from "../ui/sentence";
import { common } from "../ui/text";
import { toast } from "../ui/toast";
import { text as whyText } from "../why/text";
import { copyOf } from "./entries";
import { focusField, useFilling } from "./form-context";
import { itemName, type Label, labelOf, partLabel } from "./labels";
import { text } from "./text";
import { TypedField } from "./typed-field";

interface Props<Kind extends Shape = Shape> extends Label {
  readonly shape: Kind;
  readonly entry: Entry | undefined;
  readonly path: FieldPath;
}

/** Choices that are this few and this short all stay in sight. */
const MOST_SHOWN_CHOICES = 4;
const MOST_SHOWN_CHARACTERS = 36;
/** In a longer list, the items that are complete start folded. */
const MOST_OPEN_ITEMS = 6;

/** A key pressed in one field of hundreds draws that field and those around it, and no other. */
export const EntryField = memo(function EntryField(props: Props & { readonly isFolded?: boolean }): ReactNode {
  return (
    <div className="entry" data-path={JSON.stringify(props.path)}>
      <Control {...props} />
    </div>
  );
}, areSame);

function areSame({ path: a, ...before }: Props, { path: b, ...after }: Props): boolean {
  return String(a) === String(b) && Object.entries(after).every(([key, value]) => before[key as "label"] === value);
}

function Control(props: Props & { readonly isFolded?: boolean }): ReactNode {
  const { shape, entry, path, label, help } = props;
  const { change } = useFilling();
  const set = (fields: Entry): void => change(path, (old) => ({ ...old, ...fields }));
  const choice = { label, description: help, value: entry?.choice, onChange: (choice: string) => set({ choice }) };
  const content = (name: string, of: Shape, named: Label): ReactNode => (
    <div className="entry-content">
      <EntryField key={name} {...named} shape={of} entry={entryNamed(entry?.parts, name)} path={[...path, name]} />
    </div>
  );

  switch (shape.kind) {
    case "boolean": {
      const options = [
        { value: "true", label: whyText().yes },
        { value: "false", label: whyText().no },
      ];
      return <Choice {...choice} options={options} />;
    }
    case "optional": {
      const isGiven = entry?.choice === "Present";
      const options = [
        { value: "Absent", label: text().notGiven },
        { value: "Present", label: text().given },
      ];
      return (
        <div role="group" aria-label={label}>
          <Choice {...choice} value={isGiven ? "Present" : "Absent"} options={options} />
          {isGiven && content("Present", shape.of, { label: text().value, help: undefined })}
        </div>
      );
    }
    case "enumeration": {
      const options = shape.parts.map((part) => ({ value: part.name, label: labelOf(part).label }));
      const chosen = shape.parts.find(({ name }) => name === entry?.choice);
      const named = chosen && labelOf(chosen);
      const isShort =
        options.length <= MOST_SHOWN_CHOICES &&
        options.map(({ label }) => label).join("").length <= MOST_SHOWN_CHARACTERS;
      const Chooser = isShort ? Choice : Select;
      return (
        <>
          <Chooser {...choice} value={chosen?.name} options={options} placeholder={text().choose} />
          {chosen?.shape.kind === "unit" ? (
            <Help text={named!.help} />
          ) : (
            chosen && content(chosen.name, chosen.shape, named!)
          )}
        </>
      );
    }
    case "structure":
    case "tuple":
      return (
        <Group {...props}>
          {shape.parts.map((part) => (
            <EntryField
              key={part.name}
              {...partLabel(part, shape)}
              shape={part.shape}
              entry={entryNamed(entry?.parts, part.name)}
              path={[...path, part.name]}
            />
          ))}
        </Group>
      );
    case "list":
      return <List {...props} of={shape.of} />;
    case "unit":
    case "unsupported":
      return (
        <div className="field">
          <span className="field-label">{label}</span>
          <span className="field-error">{text().unsupported}</span>
        </div>
      );
    default:
      return (
        <TypedField
          {...{ label, help }}
          kind={shape.kind}
          typed={entry?.text ?? ""}
          onChange={(text) => set({ text })}
        />
      );
  }
}

function List(props: Props & { readonly of: Shape }): ReactNode {
  const { entry, path, label, of } = props;
  const { change, language } = useFilling();
  const items = entry?.items ?? [];

  function insert(index: number, item: Entry): void {
    change(path, (old) => ({ ...old, items: (old.items ?? []).toSpliced(index, 0, item) }));
    requestAnimationFrame(() => focusField([...path, index]));
  }

  function remove(index: number, name: string): void {
    change([...path, index], () => undefined);
    toast(text().removed(name), { action: { label: common().undo, run: () => insert(index, items[index]!) } });
  }

  return (
    <Group {...props} note={whyText().items(items.length)}>
      {items.map((item, index) => {
        const name = `${itemName(of)} ${index + 1}`;
        const isFolded = items.length > MOST_OPEN_ITEMS && readEntry(item, of, language) !== undefined;
        return (
          <div key={index} className="list-item">
            <EntryField
              label={item.label ? `${name} · ${item.label}` : name}
              help={undefined}
              {...{ shape: of, entry: item, path: [...path, index], isFolded }}
            />
            <div className="list-item-actions">
              <IconButton icon={Copy} label={text().duplicate(name)} onPress={() => insert(index + 1, copyOf(item))} />
              <IconButton icon={Trash2} label={text().remove(name)} onPress={() => remove(index, name)} />
            </div>
          </div>
        );
      })}
      <div>
        <Button icon={Plus} aria-label={text().addTo(label)} onPress={() => insert(items.length, {})}>
          {text().add}
        </Button>
      </div>
    </Group>
  );
}

interface GroupProps extends Props {
  readonly note?: string;
  /** How it starts. From then on the user folds and unfolds it. */
  readonly isFolded?: boolean;
  readonly children: ReactNode;
}

function Group({ label, help, shape, entry, note, isFolded, children }: GroupProps): ReactNode {
  const { language } = useFilling();
  const [startsOpen] = useState(!isFolded);
  const flaws = useMemo(() => {
    let found = 0;
    readEntry(entry ?? {}, shape, language, () => found++);
    return found;
  }, [entry, shape, language]);
  return (
    <details className="group" open={startsOpen} aria-label={label}>
      <summary>
        <ChevronRight size={14} aria-hidden />
        <span className="field-label">{label}</span>
        {note && <span className="group-note soft">{note}</span>}
        {flaws > 0 && <span className="group-note group-flaws tone-caution">{text().toFill(flaws)}</span>}
      </summary>
      <div className="group-body">
        <Help text={help} />
        {children}
      </div>
    </details>
  );
}

export function Help({ text }: { readonly text: string | undefined }): ReactNode {
  return (
    text && (
      <p className="field-description">
        <Sentence text={text} />
      </p>
    )
  );
}
