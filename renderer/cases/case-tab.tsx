// A case: the facts on one side, and on the other the results, which follow the typing.
import { ClipboardPen, Ellipsis, Save } from "lucide-react";
import { useEffect, useLayoutEffect, useMemo, useRef, type ReactNode } from "react";
import type { CaseInputs } from "../../core/cases/entry";
import { readForm } from "../../core/cases/read-form";
import type { ScopeForm } from "../../core/service/features/cases";
import { core } from "../bridge";
import { openFile } from "../documents/store";
import { Button, IconButton } from "../ui/button";
import { MenuButton, type MenuEntry } from "../ui/menu";
import { EmptyState } from "../ui/notice";
import { Page } from "../ui/page";
import { Sentence } from "../ui/sentence";
import { common } from "../ui/text";
import { toast } from "../ui/toast";
import { noteRun } from "../why/last-run";
import { FailureNotice, Working } from "../why/mishaps";
import { SourceLink } from "../why/reader";
import { useCore } from "../why/use-core";
import { nameInWords } from "../why/words";
import { openTab } from "../workbench/tabs";
import { changeDraft, type Draft, draftOf, isUnsaved, linkedTo, useDrafts } from "./drafts";
import { changed, withNoughts } from "./entries";
import { type Filling, FillingContext } from "./form-context";
import { showDraft } from "./open";
import { Questions } from "./questions";
import { ResultsColumn } from "./results-column";
import { saveCase } from "./save";
import { text } from "./text";
import "./cases.css";

/** Where each form was scrolled to when another tab came in front. */
const scrolls = new Map<string, number>();

export function caseTitle({ scope, test }: Draft): string {
  return test?.title || nameInWords(test?.name ?? scope);
}

export function CaseTab({ subject }: { readonly subject: string }): ReactNode {
  const draft = useDrafts(({ drafts }) => drafts.find(({ id }) => id === subject));
  const { reply, isSlow, stop } = useCore("cases.form", draft && { file: draft.file, scope: draft.scope });
  useSavedTest(draft);
  const choose = <Button onPress={() => openTab("scopes")}>{text().anotherScope}</Button>;
  if (!draft) return <EmptyState icon={ClipboardPen} title={text().gone} action={choose} />;
  if (reply?.ok) return <Case draft={draft} form={reply.value} />;
  return (
    <Page title={caseTitle(draft)} actions={reply && choose}>
      {isSlow ? <Working stop={stop} /> : reply && <FailureNotice failure={reply.failure} />}
    </Page>
  );
}

/** Follows the text of the test, without giving up what was typed. If its file has gone, the case stays. */
function useSavedTest(draft: Draft | undefined): void {
  const { reply, isCurrent } = useCore(
    "cases.openTest",
    draft?.test && { file: draft.test.file, scope: draft.test.name },
  );
  const id = draft?.id;
  useEffect(() => {
    const current = id && draftOf(id);
    if (!current || !current.test || !reply || !isCurrent) return;
    if (reply.ok && reply.value) {
      changeDraft(id, { ...linkedTo(reply.value), ...(isUnsaved(current) && { inputs: current.inputs }) });
    } else if (!reply.ok && reply.failure.kind === "not-found") changeDraft(id, { test: undefined });
  }, [id, reply, isCurrent]);
}

function Case({ draft, form }: { readonly draft: Draft; readonly form: ScopeForm }): ReactNode {
  const { id, file, scope, inputs, test } = draft;
  const request = useMemo(() => ({ file, scope, inputs }), [file, scope, inputs]);
  const { flaws } = useMemo(() => readForm(form, inputs), [form, inputs]);
  const isComplete = flaws.length === 0;
  const run = useCore("cases.run", isComplete ? { ...request, expected: test?.expected } : undefined);
  const results = isComplete && run.reply?.ok && run.reply.value.kind === "results" ? run.reply.value : undefined;
  useEffect(() => {
    if (results && run.isCurrent) noteRun({ subject: request, name: request.scope });
  }, [results, run.isCurrent, request]);

  const filling = useMemo<Filling>(
    () => ({
      language: form.language,
      change: (path, change) => changeDraft(id, { inputs: changed(draftOf(id)?.inputs ?? {}, path, change) }),
    }),
    [id, form.language],
  );
  const column = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => void column.current?.scrollTo({ top: scrolls.get(id) ?? 0 }), [id]);
  const filled = useMemo(() => withNoughts(form, inputs), [form, inputs]);
  const fillNoughts = filled === inputs ? undefined : () => changeDraft(id, { inputs: filled });

  return (
    <div className="case fill">
      <Page
        layout="full"
        title={caseTitle(draft)}
        subtitle={
          <>
            {test ? text().testOf(nameInWords(scope)) : <Sentence text={form.doc ?? ""} />}
            {test && isUnsaved(draft) && `, ${text().unsavedMark}`}
            {(test ?? form.doc) && " · "}
            <SourceLink place={form.place} />
          </>
        }
        actions={
          <>
            <MenuButton entries={menuOf(draft, fillNoughts)}>
              <IconButton icon={Ellipsis} label={text().more} />
            </MenuButton>
            <Button variant={isComplete ? "primary" : "plain"} icon={Save} onPress={() => void saveCase(id)}>
              {test ? text().saveTest : text().saveAsTest}
            </Button>
          </>
        }
      >
        <form
          ref={column}
          className="case-form"
          aria-label={text().facts}
          tabIndex={-1}
          data-main-focus
          onSubmit={(event) => event.preventDefault()}
          onScroll={({ currentTarget }) => scrolls.set(id, currentTarget.scrollTop)}
        >
          <h3 className="caption">{text().facts}</h3>
          <FillingContext value={filling}>
            <Questions questions={form.questions} inputs={inputs} defaults={results?.defaults ?? []} />
          </FillingContext>
        </form>
        <ResultsColumn {...{ form, request, flaws, run, fillNoughts }} />
      </Page>
    </div>
  );
}

function menuOf(draft: Draft, fillNoughts: (() => void) | undefined): MenuEntry[] {
  const { id, file, scope, inputs, test } = draft;
  const another = (given: CaseInputs): void => showDraft({ id: crypto.randomUUID(), file, scope, inputs: given });
  const always: MenuEntry[] = [
    { label: text().newCase, run: () => another({}) },
    { label: text().copyCase, run: () => another(inputs) },
    "separator",
    { label: text().noughts, isDisabled: !fillNoughts, run: () => fillNoughts?.() },
    { label: text().clear, run: () => replaceInputs(draft, {}, text().cleared) },
  ];
  if (!test) return always;
  return [
    ...always,
    "separator",
    {
      label: text().revert,
      isDisabled: !isUnsaved(draft),
      run: () => replaceInputs(draft, test.inputs, text().reverted),
    },
    { label: text().saveAsNew, run: () => saveCase(id, { asNew: true }) },
    { label: text().openTest, run: () => showTestText(test.file, test.name) },
  ];
}

function replaceInputs({ id, inputs: before }: Draft, inputs: CaseInputs, message: string): void {
  changeDraft(id, { inputs });
  toast(message, { action: { label: common().undo, run: () => changeDraft(id, { inputs: before }) } });
}

async function showTestText(file: string, scope: string): Promise<void> {
  const reply = await core("cases.form", { file, scope }).reply;
  await openFile(file, reply.ok ? reply.value.place : undefined);
}
