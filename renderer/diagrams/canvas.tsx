// Boxes and arrows that can be panned and zoomed. Boxes are ordinary elements, measured and then placed, so their text
// wraps, their links work and a screen reader reads them as a list.
import { Maximize, Minus, Plus } from "lucide-react";
import { type ReactNode, useEffect, useId, useLayoutEffect, useRef, useState } from "react";
import { IconButton } from "../ui/button";
import { locale } from "../ui/locale";
import { type Camera, fitted, opening, panned, showing, zoomed } from "./camera";
import { type Arrow, arrowKey, type Point, type Size } from "./layout";
import { anchored, boxOf, sizeOf, useMeasuredLayout } from "./measure";
import { text } from "./text";

export interface CanvasNode {
  readonly id: string;
  readonly content: ReactNode;
}

export interface CanvasArrow extends Arrow {
  readonly tone: "plain" | "faint" | "chosen" | "lit";
}

interface CanvasProps {
  readonly label: string;
  readonly nodes: readonly CanvasNode[];
  readonly arrows: readonly CanvasArrow[];
  readonly isTree?: boolean;
  /** The colour of what is lit. */
  readonly tone?: "good" | "bad";
  /** The `data-anchor` of the element to keep in sight. */
  readonly anchor: string | undefined;
}

const TONES = ["faint", "plain", "chosen", "lit"] as const;
const ZOOM_STEP = 1.25;
const KEY_STEP = 80;
const DIRECTIONS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: KEY_STEP, y: 0 },
  ArrowRight: { x: -KEY_STEP, y: 0 },
  ArrowUp: { x: 0, y: KEY_STEP },
  ArrowDown: { x: 0, y: -KEY_STEP },
  PageUp: { x: 0, y: 4 * KEY_STEP },
  PageDown: { x: 0, y: -4 * KEY_STEP },
};

