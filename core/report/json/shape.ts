// The form that a scope's inputs must have, as shown after an input that does not match.
import type { Module } from "../../resolve/declarations";
import type { Type } from "../../resolve/types";
import { consistent, CUT, joined, SPACE, vertical } from "../document";
import type { Document } from "../document";
import { JSON_SHAPES, JSON_TEXTS } from "../recorded";
import { byKey, definedBy, definedName, definitionsIn, hasOnlyNames, membersOf, required } from "./members";
import type { Defined, JsonMember } from "./members";

export function expectedShape(members: readonly JsonMember[], from: Module): Document {
  const entries = definitionsIn(members)
    .map((defined) => [definedName(defined, from), defined] as const)
    .sort(byKey)
    .map(([name, defined]) => [CUT, entry(`$${name}:`, defined, from)]);
  return vertical(0, objectShape(members, from), entries);
}

function entry(head: string, defined: Defined, from: Module): Document {
  if (typeof defined === "string") {
    return vertical(2, joined([head, `/* ${JSON_TEXTS.titles[defined]} */`, ...JSON_SHAPES[defined]], CUT));
  }
  return consistent(2, head, SPACE, definition(defined, from));
}

function definition(defined: Exclude<Defined, string>, from: Module): Document {
  if (defined.kind === "external") return "any";
  if (defined.kind === "structure") return objectShape(membersOf(defined), from);
  if (hasOnlyNames(defined))
    return alternatives(
      defined.cases.map(({ name }) => `"${name}"`),
      "| ",
    );
  return alternatives(
    defined.cases.map(({ name, content }) => caseShape(name, content, from)),
    "|| ",
  );
}

function shape(type: Type, from: Module): Document {
  const defined = definedBy(type);
  if (defined) return `$${definedName(defined, from)}`;
  switch (type.kind) {
    case "list":
      return ["[ ", shape(type.element, from), " ... ]"];
    case "tuple":
      return consistent(
        2,
        "[ ",
        joined(
          type.members.map((member) => shape(member, from)),
          [",", SPACE],
        ),
        " ]",
      );
    case "optional":
      return alternatives(
        [objectShape([], from), consistent(0, '"Absent"'), caseShape("Present", type.content, from)],
        "|| ",
      );
    default:
      return type.kind === "boolean" ? "boolean" : "any";
  }
}

function caseShape(name: string, content: Type, from: Module): Document {
  return content.kind === "unit" ? consistent(0, `"${name}"`) : objectShape([required(name, content)], from);
}

function objectShape(members: readonly JsonMember[], from: Module): Document {
  const fields = members.map(({ key, type, whenMissing }) =>
    consistent(2, `"${key}"${whenMissing === "error" ? "" : "?"}:`, SPACE, shape(type, from)),
  );
  return vertical(2, "{ ", joined(fields, [",", SPACE]), " }");
}

function alternatives(forms: readonly Document[], bar: string): Document {
  return consistent(0, joined(forms, [SPACE, bar]));
}
