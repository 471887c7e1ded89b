// One target: how its build stands, and how its tests stand in each of its languages.
import { FolderOpen, Hammer, Play } from "lucide-react";
import type { ReactNode } from "react";
import type { TargetSummary } from "../../core/service/build/data";
import { attempt } from "../bridge";
import { Button } from "../ui/button";
import { Status } from "../ui/notice";
import { Details, SettingsButton } from "./details";
import { StepButton } from "./step-button";
import { runStep } from "./steps";
import { keyOf, listTargets, type Step, useBuild } from "./store";
import { text } from "./text";
import { progressWords, type Verdict, verdictOf } from "./verdict";

interface Props {
  readonly target: TargetSummary;
  readonly isDisabled: boolean;
}

export function TargetCard({ target, isDisabled }: Props): ReactNode {
  const { name, modules, languages, folder, isOnDisk } = target;
  const step: Step = { kind: "build", target: name };
  const reveal = (): Promise<unknown> => attempt("build.reveal", { target: name }).then(listTargets);
  return (
    <div className="card build-target">
      <div className="build-target-head">
        <div className="build-target-titles">
          <h3>{name}</h3>
          <p className="soft">{text().modules(modules)}</p>
        </div>
        <div className="row">
          <Button
            icon={FolderOpen}
            aria-label={text().revealNamed(name)}
            isDisabled={!isOnDisk}
            onPress={() => void reveal()}
          >
            {text().reveal}
          </Button>
          <StepButton
            variant="primary"
            icon={Hammer}
            aria-label={text().buildNamed(name)}
            isDisabled={isDisabled || languages.length === 0}
            onPress={() => void runStep(step)}
          >
            {text().build}
          </StepButton>
        </div>
      </div>
      {languages.length === 0 ? (
        <p>
          {text().noLanguage} <SettingsButton variant="link" />
        </p>
      ) : (
        <>
          <State
            step={step}
            label={text().state(name)}
            folder={folder}
            before={isOnDisk ? text().builtEarlier(folder) : text().notBuilt}
          />
          <LastDetails step={step} />
          <ul className="build-languages">
            {languages.map((language) => (
              <Language key={language.backend} target={target} isDisabled={isDisabled} {...language} />
            ))}
          </ul>
        </>
      )}
    </div>
  );
}

function Language(props: Props & TargetSummary["languages"][number]): ReactNode {
  const { target, backend, title, isDisabled } = props;
  const step: Step = { kind: "test", target: target.name, backend };
  return (
    <li>
      <div className="row">
        <h4>{title}</h4>
        <State
          step={step}
          label={text().stateIn(target.name, title)}
          folder={target.folder}
          before={text().notTested}
        />
        <StepButton
          icon={Play}
          aria-label={text().testNamed(target.name, title)}
          isDisabled={isDisabled}
          onPress={() => void runStep(step)}
        >
          {text().test}
        </StepButton>
      </div>
      <LastDetails step={step} />
    </li>
  );
}

interface StateProps {
  readonly step: Step;
  readonly label: string;
  readonly folder: string;
  /** What it says until the step has run. */
  readonly before: string;
}

function State({ step, label, folder, before }: StateProps): ReactNode {
  const running = useBuild(({ running }) => (running && keyOf(running.step) === keyOf(step) ? running : undefined));
  const ended = useBuild(({ ended }) => ended.get(keyOf(step)));
  const [tone, words]: Verdict = running
    ? ["busy", progressWords(running.progress)]
    : ended
      ? verdictOf(ended.outcome, folder)
      : ["idle", before];
  return (
    <div className="build-state row spacer" role="status" aria-label={label} aria-busy={running !== undefined}>
      <Status tone={ended?.isStale && tone === "good" ? "idle" : tone}>{words}</Status>
      {ended?.isStale && <span className="out-of-date">{text().outOfDate}</span>}
    </div>
  );
}

function LastDetails({ step }: { readonly step: Step }): ReactNode {
  const ended = useBuild(({ ended }) => ended.get(keyOf(step)));
  return ended && <Details step={step} outcome={ended.outcome} />;
}
