// The panel beneath the tabs, and the buttons of the status bar that show it.
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { Tab, TabList, TabPanel, Tabs, ToggleButton } from "react-aria-components";
import { Boundary } from "../ui/boundary";
import { IconButton } from "../ui/button";
import { hidePanel, showView, useLayout } from "./layout";
import { contributed } from "./registry";
import { text } from "./text";

export function BottomPanel(): ReactNode {
  const id = useLayout((layout) => layout.panel);
  const panels = contributed("panels");
  const shown = panels.find((panel) => panel.id === id) ?? panels[0];
  if (!shown) return null;
  return (
    <Tabs className="fill" selectedKey={shown.id} onSelectionChange={(key) => showView(String(key), { focus: false })}>
      <div className="panel-head row">
        <TabList aria-label={text().panels} className="panel-tabs">
          {panels.map((panel) => (
            <Tab key={panel.id} id={panel.id} className="panel-tab caption">
              {panel.title()}
            </Tab>
          ))}
        </TabList>
        <span className="spacer" />
        <Boundary key={shown.id} silent>
          {shown.Actions && <shown.Actions />}
        </Boundary>
        <IconButton icon={X} label={text().hidePanel} onPress={hidePanel} />
      </div>
      <TabPanel key={shown.id} id={shown.id} className="view-body fill" data-view={shown.id} data-region>
        <Boundary>
          <shown.Component />
        </Boundary>
      </TabPanel>
    </Tabs>
  );
}

export function PanelButtons(): ReactNode {
  const shown = useLayout((layout) => (layout.panelShown ? layout.panel : undefined));
  return contributed("panels").map(({ id, title, icon: Icon, Badge }) => (
    <ToggleButton
      key={id}
      className="button button-quiet"
      isSelected={id === shown}
      onChange={(selected) => (selected ? showView(id) : hidePanel())}
    >
      <Icon size={13} aria-hidden />
      {title()}
      <Boundary silent>{Badge && <Badge />}</Boundary>
    </ToggleButton>
  ));
}
