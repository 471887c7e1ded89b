// An external module as if each of its definitions were `impossible`: printing that gives its template.
import type { Module } from "../../resolve/declarations";
import { positionOf } from "../../source/position";
import { commentsOf } from "./comments";
import { importsOf } from "./lower";
import type { Item, Lowered } from "./lowered";
import type { Term } from "./term";

export function unimplemented(module: Module): Lowered<Term> {
  const toplevels = [...module.toplevels.values()];
  const items = toplevels.map((toplevel, at): Item<Term> => {
    const result = toplevel.type.kind === "function" ? toplevel.type.result : toplevel.type;
    const parameters = toplevel.parameters.map(({ name, type }) => ({ name, type }));
    const note = `${toplevel.name} is not implemented`;
    const body: Term = { kind: "fail", error: "impossible", at, note, type: result };
    return { kind: "toplevel", toplevel, parameters, result, body, helpers: [], comments: commentsOf(toplevel) };
  });
  const positions = toplevels.map((toplevel) => positionOf(toplevel.span));
  return { module, imports: importsOf(module), positions, items, tests: [] };
}
