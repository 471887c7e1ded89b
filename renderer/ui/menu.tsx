// Menus inside the window: under a button, or at the pointer.
import type { LucideIcon } from "lucide-react";
import { useRef, type ReactElement, type ReactNode } from "react";
import { Menu, MenuItem, MenuTrigger, Popover, Separator } from "react-aria-components";
import { showDialog } from "./dialog";
import { keysLabel } from "./keys";
import "./menu.css";

export interface Action {
  readonly label: string;
  readonly icon?: LucideIcon;
  readonly keys?: string | undefined;
  readonly isDisabled?: boolean;
  readonly run: () => unknown;
}

export type MenuEntry = Action | "separator";

/** `children` is the `Button` or `IconButton` that opens the menu. */
export function MenuButton(props: {
  readonly entries: readonly MenuEntry[];
  readonly children: ReactElement;
}): ReactNode {
  return (
    <MenuTrigger>
      {props.children}
      <Popover className="popover" offset={4}>
        <Menu className="menu">{props.entries.map(item)}</Menu>
      </Popover>
    </MenuTrigger>
  );
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

export function showContextMenu(label: string, at: Point, entries: readonly MenuEntry[]): void {
  void showDialog((close) => <ContextMenu label={label} at={at} entries={entries} onClose={() => close()} />);
}

interface ContextMenuProps {
  readonly label: string;
  readonly at: Point;
  readonly entries: readonly MenuEntry[];
  readonly onClose: () => void;
}

function ContextMenu({ label, at, entries, onClose }: ContextMenuProps): ReactNode {
  const anchor = useRef<HTMLDivElement>(null);
  return (
    <>
      <div ref={anchor} style={{ position: "fixed", left: at.x, top: at.y }} />
      <Popover
        isOpen
        onOpenChange={onClose}
        triggerRef={anchor}
        placement="bottom start"
        offset={2}
        className="popover"
        aria-label={label}
      >
        <Menu className="menu" aria-label={label} autoFocus="first" onClose={onClose}>
          {entries.map(item)}
        </Menu>
      </Popover>
    </>
  );
}

function item(entry: MenuEntry, index: number): ReactNode {
  if (entry === "separator") return <Separator key={index} className="menu-separator" />;
  const { label, icon: Icon, keys, isDisabled, run } = entry;
  return (
    <MenuItem key={index} className="menu-item" textValue={label} isDisabled={isDisabled} onAction={() => void run()}>
      {Icon && <Icon size={15} aria-hidden />}
      <span className="spacer">{label}</span>
      {keys && <kbd aria-hidden>{keysLabel(keys)}</kbd>}
    </MenuItem>
  );
}
