// Every place of the project where a name means the same thing.
import type { Entity, Reference } from "../resolve/declarations";
import type { Span } from "../source/source-file";
import { cramReferences } from "./cram-names";
import { declarationOf, nameOf } from "./entities";
import { placeKey } from "./location";
import type { Analysis } from "./analysis";

/** In reading order, the program that declares it first. The names in cram commands are included. */
export function occurrencesOf(analysis: Analysis, entity: Entity): Reference[] {
  const name = nameOf(entity);
  // A module is also named by its aliases, which its text alone does not tell.
  const files = analysis.allSources().filter(({ text }) => entity.kind === "module" || text.includes(name));
  const paths = new Set([declarationOf(entity).file.path, ...files.map(({ path }) => path)]);
  const mains = analysis.mainsOf([...paths].filter((path) => analysis.source(path)));
  const units = mains.map((main) => analysis.load(main));
  const candidates = units
    .flatMap((unit) => [...unit.check().references, ...cramReferences(unit)])
    .filter((reference) => reference.entity.kind === entity.kind && nameOf(reference.entity) === name);
  const order = units.flatMap((unit) => unit.files.map(({ path }) => path));
  const rank = ({ file }: Span): number => order.indexOf(file.path);
  return connected(entity, candidates).sort((a, b) => rank(a.span) - rank(b.span) || a.span.start - b.span.start);
}

/** A file included by two programs ties together what one of its names means in each. */
function connected(entity: Entity, candidates: readonly Reference[]): Reference[] {
  const declarations = new Set([placeKey(declarationOf(entity))]);
  const found = new Map<string, Reference>();
  for (let known = 0; known < declarations.size + found.size;) {
    known = declarations.size + found.size;
    for (const reference of candidates) {
      const [place, declaration] = [placeKey(reference.span), placeKey(declarationOf(reference.entity))];
      if (!declarations.has(declaration) && !found.has(place)) continue;
      declarations.add(declaration);
      if (!found.has(place) || reference.role === "definition") found.set(place, reference);
    }
  }
  return [...found.values()];
}
