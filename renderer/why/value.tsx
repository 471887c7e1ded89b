// The parts of a structure or a list, set out one under the other.
import { useState, type ReactNode } from "react";
import type { Shown } from "../../core/explain/shown";
import { text } from "./text";
import { hasParts, nameInWords, sharedInitial, valueInWords } from "./words";
import "./reasons.css";

/** Nothing for a value that has no parts. */
export function Parts({ value }: { readonly value: Shown | undefined }): ReactNode {
  if (!value || !hasParts(value)) return null;
  if (value.kind === "case") return <Parts value={value.content} />;
  const members = "members" in value ? value.members : [];
  const initial = value.kind === "structure" ? sharedInitial(value.fields.map(({ name }) => name)) : "";
  const parts =
    value.kind === "structure"
      ? value.fields.map((field) => [nameInWords(field.name, initial), field.value] as const)
      : members.map((member, index) => [`${index + 1}.`, member] as const);
  const hidden = "count" in value ? value.count - members.length : 0;
  return (
    <ul className="parts">
      {parts.map(([name, part], index) => (
        <li key={index}>
          <div className="part">
            <span className="soft">{name}</span> <span>{valueInWords(part)}</span>
          </div>
          <Parts value={part} />
        </li>
      ))}
      {hidden > 0 && <li className="soft">{text().more(hidden)}</li>}
    </ul>
  );
}

/** Its content is drawn only once it is opened. */
export function Fold({ summary, children }: { readonly summary: string; readonly children: ReactNode }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <details className="fold" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{summary}</summary>
      {isOpen && children}
    </details>
  );
}
