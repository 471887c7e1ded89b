// A file's local history: its versions, each beside the current text.
import { History } from "lucide-react";
import { basename } from "pathe";
import { useCallback, useEffect, useState, type ReactNode } from "react";
import { ListBox, ListBoxItem } from "react-aria-components";
import type { Version } from "../../preload/data";
import { attempt, on } from "../bridge";
import { isUnsaved, loadDocument, useDocument } from "../documents/store";
import { offerUndo } from "../documents/undo";
import { Button } from "../ui/button";
import { locale } from "../ui/locale";
import { EmptyState, Notice } from "../ui/notice";
import { Page } from "../ui/page";
import { SideBySide } from "../ui/side-by-side";
import { useAnswer } from "../ui/use-answer";
import { text } from "./text";
import "./history.css";

/** Stands in the list for the file on disk, while the editor has other text. */
const LAST_SAVED = "last-saved";

export function HistoryTab({ subject: file }: { readonly subject: string }): ReactNode {
  const document = useDocument(file);
  const versions = useVersions(file);
  const [picked, setPicked] = useState<string>();
  useEffect(() => void loadDocument(file), [file]);

  const unsaved = isUnsaved(document);
  // The newest version is usually the current text, which would show no difference.
  const id = picked ?? (unsaved ? LAST_SAVED : (versions?.[1] ?? versions?.[0])?.id);
  const version = versions?.find((candidate) => candidate.id === id);
  const read = useAnswer(
    useCallback(
      async () => version && { id: version.id, text: await attempt("history.read", { file, id: version.id }) },
      [file, version],
    ),
  );
  const earlier = id === LAST_SAVED ? document?.savedText : read?.id === id ? read?.text : undefined;

  if (!versions || !document) return null;
  if (id === undefined) {
    return (
      <EmptyState icon={History} title={text().none}>
        {text().explanation}
      </EmptyState>
    );
  }
  const isSame = earlier === document.text;
  return (
    <Page
      layout="full"
      title={text().tab(basename(file))}
      subtitle={text().explanation}
      actions={
        <Button variant="primary" isDisabled={!version || isSame} onPress={() => void restore(file, version!)}>
          {text().restore}
        </Button>
      }
    >
      <div className="history">
        <ListBox
          aria-label={text().versions}
          className="history-versions"
          orientation="horizontal"
          selectionMode="single"
          selectionBehavior="replace"
          disallowEmptySelection
          selectedKeys={[id]}
          onSelectionChange={(keys) => setPicked([...keys][0] as string)}
        >
          {unsaved && <ListBoxItem id={LAST_SAVED}>{text().lastSaved}</ListBoxItem>}
          {versions.map((entry) => (
            <ListBoxItem key={entry.id} id={entry.id} textValue={reasonOf(entry)}>
              {reasonOf(entry)} <small className="soft">{timeOf(entry)}</small>
            </ListBoxItem>
          ))}
        </ListBox>
        <div className="fill">
          {isSame && <Notice tone="info">{text().same}</Notice>}
          {!isSame && earlier !== undefined && (
            <SideBySide
              numbered
              left={{ title: version ? timeOf(version) : text().lastSaved, text: earlier }}
              right={{ title: text().current, text: document.text }}
            />
          )}
        </div>
      </div>
    </Page>
  );
}

function useVersions(file: string): readonly Version[] | undefined {
  const [versions, setVersions] = useState<readonly Version[]>();
  useEffect(() => {
    const list = async (): Promise<void> => setVersions((await attempt("history.list", { file })) ?? []);
    void list();
    return on("files.changed", ({ files }) => files.includes(file) && void list());
  }, [file]);
  return versions;
}

async function restore(file: string, version: Version): Promise<void> {
  const change = await attempt("history.restore", { file, id: version.id });
  if (change) offerUndo(text().restored(timeOf(version)), change);
}

function reasonOf({ reason }: Version): string {
  return text()[reason === "restore" ? "restoreReason" : reason];
}

function timeOf({ time }: Version): string {
  return new Date(time).toLocaleString(locale(), { dateStyle: "medium", timeStyle: "medium" });
}
