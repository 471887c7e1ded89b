// Compiles an expression to a closure.
import { positionOf } from "../source/position";
import type { Expression, ExpressionOf } from "../typing/expression";
import { literalValue } from "../values/operations";
import type { CaseValue, Value } from "../values/value";
import { compileAssertion } from "./assertions";
import { compileCall, compileScopeCall } from "./calls";
import { compileListOperation } from "./lists";
import { type Code, halt, placed, type Site } from "./machine";
import { compileOperation } from "./operators";

export function compile(site: Site, e: Expression): Code {
  const code = compileForm(site, e);
  const { observer } = site.machine;
  if (!observer?.entering && !observer?.evaluated) return code;
  return (frame) => {
    observer.entering?.(e);
    const value = code(frame);
    observer.evaluated?.(e, value);
    return value;
  };
}

export function compileAll(site: Site, expressions: readonly Expression[]): Code<Value[]> {
  const codes = expressions.map((e) => compile(site, e));
  return (frame) => {
    const values = new Array<Value>(codes.length);
    for (let index = 0; index < codes.length; index++) values[index] = codes[index]!(frame);
    return values;
  };
}

function compileForm(site: Site, e: Expression): Code {
  const { span } = e;
  switch (e.kind) {
    case "invalid":
      throw new Error("A program with errors cannot be run.");
    case "attributed":
      return compile(site, e.operand);
    case "literal":
      return constant(literalValue(e.literal));
    case "position":
      return constant({ kind: "code_location", position: positionOf(span) });
    case "external-literal":
      return at(e, () => site.machine.externalLiteral(e));
    case "impossible":
      return () => {
        throw halt({ kind: "impossible", note: e.note }, span);
      };
    case "local": {
      const slot = site.slotOf(e.local);
      return (frame) => frame.locals[slot]!;
    }
    case "variable": {
      const { index } = e.variable;
      return (frame) => {
        const value = frame.variables[index];
        if (value === undefined) throw halt({ kind: "no-value" }, span);
        return value;
      };
    }
    case "toplevel": {
      const read = site.machine.toplevel(e.toplevel);
      return e.toplevel.module.isExternal ? at(e, read) : read;
    }
    case "unary":
    case "arithmetic":
    case "comparison":
    case "logical":
    case "concatenation":
      return compileOperation(site, e);
    case "if": {
      const [condition, then, otherwise] = [
        compile(site, e.condition),
        compile(site, e.then),
        compile(site, e.otherwise),
      ];
      return (frame) => (condition(frame) ? then(frame) : otherwise(frame));
    }
    case "let": {
      const [value, store, body] = [compile(site, e.value), site.store(e.binder), compile(site, e.body)];
      return (frame) => {
        store(frame, value(frame));
        return body(frame);
      };
    }
    case "assert": {
      const [check, body] = [compileAssertion(site, e.assertion), compile(site, e.body)];
      return (frame) => {
        check(frame);
        return body(frame);
      };
    }
    case "match":
      return compileMatch(site, e);
    case "list":
    case "tuple":
    case "structure":
      return compileAll(site, e.members);
    case "case": {
      const { index } = e;
      if (!e.content) return constant({ kind: "case", index, content: undefined });
      const content = compile(site, e.content);
      return (frame) => ({ kind: "case", index, content: content(frame) });
    }
    case "field":
    case "tuple-member": {
      const operand = compile(site, e.operand);
      const index = e.kind === "field" ? e.field.index : e.index;
      return (frame) => (operand(frame) as readonly Value[])[index]!;
    }
    case "replace": {
      const base = compile(site, e.base);
      const fields = e.fields.map((field) => field && compile(site, field));
      return (frame) => (base(frame) as readonly Value[]).map((kept, index) => fields[index]?.(frame) ?? kept);
    }
    case "call":
      return compileCall(site, e);
    case "scope-call":
      return compileScopeCall(
        site,
        e.scope,
        span,
        e.inputs.map((input) => input && compile(site, input)),
      );
    case "zip":
    case "map":
    case "filter":
    case "find":
    case "exists":
    case "for-all":
    case "combine":
    case "extremum":
    case "sort":
      return compileListOperation(site, e);
  }
}

function constant(value: Value): Code {
  return () => value;
}

/** For what an external module provides, which cannot know where it is used. */
function at({ span }: Expression, read: () => Value): Code {
  return () => {
    try {
      return read();
    } catch (thrown) {
      throw placed(thrown, span);
    }
  };
}

/** What a name bound to a case without content holds: the empty tuple. */
const NO_CONTENT: Value = [];

function compileMatch(site: Site, e: ExpressionOf<"match">): Code {
  const scrutinee = compile(site, e.scrutinee);
  const arms: { readonly store: ReturnType<Site["store"]> | undefined; readonly body: Code }[] = [];
  for (const { cases, binder, body } of e.arms) {
    const arm = { store: binder.length > 0 ? site.store(binder) : undefined, body: compile(site, body) };
    for (const index of cases) arms[index] = arm;
  }
  return (frame) => {
    const { index, content } = scrutinee(frame) as CaseValue;
    const { store, body } = arms[index]!;
    store?.(frame, content ?? NO_CONTENT);
    return body(frame);
  };
}
