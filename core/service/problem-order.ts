import type { Problem } from "./data";

/** By file, then by place, and each once: several programs may share a file, and so its mistakes. */
export function inOrder(problems: readonly Problem[]): Problem[] {
  const distinct = new Map(problems.map((one) => [[one.place.file, one.place.start, one.message].join("\0"), one]));
  return [...distinct.values()].sort(({ place: a }, { place: b }) =>
    a.file === b.file ? a.start - b.start : a.file < b.file ? -1 : 1,
  );
}
