// The strip of tabs, and the view of the one in front.
import { BookOpen, X } from "lucide-react";
import { useEffect, useRef, type DragEvent, type KeyboardEvent, type MouseEvent, type ReactNode } from "react";
import { Boundary } from "../ui/boundary";
import { Button } from "../ui/button";
import { showContextMenu } from "../ui/menu";
import { EmptyState } from "../ui/notice";
import { commandTitle, runCommand } from "./commands";
import type { Tab } from "./feature";
import { focusRegion, focusTab } from "./focus";
import { contributed, features, tabKind } from "./registry";
import { closeTab, closeTabs, moveTab, openTab, stepTab, tabKey, useTabs } from "./tabs";
import { text } from "./text";
import "./tab-area.css";

const DRAGGED_TAB = "application/x-greffe-tab";

export function TabArea(): ReactNode {
  const { tabs, active } = useTabs();
  const kind = active && tabKind(active.kind);
  return (
    <>
      {tabs.length > 0 && (
        <div role="tablist" aria-label={text().tabs} className="tab-strip" onKeyDown={onStripKey}>
          {tabs.map((tab, index) => (
            <TabButton key={tabKey(tab)} tab={tab} index={index} isActive={tab === active} />
          ))}
        </div>
      )}
      {contributed("banners").map((Banner, index) => (
        <Boundary key={index} silent>
          <Banner />
        </Boundary>
      ))}
      <div
        className="tab-content fill"
        role={kind && "tabpanel"}
        aria-label={kind?.title(active!.subject)}
        tabIndex={-1}
        data-tab-content
        data-region
      >
        {kind ? (
          <Boundary key={tabKey(active)}>
            <kind.Component subject={active.subject} />
          </Boundary>
        ) : (
          <EmptyState
            icon={BookOpen}
            title={text().nothingOpen}
            action={<Button onPress={() => runCommand("go.quickOpen")}>{commandTitle("go.quickOpen")}</Button>}
          >
            {text().nothingOpenNext}
          </EmptyState>
        )}
      </div>
    </>
  );
}

interface TabButtonProps {
  readonly tab: Tab;
  readonly index: number;
  readonly isActive: boolean;
}

function TabButton({ tab, index, isActive }: TabButtonProps): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const tab = element.current;
    if (!isActive || !tab) return;
    // It reports once at first, and again when a narrower strip may have hidden the tab.
    const observer = new ResizeObserver(() => tab.scrollIntoView({ block: "nearest", inline: "nearest" }));
    observer.observe(tab.parentElement!);
    return () => observer.disconnect();
  }, [isActive]);
  const kind = tabKind(tab.kind);
  if (!kind) return null;

  function close(event: MouseEvent): void {
    event.stopPropagation();
    void closeTab(tab);
  }

  function onDrop(event: DragEvent): void {
    const key = event.dataTransfer.getData(DRAGGED_TAB);
    const dragged = useTabs.getState().tabs.find((other) => tabKey(other) === key);
    if (dragged) moveTab(dragged, index);
  }

  return (
    <div
      ref={element}
      role="tab"
      className="tab"
      aria-selected={isActive}
      tabIndex={isActive ? 0 : -1}
      title={kind.followsFile ? tab.subject : undefined}
      draggable
      onDragStart={(event) => event.dataTransfer.setData(DRAGGED_TAB, tabKey(tab))}
      onDragOver={(event) => event.dataTransfer.types.includes(DRAGGED_TAB) && event.preventDefault()}
      onDrop={onDrop}
      onClick={() => {
        openTab(tab.kind, tab.subject);
        focusTab();
      }}
      onAuxClick={(event) => event.button === 1 && close(event)}
      onContextMenu={(event) => showTabMenu(event, tab)}
    >
      <kind.icon size={14} aria-hidden />
      <span className="clip">{kind.title(tab.subject)}</span>
      <Boundary silent>{kind.Badge && <kind.Badge subject={tab.subject} />}</Boundary>
      <span className="tab-close" title={commandTitle("file.close")} aria-hidden onClick={close}>
        <X size={13} />
      </span>
    </div>
  );
}

function onStripKey(event: KeyboardEvent): void {
  const { active } = useTabs.getState();
  if (!active || event.altKey || event.ctrlKey || event.metaKey) return;
  if (event.key === "Enter") return focusTab();
  if (event.key === "Delete") void closeTab(active);
  else if (event.key === "ArrowLeft" || event.key === "ArrowRight") stepTab(event.key === "ArrowLeft" ? -1 : 1);
  else return;
  event.preventDefault();
  focusRegion(".tab-strip");
}

function showTabMenu(event: MouseEvent, tab: Tab): void {
  event.preventDefault();
  const { tabs } = useTabs.getState();
  const others = tabs.filter((other) => other !== tab);
  const forFile = tab.kind === "file" ? features().flatMap((feature) => feature.fileActions?.(tab.subject) ?? []) : [];
  showContextMenu(text().tabs, { x: event.clientX, y: event.clientY }, [
    { label: commandTitle("file.close"), run: () => closeTab(tab) },
    { label: text().closeOthers, isDisabled: others.length === 0, run: () => closeTabs(others) },
    { label: text().closeAll, run: () => closeTabs(tabs) },
    ...(forFile.length > 0 ? (["separator", ...forFile] as const) : []),
  ]);
}
