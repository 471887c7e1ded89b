// Adds up what the passing scope tests reached, by range and by line.
import type { Program } from "../calculus/program";
import { type Reachable, reachablesOf, type Reached } from "../evaluate/coverage";
import type { Module } from "../resolve/declarations";
import { lineAt } from "../source/position";
import type { SourceFile, Span } from "../source/source-file";
import { placeOf } from "./place";
import type { Place, ScopeResult } from "./results";

export interface CoverageSummary {
  /** The tests, which `reachedBy` gives by their index. */
  readonly tests: readonly ScopeResult[];
  readonly lines: LineCount;
  /** By test file, for its own tests. */
  readonly linesByFile: Readonly<Record<string, LineCount>>;
  /** Made on demand, since it is large. */
  trees(): readonly { readonly file: string; readonly nodes: readonly CoverageNode[] }[];
}

/** A line is reachable if a range covers it, and covered if every such range was reached. */
export interface LineCount {
  readonly covered: number;
  readonly reachable: number;
}

export interface CoverageNode {
  readonly place: Place;
  readonly reachedBy: readonly number[];
  readonly children: readonly CoverageNode[];
}

interface Region {
  readonly span: Span;
  readonly reachedBy: Set<number>;
}

interface CoveredFile {
  readonly source: SourceFile;
  /** By range: a file included by two programs is compiled twice, and counts once. */
  readonly regions: Map<string, Region>;
  /** The tests that reached something in it. */
  readonly visitors: Set<number>;
}

export class CoverageTally {
  private readonly tests: ScopeResult[] = [];
  private readonly files = new Map<string, CoveredFile>();
  private readonly reachables = new Map<Module, readonly (readonly [Reachable, Region])[]>();

  constructor(private readonly programOf: (module: Module) => Program) {}

  add(test: ScopeResult, reached: Reached): void {
    const index = this.tests.push(test) - 1;
    for (const module of reached.modules) {
      if (!this.reachables.has(module))
        this.reachables.set(
          module,
          reachablesOf(this.programOf(module)).map((part) => [part, this.regionAt(part.span)]),
        );
      for (const [part, region] of this.reachables.get(module)!) {
        if (!part.isIn(reached)) continue;
        region.reachedBy.add(index);
        this.files.get(part.span.file.path)!.visitors.add(index);
      }
    }
  }

  summary(): CoverageSummary {
    const { tests } = this;
    const visited = [...this.files.values()].filter(({ visitors }) => visitors.size > 0);
    const testFiles = [...new Set(tests.map(({ file }) => file))];
    return {
      tests,
      lines: countLines(visited, () => true),
      linesByFile: Object.fromEntries(
        testFiles.map((file) => [file, countLines(visited, (index) => tests[index]!.file === file)]),
      ),
      trees: () => visited.map(({ source, regions }) => ({ file: source.name, nodes: nested([...regions.values()]) })),
    };
  }

  private regionAt(span: Span): Region {
    const { file: source, start, end } = span;
    if (!this.files.has(source.path)) this.files.set(source.path, { source, regions: new Map(), visitors: new Set() });
    const { regions } = this.files.get(source.path)!;
    const key = `${start}-${end}`;
    if (!regions.has(key)) regions.set(key, { span, reachedBy: new Set() });
    return regions.get(key)!;
  }
}

function countLines(files: readonly CoveredFile[], counts: (test: number) => boolean): LineCount {
  let [covered, reachable] = [0, 0];
  for (const { source, regions, visitors } of files) {
    if (![...visitors].some(counts)) continue;
    const lines = new Map<number, boolean>();
    for (const { span, reachedBy } of regions.values()) {
      const isReached = [...reachedBy].some(counts);
      const last = lineAt(source, span.end);
      for (let line = lineAt(source, span.start); line <= last; line++)
        lines.set(line, isReached && lines.get(line) !== false);
    }
    reachable += lines.size;
    covered += [...lines.values()].filter(Boolean).length;
  }
  return { covered, reachable };
}

/** By inclusion. A range that says no more than the one around it is left out. */
function nested(regions: Region[]): CoverageNode[] {
  const roots: CoverageNode[] = [];
  const open: { readonly region: Region; readonly children: CoverageNode[] }[] = [];
  for (const region of regions.sort((a, b) => a.span.start - b.span.start || b.span.end - a.span.end)) {
    while (open.length > 0 && open.at(-1)!.region.span.end < region.span.end) open.pop();
    const parent = open.at(-1);
    const reachedBy = [...region.reachedBy];
    if (parent && (parent.region.reachedBy.size === 0 || [...parent.region.reachedBy].join() === reachedBy.join()))
      continue;
    const children: CoverageNode[] = [];
    (parent?.children ?? roots).push({ place: placeOf(region.span), reachedBy, children });
    open.push({ region, children });
  }
  return roots;
}
