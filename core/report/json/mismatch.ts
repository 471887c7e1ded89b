// Why a JSON value does not fit a type, and where in the value.
import { CUT, vertical } from "../document";
import type { Document } from "../document";
import { JSON_TEXTS } from "../recorded";
import type { Json } from "./json";

/** Returned and not thrown, since trying the forms of a type in turn meets many on valid input. */
export class Mismatch {
  constructor(
    private readonly reason: Reason,
    /** Like `/lines[2]/price`. */
    private readonly path = "",
  ) {}

  /** The same fault, seen from the object or array that holds the value. */
  within(step: string | number): Mismatch {
    return new Mismatch(this.reason, (typeof step === "number" ? `[${step}]` : `/${step}`) + this.path);
  }

  document(): Document {
    const { reason, path } = this;
    if ("problem" in reason) return path === "" ? reason.problem : vertical(2, `At ${path}:`, CUT, reason.problem);
    const clause = "clause" in reason ? reason.clause : JSON_TEXTS.noCase;
    const sentence = path === "" ? clause[0]!.toUpperCase() + clause.slice(1) : `At ${path}, ${clause}`;
    return "forms" in reason
      ? vertical(
          2,
          sentence,
          reason.forms.map((form) => [CUT, form.document()]),
        )
      : sentence;
  }
}

/** A clause continues the sentence that names the path, and a problem stands on a line of its own. */
type Reason = { readonly clause: string } | { readonly problem: string } | { readonly forms: readonly Mismatch[] };

export function unexpected(json: Json, wanted: string): Mismatch {
  return new Mismatch({ clause: JSON_TEXTS.unexpected(kindOf(json), wanted) });
}

export function unexpectedName(name: string, names: readonly string[]): Mismatch {
  const wanted = names.map(escapedBytes);
  const last = wanted.pop();
  const list = wanted.length > 0 ? `${wanted.join(" , ")} or ${last}` : `${last}`;
  return new Mismatch({ clause: JSON_TEXTS.unexpected(`string value ${escapedBytes(name)}`, list) });
}

function kindOf(json: Json): string {
  if (json === null) return "null";
  if (typeof json !== "object") return json === "" ? "empty string" : typeof json;
  if (json.kind === "number") return "number";
  return (json.kind === "array" ? json.items : json.entries).length === 0 ? `empty ${json.kind}` : json.kind;
}

const ESCAPES: Readonly<Record<string, string>> = {
  '"': '\\"',
  "\\": "\\\\",
  "\n": "\\n",
  "\t": "\\t",
  "\r": "\\r",
  "\b": "\\b",
};

/** In quotes, with each byte outside ASCII in decimal: `"\195\169"`. */
function escapedBytes(content: string): string {
  const bytes = Array.from(new TextEncoder().encode(content), (byte) => {
    const character = String.fromCharCode(byte);
    return ESCAPES[character] ?? (byte >= 32 && byte < 127 ? character : `\\${String(byte).padStart(3, "0")}`);
  });
  return `"${bytes.join("")}"`;
}
