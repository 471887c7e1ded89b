// `match`, and `with pattern`, which is a match with two arms.
import type { Span } from "../source/source-file";
import { builtinName } from "../syntax/keywords";
import type * as Syntax from "../syntax/tree";
import type { Enumeration } from "./declarations";
import { resolveExpression, type SyntaxOf } from "./expressions";
import { type CaseName, type Names, OPTIONAL_CASES } from "./names";
import { booleanAt, invalid, type Resolved, type ResolvedArm } from "./resolved";
import { bind, type Context, withLocals } from "./variables";

export function resolveMatch(context: Context, e: SyntaxOf<"match">, span: Span): Resolved {
  const { names } = context;
  const { findings } = names;
  const scrutinee = resolveExpression(context, e.scrutinee);
  const arms: ResolvedArm[] = [];
  const covered = new Map<number, ResolvedArm>();
  let first: CaseName | undefined;
  // Once an arm is wrong, what the match lacks can only be guessed.
  let isSound = true;

  for (const written of e.arms) {
    const { pattern } = written;
    const name = pattern && names.findCase(pattern.path, pattern, "pattern");
    first ??= name;
    let cases: number[] = [];
    if (!pattern) {
      const isAlone = e.arms.length === 1;
      if (isAlone || written !== e.arms.at(-1)) {
        findings.error({ kind: "misplaced-wildcard", isAlone }, names.span(written));
        isSound = false;
      } else if (first && isSound) {
        const { enumeration } = first;
        cases = indexesOf(enumeration).filter((index) => !covered.has(index));
        const isImported = enumeration !== undefined && enumeration.module !== names.module;
        if (cases.length === 0)
          findings.warn({ kind: "unreachable-arm", enumeration, isImported }, names.span(written));
      }
    } else if (!name || !first) {
      isSound = false;
    } else if (name.enumeration !== first.enumeration) {
      findings.error(
        { kind: "mixed-enumerations", name: nameOf(names, name), first: nameOf(names, first) },
        names.span(pattern),
      );
      isSound = false;
    } else if (covered.has(name.index)) {
      const spans = [names.span(written.body), covered.get(name.index)!.body.span];
      findings.error({ kind: "arm-twice", name: nameOf(names, name) }, spans);
      isSound = false;
    } else {
      cases = [name.index];
    }
    const binder = bind(context, pattern?.binder ?? []);
    const arm = { cases, binder, body: resolveExpression(withLocals(context, binder), written.body) };
    for (const index of cases) covered.set(index, arm);
    if (cases.length > 0) arms.push(arm);
  }

  if (!first) return invalid(span, [scrutinee]);
  const { enumeration } = first;
  const missing = indexesOf(enumeration).filter((index) => !covered.has(index));
  if (isSound && missing.length > 0) {
    context.late.error(
      { kind: "missing-cases", names: missing.map((index) => nameOf(names, { enumeration, index })) },
      span,
    );
  }
  return { kind: "match", span, enumeration, scrutinee, arms: inCaseOrder(arms) };
}

/** `rest` is what follows in `e with pattern C content x and rest`: it sees `x`, and runs only if the test succeeds. */
export function resolvePatternTest(
  context: Context,
  e: SyntaxOf<"pattern-test">,
  span: Span,
  rest: Syntax.Expression | undefined,
): Resolved {
  const { names } = context;
  const { pattern } = e;
  if (pattern.binder && !rest) names.findings.warn({ kind: "ignored-binding" }, names.span(pattern.binder[0]!));
  const name = names.findCase(pattern.path, pattern, "pattern");
  const binder = rest ? bind(context, pattern.binder ?? []) : [];
  const body = rest ? resolveExpression(withLocals(context, binder), rest) : booleanAt(span, true);
  const scrutinee = resolveExpression(context, e.operand);
  if (!name) return invalid(span, [scrutinee]);

  const { enumeration, index } = name;
  const others = indexesOf(enumeration).filter((other) => other !== index);
  const arms: ResolvedArm[] = [{ cases: [index], binder, body }];
  if (others.length > 0) arms.push({ cases: others, binder: [], body: booleanAt(span, false) });
  return { kind: "match", span, enumeration, scrutinee, arms: inCaseOrder(arms) };
}

function indexesOf(enumeration: Enumeration | undefined): number[] {
  return (enumeration?.cases ?? OPTIONAL_CASES).map((_, index) => index);
}

function nameOf(names: Names, { enumeration, index }: CaseName): string {
  return enumeration?.cases[index]!.name ?? builtinName(names.block.file.language, OPTIONAL_CASES[index]!);
}

function inCaseOrder(arms: ResolvedArm[]): ResolvedArm[] {
  return arms.sort((a, b) => a.cases[0]! - b.cases[0]!);
}
