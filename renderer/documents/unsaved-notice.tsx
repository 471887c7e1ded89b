import type { ReactNode } from "react";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { commandTitle } from "../workbench/commands";
import { saveAll } from "./saving";
import { isUnsaved, useDocuments } from "./store";

/** Shown while any file is unsaved, wherever that would make the disk and the window seem to disagree. */
export function UnsavedNotice({ children }: { readonly children: string }): ReactNode {
  const hasUnsaved = useDocuments(({ documents }) => [...documents.values()].some(isUnsaved));
  const save = <Button onPress={() => void saveAll()}>{commandTitle("file.saveAll")}</Button>;
  return (
    hasUnsaved && (
      <Notice tone="caution" actions={save}>
        {children}
      </Notice>
    )
  );
}
