// Places boxes in the direction of their arrows: from left to right, or downwards.
import { Graph, layout } from "@dagrejs/dagre";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export type Box = Point & Size;

export interface Arrow {
  readonly from: string;
  readonly to: string;
}

export interface Layout extends Size {
  readonly boxes: ReadonlyMap<string, Box>;
  /** An SVG path for each arrow, by `arrowKey`. */
  readonly paths: ReadonlyMap<string, string>;
}

export interface Style {
  readonly isTree: boolean;
  readonly isDownward: boolean;
}

/** A downward layout is one from left to right with its axes swapped. */
export function layOut(
  given: ReadonlyMap<string, Size>,
  arrows: readonly Arrow[],
  { isTree, isDownward }: Style,
): Layout {
  const turn = ({ x, y, width, height }: Box): Box =>
    isDownward ? { x: y, y: x, width: height, height: width } : { x, y, width, height };
  const sizes = new Map(Array.from(given, ([id, size]) => [id, turn({ x: 0, y: 0, ...size })]));
  const graph = new Graph().setGraph({
    rankdir: "LR",
    nodesep: 14,
    edgesep: 8,
    ranksep: isTree || isDownward ? 34 : 64,
  });
  for (const [id, size] of sizes) graph.setNode(id, { ...size });
  for (const { from, to } of arrows) graph.setEdge(from, to, {});
  // A tree has no crossings to remove, and its branches should keep the order of the law.
  layout(graph, { disableOptimalOrderHeuristic: isTree });

  const boxes = new Map(
    Array.from(sizes, ([id, { width, height }]) => {
      const { x, y } = graph.node(id) as Point;
      return [id, { x: Math.round(x - width / 2), y: Math.round(y - height / 2), width, height }] as const;
    }),
  );
  const paths = new Map(
    arrows.map((arrow) => {
      const [from, to] = [boxes.get(arrow.from)!, boxes.get(arrow.to)!];
      const { points } = graph.edge(arrow.from, arrow.to) as { points: Point[] };
      const at = (x: number, y: number): string => (isDownward ? `${y} ${x}` : `${x} ${y}`);
      return [arrowKey(arrow), pathBetween(from, to, points.slice(1, -1), boxes, at)] as const;
    }),
  );
  const { width = 0, height = 0 } = sizes.size > 0 ? graph.graph() : {};
  const turned = new Map(Array.from(boxes, ([id, box]) => [id, turn(box)]));
  return { ...turn({ x: 0, y: 0, width, height }), boxes: turned, paths };
}

export function arrowKey({ from, to }: Arrow): string {
  return `${from}>${to}`;
}

/** It runs level across each column of boxes and bends only between columns, so it never passes behind a box. */
function pathBetween(
  from: Box,
  to: Box,
  bends: readonly Point[],
  boxes: ReadonlyMap<string, Box>,
  at: (x: number, y: number) => string,
): string {
  const across = (x: number, y: number): [Point, Point] => {
    const column = [...boxes.values()].filter((box) => Math.abs(middleOf(box).x - x) <= 1);
    const half = Math.max(0, ...column.map(({ width }) => width / 2));
    return [
      { x: x - half, y },
      { x: x + half, y },
    ];
  };
  const [start, end] = [middleOf(from), middleOf(to)];
  // The layout gives a point in each gap between columns, and one in each column that the arrow crosses.
  const stretches = [start, ...bends.filter((_, index) => index % 2 === 1), end].map(({ x, y }) => across(x, y));
  stretches.at(-1)![1] = { x: to.x, y: end.y };
  const curves = stretches.slice(1).map(([entry, exit], index) => {
    const before = stretches[index]![1];
    const left = Math.min(entry.x, to.x - ARROWHEAD);
    const middle = (before.x + left) / 2;
    return `C${at(middle, before.y)} ${at(middle, entry.y)} ${at(left, entry.y)}L${at(exit.x, exit.y)}`;
  });
  return `M${at(from.x + from.width, start.y)}L${at(stretches[0]![1].x, start.y)}${curves.join("")}`;
}

const ARROWHEAD = 9;

function middleOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 };
}
