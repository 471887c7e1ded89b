// The dumps `scopelang` and `dcalc`. The first shows each variable's tree of exceptions; the second, its default term.
import type { DefaultTerm, Definition, Group, Program, ScopeBody } from "../../calculus/program";
import { type Module, type Parameter, type Scope, variableName } from "../../resolve/declarations";
import { childrenOf } from "../../typing/children";
import type { Binder, Expression, PerElement } from "../../typing/expression";
import { literalValue } from "../../values/operations";
import { citation } from "../lower/comments";
import type { Constant } from "../lower/operation";
import { fileText, paragraphs } from "../text";
import {
  application,
  caseText,
  constantText,
  declarations,
  infix,
  type Lines,
  nested,
  qualified,
  typeText,
  under,
} from "./notation";

/** `scopes` selects what to print; without it, the whole program. */
export function dumpCalculus(program: Program, stage: "scopelang" | "dcalc", scopes?: readonly Scope[]): string {
  const { module } = program;
  const toplevels = [...program.toplevels].map(([{ name, parameters, type }, body]) =>
    under(`let ${name}${parameterText(parameters)}: ${typeText(type)} =`, expression(body, module)),
  );
  const bodies = [...program.scopes.values()].filter(({ scope }) => scopes?.includes(scope) ?? true);
  const shared = scopes ? [] : [...declarations(module), ...toplevels];
  return fileText(
    paragraphs([...shared, ...bodies.map((body) => scopeLines(body, stage === "dcalc" ? defaultTerm : tree))]),
  );
}

function scopeLines({ scope, steps, assertions }: ScopeBody, print: (term: DefaultTerm, home: Module) => Lines): Lines {
  const home = scope.module;
  const inputs = scope.inputs.map((input) => [
    `${input.input} ${variableName(input, "#")}: ${typeText(input.member.type)}`,
  ]);
  const definition = (term: DefaultTerm): Lines =>
    under(`${variableName(term.target, "#")}${parameterText(term.target.member.parameters)} =`, print(term, home));
  const body = steps.flatMap((step) => {
    if (step.kind === "define") return definition(step.term);
    const given = step.inputs.flatMap((term) => (term ? [definition(term)] : []));
    return under(`${step.variable.member.name} =`, application(qualified(step.callee, home), given));
  });
  const checks = assertions.flatMap(({ condition }) => under("assert", expression(condition, home)));
  const outputs = scope.outputs.map((output) => [variableName(output, "#")]);
  return [
    ...application(`scope ${scope.name}`, inputs),
    ...nested([...body, ...checks, ...application("output ", outputs)]),
  ];
}

function tree({ roots, whenEmpty }: DefaultTerm, home: Module): Lines {
  const group = ({ label, definitions, exceptions }: Group, role: string): Lines => [
    `${role} ${label}`,
    ...nested(definitions.flatMap((definition) => [`# ${citation(definition.span)}`, ...rule(definition, home)])),
    ...nested(exceptions.flatMap((exception) => group(exception, "exception"))),
  ];
  return [...roots.flatMap((root) => group(root, "label")), `otherwise ${whenEmpty.kind}`];
}

function defaultTerm({ roots, whenEmpty }: DefaultTerm, home: Module): Lines {
  const group = ({ exceptions, chains }: Group): Lines => {
    const own = chains.map((chain) => chain.flatMap((definition) => rule(definition, home)));
    if (exceptions.length === 0) return application("", own, "⟨⟩");
    return ["⟨", ...nested(exceptions.flatMap(group)), "|", ...nested(own.flat()), "⟩"];
  };
  return application(`${whenEmpty.kind}_on_empty`, roots.map(group));
}

function rule({ condition, consequence }: Definition, home: Module): Lines {
  const [when, then] = [condition ? expression(condition, home) : ["true"], expression(consequence, home)];
  return when.length === 1 ? under(`${when[0]} ⊢`, then) : [...when, ...under("⊢", then)];
}

function parameterText(parameters: readonly Parameter[]): string {
  return parameters.length > 0 ? `(${parameters.map(({ name }) => name).join(", ")})` : "";
}

function expression(e: Expression, home: Module): Lines {
  const print = (part: Expression): Lines => expression(part, home);
  const parts = (): Lines[] => childrenOf(e).map(print);
  const names = (binder: Binder): string => binder.map(({ local }) => local.name).join(", ") || "_";
  const each = ({ binder, body }: PerElement): Lines => under(`${names(binder)} →`, print(body));
  switch (e.kind) {
    case "attributed":
      return print(e.operand);
    case "literal":
      return [constantText(literalValue(e.literal) as Constant, e.type)];
    case "local":
      return [e.local.name];
    case "variable":
      return [variableName(e.variable, "#")];
    case "toplevel":
      return [qualified(e.toplevel, home)];
    case "unary":
      return application(e.operator, parts());
    case "arithmetic":
    case "comparison":
    case "logical":
      return infix(print(e.left), e.operator, print(e.right));
    case "if": {
      const lines: Lines = [];
      let rest: Expression = e;
      for (; rest.kind === "if"; rest = rest.otherwise) {
        lines.push(...under(rest === e ? "if" : "else if", print(rest.condition)), ...under("then", print(rest.then)));
      }
      return [...lines, ...under("else", print(rest))];
    }
    case "let":
      return [...under(`let ${names(e.binder)} =`, print(e.value)), ...print(e.body)];
    case "assert":
      return [...under("assert", print(e.assertion.condition)), ...print(e.body)];
    case "match": {
      const arms = e.arms.flatMap(({ cases, binder, body }) =>
        under(
          `| ${cases.map((index) => caseText(e.scrutinee.type, index)).join(" | ")} ${names(binder)} →`,
          print(body),
        ),
      );
      return [...under("match", print(e.scrutinee)), ...arms];
    }
    case "list":
    case "tuple":
      return application("", parts(), e.kind === "list" ? "[]" : "()");
    case "structure":
      return application(typeText(e.type), parts(), "{}");
    case "replace":
      return application("replace", [print(e.base), ...e.fields.map((field) => (field ? print(field) : ["_"]))]);
    case "case":
      return e.content ? application(caseText(e.type, e.index), parts()) : [caseText(e.type, e.index)];
    case "field":
    case "tuple-member": {
      const operand = print(e.operand);
      return [...operand.slice(0, -1), `${operand.at(-1)}.${e.kind === "field" ? e.field.name : e.index + 1}`];
    }
    case "call":
      return application("call", parts());
    case "scope-call":
      return application(
        qualified(e.scope, home),
        e.inputs.map((input) => (input ? print(input) : ["_"])),
      );
    case "combine":
      return application("combine", [
        under(`${names(e.accumulator)} =`, print(e.initial)),
        print(e.list),
        each(e.each),
      ]);
    case "extremum":
    case "sort": {
      const fallback = e.kind === "extremum" && e.fallback ? [under("if empty", print(e.fallback))] : [];
      const head = e.kind === "sort" ? `sort_${e.order}` : e.which;
      return application(head, [print(e.list), ...(e.key ? [each(e.key)] : []), ...fallback]);
    }
    default:
      return application(e.kind, "each" in e ? [print(e.list), each(e.each)] : parts());
  }
}
