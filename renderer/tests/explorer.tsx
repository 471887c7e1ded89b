// The test explorer.
import { Ellipsis, ListFilter, Play } from "lucide-react";
import { useCallback, useMemo, type ReactNode } from "react";
import { create } from "zustand";
import { useShallow } from "zustand/react/shallow";
import { openFile } from "../documents/store";
import { useApp } from "../project/store";
import { Button, IconButton } from "../ui/button";
import { Filter, Select } from "../ui/field";
import { MenuButton, type Action, type MenuEntry } from "../ui/menu";
import { EmptyState } from "../ui/notice";
import { Switch } from "../ui/switch";
import { Tree } from "../ui/tree";
import { noteTest } from "../why/open";
import { commandAction } from "../workbench/commands";
import { focusRegion } from "../workbench/focus";
import { openTab, useTabs } from "../workbench/tabs";
import { isLive, setLive } from "./changes";
import { useConfiguration } from "./configuration";
import { NextStep } from "./next-step";
import { runTests, selectionOf, useTests } from "./store";
import { Obstacles, Summary } from "./summary";
import { explainActions } from "./test-actions";
import { testNodes, type TestFilter, type TestNode } from "./test-nodes";
import { text } from "./text";
import "./tests.css";

const NO_FILTER: TestFilter = { words: "", status: "all" };

/** The filter's controls are hidden while there is none. */
export const useFilter = create<{ filter: TestFilter | undefined }>(() => ({ filter: undefined }));

/** With more tests than this, a file shows its tests only when one has failed. */
const FEW_TESTS = 40;

export function Explorer(): ReactNode {
  const state = useTests(useShallow(({ files, results, pending, stale }) => ({ files, results, pending, stale })));
  const { filter } = useFilter();
  const selected = useTabs(({ active }) => (active?.kind === "test" ? active.subject : undefined));
  const nodes = useMemo(() => testNodes(state, filter ?? NO_FILTER), [state, filter]);
  const shown = nodes.reduce((sum, { counts }) => sum + Object.values(counts).reduce((a, b) => a + b), 0);
  const startsExpanded = useCallback(
    (node: TestNode) => node.kind === "folder" || shown <= FEW_TESTS || node.hasFailed,
    [shown],
  );
  const hasNoTests = state.files?.length === 0;
  return (
    <>
      <Summary />
      <Obstacles />
      {filter && <FilterBar filter={filter} />}
      {hasNoTests && (
        <EmptyState
          title={text().noTestsTitle}
          action={<Button onPress={() => openTab("syntax", "tests")}>{text().writeOne}</Button>}
        >
          {text().noTestsNext}
        </EmptyState>
      )}
      {!hasNoTests && state.files && nodes.length === 0 && <p className="tests-line soft">{text().noMatch}</p>}
      <Tree
        label={text().tests}
        nodes={nodes}
        selected={selected}
        startsExpanded={startsExpanded}
        onOpen={open}
        menu={menuOf}
        quickAction={runAction}
      />
      <NextStep />
    </>
  );
}

export function ExplorerActions(): ReactNode {
  const { filter } = useFilter();
  const targets = useConfiguration((state) => state.targets);
  const live = useApp(isLive);
  // Which commands can run depends on the tests and on the tab in front.
  useTests(({ run, results }) => run ?? results);
  useTabs(({ active }) => active);
  function toggleFilter(): void {
    useFilter.setState({ filter: filter ? undefined : NO_FILTER });
    if (!filter) focusRegion(".tests-filter");
  }
  const entries = [
    commandAction("tests.runFile"),
    commandAction("tests.runFailed"),
    ...targets.map((target) => ({ label: text().runTarget(target), run: () => runTests({ target }) })),
    "separator" as const,
    commandAction("tests.review"),
    commandAction("tests.untested"),
  ];
  return (
    <>
      <div className="tests-live">
        <Switch isSelected={live} onChange={setLive} hint={text().liveHint}>
          {text().live}
        </Switch>
      </div>
      <IconButton icon={ListFilter} label={text().filter} aria-expanded={filter !== undefined} onPress={toggleFilter} />
      <MenuButton entries={entries}>
        <IconButton icon={Ellipsis} label={text().more} />
      </MenuButton>
    </>
  );
}

function FilterBar({ filter }: { readonly filter: TestFilter }): ReactNode {
  const change = (part: Partial<TestFilter>): void => useFilter.setState({ filter: { ...filter, ...part } });
  return (
    <div className="tests-filter">
      <Filter label={text().filter} value={filter.words} onChange={(words) => change({ words })} />
      <Select
        hideLabel
        label={text().show}
        value={filter.status}
        onChange={(status) => change({ status })}
        options={[
          { value: "all", label: text().all },
          { value: "failed", label: text().onlyFailed },
          { value: "passed", label: text().onlyPassed },
          { value: "not-run", label: text().onlyNotRun },
        ]}
      />
    </div>
  );
}

/** A failed test shows why, with a link to its place. Any other shows in its file. */
function open(node: TestNode): boolean {
  if (!node.test) return false;
  noteTest(node.test);
  if (node.status === "failed") openTab("test", node.id);
  else void openFile(node.test.place.file, node.test.place, { focus: false });
  return true;
}

function menuOf(node: TestNode): MenuEntry[] {
  if (node.kind === "folder") return [runAction(node)];
  const show = (): unknown => openFile(node.test?.place.file ?? node.id, node.test?.place);
  return [runAction(node), { label: text().showInFile, run: show }, ...(node.test ? explainActions(node.test) : [])];
}

function runAction({ id, kind }: TestNode): Action {
  const run = (): unknown => runTests(kind === "test" ? selectionOf([id]) : { files: [id] });
  return { label: text().run, icon: Play, keys: "Mod+Enter", run };
}
