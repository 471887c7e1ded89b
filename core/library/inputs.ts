// A caller's inputs as the JSON that `--input` reads, with no digit lost on the way.
import { GreffeError } from "./error";

/** No Catala type is recursive, so only a value that holds itself comes near it. */
const MAX_DEPTH = 200;

export function jsonOfInputs(inputs: unknown): string {
  return jsonOf(inputs, "inputs", 0);
}

function jsonOf(value: unknown, path: string, depth: number): string {
  if (depth > MAX_DEPTH) throw new GreffeError("invalid-argument", "The inputs hold themselves.");
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "boolean" || typeof value === "bigint" || Number.isSafeInteger(value)) return String(value);
  if (Array.isArray(value))
    return `[${Array.from(value, (item, index) => jsonOf(item, `${path}[${index}]`, depth + 1)).join(",")}]`;

  const kind = Object.prototype.toString.call(value).slice("[object ".length, -1);
  if (kind === "Object") {
    const entries = Object.entries(value as object).filter(([, member]) => member !== undefined);
    return `{${entries.map(([key, member]) => `${JSON.stringify(key)}:${jsonOf(member, `${path}.${key}`, depth + 1)}`).join(",")}}`;
  }
  const fault =
    kind === "Number"
      ? `is the number ${value}, which may not be exact. Give a string, such as "19.99" or "1/3", or a bigint`
      : kind === "Date"
        ? 'is a Date, whose day depends on the time zone. Give a string, such as "2030-11-01"'
        : `is not a value that Catala knows (${kind}). Leave out what is absent`;
  throw new GreffeError("invalid-argument", `${path} ${fault}.`);
}
