// What is said of the name under the pointer: its declaration with its type, and its documentation.
import type { Program } from "../calculus/program";
import type { Case, Entity, Field } from "../resolve/declarations";
import type { Type } from "../resolve/types";
import type { Range } from "../source/parts";
import { type Keyword, keyword } from "../syntax/keywords";
import type { NameKind, Reader } from "./entities";
import {
  boundType,
  declarationOf,
  docOf,
  isInLibrary,
  kindOf,
  memberText,
  nameOf,
  referenceAt,
  typeText,
} from "./entities";
import { type Location, locationOf } from "./location";
import type { Analysis } from "./analysis";

/** Its range is that of the name. */
export interface Hover extends Range {
  readonly kind: NameKind;
  /** Catala, in the language of the file being read. */
  readonly code: string;
  readonly doc: string | undefined;
  /** The scope, type or module that the name belongs to. */
  readonly owner: string | undefined;
  /** Nothing for a name of the standard library. */
  readonly declaration: Location | undefined;
}

/** A longer list of fields, cases or variables is cut, so that the tooltip stays a tooltip. */
const MOST_LINES = 12;

export function hover(analysis: Analysis, path: string, offset: number): Hover | undefined {
  const unit = analysis.unitOf(path);
  const reference = referenceAt(unit, path, offset);
  if (!reference) return undefined;
  const { entity, span } = reference;
  return {
    start: span.start,
    end: span.end,
    kind: kindOf(entity),
    code: codeOf(entity, { language: span.file.language, module: unit.module }, unit.check().program),
    doc: docOf(entity),
    owner: ownerOf(entity),
    declaration: isInLibrary(entity) ? undefined : locationOf(declarationOf(entity)),
  };
}

function codeOf(entity: Entity, reader: Reader, program: Program): string {
  const word = (spelling: Keyword): string => keyword(reader.language, spelling);
  const typed = (type: Type | undefined): string => {
    if (!type || type.kind === "invalid" || type.kind === "unit") return "";
    return ` ${word("content")} ${typeText(type, entity.kind === "toplevel" ? entity.parameters : [], reader)}`;
  };
  const field = ({ name, type }: Field): string => `${word("data")} ${name}${typed(type)}`;
  const choice = ({ name, content }: Case): string => `-- ${name}${typed(content)}`;
  const name = nameOf(entity);
  switch (entity.kind) {
    case "module":
      return name;
    case "structure":
      return listing(`${word("structure")} ${name}:`, entity.fields.map(field));
    case "enumeration":
      return listing(`${word("enumeration")} ${name}:`, entity.cases.map(choice));
    case "scope": {
      const visible = entity.members.filter(({ variables }) => variables.some((v) => v.input || v.isOutput));
      const lines = visible.map((member) => memberText(member, reader));
      return listing(`${word("scope")} ${name}:`, lines);
    }
    case "external":
      return `${word("type")} ${name}: ${word("external")}`;
    case "field":
      return field(entity);
    case "case":
      return choice(entity);
    case "member":
      return memberText(entity, reader);
    case "variable":
      return `${memberText(entity.member, reader)} ${word("state")} ${name}`;
    case "toplevel":
    case "parameter":
      return name + typed(entity.type);
    case "bound":
      return name + typed(boundType(program, entity));
    case "label":
      return `${word("label")} ${name}`;
  }
}

function listing(head: string, lines: readonly string[]): string {
  const shown = lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES - 1), "…"] : lines;
  return [head, ...shown].join("\n  ");
}

function ownerOf(entity: Entity): string | undefined {
  switch (entity.kind) {
    case "field":
      return entity.structure.name;
    case "case":
      return entity.enumeration.name;
    case "member":
      return entity.scope.name;
    case "variable":
      return entity.member.scope.name;
    default:
      return "module" in entity && !entity.module.isStandard ? entity.module.name : undefined;
  }
}
