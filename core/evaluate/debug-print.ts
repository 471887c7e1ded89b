import { findAttribute } from "../resolve/attributes";
import type { Type } from "../resolve/types";
import type { Span } from "../source/source-file";
import type { Value } from "../values/value";
import type { Observer } from "./observer";

/** Tells each value of an expression marked `#[debug.print]`. */
export function debugPrinter(
  print: (label: string | undefined, value: Value, type: Type, span: Span) => void,
): Observer {
  return {
    evaluated(e, value) {
      const attribute = e.kind === "attributed" ? findAttribute(e, "debug.print") : undefined;
      if (attribute) print(attribute.text, value, e.type, e.span);
    },
  };
}
