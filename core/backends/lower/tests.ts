// What a test program runs for each test scope.
import type { Scope, Structure } from "../../resolve/declarations";
import { BOOLEAN, componentsOf, type Type } from "../../resolve/types";
import type { CaseValue, ExternalValue, Value } from "../../values/value";
import { contentsOf, namedTypesIn } from "../interface";
import { block, contentOf, define, elementOf, read } from "./build";
import { notGiven } from "./calls";
import type { Context } from "./context";
import type { Routine } from "./lowered";
import type { Constant, Place } from "./operation";
import type { Step, Term } from "./term";

/** For `--autotest`: a scope's outputs according to the interpreter. */
export type Expectation = (scope: Scope) => readonly Value[] | NoOutputs;

/** `unknown` when the interpreter lacks the JavaScript of an external module, which says nothing about the scope. */
export type NoOutputs = "fails" | "unknown";

const NEEDS_INPUTS = "A test scope cannot have input variables: give them from another scope";
const FAILED_IN_INTERPRETER = "This test fails in the interpreter";

export function lowerTest(scope: Scope, expectation: Expectation | undefined, context: Context): Routine<Term> {
  const result: Type = { kind: "structure", structure: scope.structure };
  const at = context.place(scope.span);
  const routine = (body: Term): Routine<Term> => ({ parameters: [], result, body });
  if (scope.inputs.some((input) => input.input === "input")) {
    return routine({ kind: "fail", error: "no-value", at, note: NEEDS_INPUTS, type: result });
  }
  const steps: Step[] = [];
  for (const toplevel of context.program.toplevels.keys()) {
    const { type } = toplevel;
    if (type.kind !== "function") define("constant", { kind: "toplevel", toplevel, type }, steps);
  }
  const call: Term = { kind: "call-scope", scope, operands: scope.inputs.map(notGiven), type: result };
  const expected = expectation?.(scope) ?? "unknown";
  if (expected === "unknown") return routine(block(steps, call));

  const actual = read(define("result", call, steps));
  if (expected === "fails") {
    return routine(
      block(steps, { kind: "fail", error: "assertion-failed", at, note: FAILED_IN_INTERPRETER, type: result }),
    );
  }
  return routine(block([...steps, ...fieldChecks(actual, scope.structure, expected, [], context)], actual));
}

function fieldChecks(
  actual: Term,
  of: Structure,
  expected: readonly Value[],
  path: string[],
  context: Context,
): Step[] {
  return of.fields.flatMap((field): Step[] => {
    const { type } = field;
    const part: Term = { kind: "field", field, operands: [actual], type };
    const value = expected[field.index]!;
    if (type.kind === "structure")
      return fieldChecks(part, type.structure, value as Value[], [...path, field.name], context);
    if (!isComparable(type)) return [];
    const at = context.place(field.span);
    const operands = [part, termOf(value, type, at)] as const;
    const note = `Automatic test for ${[...path, field.name].join(".")}: inconsistency between interpreter and runtime detected`;
    const condition: Term = { kind: "comparison", operator: "=", at, operands, type: BOOLEAN };
    return [{ kind: "check", condition, failure: { error: "assertion-failed", at, note } }];
  });
}

function isComparable(type: Type): boolean {
  if (type.kind === "function" || type.kind === "code_location") return false;
  const components = componentsOf(type);
  return (components.length > 0 ? components : namedTypesIn(type).flatMap(contentsOf)).every(isComparable);
}

function termOf(value: Value, type: Type, at: Place): Term {
  const members = (typeAt: (index: number) => Type): Term[] =>
    (value as readonly Value[]).map((member, index) => termOf(member, typeAt(index), at));
  switch (type.kind) {
    case "list":
      return { kind: "list", operands: members(() => elementOf(type)), type };
    case "tuple":
      return { kind: "tuple", operands: members((index) => type.members[index]!), type };
    case "structure":
      return { kind: "structure", operands: members((index) => type.structure.fields[index]!.type), type };
    case "optional":
    case "enumeration": {
      const { index, content } = value as CaseValue;
      return {
        kind: "case",
        index,
        operands: content === undefined ? [] : [termOf(content, contentOf(type, index), at)],
        type,
      };
    }
    case "external": {
      const { behaviour, payload } = value as ExternalValue;
      return { kind: "external-literal", external: type.external, json: behaviour.toJson(payload), at, type };
    }
    default:
      return { kind: "constant", value: value as Constant, type };
  }
}
