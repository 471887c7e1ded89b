// Reads the sizes of a diagram's boxes from the page, and keeps their layout in step with them.
import { type RefObject, useLayoutEffect, useState } from "react";
import { clearer } from "./camera";
import { type Arrow, type Box, type Layout, layOut, type Size } from "./layout";

/**
 * `shape` is the ids and the arrows, in JSON. The boxes are laid out again whenever one changes size: a font has
 * loaded, or a long rule was unfolded.
 */
export function useMeasuredLayout(
  list: RefObject<HTMLElement | null>,
  shape: string,
  isTree: boolean,
): Layout | undefined {
  const [made, setMade] = useState<{ shape: string; layout: Layout }>();
  useLayoutEffect(() => {
    const items = [...list.current!.children] as HTMLElement[];
    const [, arrows] = JSON.parse(shape) as [unknown, Arrow[]];
    const room = sizeOf(list.current!.closest(".canvas-frame")!);
    let measured = "";
    let isDownward: boolean | undefined;
    function measure(): void {
      const sizes = items.map((item) => [item.dataset.node!, sizeOf(item)] as const);
      if (JSON.stringify(sizes) === measured) return;
      measured = JSON.stringify(sizes);
      const laid = (isDownward: boolean): Layout => layOut(new Map(sizes), arrows, { isTree, isDownward });
      // The direction is chosen once, so that unfolding a rule does not turn the diagram round.
      const first = laid(isDownward ?? false);
      const layout = isDownward === undefined ? clearer(first, () => laid(true), room) : first;
      isDownward ??= layout !== first;
      setMade({ shape, layout });
    }
    measure();
    const observer = new ResizeObserver(measure);
    for (const item of items) observer.observe(item);
    return () => observer.disconnect();
  }, [list, shape, isTree]);
  return made?.shape === shape ? made.layout : undefined;
}

export function anchored(frame: Element, anchor: string | undefined): Element | null {
  return frame.querySelector(`[data-anchor="${CSS.escape(anchor ?? "")}"]`);
}

/** Where an element of a node is in the diagram. */
export function boxOf(element: Element | null | undefined, { boxes }: Layout): Box | undefined {
  const node = element?.closest<HTMLElement>("[data-node]");
  const box = node && boxes.get(node.dataset.node!);
  if (!box || element === node) return box ?? undefined;
  const part = element!.closest<HTMLElement>("[data-anchor]") ?? (element as HTMLElement);
  return { ...box, y: box.y + part.offsetTop, height: part.offsetHeight };
}

export function sizeOf({ offsetWidth: width, offsetHeight: height }: HTMLElement): Size {
  return { width, height };
}
