// The Build view: the project's targets, and what can be done with them all.
import { Eraser, ListChecks, Package, Square } from "lucide-react";
import { useEffect, type ReactNode } from "react";
import type { Overview } from "../../core/service/build/data";
import { UnsavedNotice } from "../documents/unsaved-notice";
import { Button } from "../ui/button";
import { locale } from "../ui/locale";
import { EmptyState, Notice, Progress, Status } from "../ui/notice";
import { Page } from "../ui/page";
import { common } from "../ui/text";
import { runCommand } from "../workbench/commands";
import { Details, Errors } from "./details";
import { StepButton } from "./step-button";
import { runCi, runStep, stopBuild } from "./steps";
import { keyOf, listTargets, type Step, useBuild } from "./store";
import { TargetCard } from "./target-card";
import { text } from "./text";
import { ciVerdict, verdictOf } from "./verdict";
import "./build.css";

const CLEAN: Step = { kind: "clean" };

export function BuildPage(): ReactNode {
  const { overview, failure, running, changes } = useBuild();
  const language = locale();
  useEffect(() => void listTargets(), [changes, language]);

  if (!overview) return failure && <EmptyState title={text().failed}>{failure.message}</EmptyState>;
  const { targets, problems } = overview;
  if (targets.length === 0 && problems.length === 0 && !running) {
    const add = (
      <Button variant="primary" onPress={() => runCommand("project.settings")}>
        {text().addTarget}
      </Button>
    );
    return (
      <EmptyState icon={Package} title={text().noTargets} action={add}>
        {text().noTargetsNext}
      </EmptyState>
    );
  }

  const isDisabled = problems.length > 0;
  const actions = (
    <>
      <StepButton icon={Eraser} isDisabled={isDisabled} onPress={() => void runStep(CLEAN)}>
        {text().clean}
      </StepButton>
      <StepButton icon={ListChecks} isDisabled={isDisabled} onPress={() => void runCi()}>
        {text().ci}
      </StepButton>
    </>
  );
  return (
    <>
      <Page title={text().title} subtitle={text().subtitle} actions={actions}>
        {problems.length > 0 && <Errors problems={problems} />}
        <UnsavedNotice>{text().unsaved}</UnsavedNotice>
        {!running && <Conclusion />}
        {targets.map((target) => (
          <TargetCard key={target.name} target={target} isDisabled={isDisabled} />
        ))}
        <p className="soft">{text().help}</p>
      </Page>
      <Activity overview={overview} />
    </>
  );
}

/** How the last run of CI, or the last cleaning, ended. */
function Conclusion(): ReactNode {
  const { ci, ended } = useBuild();
  if (ci) {
    const [tone, words] = ciVerdict(ci.map((step) => ended.get(keyOf(step))));
    return <Notice tone={tone}>{words}</Notice>;
  }
  const outcome = ended.get(keyOf(CLEAN))?.outcome;
  if (!outcome) return null;
  if (outcome.kind !== "cleaned" && outcome.kind !== "stopped") return <Details step={CLEAN} outcome={outcome} />;
  const [tone, words] = verdictOf(outcome, "");
  return <Notice tone={tone}>{words}</Notice>;
}

/** Beneath the page, so that it stays in sight and moves nothing. */
function Activity({ overview }: { readonly overview: Overview }): ReactNode {
  const { running, ci } = useBuild();
  if (!running) return null;
  const { step, progress } = running;
  const own = progress && "total" in progress ? progress : undefined;
  const { done, total } = ci ? { done: ci.indexOf(step), total: ci.length } : (own ?? {});
  return (
    <div className="build-activity">
      <Progress label={text().progress} done={done} total={total} />
      <div className="row">
        <Status tone="busy">{activityOf(step, overview)}</Status>
        <span className="soft spacer clip">{ci ? text().step(ci.indexOf(step) + 1, ci.length) : own?.file}</span>
        <Button icon={Square} onPress={stopBuild}>
          {common().stop}
        </Button>
      </div>
    </div>
  );
}

function activityOf(step: Step, { targets }: Overview): string {
  switch (step.kind) {
    case "interpret":
      return text().interpreting;
    case "clean":
      return text().deleting;
    case "build":
      return text().building(step.target);
    case "test": {
      const language = targets.flatMap(({ languages }) => languages).find(({ backend }) => backend === step.backend);
      return text().testingIn(step.target, language?.title ?? step.backend);
    }
  }
}
