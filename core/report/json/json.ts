// JSON with its numbers kept as text, so that none passes through a float, and its keys in order.
import { BACKSLASH_IN_NAME } from "../../host/file-names";
import { consistent, filling, hint, joined, SPACE, streamed } from "../document";
import type { Document } from "../document";
import { flatten, layOut } from "../layout";

export type Json =
  null | boolean | string | { readonly kind: "number"; readonly text: string } | JsonArray | JsonObject;

export interface JsonArray {
  readonly kind: "array";
  readonly items: readonly Json[];
}

export interface JsonObject {
  readonly kind: "object";
  /** A key may occur twice. */
  readonly entries: readonly Entry[];
}

export type Entry = readonly [key: string, value: Json];

export function jsonNumber(text: string): Json {
  return { kind: "number", text };
}

export function jsonArray(items: readonly Json[]): Json {
  return { kind: "array", items };
}

export function jsonObject(...entries: Entry[]): JsonObject {
  return { kind: "object", entries };
}

/** As commands print it: whole lines. */
export function printJson(json: Json): string {
  return `${layOut(consistent(2, body(json)))}\n`;
}

export function printJsonOnOneLine(json: Json): string {
  return flatten(body(json));
}

/** `JSON.stringify`, which also escapes whatever else could drive a terminal. */
export function stringify(content: string | object): string {
  return JSON.stringify(content)
    .replaceAll(BACKSLASH_IN_NAME, "\\\\")
    .replace(
      /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
      (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
}

const COMMA: Document = [",", SPACE];

function body(json: Json): Document {
  return atomText(json) ?? compound(json as JsonArray | JsonObject);
}

function compound(json: JsonArray | JsonObject): Document {
  if (json.kind === "object") {
    const fields = json.entries.map(([key, value]) => consistent(2, stringify(key), ": ", body(value)));
    return ["{", SPACE, joined(fields, COMMA), hint(1, -2), "}"];
  }
  const items = streamed(json.items, (item) => atomText(item) ?? consistent(2, body(item)), COMMA);
  const box = json.items.every((item) => atomText(item) !== undefined) ? filling : consistent;
  return ["[", SPACE, box(0, items), hint(1, -2), "]"];
}

/** An atom is never broken. */
function atomText(json: Json): string | undefined {
  if (typeof json === "string") return stringify(json);
  if (json === null || typeof json === "boolean") return String(json);
  if (json.kind === "number") return json.text;
  if (json.kind === "array") return json.items.length === 0 ? "[]" : undefined;
  return json.entries.length === 0 ? "{}" : undefined;
}
