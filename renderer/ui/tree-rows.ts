// A tree as the flat list of rows that are in sight, and what each key does to it.
import type { ReactNode } from "react";

export interface TreeNode<Self = unknown> {
  readonly id: string;
  readonly label: string;
  /** The accessible name, when it says more than the row shows. It must hold the label and the detail. */
  readonly name?: string;
  readonly icon?: ReactNode;
  /** Quiet text at the end of the row. */
  readonly detail?: ReactNode;
  /** Like `detail`, but no part of the name, which then stays the same as the figure changes. */
  readonly count?: string;
  readonly children?: readonly Self[] | undefined;
}

export interface Row<Node> {
  readonly node: Node;
  /** From 1, like `position`. */
  readonly level: number;
  readonly position: number;
  readonly siblings: number;
  /** The index of the parent's row, or -1. */
  readonly parent: number;
  /** Undefined for a leaf. */
  readonly expanded: boolean | undefined;
}

export function visibleRows<Node extends TreeNode<Node>>(
  roots: readonly Node[],
  isExpanded: (node: Node) => boolean,
): Row<Node>[] {
  const rows: Row<Node>[] = [];
  function add(nodes: readonly Node[], level: number, parent: number): void {
    nodes.forEach((node, index) => {
      const expanded = node.children && isExpanded(node);
      rows.push({ node, level, position: index + 1, siblings: nodes.length, parent, expanded });
      if (expanded) add(node.children!, level + 1, rows.length - 1);
    });
  }
  add(roots, 1, -1);
  return rows;
}

/** The row that a key leads to, or "toggle" when it opens or closes the current one. */
export function moveByKey(
  rows: readonly Row<TreeNode>[],
  current: number,
  key: string,
  pageRows: number,
): number | "toggle" | undefined {
  const row = rows[current]!;
  const within = (index: number): number => Math.max(0, Math.min(rows.length - 1, index));
  switch (key) {
    case "ArrowDown":
      return within(current + 1);
    case "ArrowUp":
      return within(current - 1);
    case "PageDown":
      return within(current + pageRows);
    case "PageUp":
      return within(current - pageRows);
    case "Home":
      return 0;
    case "End":
      return rows.length - 1;
    case "ArrowRight":
      if (row.expanded === false) return "toggle";
      return rows[current + 1]?.parent === current ? current + 1 : current;
    case "ArrowLeft":
      if (row.expanded) return "toggle";
      return row.parent < 0 ? current : row.parent;
    default:
      return /^\S$/u.test(key) ? nextStartingWith(rows, current, key.toLowerCase()) : undefined;
  }
}

function nextStartingWith(rows: readonly Row<TreeNode>[], current: number, letter: string): number {
  for (let step = 1; step < rows.length; step++) {
    const index = (current + step) % rows.length;
    if (rows[index]!.node.label.toLowerCase().startsWith(letter)) return index;
  }
  return current;
}
