// A file that changed on disk under unsaved text: both versions, and the choice between them.
import { CircleCheck } from "lucide-react";
import { basename } from "pathe";
import type { ReactNode } from "react";
import { attempt } from "../bridge";
import { Button } from "../ui/button";
import { EmptyState } from "../ui/notice";
import { Page } from "../ui/page";
import { SideBySide } from "../ui/side-by-side";
import { dropTabs } from "../workbench/tabs";
import { openFile, receive, useDocument } from "./store";
import { text } from "./text";

export function ConflictTab({ subject: file }: { readonly subject: string }): ReactNode {
  const document = useDocument(file);
  if (!document || document.conflict === null) {
    const back = <Button onPress={() => leave(file)}>{text().openFile}</Button>;
    return <EmptyState icon={CircleCheck} title={text().noConflict} action={back} />;
  }
  return (
    <Page
      layout="full"
      title={text().conflictTab(basename(file))}
      subtitle={text().conflictNext}
      actions={
        <>
          <Button onPress={() => void resolve(file, "disk")}>{text().keepDisk}</Button>
          <Button variant="primary" onPress={() => void resolve(file, "mine")}>
            {text().keepMine}
          </Button>
        </>
      }
    >
      <SideBySide
        numbered
        left={{ title: text().onDisk, text: document.conflict }}
        right={{ title: text().mine, text: document.text }}
      />
    </Page>
  );
}

async function resolve(file: string, keep: "mine" | "disk"): Promise<void> {
  const document = await attempt("documents.resolve", { file, keep });
  if (!document) return;
  receive(document);
  leave(file);
}

function leave(file: string): void {
  dropTabs((tab) => tab.kind === "conflict" && tab.subject === file);
  void openFile(file);
}
