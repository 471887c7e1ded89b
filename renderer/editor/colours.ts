// The colours of Catala code, for the editor and for any other place that shows some.
import type { Language } from "../../core/source/language";
import type { Range } from "../../core/source/parts";
import { rolesIn } from "../../core/syntax/roles";
import "./colours.css";

export interface Coloured extends Range {
  readonly className: string;
}

export function colours(code: string, language: Language): Coloured[] {
  return rolesIn(code, language).map(({ start, end, role }) => ({ start, end, className: `code-${role}` }));
}

/** The code as text and spans. */
export function colouredNodes(code: string, language: Language): (Node | string)[] {
  const nodes: (Node | string)[] = [];
  let copied = 0;
  for (const { start, end, className } of colours(code, language)) {
    const span = Object.assign(document.createElement("span"), { className, textContent: code.slice(start, end) });
    nodes.push(code.slice(copied, start), span);
    copied = end;
  }
  return [...nodes, code.slice(copied)];
}
