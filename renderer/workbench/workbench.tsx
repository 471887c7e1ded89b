// The window around an open project: toolbar, rail, sidebar, tabs, bottom panel and status bar.
import { Search } from "lucide-react";
import type { ReactNode } from "react";
import { Button as AriaButton } from "react-aria-components";
import { Group, Panel, Separator } from "react-resizable-panels";
import type { Project } from "../../preload/data";
import { Boundary } from "../ui/boundary";
import { keysLabel } from "../ui/keys";
import { BottomPanel, PanelButtons } from "./bottom-panel";
import { commandKeys, runCommand } from "./commands";
import type { BarItem } from "./feature";
import { useLayout } from "./layout";
import { contributed } from "./registry";
import { Rail, Sidebar } from "./sidebar";
import { TabArea } from "./tab-area";
import { text } from "./text";
import { useStartingSize } from "./use-starting-size";
import "./workbench.css";

export function Workbench({ project }: { readonly project: Project }): ReactNode {
  const sidebarShown = useLayout((layout) => layout.sidebarShown);
  const width = useStartingSize("sidebarWidth", sidebarShown);
  return (
    <div className="workbench">
      <header className="toolbar row" data-region>
        <h1 className="clip" title={project.root}>
          {project.name}
        </h1>
        <Items items={contributed("toolbarItems")} side="start" />
        <span className="spacer" />
        <AriaButton className="toolbar-find row" onPress={() => runCommand("go.quickOpen")}>
          <Search size={14} aria-hidden />
          <span className="spacer clip">{text().find}</span>
          <kbd aria-hidden>{keysLabel(commandKeys("go.quickOpen")!)}</kbd>
        </AriaButton>
        <Items items={contributed("toolbarItems")} side="end" />
      </header>
      <main className="workbench-body">
        <Rail />
        <Group orientation="horizontal">
          {sidebarShown && (
            <>
              <Panel
                id="sidebar"
                className="pane"
                defaultSize={width}
                minSize={190}
                maxSize="50%"
                groupResizeBehavior="preserve-pixel-size"
                onResize={({ inPixels }) => useLayout.setState({ sidebarWidth: Math.round(inPixels) })}
              >
                <Sidebar />
              </Panel>
              <Separator className="splitter splitter-unseen" aria-label={text().resizeSidebar} />
            </>
          )}
          <Panel id="page" className="pane sheet" minSize="30%">
            <Sheet />
          </Panel>
        </Group>
      </main>
      <footer className="status-bar row" data-region>
        <PanelButtons />
        <Items items={contributed("statusItems")} side="start" />
        <span className="spacer" />
        <Items items={contributed("statusItems")} side="end" />
      </footer>
    </div>
  );
}

function Sheet(): ReactNode {
  const panelShown = useLayout((layout) => layout.panelShown);
  const height = useStartingSize("panelHeight", panelShown);
  return (
    <Group orientation="vertical">
      <Panel id="tabs" className="pane" minSize={120}>
        <TabArea />
      </Panel>
      {panelShown && (
        <>
          <Separator className="splitter" aria-label={text().resizePanel} />
          <Panel
            id="panel"
            className="pane"
            defaultSize={height}
            minSize={100}
            groupResizeBehavior="preserve-pixel-size"
            onResize={({ inPixels }) => useLayout.setState({ panelHeight: Math.round(inPixels) })}
          >
            <BottomPanel />
          </Panel>
        </>
      )}
    </Group>
  );
}

function Items({ items, side }: { readonly items: readonly BarItem[]; readonly side: BarItem["side"] }): ReactNode {
  return items
    .filter((item) => item.side === side)
    .map(({ id, Component }) => (
      <Boundary key={id} silent>
        <Component />
      </Boundary>
    ));
}
