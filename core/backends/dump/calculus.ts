// The dumps `scopelang` and `dcalc`. The first shows each variable's tree of exceptions; the second, its default term.
import type { DefaultTerm, Definition, Group, Program, ScopeBody } from "../../calculus/program";
import { printExpression } from "../../report/print-expression";
import { type Module, type Parameter, type Scope, variableName } from "../../resolve/declarations";
import type { Expression } from "../../typing/expression";
import { citation } from "../lower/comments";
import { fileText, paragraphs } from "../text";
import { application, declarations, type Lines, nested, qualified, typeText, under } from "./notation";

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
  return printExpression(e, "en", home).split("\n");
}
