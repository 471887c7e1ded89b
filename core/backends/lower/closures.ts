// Closure conversion: each function becomes a helper, and its value a closure over the locals that it reads.
import { read } from "./build";
import type { Helper, Needs } from "./lowered";
import type { Term } from "./term";
import { freeLocals, mapSubterms } from "./traversal";

/** It adds to `helpers`, and names them after `owner`. */
export function convertClosures(whole: Term, owner: string, needs: Needs, helpers: Helper<Term>[]): Term {
  const term = mapSubterms(whole, (part) => convertClosures(part, owner, needs, helpers));
  if (term.kind !== "function") return term;
  const { parameters, body, type } = term;
  const captured = freeLocals(term).filter((local) => !(needs.sharedMembers && local.isMember));
  const name = { name: `${owner}_closure_${helpers.length + 1}` };
  helpers.push({ name, parameters, captured, result: type.kind === "function" ? type.result : body.type, body });
  return { kind: "closure", helper: name, operands: captured.map(read), type };
}
