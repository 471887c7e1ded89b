// The JSON schemas of a scope's inputs and outputs, for `catala json-schema`.
import type { Module, Scope } from "../../resolve/declarations";
import type { Type } from "../../resolve/types";
import type { Message } from "../message";
import { JSON_TEXTS } from "../recorded";
import { DATE_RANGES, DURATION_RANGE, INTEGER_RANGE, POSITION_RANGE } from "./forms";
import type { WholeRange } from "./forms";
import { jsonArray, jsonObject, printJson } from "./json";
import type { Entry, Json, JsonObject } from "./json";
import {
  byKey,
  definedBy,
  definedName,
  definitionsIn,
  functionsError,
  hasOnlyNames,
  inputMembers,
  membersOf,
} from "./members";
import type { BuiltIn, Defined, JsonMember } from "./members";
import { wholeNumber } from "./output";

/** Whole lines. */
export function jsonSchema(scope: Scope): { readonly text: string } | { readonly error: Message } {
  const [inputs, outputs] = [inputMembers(scope), membersOf(scope.structure)];
  const error = functionsError([...inputs, ...outputs]);
  if (error) return { error };
  return {
    text: printJson(
      jsonArray([
        rootSchema(scope, "Input", `${scope.name}_in`, inputs),
        rootSchema(scope, "Output", scope.name, outputs),
      ]),
    ),
  };
}

function rootSchema(
  { name, module }: Scope,
  side: "Input" | "Output",
  root: string,
  members: readonly JsonMember[],
): Json {
  const definitions: Entry[] = [
    [root, membersSchema(members, module)],
    ...definitionsIn(members).map((defined): Entry => [definedName(defined, module), definition(defined, module)]),
  ];
  return jsonObject(
    ["$schema", "http://json-schema.org/draft-04/schema#"],
    ["title", `Scope ${name} ${side.toLowerCase()}`],
    ["description", `${side} structure of scope ${name}`],
    reference(root),
    ["definitions", jsonObject(...definitions.sort(byKey))],
  );
}

function schema(type: Type, from: Module): Json {
  const defined = definedBy(type);
  if (defined) return jsonObject(reference(definedName(defined, from)));
  switch (type.kind) {
    case "list":
      return jsonObject(["type", "array"], ["items", schema(type.element, from)]);
    case "tuple":
      return jsonObject(
        ["type", "array"],
        ["items", jsonArray(type.members.map((member) => schema(member, from)))],
        ["additionalItems", false],
      );
    case "optional":
      return oneOf(objectSchema([]), names(["Absent"]), objectSchema([["Present", schema(type.content, from)]]));
    case "boolean":
      return jsonObject(["type", "boolean"]);
    default:
      return ANY;
  }
}

function definition(defined: Defined, from: Module): Json {
  if (typeof defined === "string") return withFirst(["title", JSON_TEXTS.titles[defined]], builtInSchema(defined));
  if (defined.kind === "external") return ANY;
  if (defined.kind === "structure") return membersSchema(membersOf(defined), from);
  if (hasOnlyNames(defined)) return names(defined.cases.map(({ name }) => name));
  return oneOf(
    ...defined.cases.map(({ name, content }) =>
      content.kind === "unit" ? names([name]) : objectSchema([[name, schema(content, from)]]),
    ),
  );
}

const ANY = jsonObject();
const STRING = jsonObject(["type", "string"]);
const NUMBER = jsonObject(["type", "number"]);

function builtInSchema(type: BuiltIn): JsonObject {
  switch (type) {
    case "integer":
      return oneOf(whole(INTEGER_RANGE), STRING);
    case "decimal":
      return oneOf(NUMBER, whole(INTEGER_RANGE), STRING);
    case "money":
      return oneOf(whole(INTEGER_RANGE), NUMBER, STRING);
    case "date": {
      const parts = objectSchema(Object.entries(DATE_RANGES).map(([key, range]) => [key, whole(range)]));
      return oneOf(
        withFirst(["description", JSON_TEXTS.dateAsString], STRING),
        withFirst(["description", JSON_TEXTS.dateAsObject], parts),
      );
    }
    case "duration":
      return objectSchema(
        ["years", "months", "days"].map((key) => [key, whole(DURATION_RANGE)]),
        [],
      );
    case "position": {
      const point = objectSchema(["line", "character"].map((key) => [key, whole(POSITION_RANGE)]));
      const range = objectSchema(["start", "end"].map((key) => [key, point]));
      return objectSchema(Object.entries({ file: STRING, range }));
    }
  }
}

function membersSchema(members: readonly JsonMember[], from: Module): Json {
  return objectSchema(
    members.map(({ key, type }) => [key, schema(type, from)]),
    members.filter(({ whenMissing }) => whenMissing === "error").map(({ key }) => key),
  );
}

function objectSchema(properties: readonly Entry[], required = properties.map(([key]) => key)): JsonObject {
  const entries: Entry[] = [["type", "object"]];
  if (properties.length > 0) entries.push(["properties", { kind: "object", entries: properties }]);
  if (required.length > 0) entries.push(["required", jsonArray(required.slice().reverse())]);
  return jsonObject(...entries, ["additionalProperties", false]);
}

function whole({ minimum, maximum }: WholeRange): Json {
  return jsonObject(["type", "integer"], ["minimum", wholeNumber(minimum)], ["maximum", wholeNumber(maximum)]);
}

function names(cases: readonly string[]): Json {
  return jsonObject(["type", "string"], ["enum", jsonArray(cases)]);
}

function oneOf(...forms: Json[]): JsonObject {
  return jsonObject(["oneOf", jsonArray(forms)]);
}

function reference(name: string): Entry {
  return ["$ref", `#/definitions/${name}`];
}

function withFirst(entry: Entry, { entries }: JsonObject): JsonObject {
  return jsonObject(entry, ...entries);
}
