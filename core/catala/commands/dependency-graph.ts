// `catala dependency-graph`. In each graph, an edge goes from what is used to what uses it.
import { mentionsIn, mentionsInScope, mentionsInStep } from "../../calculus/dependencies";
import type { Program, ScopeBody } from "../../calculus/program";
import { type Module, type Variable, variableName } from "../../resolve/declarations";
import { componentsOf, type Type } from "../../resolve/types";
import type { Assertion } from "../../typing/expression";
import { EXIT } from "../failure";
import type { Command } from "../line/program";
import { MODULE_OPTIONS } from "../options";
import { scopesOf, type Session } from "../session";

export const dependencyGraph: Command<Session> = {
  operands: "FILE",
  description:
    "Prints one line of JSON with a graph of the variables of each scope, one of the scopes and top-level definitions, and one of the types. An edge goes from what is used to what uses it.",
  options: MODULE_OPTIONS,

  run(session) {
    const { program } = session.check().check();
    const bodies = scopesOf(program.module).flatMap((scope) => program.scopes.get(scope) ?? []);
    let lastNumber = 0;
    const graphs = {
      intra_scopes: Object.fromEntries(
        bodies.map((body) => [body.scope.name, variablesGraph(body, () => ++lastNumber)]),
      ),
      inter_scopes: scopesGraph(program, bodies),
      types: typesGraph(program.module),
    };
    session.printer.print(`${JSON.stringify(graphs)}\n`);
    return EXIT.success;
  },
};

interface Graph {
  readonly nodes: Readonly<Record<number, string>>;
  readonly edges: readonly { readonly from: number; readonly to: number }[];
}

interface Node {
  readonly item: unknown;
  readonly name: string;
  /** What is not a node of the same graph is left out. */
  readonly uses: readonly unknown[];
}

function graphOf(nodes: readonly Node[], nextNumber: (index: number) => number = (index) => index + 1): Graph {
  const numbers = new Map(nodes.map(({ item }, index) => [item, nextNumber(index)]));
  return {
    nodes: Object.fromEntries(nodes.map(({ item, name }) => [numbers.get(item), name])),
    edges: nodes.flatMap(({ item, uses }) =>
      uses.filter((used) => numbers.has(used)).map((used) => ({ from: numbers.get(used)!, to: numbers.get(item)! })),
    ),
  };
}

function variablesGraph({ scope, steps, assertions }: ScopeBody, nextNumber: () => number): Graph {
  const stepOf = new Map(steps.map((step) => [step.variable, step]));
  const variableNode = (variable: Variable): Node => {
    const step = stepOf.get(variable);
    return { item: variable, name: variableName(variable, "@"), uses: step ? mentionsInStep(step) : [] };
  };
  const assertionNode = (assertion: Assertion): Node => ({
    item: assertion,
    name: "assert",
    uses: mentionsIn(assertion.condition),
  });
  return graphOf([...scope.variables.map(variableNode), ...assertions.map(assertionNode)], nextNumber);
}

function scopesGraph({ toplevels }: Program, bodies: readonly ScopeBody[]): Graph {
  const scopes = bodies.map((body): Node => ({ item: body.scope, name: body.scope.name, uses: mentionsInScope(body) }));
  return graphOf([
    ...scopes,
    ...[...toplevels].map(([item, body]) => ({ item, name: item.name, uses: mentionsIn(body) })),
  ]);
}

function typesGraph(main: Module): Graph {
  const modules = new Set([main]);
  for (const module of modules) for (const used of module.imports.values()) modules.add(used.load());
  const nodes = [...modules].flatMap((module) =>
    [...module.types.values()]
      .filter((item) => module === main || item.isPublic)
      .map((item): Node => {
        const type = item.kind === "scope" ? item.structure : item;
        const parts =
          type.kind === "structure"
            ? type.fields.map((field) => field.type)
            : type.kind === "enumeration"
              ? type.cases.map(({ content }) => content)
              : [];
        return {
          item: type,
          name: module === main ? item.name : `${module.name}.${item.name}`,
          uses: parts.flatMap(namedIn),
        };
      }),
  );
  return graphOf([...nodes, { item: "optional", name: "Optional", uses: [] }]);
}

function namedIn(type: Type): unknown[] {
  if (type.kind === "structure") return [type.structure];
  if (type.kind === "enumeration") return [type.enumeration];
  return type.kind === "external" ? [type.external] : componentsOf(type).flatMap(namedIn);
}
