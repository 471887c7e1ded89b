// The part of a dependency graph that is near one item.
import type { Arrow } from "./layout";

/** A second ring of neighbours is added only if the whole then has no more arrows than this. */
const MOST_ARROWS = 8;

/** The arrows from what the item uses, and to what uses it. */
export function arrowsAround(id: string, arrows: readonly Arrow[]): Arrow[] {
  const before = arrows.filter(({ to }) => to === id);
  const after = arrows.filter(({ from }) => from === id);
  const further = arrows.filter(
    ({ from, to }) => before.some((near) => near.from === to) || after.some((near) => near.to === from),
  );
  const nearest = [...before, ...after];
  return nearest.length + further.length <= MOST_ARROWS ? [...new Set([...nearest, ...further])] : nearest;
}

/** The one that rests on the most others, which is as a rule the main result. */
export function mostDependent(ids: readonly string[], arrows: readonly Arrow[]): string | undefined {
  const uses = new Map(ids.map((id) => [id, [] as string[]]));
  for (const { from, to } of arrows) uses.get(to)!.push(from);
  const reaches = ids.map((id) => {
    const reached = new Set([id]);
    for (const each of reached) for (const used of uses.get(each)!) reached.add(used);
    return reached.size;
  });
  return ids[reaches.indexOf(Math.max(...reaches))];
}
