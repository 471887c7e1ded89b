// Attributes never make a program wrong: one that is unknown or misplaced gives a warning, and is dropped.
import { type ParsedBlock, spanIn } from "../syntax/block";
import type * as Syntax from "../syntax/tree";
import type { Attribute } from "./declarations";
import type { Findings } from "./findings";
import type { Warning } from "./warnings";

/** What an attribute stands before. A `parameter` is one of a top-level function. */
export type Place = "scope" | "parameter" | "assertion" | "other" | ExpressionPlace;
export type ExpressionPlace = "expression" | "failing-expression" | "external-type";

export interface Examined {
  readonly doc: string | undefined;
  readonly attributes: readonly Attribute[];
}

const NONE: Examined = { doc: undefined, attributes: [] };

export function examineAttributes(
  written: readonly Syntax.Attribute[],
  place: Place,
  block: ParsedBlock,
  findings: Pick<Findings<never>, "warn">,
): Examined {
  if (written.length === 0) return NONE;
  const kept: Attribute[] = [];
  // The order of warnings is recorded, and it is last first.
  for (const attribute of [...written].reverse()) {
    const objection = attribute.isDocComment ? undefined : objectionTo(attribute, place);
    if (objection) findings.warn(objection.warning, spanIn(block, objection.first, objection.last));
    else kept.unshift({ name: nameOf(attribute), text: textOf(attribute), span: spanIn(block, attribute) });
  }
  const docs = kept.filter(({ name }) => name === "doc").map(({ text }) => text);
  return { doc: docs.length > 0 ? docs.join("\n") : undefined, attributes: kept.filter(({ name }) => name !== "doc") };
}

export function findAttribute({ attributes }: Pick<Examined, "attributes">, name: string): Attribute | undefined {
  return attributes.find((attribute) => attribute.name === name);
}

interface Objection {
  readonly warning: Warning;
  readonly first: Syntax.Name | Syntax.Attribute | Syntax.Expression;
  readonly last?: Syntax.Name;
}

function objectionTo(attribute: Syntax.Attribute, place: Place): Objection | undefined {
  const name = nameOf(attribute);
  const { value } = attribute;
  const isExpression = place === "expression" || place === "failing-expression" || place === "external-type";
  const whole = (warning: Warning): Objection => ({ warning, first: attribute });
  switch (name) {
    case "test":
    case "implicit_position_argument":
      if (value) return whole({ kind: "attribute-takes-no-value", name });
      return place === (name === "test" ? "scope" : "parameter")
        ? undefined
        : whole({ kind: "misplaced-attribute", name });
    case "doc":
    case "error.message": {
      const isAllowed = name === "doc" ? !isExpression : place === "assertion" || place === "failing-expression";
      if (!isAllowed) return whole({ kind: "misplaced-attribute", name });
      return value?.kind === "string" ? undefined : whole({ kind: "invalid-attribute-value", name });
    }
    case "debug.print":
      if (!isExpression) return whole({ kind: "misplaced-attribute", name });
      if (!value || value.kind === "string") return undefined;
      return { warning: { kind: "invalid-attribute-value", name }, first: value };
    case "json":
      if (place === "external-type" && value?.kind === "string") return undefined;
      return whole({ kind: "invalid-attribute-value", name });
    default:
      return objectionToUnknown(attribute);
  }
}

/** An unknown attribute of several segments belongs to some other tool, unless it extends one of ours. */
function objectionToUnknown(attribute: Syntax.Attribute): Objection | undefined {
  const { path } = attribute;
  const [parent = "", ...rest] = path.map((segment) => segment.text);
  const name = rest.join(".");
  const atPath = (warning: Warning): Objection => ({ warning, first: path[0]!, last: path.at(-1)! });
  if (parent === "debug") return atPath({ kind: "unknown-debug-attribute", name });
  if (["test", "doc", "error", "implicit_position_argument", "json"].includes(parent)) {
    return atPath({ kind: "unknown-sub-attribute", parent, name });
  }
  return rest.length > 0 ? undefined : { warning: { kind: "unrecognised-attribute", name: parent }, first: attribute };
}

function nameOf({ path }: Syntax.Attribute): string {
  return path.map((segment) => segment.text).join(".");
}

function textOf({ value }: Syntax.Attribute): string | undefined {
  return value?.kind === "string" ? value.text : undefined;
}
