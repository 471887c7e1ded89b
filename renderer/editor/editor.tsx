// The editor of one file. React draws the bar above it; the text is CodeMirror's alone.
import { useLayoutEffect, useRef, type ReactNode } from "react";
import { languageOfPath } from "../../core/source/language";
import { useDocuments } from "../documents/store";
import { EditorBar } from "./editor-bar";
import { mountEditor } from "./session";
import "./page.css";
import "./overlays.css";

export function Editor({ path }: { readonly path: string }): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const isLoaded = useDocuments(({ documents }) => documents.has(path));
  useLayoutEffect(() => (isLoaded ? mountEditor(parent.current!, path) : undefined), [path, isLoaded]);
  return (
    <div className="fill">
      {languageOfPath(path) && <EditorBar path={path} />}
      <div ref={parent} className="fill editor" />
    </div>
  );
}
