import type { ReactNode } from "react";
import "./notice.css";

/** A message whose `backquoted` parts are set as code. Nothing in it is read as markup. */
export function Sentence({ text }: { readonly text: string }): ReactNode {
  return text.split(/`([^`\n]+)`/).map((part, index) =>
    index % 2 === 0 ? (
      part
    ) : (
      <code key={index} className="quoted">
        {part}
      </code>
    ),
  );
}
