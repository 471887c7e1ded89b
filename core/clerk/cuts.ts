// A cram test sees its file only up to its own block. Checking each such beginning anew takes time in the square of
// the file's length, so this finds the cuts at which the rest of the file cannot change what a command prints.
import { definitionsOf, termsOf } from "../calculus/program";
import { partsUsedBy } from "../calculus/uses";
import type { Checked, Unit } from "../compiler/unit";
import type { Case, Entity, Field } from "../resolve/declarations";
import { countLeading } from "../source/position";
import type { Span } from "../source/source-file";
import { spanIn } from "../syntax/block";
import { walk } from "../typing/children";

/** How the whole file compares with its beginning. A constant further down can make any scope fail, hence the second. */
export type Likeness = "same" | "same-if-successful" | "different";

/** Any option but those known to leave unseen whatever is not run. */
const UNSAFE_OPTION =
  /^-(?!-(scope=|check-invariants$|disable-warnings$|quiet$|input|trace$|output-format|message-format)|[stFO]$)/;

export class Cuts {
  /** The end of the last code, directive or mistake in the file. */
  private readonly endOfProgram: number;
  /** For the start of each tie between two places, in order: the furthest that it or an earlier one reaches. */
  private ties: readonly (readonly [start: number, reach: number])[] | undefined;

  constructor(private readonly unit: Unit) {
    const { file } = unit.module;
    const last = file.parts.findLast(({ kind }) => kind !== "prose" && kind !== "heading" && kind !== "raw");
    const mistakes = unit.textDiagnostics.map(({ spans: [span] }) => (span?.file === file ? span.end : 0));
    this.endOfProgram = mistakes.reduce((a, b) => Math.max(a, b), last?.end ?? 0);
  }

  /** `words` are the arguments of `catala`. */
  likenessAt(cut: number, [written = "", ...options]: readonly string[]): Likeness {
    const command = written.toLowerCase();
    if ((command !== "interpret" && command !== "typecheck") || options.some((option) => UNSAFE_OPTION.test(option)))
      return "different";
    if (cut >= this.endOfProgram) return "same";
    const scopes = options.flatMap((option, index) =>
      options[index - 1] === "-s" ? option : (/^--scope=(.*)/.exec(option)?.[1] ?? []),
    );
    const areDeclared = scopes.every((name) => this.offsetOf(this.unit.module.types.get(name)?.span, Infinity) < cut);
    return (command === "typecheck" || scopes.length > 0) && areDeclared && this.isClean(cut)
      ? "same-if-successful"
      : "different";
  }

  /** Nothing before the cut needs anything after it, to be accepted without a warning or to be computed. */
  private isClean(cut: number): boolean {
    const ties = (this.ties ??= this.findTies());
    return (ties[countLeading(ties, ([start]) => start < cut) - 1]?.[1] ?? 0) <= cut;
  }

  private findTies(): [number, number][] {
    const { module, blocks } = this.unit;
    const checked = this.unit.check();
    if (checked.diagnostics.some(({ severity }) => severity !== "advice")) return [[-1, Infinity]];
    const directive = module.file.parts.findLast(
      ({ kind }) => kind === "module" || kind === "using" || kind === "include",
    );
    const ties: [number, number][] = [[-1, directive?.end ?? 0]];
    const tie = (a: Span | undefined, b: Span | undefined): void =>
      void ties.push([this.offsetOf(a), this.offsetOf(b)]);

    for (const { span, entity, role } of checked.references) {
      tie(span, spanOf(entity));
      if (role === "declaration") tie(spanOf(entity), span);
    }
    for (const block of blocks) {
      for (const item of block.items)
        if (item.kind === "scope-use") tie(module.types.get(item.name.text)?.span, spanIn(block, item));
    }
    if (module.name === undefined) for (const [part, firstUse] of this.firstUses(checked)) tie(part.span, firstUse);

    let reach = 0;
    const forwards = ties.filter(([start, end]) => start < end).sort(([a], [b]) => a - b);
    return forwards.map(([start, end]) => [start, (reach = Math.max(reach, end))]);
  }

  /** Until its first use, a field or a case of the file's own would be warned of as unused. */
  private firstUses({ program }: Checked): Map<Field | Case, Span> {
    const clauses = [...program.scopes.values()].flatMap(({ steps, assertions }) => [
      ...steps.flatMap(termsOf).flatMap(definitionsOf),
      ...assertions,
    ]);
    const roots = [
      ...program.toplevels.values(),
      ...clauses.flatMap((clause) =>
        [clause.condition ?? [], "consequence" in clause ? clause.consequence : []].flat(),
      ),
    ];
    const first = new Map<Field | Case, Span>();
    for (const root of roots) {
      walk(root, (e) => {
        for (const part of partsUsedBy(e)) {
          const owner = part.kind === "field" ? part.structure : part.enumeration;
          const isWarnedOf = owner.module === program.module && !(owner.kind === "structure" && owner.scope);
          if (isWarnedOf && this.offsetOf(e.span) < this.offsetOf(first.get(part), Infinity)) first.set(part, e.span);
        }
      });
    }
    return first;
  }

  /** What is in another file counts as coming first: a cut before a directive is never clean anyway. */
  private offsetOf(span: Span | undefined, ifAbsent = 0): number {
    return !span ? ifAbsent : span.file === this.unit.module.file ? span.start : 0;
  }
}

function spanOf(entity: Entity): Span | undefined {
  return entity.kind === "variable" ? entity.member.span : entity.span;
}
