// The check's page: what to check, how it stands, then the findings from the surest to the least sure.
import { RotateCw, Square } from "lucide-react";
import type { ReactNode } from "react";
import type { Extent } from "../../core/service/features/gaps";
import type { BrokenFile } from "../../core/service/project-scopes";
import { languageOfPath } from "../../core/source/language";
import { attempt } from "../bridge";
import { useScopes } from "../diagrams/answers";
import { variableLabel } from "../diagrams/names";
import { useRevision } from "../documents/revision";
import { PlaceLink } from "../tests/place-link";
import { Button } from "../ui/button";
import { Select } from "../ui/field";
import { Notice, Progress, Status } from "../ui/notice";
import { Page, Section } from "../ui/page";
import { type Pick, Picker } from "../ui/picker";
import { Sentence } from "../ui/sentence";
import { common } from "../ui/text";
import { useTabs } from "../workbench/tabs";
import { FindingCard } from "./finding-card";
import { type Check, checkForGaps, SECONDS, stopCheck, useCheck } from "./store";
import { text } from "./text";
import { summaryOf } from "./wording";
import "./gaps.css";

export function GapsTab(): ReactNode {
  const check = useCheck((state) => state.check);
  const { revision } = useRevision();
  if (!check) return null;
  const { state, plan, failure, findings, extent } = check;
  const isStale = check.revision !== revision;
  async function trust(): Promise<void> {
    if (await attempt("project.askTrust", {})) await checkForGaps(extent);
  }
  return (
    <Page title={text().title} subtitle={text().subtitle}>
      <Controls check={check} isStale={isStale} />
      <Standing check={check} isStale={isStale} />
      {isStale && <Notice tone="caution">{text().outOfDate}</Notice>}
      {failure && (
        <Notice
          tone="bad"
          actions={failure.kind === "untrusted" && <Button onPress={() => void trust()}>{text().trust}</Button>}
        >
          {failure.message}
        </Notice>
      )}
      <div className="stack findings" data-stale={isStale || undefined}>
        {(["confirmed", "possible", "undecided"] as const).map((kind) => {
          const ofKind = findings.filter((finding) => finding.kind === kind);
          return (
            ofKind.length > 0 && (
              <Section key={kind} title={text()[kind]}>
                <p className="soft">{text()[`${kind}Means`]}</p>
                {ofKind.map((finding, index) => (
                  <FindingCard key={index} finding={finding} seconds={check.seconds} />
                ))}
              </Section>
            )
          );
        })}
        {plan && plan.unchecked.length > 0 && <Unchecked files={plan.unchecked} />}
      </div>
      {state === "done" && <p className="soft gaps-limits">{text().limits}</p>}
    </Page>
  );
}

function Controls({ check, isStale }: { readonly check: Check; readonly isStale: boolean }): ReactNode {
  const seconds = useCheck((state) => state.seconds);
  const tabs = useTabs((state) => state.tabs);
  const scopes = useScopes() ?? [];
  const { extent, state } = check;
  const files = tabs.filter(({ kind, subject }) => kind === "file" && languageOfPath(subject));
  const extents: Extent[] = [
    {},
    ...files.map(({ subject }) => ({ file: subject })),
    ...scopes.filter(({ isTest }) => !isTest),
  ];
  const options = new Map([...extents, extent].map(optionOf).map((option) => [option.value, option]));
  return (
    <div className="gaps-controls">
      <Picker
        label={text().extent}
        options={[...options.values()]}
        value={optionOf(extent).value}
        onChange={(value) => void checkForGaps(JSON.parse(value) as Extent)}
      />
      <Select
        label={text().timeLimit}
        options={SECONDS.map((each) => ({ value: String(each), label: text().seconds(each) }))}
        value={String(seconds)}
        onChange={(value) => useCheck.setState({ seconds: Number(value) })}
      />
      {state === "running" ? (
        <Button icon={Square} onPress={stopCheck}>
          {common().stop}
        </Button>
      ) : (
        <Button variant={isStale ? "primary" : "plain"} icon={RotateCw} onPress={() => void checkForGaps(extent)}>
          {text().checkAgain}
        </Button>
      )}
    </div>
  );
}

function optionOf({ file, scope }: Extent): Pick {
  const value = JSON.stringify({ file, scope });
  if (file === undefined) return { value, label: text().wholeProject };
  return scope === undefined ? { value, label: file, detail: text().file } : { value, label: scope, detail: file };
}

function Standing({ check, isStale }: { readonly check: Check; readonly isStale: boolean }): ReactNode {
  const { state, plan, at, proved, findings } = check;
  const [tone, summary] = summaryOf(check, isStale);
  const isRunning = state === "running";
  return (
    <div className="gaps-standing" data-tone={isStale && !isRunning ? "idle" : tone}>
      <div role="status" aria-label={text().result} aria-busy={isRunning}>
        <Status tone={isStale && !isRunning ? "idle" : tone}>{summary}</Status>
      </div>
      {isRunning && <Progress label={text().checking} done={proved + findings.length} total={plan?.questions} />}
      {isRunning ? (
        <p className="soft clip">{at ? `${at.scope} · ${variableLabel(at.variable)}` : text().reading}</p>
      ) : (
        plan && plan.questions > 0 && <p className="soft">{text().proved(proved, plan.questions, plan.scopes)}</p>
      )}
    </div>
  );
}

function Unchecked({ files }: { readonly files: readonly BrokenFile[] }): ReactNode {
  return (
    <Section title={text().unchecked}>
      <p className="soft">{text().uncheckedMeans}</p>
      {files.map(({ file, problem }) => (
        <div key={file} className="finding-card card stack">
          <Status tone="caution">{file}</Status>
          <p>
            <Sentence text={problem.message} />
          </p>
          <PlaceLink place={problem.place} />
        </div>
      ))}
    </Section>
  );
}
