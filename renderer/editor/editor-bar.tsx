// Above the page: back and forward, the article being read, the Insert menu and the "law only" switch.
import { ArrowLeft, ArrowRight, BookOpenText, ChevronRight, Plus, Printer } from "lucide-react";
import type { ReactNode } from "react";
import { TEMPLATES } from "../../core/editor/template-names";
import { openFile, useDocuments } from "../documents/store";
import { Button, IconButton, Toggle } from "../ui/button";
import { MenuButton } from "../ui/menu";
import { commandAction, commandTitle } from "../workbench/commands";
import { travel, useJumps } from "./jumps";
import { setLawOnly, useLawOnly } from "./law-only";
import { currentOffset, usePosition } from "./position";
import { useEditor } from "./session";
import { trailAt } from "./structure";
import { text } from "./text";

/** The law's own titles are long: the bar shows the article and what stands just above it. */
const MOST_CRUMBS = 3;

export function EditorBar({ path }: { readonly path: string }): ReactNode {
  const { isLawOnly } = useLawOnly();
  const { back, forward } = useJumps();
  const isReadOnly = useDocuments(({ documents }) => documents.get(path)?.readOnly ?? true);
  const entries = TEMPLATES.map((name) => ({ ...commandAction(`insert.${name}`), isDisabled: false }));
  const publish = commandAction("file.publish");
  return (
    <div className="editor-bar row">
      <IconButton
        icon={ArrowLeft}
        label={commandTitle("go.back")}
        isDisabled={back.length === 0}
        onPress={() => travel("back")}
      />
      <IconButton
        icon={ArrowRight}
        label={commandTitle("go.forward")}
        isDisabled={forward.length === 0}
        onPress={() => travel("forward")}
      />
      <Breadcrumb path={path} />
      {isLawOnly ? (
        <span className="soft editor-hint">{text().readingOnly}</span>
      ) : (
        <MenuButton entries={entries}>
          <Button variant="quiet" icon={Plus} isDisabled={isReadOnly}>
            {text().insert}
          </Button>
        </MenuButton>
      )}
      <Toggle icon={BookOpenText} isSelected={isLawOnly} onChange={setLawOnly}>
        {commandTitle("view.lawOnly")}
      </Toggle>
      <IconButton
        icon={Printer}
        label={commandTitle("file.publish")}
        isDisabled={publish.isDisabled}
        onPress={publish.run}
      />
    </div>
  );
}

function Breadcrumb({ path }: { readonly path: string }): ReactNode {
  const titles = usePosition((position) => position.titles);
  function goTo(depth: number): void {
    const { view } = useEditor.getState();
    const start = (view && trailAt(view.state, currentOffset(view))[depth]?.start) ?? 0;
    void openFile(path, { start, end: start });
  }
  const crumbs = titles.map((title, depth) => (
    <li key={depth}>
      <button
        className="clip"
        title={title}
        aria-current={depth === titles.length - 1 && "location"}
        onClick={() => goTo(depth)}
      >
        {title}
      </button>
      {depth < titles.length - 1 && <ChevronRight size={12} aria-hidden />}
    </li>
  ));
  return (
    <nav className="breadcrumb" aria-label={text().breadcrumb}>
      <ol>{crumbs.slice(-MOST_CRUMBS)}</ol>
    </nav>
  );
}
