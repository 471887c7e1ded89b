// An ARIA tree that stays quick with thousands of rows. React Aria's own has the role of a grid.
import { ChevronRight, type LucideIcon } from "lucide-react";
import { memo, useEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import type { HTMLAttributes, KeyboardEvent, MouseEvent, ReactNode } from "react";
import { matchesKeys } from "./keys";
import { showContextMenu, type Action, type MenuEntry } from "./menu";
import { moveByKey, visibleRows, type Row, type TreeNode } from "./tree-rows";
import "./tree.css";

export type { TreeNode };

export interface TreeProps<Node> {
  readonly label: string;
  readonly nodes: readonly Node[];
  /** Highlighted, and brought into sight when it changes. */
  readonly selected?: string | undefined;
  /** Whether a branch is open until the user says otherwise. All are, by default. */
  readonly startsExpanded?: (node: Node) => boolean;
  /** A click or Enter. A branch for which it returns false, or that has no handler, opens or closes. */
  readonly onOpen?: (node: Node) => unknown;
  /** The context menu. The `keys` of its actions work on the focused row. */
  readonly menu?: (node: Node) => readonly MenuEntry[];
  /** A shortcut for the pointer, at the end of the row. It should be in the menu too. */
  readonly quickAction?: (node: Node) => Action | undefined;
  readonly rowProps?: (node: Node) => HTMLAttributes<HTMLDivElement>;
}

const ROW_HEIGHT = 26;
/** Up to this many rows all are in the page, which suits screen readers. Past it, only those near the view. */
const MOST_ROWS = 400;
const SPARE_ROWS = 40;

export function Tree<Node extends TreeNode<Node>>(props: TreeProps<Node>): ReactNode {
  const { label, nodes, selected, startsExpanded, onOpen, menu, quickAction, rowProps } = props;
  const element = useRef<HTMLDivElement>(null);
  const [toggled, setToggled] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [focused, setFocused] = useState(selected);
  const [firstInView, setFirstInView] = useState(0);
  const wantsFocus = useRef(false);
  const wantsSight = useRef(true);

  const [lastSelected, setLastSelected] = useState<string>();
  const ancestors = selected !== lastSelected && selected !== undefined ? ancestorsOf(nodes, selected) : undefined;
  if (ancestors) {
    setLastSelected(selected);
    setFocused(selected);
    setToggled(new Map([...toggled, ...ancestors.map((id) => [id, true] as const)]));
  }

  const rows = useMemo(
    () => visibleRows(nodes, (node) => toggled.get(node.id) ?? startsExpanded?.(node) ?? true),
    [nodes, toggled, startsExpanded],
  );
  const current = Math.max(
    0,
    rows.findIndex((row) => row.node.id === focused),
  );

  useEffect(() => void (wantsSight.current = true), [focused]);
  useEffect(() => {
    if (!wantsSight.current) return;
    wantsSight.current = false;
    element.current?.querySelector("[tabindex='0']")?.scrollIntoView({ block: "nearest" });
  });
  useLayoutEffect(() => {
    if (!wantsFocus.current) return;
    wantsFocus.current = false;
    element.current?.querySelector<HTMLElement>("[tabindex='0']")?.focus();
  });

  function toggle({ node, expanded }: Row<Node>): void {
    if (expanded !== undefined) setToggled(new Map(toggled).set(node.id, !expanded));
  }

  function open(row: Row<Node>): void {
    if (!onOpen || onOpen(row.node) === false) toggle(row);
  }

  function openMenu(event: MouseEvent<HTMLElement>, node: Node): void {
    const entries = menu?.(node) ?? [];
    if (entries.length === 0) return;
    event.preventDefault();
    event.stopPropagation();
    showContextMenu(node.label, { x: event.clientX, y: event.clientY }, entries);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const row = rows[current];
    if (!row) return;
    const entries = menu?.(row.node) ?? [];
    const action = entries.find(
      (entry): entry is Action => entry !== "separator" && !!entry.keys && matchesKeys(entry.keys, event),
    );
    if (action) {
      if (!action.isDisabled) action.run();
    } else if (entries.length > 0 && (event.key === "ContextMenu" || matchesKeys("Shift+F10", event))) {
      const { left, bottom } = (event.target as HTMLElement).getBoundingClientRect();
      showContextMenu(row.node.label, { x: left + 32, y: bottom }, entries);
    } else if (event.ctrlKey || event.metaKey || event.altKey) return;
    else if (event.key === "Enter" || event.key === " ") open(row);
    else {
      const move = moveByKey(rows, current, event.key, Math.floor(element.current!.clientHeight / ROW_HEIGHT));
      if (move === undefined) return;
      if (move === "toggle") toggle(row);
      else if (move !== current) {
        wantsFocus.current = true;
        setFocused(rows[move]!.node.id);
      }
    }
    event.preventDefault();
  }

  function renderRow(index: number): ReactNode {
    const row = rows[index]!;
    const { node } = row;
    const quick = quickAction?.(node);
    return (
      <div
        key={node.id}
        {...rowProps?.(node)}
        role="treeitem"
        className="tree-row"
        style={{ top: index * ROW_HEIGHT, height: ROW_HEIGHT, paddingLeft: row.level * 14 - 12 }}
        tabIndex={index === current ? 0 : -1}
        aria-label={node.name}
        aria-description={node.count}
        aria-level={row.level}
        aria-posinset={row.position}
        aria-setsize={row.siblings}
        aria-expanded={row.expanded}
        aria-selected={node.id === selected}
        onFocus={() => setFocused(node.id)}
        onClick={() => open(row)}
        onContextMenu={(event) => openMenu(event, node)}
      >
        <span className="tree-twisty" onClick={row.expanded === undefined ? undefined : alone(() => toggle(row))}>
          {row.expanded !== undefined && <Glyph icon={ChevronRight} />}
        </span>
        {node.icon}
        <span className="tree-label clip" title={node.label}>
          {node.label}
        </span>{" "}
        {node.detail !== undefined && <span className="tree-detail clip">{node.detail}</span>}
        {node.count !== undefined && <span className="tree-detail" data-count={node.count} aria-hidden />}
        {quick?.icon && (
          <span className="tree-action" title={quick.label} aria-hidden onClick={alone(quick.run)}>
            <Glyph icon={quick.icon} />
          </span>
        )}
      </div>
    );
  }

  const windowed = rows.length > MOST_ROWS;
  return (
    <div
      ref={element}
      role="tree"
      aria-label={label}
      className="tree"
      onKeyDown={onKeyDown}
      onScroll={(event) => setFirstInView(Math.floor(event.currentTarget.scrollTop / ROW_HEIGHT / 10) * 10)}
    >
      <div role="presentation" className="tree-rows" style={{ height: rows.length * ROW_HEIGHT }}>
        {(windowed ? nearView(rows.length, firstInView, current) : rows.map((_, index) => index)).map(renderRow)}
      </div>
    </div>
  );
}

/** An icon costs more to draw than the rest of its row. */
const Glyph = memo(function Glyph({ icon: Icon }: { readonly icon: LucideIcon }): ReactNode {
  return <Icon size={13} aria-hidden />;
});

/** The focused row always stays in the page, or scrolling would drop the focus. */
function nearView(length: number, firstInView: number, current: number): number[] {
  const start = Math.max(0, firstInView - SPARE_ROWS);
  const end = Math.min(length, firstInView + Math.ceil(window.innerHeight / ROW_HEIGHT) + SPARE_ROWS);
  const near = Array.from({ length: Math.max(0, end - start) }, (_, index) => start + index);
  return current < start ? [current, ...near] : current >= end ? [...near, current] : near;
}

function ancestorsOf<Node extends TreeNode<Node>>(nodes: readonly Node[], id: string): string[] | undefined {
  for (const node of nodes) {
    if (node.id === id) return [];
    const below = node.children && ancestorsOf(node.children, id);
    if (below) return [node.id, ...below];
  }
  return undefined;
}

/** A click on a part of a row that must not also open the row. */
function alone(run: () => unknown): (event: MouseEvent) => void {
  return (event) => {
    event.stopPropagation();
    run();
  };
}