export function Canvas({ label, nodes, arrows, isTree = false, tone, anchor }: CanvasProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const list = useRef<HTMLUListElement>(null);
  const id = useId();
  const shape = JSON.stringify([nodes.map((node) => node.id), arrows.map(({ from, to }) => ({ from, to }))]);
  const layout = useMeasuredLayout(list, shape, isTree);
  const [camera, setCamera] = useState<Camera>({ x: 0, y: 0, scale: 1 });
  const dragged = useRef<Point>(undefined);
  /** Until the reader moves it, the camera follows the diagram and its frame. */
  const movedIn = useRef<string>(undefined);

  useLayoutEffect(() => {
    if (!layout) return;
    const element = frame.current!;
    function aim(): void {
      const box = boxOf(anchored(element, anchor) ?? list.current!.firstElementChild, layout!);
      if (box && movedIn.current !== shape) setCamera(opening(layout!, sizeOf(element), box));
    }
    aim();
    const observer = new ResizeObserver(aim);
    observer.observe(element);
    return () => observer.disconnect();
  }, [layout, shape, anchor]);

  // It is drawn when the core has answered, which may be after its tab was given the focus.
  useEffect(() => {
    if (document.activeElement === document.body) frame.current!.focus();
  }, []);

  // After that, it goes to a new anchor, and holds still the box whose button changed the layout.
  const last = useRef({ anchor, layout, isFollowing: false });
  useLayoutEffect(() => {
    const before = last.current;
    const isFollowing = before.isFollowing || before.anchor !== anchor;
    last.current = { anchor, layout, isFollowing };
    if (!layout || movedIn.current !== shape) return;
    const size = sizeOf(frame.current!);
    const wanted = isFollowing && boxOf(anchored(frame.current!, anchor), layout);
    const held = document.activeElement?.closest("[data-node]");
    const [from, to] = [before.layout && boxOf(held, before.layout), boxOf(held, layout)];
    if (wanted) setCamera((camera) => showing(camera, size, wanted));
    else if (from && to)
      setCamera(({ x, y, scale }) => ({ x: x + (from.x - to.x) * scale, y: y + (from.y - to.y) * scale, scale }));
  }, [layout, shape, anchor]);

  function takeOver(): void {
    movedIn.current = shape;
    last.current.isFollowing = false;
  }

  function move(change: (camera: Camera, diagram: Size, frame: Size) => Camera): void {
    if (!layout) return;
    takeOver();
    const size = sizeOf(frame.current!);
    setCamera((camera) => change(camera, layout, size));
  }
  const pan = (by: Point): void => move((camera, diagram, frame) => panned(camera, by, diagram, frame));
  const fit = (): void => move((_, diagram, frame) => fitted(diagram, frame));
  const zoom = (factor: number, around?: Point): void =>
    move((camera, _, { width, height }) => zoomed(camera, factor, around ?? { x: width / 2, y: height / 2 }));

  // React's own wheel listener is passive, and could not keep the window from zooming.
  useEffect(() => {
    const element = frame.current!;
    function onWheel(event: WheelEvent): void {
      event.preventDefault();
      const { deltaX, deltaY, clientX, clientY } = event;
      const { left, top } = element.getBoundingClientRect();
      // A pinch on a trackpad comes as a wheel with Ctrl, in far smaller steps than a mouse's.
      if (event.ctrlKey || event.metaKey)
        zoom(Math.exp(-Math.max(-22, Math.min(22, deltaY)) / 100), { x: clientX - left, y: clientY - top });
      else pan(event.shiftKey && deltaX === 0 ? { x: -deltaY, y: 0 } : { x: -deltaX, y: -deltaY });
    }
    element.addEventListener("wheel", onWheel, { passive: false });
    return () => element.removeEventListener("wheel", onWheel);
  });

  return (
    <div className="canvas" data-tone={tone}>
      <div
        ref={frame}
        className="canvas-frame"
        role="group"
        aria-label={label}
        aria-describedby={id}
        tabIndex={0}
        data-main-focus
        onKeyDownCapture={(event) => {
          const { key } = event;
          if (event.ctrlKey || event.metaKey || event.altKey) return;
          if (DIRECTIONS[key]) pan(DIRECTIONS[key]);
          else if (key === "+" || key === "=") zoom(ZOOM_STEP);
          else if (key === "-") zoom(1 / ZOOM_STEP);
          else if (key === "0") fit();
          else return;
          event.preventDefault();
        }}
        onFocus={({ target }) => {
          const box = layout && target.matches(":focus-visible") && boxOf(target, layout);
          if (box) move((camera, _, frame) => showing(camera, frame, box));
        }}
        onPointerDownCapture={({ target, currentTarget, pointerId, button, clientX, clientY }) => {
          takeOver();
          if (button > 1 || (target as Element).closest("button")) return;
          currentTarget.setPointerCapture(pointerId);
          dragged.current = { x: clientX, y: clientY };
        }}
        onPointerMove={({ clientX: x, clientY: y }) => {
          if (!dragged.current) return;
          pan({ x: x - dragged.current.x, y: y - dragged.current.y });
          dragged.current = { x, y };
        }}
        onLostPointerCapture={() => (dragged.current = undefined)}
      >
        <div
          className="canvas-sheet"
          style={{ transform: `translate(${camera.x}px, ${camera.y}px) scale(${camera.scale})` }}
        >
          <svg className="canvas-arrows" aria-hidden>
            {TONES.map((tone) => (
              <g key={tone} className={`arrow-${tone}`}>
                <marker id={id + tone} viewBox="0 0 8 8" refX={8} refY={4} {...ARROWHEAD}>
                  <path d="M0 0.5L8 4L0 7.5Z" />
                </marker>
                {arrows
                  .filter((arrow) => arrow.tone === tone)
                  .map(arrowKey)
                  .map((key) => (
                    <path key={key} d={layout?.paths.get(key)} markerEnd={`url("#${id}${tone}")`} />
                  ))}
              </g>
            ))}
          </svg>
          <ul ref={list}>
            {nodes.map(({ id, content }) => (
              <li key={id} data-node={id} style={{ left: layout?.boxes.get(id)?.x, top: layout?.boxes.get(id)?.y }}>
                {content}
              </li>
            ))}
          </ul>
        </div>
      </div>
      <p id={id} className="unseen">
        {text().keys}
      </p>
      <div className="canvas-zoom row" title={text().keys}>
        <IconButton icon={Minus} label={text().zoomOut} onPress={() => zoom(1 / ZOOM_STEP)} />
        <span className="soft">{camera.scale.toLocaleString(locale(), { style: "percent" })}</span>
        <IconButton icon={Plus} label={text().zoomIn} onPress={() => zoom(ZOOM_STEP)} />
        <IconButton icon={Maximize} label={text().fit} onPress={fit} />
      </div>
    </div>
  );
}

const ARROWHEAD = { markerWidth: 9, markerHeight: 9, markerUnits: "userSpaceOnUse", orient: "auto" };
