// Which part of a diagram is in its frame: a point `p` of the diagram is drawn at `p * scale + (x, y)`.
import type { Box, Point, Size } from "./layout";

export interface Camera extends Point {
  readonly scale: number;
}

const MARGIN = 16;
const [SMALLEST, LARGEST] = [0.04, 2.5];
/** Below this, the text of a box is too small to read. */
const LEGIBLE = 0.7;

export function fitted(diagram: Size, frame: Size): Camera {
  const room = (side: keyof Size): number => (frame[side] - 2 * MARGIN) / diagram[side];
  const scale = Math.max(SMALLEST, Math.min(1, room("width"), room("height")));
  return { x: (frame.width - diagram.width * scale) / 2, y: (frame.height - diagram.height * scale) / 2, scale };
}

/** Across, unless downwards is clearly easier to read: a chain of exceptions is, in a narrow frame. */
export function clearer<Diagram extends Size>(across: Diagram, downwards: () => Diagram, frame: Size): Diagram {
  const { scale } = fitted(across, frame);
  if (scale >= 0.9) return across;
  const other = downwards();
  // Scrolling down is natural, so a diagram that is only too tall is still good.
  const isBetter =
    across.width * LEGIBLE > frame.width - 2 * MARGIN
      ? other.width < across.width
      : fitted(other, frame).scale > Math.max(scale, LEGIBLE);
  return isBetter ? other : across;
}

/** The whole diagram if it can be read so, and otherwise as much as can be, around `start`. */
export function opening(diagram: Size, frame: Size, start: Box): Camera {
  const whole = fitted(diagram, frame);
  if (whole.scale >= LEGIBLE) return whole;
  const toWidth = Math.min(1, (frame.width - 2 * MARGIN) / diagram.width);
  const scale = toWidth >= LEGIBLE ? toWidth : 0.85;
  const along = (axis: keyof Point, side: keyof Size): number => {
    const spare = frame[side] - diagram[side] * scale;
    const centred = Math.max(MARGIN, (frame[side] - start[side] * scale) / 2) - start[axis] * scale;
    return spare >= 2 * MARGIN - 1 ? spare / 2 : Math.min(MARGIN, Math.max(spare - MARGIN, centred));
  };
  return { x: along("x", "width"), y: along("y", "height"), scale };
}

/** Moves no more than it takes to read the box. One that is too large shows its start. */
export function showing(camera: Camera, frame: Size, box: Box): Camera {
  const { scale } = camera;
  if (scale < LEGIBLE - 0.01) {
    const middle = (axis: keyof Point, side: keyof Size): number => (frame[side] - box[side]) / 2 - box[axis];
    return showing({ x: middle("x", "width"), y: middle("y", "height"), scale: 1 }, frame, box);
  }
  const along = (axis: keyof Point, side: keyof Size): number =>
    Math.max(
      MARGIN - box[axis] * scale,
      Math.min(camera[axis], frame[side] - MARGIN - (box[axis] + box[side]) * scale),
    );
  return { x: along("x", "width"), y: along("y", "height"), scale };
}

/** What is at `around` in the frame stays there. */
export function zoomed(camera: Camera, factor: number, around: Point): Camera {
  const scale = Math.min(LARGEST, Math.max(SMALLEST, camera.scale * factor));
  const along = (axis: keyof Point): number => around[axis] - ((around[axis] - camera[axis]) * scale) / camera.scale;
  return { x: along("x"), y: along("y"), scale };
}

/** Some of the diagram always stays in the frame. */
export function panned(camera: Camera, by: Point, diagram: Size, frame: Size): Camera {
  const kept = 5 * MARGIN;
  const along = (axis: keyof Point, side: keyof Size): number =>
    Math.min(frame[side] - kept, Math.max(kept - diagram[side] * camera.scale, camera[axis] + by[axis]));
  return { x: along("x", "width"), y: along("y", "height"), scale: camera.scale };
}
