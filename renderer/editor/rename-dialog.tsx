// Asks for a new name, and renames it in every file as one change that can be undone.
import type { EditorView } from "@codemirror/view";
import { type ReactNode, useState } from "react";
import type { Refusal, Renamable } from "../../core/editor/rename";
import { attempt, core, valueOrReport } from "../bridge";
import { offerUndo } from "../documents/undo";
import { Button } from "../ui/button";
import { Dialog, showDialog } from "../ui/dialog";
import { Field } from "../ui/field";
import { Progress } from "../ui/notice";
import { common } from "../ui/text";
import { toast } from "../ui/toast";
import { focusTab } from "../workbench/focus";
import { placeIn } from "./query";
import { renameText } from "./rename-text";
import { kindText } from "./text";

type Place = ReturnType<typeof placeIn>;

export async function askRename(view: EditorView): Promise<void> {
  const place = placeIn(view.state);
  const target = valueOrReport(await core("editor.prepareRename", place).reply);
  if (!target) return;
  if ("reason" in target) return toast(refusalText(target, ""));
  await showDialog((close) => <RenameDialog place={place} target={target} onClose={() => close()} />);
  focusTab();
}

function RenameDialog(props: {
  readonly place: Place;
  readonly target: Renamable;
  readonly onClose: () => void;
}): ReactNode {
  const { place, target, onClose } = props;
  const [name, setName] = useState(target.name);
  const [error, setError] = useState<string>();
  const [work, setWork] = useState<AbortController>();

  function cancel(): void {
    work?.abort();
    onClose();
  }

  async function submit(): Promise<void> {
    if (work) return;
    const wanted = name.trim().normalize("NFC").replaceAll("’", "'");
    const controller = new AbortController();
    setWork(controller);
    const reply = await core("editor.rename", { ...place, name: wanted }).reply;
    if (controller.signal.aborted) return;
    setWork(undefined);
    if (!reply.ok) return setError(reply.failure.message);
    const outcome = reply.value ?? { reason: "no-name" };
    if ("reason" in outcome) return setError(refusalText(outcome, wanted));
    const { files } = outcome;
    onClose();
    const change = await attempt("documents.applyEdits", { changes: files, reason: "rename" });
    if (!change) return;
    const places = files.reduce((sum, { edits }) => sum + edits.length, 0);
    offerUndo(renameText().renamed(target.name, wanted, places, files.length), change);
  }

  return (
    <Dialog
      title={renameText().title}
      onClose={cancel}
      onSubmit={() => void submit()}
      actions={
        <>
          <Button onPress={cancel}>{common().cancel}</Button>
          <Button variant="primary" type="submit">
            {renameText().rename}
          </Button>
        </>
      }
    >
      <Field
        label={renameText().newName}
        description={renameText().about(kindText()[target.kind], target.name)}
        value={name}
        error={error}
        autoFocus
        isReadOnly={work !== undefined}
        onFocus={({ target: input }) => (input as HTMLInputElement).select()}
        onChange={(typed) => {
          setName(typed);
          setError(undefined);
        }}
      />
      {work && <Progress label={renameText().checking} />}
    </Dialog>
  );
}

function refusalText(refusal: Refusal, name: string): string {
  if ("at" in refusal) return renameText()[refusal.reason](name, renameText().place(refusal.at.file, refusal.at.line));
  return refusal.reason === "reserved" ? renameText().reserved(name, refusal.language) : renameText()[refusal.reason];
}
