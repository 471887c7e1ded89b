// Whether cost grows faster than the work.
import path from "node:path";
import { heading, mebibytes, row, seconds } from "./figures";
import { generateProject, type Size } from "./generated";
import { memoryOf, ours, timeOf, withoutCache } from "./processes";
import type { Bench } from "./survey";

const AXES: Record<string, (times: number) => Size> = {
  "20 → 200 modules": (times) => ({ modules: 20 * times, articles: 40, cramTests: 2 }),
  "2,000 → 20,000 definitions in one module": (times) => ({ modules: 1, articles: 1000 * times, cramTests: 2 }),
  "200 → 2,000 cram tests in one file": (times) => ({ modules: 1, articles: 20, cramTests: 200 * times }),
};

export function measureGrowth({ scratch }: Bench) {
  heading("Ten times the work: clerk test from cold, on generated projects");
  const command = [...ours("clerk"), "test"];
  for (const [axis, [name, sizeOf]] of Object.entries(AXES).entries()) {
    const [small, large] = [1, 10].map((times) => {
      const root = path.join(scratch, `growth-${axis}-${times}`);
      generateProject(root, sizeOf(times));
      const memory = memoryOf(command, root, scratch);
      return { memory, time: timeOf(command, root, { before: withoutCache(root), runs: 3 }) };
    });
    const ratio = (key: "time" | "memory") => `×${(large[key] / small[key]).toFixed(1)}`;
    row(
      name,
      `time ${ratio("time")}, memory ${ratio("memory")}`,
      `${seconds(small.time)} → ${seconds(large.time)}, ${mebibytes(small.memory)} → ${mebibytes(large.memory)}`,
    );
  }
}
