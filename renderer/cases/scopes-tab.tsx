// Where a case begins: the cases in progress, and every scope of the project.
import { ClipboardPen, X } from "lucide-react";
import { useEffect, useMemo, useState, type ReactNode } from "react";
import type { ListedScope } from "../../core/service/cases/scopes";
import { ranker } from "../palette/ranking";
import { IconButton } from "../ui/button";
import { Filter } from "../ui/field";
import { EmptyState, Status } from "../ui/notice";
import { Page, Section } from "../ui/page";
import { common } from "../ui/text";
import { toast } from "../ui/toast";
import { FailureNotice } from "../why/mishaps";
import { useCore } from "../why/use-core";
import { Fold } from "../why/value";
import { nameInWords } from "../why/words";
import { caseTitle } from "./case-tab";
import { type Draft, dropDraft, isUnsaved, putDraft, useDrafts } from "./drafts";
import { openCase, openRunInForm, showDraft } from "./open";
import { text } from "./text";

export function ScopesTab(): ReactNode {
  const { reply, isSlow } = useCore("cases.scopes", {});
  const drafts = useDrafts((state) => state.drafts).filter(isUnsaved);
  const [query, setQuery] = useState("");
  const [isEntered, setEntered] = useState(false);
  const scopes = reply?.ok ? reply.value : undefined;
  const rank = useMemo(
    () => ranker((scopes ?? []).map((each) => ({ ...each, label: each.scope, detail: each.file }))),
    [scopes],
  );
  const found = rank(query).map(({ entry }) => entry);
  const asking = found.filter(({ inputs }) => inputs > 0);
  const closed = found.filter(({ inputs }) => inputs === 0);
  const first = asking[0] ?? closed[0];
  // Enter may come before the list does.
  useEffect(() => void (isEntered && first && choose(first)), [isEntered, first]);

  if (scopes?.length === 0) {
    return (
      <EmptyState icon={ClipboardPen} title={text().noScopes}>
        {text().noScopesNext}
      </EmptyState>
    );
  }

  return (
    <Page title={text().tryACase} subtitle={text().chooseScope}>
      <Filter
        label={text().filter}
        value={query}
        onChange={(typed) => {
          setQuery(typed);
          setEntered(false);
        }}
        onSubmit={() => setEntered(true)}
        autoFocus
      />
      {isSlow && !scopes && <Status tone="busy">{text().looking}</Status>}
      {reply && !reply.ok && <FailureNotice failure={reply.failure} />}
      {scopes && found.length === 0 && <p className="soft">{text().noMatch}</p>}
      {drafts.length > 0 && query === "" && (
        <Section title={text().inProgress}>
          <ul className="scope-list">
            {drafts.map((draft) => (
              <DraftRow key={draft.id} draft={draft} />
            ))}
          </ul>
        </Section>
      )}
      {asking.length > 0 && (
        <Section title={text().scopes}>
          <ScopeList scopes={asking} />
        </Section>
      )}
      {closed.length > 0 &&
        (query === "" && asking.length > 0 ? (
          <Fold summary={`${text().withoutInputs} (${closed.length})`}>
            <ScopeList scopes={closed} />
          </Fold>
        ) : (
          <Section title={text().withoutInputs}>
            <ScopeList scopes={closed} />
          </Section>
        ))}
    </Page>
  );
}

function choose({ file, scope, isTest }: ListedScope): void {
  if (isTest) void openRunInForm({ file, scope });
  else openCase({ file, scope });
}

function ScopeList({ scopes }: { readonly scopes: readonly ListedScope[] }): ReactNode {
  return (
    <ul className="scope-list">
      {scopes.map((listed, index) => (
        <li key={index}>
          <button className="scope-row" onClick={() => choose(listed)}>
            <span className="scope-name">{nameInWords(listed.scope)}</span>{" "}
            <span className="soft clip">
              {text().inputs(listed.inputs)} · {listed.file}
            </span>
          </button>
        </li>
      ))}
    </ul>
  );
}

function DraftRow({ draft }: { readonly draft: Draft }): ReactNode {
  function discard(): void {
    dropDraft(draft.id);
    toast(text().forgotten, { action: { label: common().undo, run: () => putDraft(draft) } });
  }
  return (
    <li className="row">
      <button className="scope-row" onClick={() => showDraft(draft)}>
        <span className="scope-name">{caseTitle(draft)}</span>{" "}
        <span className="soft clip">{typedIn({ parts: draft.inputs }).slice(0, 8).join(" · ")}</span>
      </button>
      <IconButton icon={X} label={text().forget(caseTitle(draft))} onPress={discard} />
    </li>
  );
}

/** Tells two cases of one scope apart. */
function typedIn({ text, parts = {}, items = [] }: Draft["inputs"][string]): string[] {
  return [...(text ? [text] : []), ...[...Object.values(parts), ...items].flatMap(typedIn)];
}
