// Saves a case as a test. The core works out the text and checks it; the main process writes it.
import { basename } from "pathe";
import { useState, type ReactNode } from "react";
import { entryNamed } from "../../core/cases/entry";
import { readForm } from "../../core/cases/read-form";
import type { Results } from "../../core/service/cases/results";
import type { SaveRequest } from "../../core/service/cases/saving";
import type { ScopeForm } from "../../core/service/features/cases";
import type { Failure } from "../../core/service/reply";
import { attempt, call, core, valueOrReport } from "../bridge";
import { undoChange } from "../documents/undo";
import { runTests } from "../tests/store";
import { Button } from "../ui/button";
import { Dialog, isDialogShown, showDialog } from "../ui/dialog";
import { Checkbox, Field } from "../ui/field";
import { Notice } from "../ui/notice";
import { common } from "../ui/text";
import { toast } from "../ui/toast";
import { valueInWords } from "../why/words";
import { changeDraft, type Draft, draftOf, linkedTo } from "./drafts";
import { focusField } from "./form-context";
import { outputLabel } from "./results-column";
import { text } from "./text";

export async function saveCase(id: string, { asNew = false } = {}): Promise<void> {
  const draft = draftOf(id);
  const form = draft && valueOrReport(await core("cases.form", { file: draft.file, scope: draft.scope }).reply);
  if (!draft || !form) return;
  const { file, scope, inputs } = draft;
  const { flaws } = readForm(form, inputs);
  if (flaws[0]) {
    toast(text().toFill(flaws.length));
    return focusField(flaws[0].path);
  }
  const known = asNew ? undefined : draft.test;
  const run = valueOrReport(await core("cases.run", { file, scope, inputs, expected: known?.expected }).reply);
  if (!run || isDialogShown()) return;
  if (run.kind !== "results" || (!run.isUndecided && (run.error || run.unmet.length > 0))) {
    return toast(text().cannotSave, { tone: "caution" });
  }
  // An undecided case has no results, and must not take the place of those that a test expects.
  const test = run.isUndecided && expectsResults(known) ? undefined : known;
  await showDialog((close) => <SaveDialog {...{ draft, test, form, run, close }} />);
}

function expectsResults(test: Draft["test"]): boolean {
  return Object.keys(test?.expected ?? {}).length > 0;
}

interface Props {
  readonly draft: Draft;
  /** The test to bring up to date. */
  readonly test: Draft["test"];
  readonly form: ScopeForm;
  readonly run: Results;
  readonly close: () => void;
}

function SaveDialog({ draft, test, form, run: { results, isUndecided }, close }: Props): ReactNode {
  const checkable = results.filter(({ isCheckable }) => isCheckable && !isUndecided);
  const [title, setTitle] = useState(test?.title ?? "");
  const [description, setDescription] = useState(test?.description ?? "");
  const [typedFile, setFile] = useState(draft.test?.file ?? form.destination.file);
  const [checked, setChecked] = useState(() =>
    checkable.map(({ name }) => name).filter((name) => !expectsResults(test) || entryNamed(test?.expected, name)),
  );
  const [state, setState] = useState<"fresh" | "tried" | "saving">("fresh");
  const [failure, setFailure] = useState<Failure>();
  const destination = typedFile.trim().replaceAll("\\", "/");
  const titleError = !test && title.trim() === "" ? text().titleNeeded : undefined;
  const fileError = /^(\/|[a-z]:|$)|(^|\/)\.\.(\/|$)/i.test(destination) ? text().fileNeeded : undefined;

  async function submit(): Promise<void> {
    if (state === "saving") return;
    if (titleError ?? fileError) return setState("tried");
    setState("saving");
    const { file, scope, inputs } = draft;
    const request = {
      file,
      scope,
      inputs,
      title: title.trim(),
      description,
      checked,
      destination,
      replaces: test?.name,
    };
    const refusal = await write(draft, request);
    setFailure(refusal);
    setState("tried");
    if (!refusal) close();
  }

  return (
    <Dialog
      title={test ? text().saveTest : text().saveAsTest}
      onClose={() => close()}
      onSubmit={() => void submit()}
      actions={
        <>
          <Button onPress={() => close()}>{common().cancel}</Button>
          <Button variant="primary" type="submit">
            {text().save}
          </Button>
        </>
      }
    >
      {failure ? (
        <Notice tone="bad">{failure.message}</Notice>
      ) : isUndecided ? (
        <Notice tone="caution">{text().willFail}</Notice>
      ) : (
        <p className="soft">{text().saveHelp}</p>
      )}
      <Field
        label={text().title}
        value={title}
        onChange={setTitle}
        error={state === "fresh" ? undefined : titleError}
        autoFocus
      />
      <Field
        label={text().description}
        placeholder={text().descriptionHelp}
        value={description}
        onChange={setDescription}
      />
      {!isUndecided && (
        <div className="field checked-results" role="group" aria-label={text().checked}>
          <span className="field-label">{text().checked}</span>
          {checkable.map(({ name, value, expected }) => (
            <Checkbox
              key={name}
              isSelected={checked.includes(name)}
              onChange={(isChecked) =>
                setChecked(isChecked ? [...checked, name] : checked.filter((other) => other !== name))
              }
            >
              <span className="spacer">{outputLabel(form, name).label}</span>{" "}
              <span>
                <strong>{valueInWords(value)}</strong>{" "}
                {expected && <span className="tone-caution">{text().wasExpected(valueInWords(expected))}</span>}
              </span>
            </Checkbox>
          ))}
          {checked.length === 0 && <span className="field-description">{text().nothingChecked}</span>}
        </div>
      )}
      {!test && (
        <Field
          label={text().file}
          description={form.destination.isFixed ? text().fileFixed : text().fileHelp}
          isReadOnly={form.destination.isFixed}
          value={typedFile}
          onChange={setFile}
          error={fileError}
        />
      )}
    </Dialog>
  );
}

/** Gives the reason if nothing was saved. */
async function write(draft: Draft, request: SaveRequest & { checked: string[] }): Promise<Failure | undefined> {
  const { destination: file } = request;
  const reply = await core("cases.prepareTest", request).reply;
  if (!reply.ok) return reply.failure;
  const prepared = reply.value;
  const written = prepared.isNewFile
    ? await call("files.create", { file, text: prepared.text })
    : await call("documents.applyEdits", { changes: [{ file, edits: prepared.edits }], reason: "edit" });
  if (!written.ok) return written.failure;
  const change = written.value;

  const opened = await core("cases.openTest", { file, scope: prepared.name }).reply;
  if (opened.ok && opened.value) changeDraft(draft.id, linkedTo(opened.value));
  async function undo(): Promise<void> {
    const inputs = draftOf(draft.id)?.inputs ?? draft.inputs;
    const isUndone = change ? await undoChange(change) : (await attempt("files.trash", { file })) === null;
    if (isUndone) changeDraft(draft.id, { test: draft.test, inputs });
  }
  toast(text().saved(basename(file)), { tone: "good", action: { label: common().undo, run: undo } });
  void runTests({ ids: [prepared.id] }, { showFailure: false });
  return undefined;
}
