import { Fragment, type ReactNode } from "react";
import type { Language } from "../../core/source/language";
import { colours } from "../editor/colours";

/** Catala code outside the editor, in the editor's colours. It goes in a `pre` or a `code`. */
export function Code({ code, language }: { readonly code: string; readonly language: Language }): ReactNode {
  const words = colours(code, language);
  return (
    <>
      {words.map(({ start, end, className }, index) => (
        <Fragment key={start}>
          {code.slice(words[index - 1]?.end ?? 0, start)}
          <span className={className}>{code.slice(start, end)}</span>
        </Fragment>
      ))}
      {code.slice(words.at(-1)?.end ?? 0)}
    </>
  );
}
