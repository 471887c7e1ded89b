// Default terms to conditionals and options. Where candidates cannot conflict, which is most of the time, the result
// is the `if … else if` that a programmer would have written. Options appear only where several must be counted.
import type { Definition, Group } from "../../calculus/program";
import type { Type } from "../../resolve/types";
import { candidateType } from "../interface";
import { absent, block, conditional, contentOf, listOf, member, present, read, tuple } from "./build";
import { citation } from "./comments";
import type { Context } from "./context";
import { lowerExpression, lowerTails } from "./expressions";
import { originOf } from "./origin";
import type { Branch, Step, Term } from "./term";

/** The value itself, `Present` of it, or `Present` of it with its origin. */
export type Shape = "value" | "optional" | "candidate";

export interface Wanted {
  readonly shape: Shape;
  /** Of the value itself. */
  readonly type: Type;
}

/** The outcome of the one group that yields a value, or else `otherwise`. */
export function lowerGroups(groups: readonly Group[], wanted: Wanted, otherwise: Term, context: Context): Term {
  for (; groups.length === 1; groups = groups[0]!.exceptions) {
    const { chains } = groups[0]!;
    otherwise = among(chains, wanted, otherwise, (chain, wanted, rest) => lowerChain(chain, wanted, rest, context));
  }
  return among(groups, wanted, otherwise, (group, wanted, rest) => lowerGroups([group], wanted, rest, context));
}

/** Goes on with `otherwise` unless a candidate is present. */
export function unlessEmpty(candidate: Term, wanted: Wanted, otherwise: Term): Term {
  if (wanted.shape === "candidate" && otherwise.kind === "case" && otherwise.index === 0) return candidate;
  const content = { name: "chosen", type: contentOf(candidate.type, 1) };
  const value = wanted.shape === "candidate" ? read(content) : member(read(content), 0);
  const arms = [
    { cases: [1], content, body: wanted.shape === "value" ? value : present(value) },
    { cases: [0], content: undefined, body: otherwise },
  ];
  return { kind: "match", scrutinee: candidate, arms, type: typeOf(wanted) };
}

export function typeOf({ shape, type }: Wanted): Type {
  return shape === "value" ? type : shape === "optional" ? { kind: "optional", content: type } : candidateType(type);
}

function among<Candidate>(
  candidates: readonly Candidate[],
  wanted: Wanted,
  otherwise: Term,
  lower: (candidate: Candidate, wanted: Wanted, otherwise: Term) => Term,
): Term {
  if (candidates.length === 0) return otherwise;
  if (candidates.length === 1) return lower(candidates[0]!, wanted, otherwise);
  const type = candidateType(wanted.type);
  const operands = candidates.map((candidate) => lower(candidate, { ...wanted, shape: "candidate" }, absent(type)));
  return unlessEmpty(
    { kind: "pick", operands: [{ kind: "list", operands, type: listOf(type) }], type },
    wanted,
    otherwise,
  );
}

function lowerChain(chain: readonly Definition[], wanted: Wanted, otherwise: Term, context: Context): Term {
  const branches: Branch[] = [];
  for (const definition of chain) {
    const condition = definition.condition && lowerExpression(definition.condition, context);
    const then = lowerConsequence(definition, wanted, context);
    if (!condition || (condition.kind === "constant" && condition.value === true)) {
      return conditional(branches, then, typeOf(wanted));
    }
    branches.push({ condition, then });
  }
  return conditional(branches, otherwise, typeOf(wanted));
}

function lowerConsequence(definition: Definition, wanted: Wanted, context: Context): Term {
  const steps: Step[] = [{ kind: "comment", text: citation(definition.span) }];
  if (context.isTraced) {
    steps.push({
      kind: "trace",
      event: "decision",
      at: context.place(definition.condition?.span ?? definition.target),
    });
  }
  const value = lowerTails(definition.consequence, context, {
    type: typeOf(wanted),
    lower: (e) => {
      const term = lowerExpression(e, context);
      if (wanted.shape === "value") return term;
      return present(
        wanted.shape === "optional" ? term : tuple([term, context.position(originOf(e, context.program))]),
      );
    },
  });
  return block(steps, value);
}
