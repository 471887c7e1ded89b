// The definitions and exceptions that no test applies, by file and by article.
import { ChevronRight, RotateCw, CircleDashed } from "lucide-react";
import type { ReactNode } from "react";
import type { ListedDefinition } from "../../core/clerk/untested";
import type { CoverageReport } from "../../core/service/test-coverage";
import { languageOfPath } from "../../core/source/language";
import { Code } from "../documents/code";
import { groupPlaces, PlaceList } from "../references/place-list";
import { isRunning, useTests } from "../tests/store";
import { Button } from "../ui/button";
import { Checkbox } from "../ui/field";
import { EmptyState, Notice, Progress, StatusIcon } from "../ui/notice";
import { Page } from "../ui/page";
import { Sentence } from "../ui/sentence";
import { common } from "../ui/text";
import { commandTitle } from "../workbench/commands";
import { isUntested, measure, stopMeasuring, useCoverage } from "./store";
import { text } from "./text";
import "./coverage.css";

/** With more untested definitions than this, the files start closed. */
const FEW = 30;

export function UntestedTab(): ReactNode {
  const { report, failure, isMeasuring, isStale, isMarked, countsCram } = useCoverage();
  const isBusy = useTests(isRunning) || isMeasuring;
  const words = text();
  const again = (
    <Button icon={RotateCw} onPress={() => void measure()}>
      {report ? words.again : words.measure}
    </Button>
  );
  return (
    <Page title={commandTitle("tests.untested")} subtitle={words.explanation}>
      {failure && <Notice tone="bad">{failure.message}</Notice>}
      {isBusy && (!report || isStale) ? (
        <div className="stack">
          <Notice tone="busy" actions={isMeasuring && <Button onPress={stopMeasuring}>{common().stop}</Button>}>
            {words.measuring}
          </Notice>
          <Progress label={words.measuring} />
        </div>
      ) : report ? (
        isStale && (
          <Notice tone="caution" actions={again}>
            {words.stale}
          </Notice>
        )
      ) : (
        <EmptyState icon={CircleDashed} title={words.notMeasured} action={again} />
      )}
      {report && (
        <>
          <Report report={report} countsCram={countsCram}>
            <Checkbox isSelected={isMarked} onChange={(value) => useCoverage.setState({ isMarked: value })}>
              {words.mark}
            </Checkbox>
            <Checkbox isSelected={countsCram} onChange={(value) => useCoverage.setState({ countsCram: value })}>
              {words.countCram}
            </Checkbox>
          </Report>
          {report.lines.reachable > 0 && (
            <p className="soft">
              <Sentence text={words.lines(report.lines.covered, report.lines.reachable)} />
            </p>
          )}
        </>
      )}
    </Page>
  );
}

function Report(props: {
  readonly report: CoverageReport;
  readonly countsCram: boolean;
  readonly children: ReactNode;
}): ReactNode {
  const { report, countsCram } = props;
  const words = text();
  const files = report.files.map(({ file, definitions }) => ({
    file,
    total: definitions.length,
    untested: definitions.filter((definition) => isUntested(definition, countsCram)),
  }));
  const total = files.reduce((sum, file) => sum + file.total, 0);
  const untested = files.reduce((sum, file) => sum + file.untested.length, 0);
  return (
    <>
      <div className="stack coverage-head">
        <p className="coverage-total" role="status">
          {total === 0
            ? words.noDefinitions
            : untested === 0
              ? words.allTested(total)
              : words.someUntested(untested, total)}
        </p>
        <div className="row">{props.children}</div>
      </div>
      {report.failed > 0 && <Notice tone="info">{words.failing(report.failed)}</Notice>}
      {report.broken.length > 0 && (
        <Notice tone="caution">{words.broken(report.broken.length, report.broken[0]!)}</Notice>
      )}
      <div className="coverage-files">
        {files.map((file) => (
          <FileRow key={file.file} {...file} startsOpen={untested <= FEW} />
        ))}
      </div>
    </>
  );
}

interface FileProps {
  readonly file: string;
  readonly total: number;
  readonly untested: readonly ListedDefinition[];
  readonly startsOpen: boolean;
}

function FileRow({ file, total, untested, startsOpen }: FileProps): ReactNode {
  const isOpen = useCoverage(({ expanded }) => expanded.get(file) ?? startsOpen);
  const tested = total - untested.length;
  const toggle = (): void =>
    useCoverage.setState(({ expanded }) => ({ expanded: new Map(expanded).set(file, !isOpen) }));
  const content = (
    <>
      <span className="spacer coverage-name">{file}</span> <span className="soft">{text().figure(tested, total)}</span>
      <span className="coverage-bar" aria-hidden>
        <span style={{ width: `${(100 * tested) / total}%` }} />
      </span>
    </>
  );
  if (untested.length === 0) {
    return (
      <div className="coverage-file row">
        <StatusIcon tone="good" />
        {content}
      </div>
    );
  }
  return (
    <div>
      <button className="coverage-file row" aria-expanded={isOpen} onClick={toggle}>
        <ChevronRight size={15} aria-hidden />
        {content}
      </button>
      {isOpen && <PlaceList label={text().listOf(file)} groups={groupPlaces(untested, describe)} />}
    </div>
  );
}

function describe(definition: ListedDefinition): ReturnType<Parameters<typeof groupPlaces>[1]> {
  const { place, head, scope, target, isException, condition } = definition;
  return {
    title: place.headings.at(-1) ?? text().noArticle,
    detail: place.headings.at(-2),
    place,
    excerpt: { before: "", match: head, after: "" },
    content: (
      <span className="spacer coverage-definition">
        <span>
          <Sentence text={isException ? text().exception(target, scope) : text().definition(target, scope)} />
        </span>{" "}
        {condition && (
          <span className="coverage-condition soft">
            {text().when}{" "}
            <code>
              <Code code={condition} language={languageOfPath(place.file) ?? "en"} />
            </code>
          </span>
        )}
      </span>
    ),
  };
}
