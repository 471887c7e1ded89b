// The list of the project's problems, and their count in the status bar.
import { CircleCheck, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { Problem } from "../../core/service/data";
import { on } from "../bridge";
import { useDocuments } from "../documents/store";
import { useApp } from "../project/store";
import { groupPlaces, PlaceList } from "../references/place-list";
import { Button } from "../ui/button";
import { useLocale } from "../ui/locale";
import { EmptyState, Progress, StatusIcon } from "../ui/notice";
import { Sentence } from "../ui/sentence";
import { common } from "../ui/text";
import type { Feature } from "../workbench/feature";
import { applyFix, fixLabel } from "./fix";
import { checkProjectSoon, forgetProblems, useProblems } from "./store";
import { text } from "./text";

export const problemsFeature: Feature = {
  panels: [
    {
      id: "problems",
      title: () => text().title,
      icon: TriangleAlert,
      Component: ProblemsPanel,
      Badge,
      command: "view.problems",
    },
  ],
  start() {
    const changed = (): void => void (useApp.getState().project && checkProjectSoon());
    on("files.changed", changed);
    useLocale.subscribe((now, before) => now.locale !== before.locale && changed());
    useDocuments.subscribe(({ documents }, before) => {
      // A document that closes takes its unsaved text with it.
      const isChanged = [...before.documents.values()].some(
        ({ file, text, savedText }) => (documents.get(file)?.text ?? savedText) !== text,
      );
      if (isChanged) changed();
    });
  },
  projectOpened: () => checkProjectSoon(),
  projectClosed: forgetProblems,
};

const TONES = { error: "bad", warning: "caution", advice: "info" } as const;
const MOST_SHOWN = 300;

function ProblemsPanel(): ReactNode {
  const { problems, failure } = useProblems();
  if (failure) {
    const retry = <Button onPress={() => checkProjectSoon(0)}>{common().retry}</Button>;
    return (
      <EmptyState title={text().notChecked} action={retry}>
        {failure}
      </EmptyState>
    );
  }
  if (!problems) return <Progress label={text().checking} />;
  if (problems.length === 0) {
    return (
      <EmptyState icon={CircleCheck} title={text().none}>
        {text().noneNext}
      </EmptyState>
    );
  }
  const groups = groupPlaces(inOrder(problems).slice(0, MOST_SHOWN), (problem) => ({
    title: problem.place.headings.at(-1) ?? problem.place.file,
    detail: problem.place.headings.length > 0 ? problem.place.file : undefined,
    place: problem.place,
    content: (
      <>
        <StatusIcon tone={TONES[problem.severity]} />
        <span className="spacer">
          <span className="unseen">{text()[problem.severity]} </span>
          <Sentence text={problem.message} />
        </span>
      </>
    ),
    action: problem.fix && <Button onPress={() => void applyFix(problem)}>{fixLabel(problem)}</Button>,
  }));
  return (
    <>
      <PlaceList label={text().title} groups={groups} />
      {problems.length > MOST_SHOWN && (
        <p className="place-summary soft">{text().more(problems.length - MOST_SHOWN)}</p>
      )}
    </>
  );
}

/** Errors first, since nothing runs until they are mended. */
function inOrder(problems: readonly Problem[]): Problem[] {
  const rank = ({ severity }: Problem): number => Object.keys(TONES).indexOf(severity);
  return problems.toSorted(
    (a, b) => rank(a) - rank(b) || a.place.file.localeCompare(b.place.file) || a.place.start - b.place.start,
  );
}

/** Counts only the gravest kind that there is. */
function Badge(): ReactNode {
  const errors = useCount("error");
  const warnings = useCount("warning");
  const advice = useCount("advice");
  if (errors > 0) return <span className="badge badge-bad">{text().errors(errors)}</span>;
  if (warnings > 0) return <span className="tone-caution">{text().warnings(warnings)}</span>;
  return advice > 0 && <span>{text().suggestions(advice)}</span>;
}

function useCount(wanted: Problem["severity"]): number {
  return useProblems(({ problems = [] }) => problems.filter(({ severity }) => severity === wanted).length);
}
