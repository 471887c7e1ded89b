// A file's tab: its editor, beneath whatever the user must know about the file.
import { FileX } from "lucide-react";
import { basename } from "pathe";
import { useEffect, type ReactNode } from "react";
import { create } from "zustand";
import { useShallow } from "zustand/react/shallow";
import { explainFileName } from "../../core/host/file-names";
import { Editor } from "../editor/editor";
import { Button } from "../ui/button";
import { locale } from "../ui/locale";
import { EmptyState, Notice } from "../ui/notice";
import { common } from "../ui/text";
import { commandTitle } from "../workbench/commands";
import { openTab } from "../workbench/tabs";
import { saveCopy, saveDocument } from "./saving";
import { isUnsaved, loadDocument, useDocuments } from "./store";
import { text } from "./text";

/** The files whose unsaved text came back at this start, until each is saved or closed. */
export const useRecovered = create<{ files: readonly string[] }>(() => ({ files: [] }));

export function FileTab({ subject: file }: { readonly subject: string }): ReactNode {
  const isLoaded = useDocuments((state) => state.documents.has(file));
  const failure = useDocuments((state) => state.failures.get(file));
  useEffect(() => void loadDocument(file), [file]);
  if (isLoaded) {
    return (
      <>
        <FileNotice file={file} />
        <Editor path={file} />
      </>
    );
  }
  if (!failure) return null;
  const retry = <Button onPress={() => void loadDocument(file)}>{common().retry}</Button>;
  return (
    <EmptyState icon={FileX} title={text().notOpened(basename(file))} action={retry}>
      {failure.message}
    </EmptyState>
  );
}

/** Only the most pressing one. */
function FileNotice({ file }: { readonly file: string }): ReactNode {
  // Only the flags, or this would be drawn again at every key.
  const { inConflict, missing, readOnly, unsaved } = useDocuments(
    useShallow(({ documents }) => {
      const document = documents.get(file);
      const inConflict = typeof document?.conflict === "string";
      return { inConflict, missing: document?.missing, readOnly: document?.readOnly, unsaved: isUnsaved(document) };
    }),
  );
  const failure = useDocuments((state) => state.failures.get(file));
  const isRecovered = useRecovered((state) => state.files.includes(file));
  const copy = <Button onPress={() => void saveCopy(file)}>{commandTitle("file.saveCopy")}</Button>;
  const save = (label: string): ReactNode => <Button onPress={() => void saveDocument(file)}>{label}</Button>;
  const banner = (
    tone: "bad" | "caution" | "info",
    message: string,
    first?: ReactNode,
    second?: ReactNode,
  ): ReactNode => (
    <Notice
      banner
      tone={tone}
      actions={
        first && (
          <>
            {first}
            {second}
          </>
        )
      }
    >
      {message}
    </Notice>
  );

  if (inConflict) {
    const compare = (
      <Button variant="primary" onPress={() => openTab("conflict", file)}>
        {text().compare}
      </Button>
    );
    return banner("caution", text().conflict, compare);
  }
  if (failure) return banner("bad", failure.message, copy, save(common().retry));
  if (missing) return banner("caution", text().missing, save(text().save));
  if (isRecovered && unsaved) {
    const compare = <Button onPress={() => openTab("history", file)}>{text().compareSaved}</Button>;
    return banner("info", text().recovered, compare, save(text().save));
  }
  if (readOnly) return banner("info", text().readOnly, copy);
  const misnamed = explainFileName(file)?.[locale()];
  return misnamed && banner("caution", misnamed);
}

export function UnsavedMark({ subject: file }: { readonly subject: string }): ReactNode {
  const unsaved = useDocuments((state) => isUnsaved(state.documents.get(file)));
  return unsaved && <span className="unsaved-mark" role="img" aria-label={text().unsaved} title={text().notSaved} />;
}
