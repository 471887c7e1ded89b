// The rail of labelled buttons, and the side view that it chooses, above the pinned one.
import { CircleHelp, Settings } from "lucide-react";
import type { ReactNode } from "react";
import { Button, ToggleButton } from "react-aria-components";
import { Group, Panel, Separator } from "react-resizable-panels";
import { Boundary } from "../ui/boundary";
import { MenuButton } from "../ui/menu";
import { commandAction } from "./commands";
import type { SideView } from "./feature";
import { useLayout } from "./layout";
import { contributed } from "./registry";
import { openTab } from "./tabs";
import { text } from "./text";
import { useStartingSize } from "./use-starting-size";

export function Rail(): ReactNode {
  const chosen = useLayout((layout) => (layout.sidebarShown ? layout.sideView : undefined));
  return (
    <nav className="rail" aria-label={text().views} data-region>
      {contributed("sideViews").map(({ id, title, icon: Icon, Badge }) => (
        <ToggleButton
          key={id}
          className="rail-button"
          isSelected={id === chosen}
          onChange={(sidebarShown) => useLayout.setState({ sideView: id, sidebarShown })}
        >
          <Icon size={19} aria-hidden />
          <span className="clip">{title()}</span>
          <Boundary silent>{Badge && <Badge />}</Boundary>
        </ToggleButton>
      ))}
      {contributed("tabKinds")
        .filter(({ inRail }) => inRail)
        .map(({ kind, title, icon: Icon }) => (
          <Button key={kind} className="rail-button" onPress={() => openTab(kind)}>
            <Icon size={19} aria-hidden />
            <span className="clip">{title("")}</span>
          </Button>
        ))}
      <span className="spacer" />
      <MenuButton entries={(["help.tour", "help.syntax", "view.palette", "help.showLog"] as const).map(commandAction)}>
        <Button className="rail-button">
          <CircleHelp size={19} aria-hidden />
          {text().help}
        </Button>
      </MenuButton>
      <MenuButton entries={(["app.settings", "project.settings"] as const).map(commandAction)}>
        <Button className="rail-button">
          <Settings size={19} aria-hidden />
          {text().settings}
        </Button>
      </MenuButton>
    </nav>
  );
}

export function Sidebar(): ReactNode {
  const id = useLayout((layout) => layout.sideView);
  const views = contributed("sideViews");
  const pinned = views.find((view) => view.pinned);
  const chosen = views.find((view) => view.id === id) ?? views[0];
  const split = pinned !== undefined && chosen !== pinned;
  const share = useStartingSize("pinnedShare", split);
  return (
    <Group orientation="vertical">
      {chosen && chosen !== pinned && (
        <Panel id="chosen" className="pane" minSize={90}>
          <SidePane key={chosen.id} view={chosen} />
        </Panel>
      )}
      {split && <Separator className="splitter splitter-inset" aria-label={text().resizePinned} />}
      {pinned && (
        <Panel
          id="pinned"
          className="pane"
          defaultSize={split ? `${share}%` : "100%"}
          minSize={140}
          onResize={({ asPercentage }) => asPercentage < 100 && useLayout.setState({ pinnedShare: asPercentage })}
        >
          <SidePane view={pinned} />
        </Panel>
      )}
    </Group>
  );
}

function SidePane({ view: { id, title, Component, Actions } }: { readonly view: SideView }): ReactNode {
  return (
    <div className="fill" data-view={id} data-region tabIndex={-1}>
      <div className="view-head row">
        <h2 className="caption spacer clip">{title()}</h2>
        <Boundary silent>{Actions && <Actions />}</Boundary>
      </div>
      <div className="view-body fill">
        <Boundary>
          <Component />
        </Boundary>
      </div>
    </div>
  );
}
