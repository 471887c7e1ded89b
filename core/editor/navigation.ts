// From a name to its declaration, to the definitions that give it a value, and to its uses.
import { dirname, resolve } from "pathe";
import type { Reference } from "../resolve/declarations";
import { textOf } from "../source/position";
import { cramReferences } from "./cram-names";
import { declarationOf, referenceAt } from "./entities";
import { type Location, locationOf } from "./location";
import { occurrencesOf } from "./occurrences";
import type { Analysis } from "./analysis";

export type Destination = "declaration" | "definitions" | "uses";

export interface Places {
  /** As written at the place asked about. */
  readonly name: string;
  readonly locations: readonly Location[];
}

/** Nothing if there is no known name at the offset. */
export function findPlaces(analysis: Analysis, path: string, offset: number, to: Destination): Places | undefined {
  const reference = nameAt(analysis, path, offset);
  if (!reference) return includedFile(analysis, path, offset);
  const { entity } = reference;
  const declared = [declarationOf(entity)];
  const role = to === "uses" ? "use" : "definition";
  const spans =
    to === "declaration"
      ? declared
      : occurrencesOf(analysis, entity)
          .filter((occurrence) => occurrence.role === role)
          .map(({ span }) => span);
  // A field, a case or a local name is defined by its declaration.
  const isSelfDefined = to === "definitions" && spans.length === 0 && !["member", "variable"].includes(entity.kind);
  return {
    name: textOf(reference.span),
    locations: (isSelfDefined ? declared : spans).map(locationOf),
  };
}

/** The name at an offset, in code, in a directive or in a cram command. */
export function nameAt(analysis: Analysis, path: string, offset: number): Reference | undefined {
  const unit = analysis.unitOf(path);
  return (
    referenceAt(unit, path, offset) ??
    cramReferences(unit).find(({ span }) => span.file.path === path && span.start <= offset && offset <= span.end)
  );
}

function includedFile(analysis: Analysis, path: string, offset: number): Places | undefined {
  const part = analysis.source(path)?.parts.find(({ start, end }) => start <= offset && offset < end);
  if (part?.kind !== "include") return undefined;
  const file = analysis.source(resolve(dirname(path), part.path.text));
  return file && { name: part.path.text, locations: [locationOf({ file, start: 0, end: 0 })] };
}
