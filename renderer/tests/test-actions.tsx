// What goes with a test's result wherever it is shown.
import { ClipboardPen, CircleHelp } from "lucide-react";
import { useEffect, type ReactNode } from "react";
import type { TestItem } from "../../core/clerk/results";
import { openTestInForm } from "../cases/open";
import { Button } from "../ui/button";
import type { Action } from "../ui/menu";
import { Notice } from "../ui/notice";
import { explainTest, noteTest, runsScope } from "../why/open";
import { useTests } from "./store";
import { text } from "./text";

/** None for a test that runs no scope. */
export function explainActions(test: TestItem): Action[] {
  if (!runsScope(test)) return [];
  return [
    { label: text().why, icon: CircleHelp, run: () => explainTest(test) },
    { label: text().openInForm, icon: ClipboardPen, run: () => openTestInForm(test) },
  ];
}

export function ExplainButtons({ test }: { readonly test: TestItem }): ReactNode {
  return explainActions(test).map(({ label, icon, run }) => (
    <Button key={label} variant="quiet" icon={icon} onPress={() => void run()}>
      {label}
    </Button>
  ));
}

/** The editor's tooltips then give this test's values. */
export function useNotedTest({ id, kind, name }: TestItem): void {
  useEffect(() => noteTest({ id, kind, name }), [id, kind, name]);
}

export function StaleNotice({ file, onRun }: { readonly file: string; readonly onRun?: () => void }): ReactNode {
  const isStale = useTests(({ stale }) => stale.has(file));
  return (
    isStale && (
      <Notice tone="caution" actions={onRun && <Button onPress={onRun}>{text().runAgain}</Button>}>
        {text().changedSince}
      </Notice>
    )
  );
}
