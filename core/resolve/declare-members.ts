// Fills in a scope: its members, one variable for each of their states, and the structure of its outputs.
import type * as Syntax from "../syntax/tree";
import { examineAttributes } from "./attributes";
import type { Field, Member, Named, Scope, Structure, Variable } from "./declarations";
import type { Unfinished } from "./declare";
import type { Names } from "./names";
import { resolveSignature } from "./signatures";
import { INVALID } from "./types";

type WrittenMember = Syntax.VariableMember | Syntax.SubscopeMember;

export function declareMembers(names: Names, item: Syntax.ScopeDeclaration, scope: Unfinished<Scope>): void {
  const { findings, block } = names;
  const members = new Map<string, { member: Unfinished<Member>; written: WrittenMember }>();
  for (const written of item.members) {
    if (written.kind === "broken") continue;
    const member = declareMember(names, written, scope);
    const earlier = members.get(member.name)?.member;
    findings.refer(member.span, member, "declaration");
    if (earlier && written.kind === "variable") {
      findings.error({ kind: "declared-twice", what: "variable", name: member.name }, [earlier.span, member.span]);
      continue;
    }
    // A subscope takes the place of an earlier member without a word.
    members.delete(member.name);
    members.set(member.name, { member, written });
  }

  const variables: Variable[] = [];
  for (const { member, written } of members.values()) {
    member.variables = variablesOf(names, written, member, variables.length);
    variables.push(...member.variables);
    // Catala 1.2.1 warns a second time about an output's attributes, and warnings are recorded.
    if (written.isOutput) examineAttributes(written.attributes, "other", block, findings);
  }
  scope.members = Array.from(members.values(), ({ member }) => member);
  scope.variables = variables;
  scope.inputs = variables.filter((variable) => variable.input);
  scope.outputs = variables.filter((variable) => variable.isOutput);
  const structure: Unfinished<Structure> = scope.structure;
  structure.fields = scope.outputs.map(({ member: { name, span, doc, attributes, type } }, index): Field => {
    return { kind: "field", name, span, doc, attributes, structure, index, type };
  });
}

function declareMember(names: Names, written: WrittenMember, scope: Scope): Member {
  const examined = examineAttributes(written.attributes, "other", names.block, names.findings);
  const common = { name: written.name.text, span: names.span(written.name), ...examined, scope, variables: [] };
  if (written.kind === "variable") {
    const signature = resolveSignature(names, written, "member");
    const parametersSpan = written.parameters && names.span(written.parameters);
    return { kind: "member", ...common, ...signature, parametersSpan, isCondition: !written.type, subscope: undefined };
  }
  const subscope = names.findScope(written.scope);
  const type = subscope ? ({ kind: "structure", structure: subscope.structure } as const) : INVALID;
  return { kind: "member", ...common, type, parameters: [], parametersSpan: undefined, isCondition: false, subscope };
}

function variablesOf(names: Names, written: WrittenMember, member: Member, firstIndex: number): Variable[] {
  const input = written.kind === "variable" ? written.input : undefined;
  const states = written.kind === "variable" ? distinctStates(names, written.states) : [];
  return (states.length > 0 ? states : [undefined]).map((state, rank, all) => {
    const variable: Variable = {
      kind: "variable",
      member,
      state,
      index: firstIndex + rank,
      input: rank === 0 ? input : undefined,
      isOutput: written.isOutput && rank === all.length - 1,
    };
    if (state) names.findings.refer(state.span, variable, "declaration");
    return variable;
  });
}

function distinctStates(names: Names, written: readonly Syntax.Name[]): Named[] {
  const states = new Map<string, Named>();
  for (const state of written) {
    const [name, span] = [state.text, names.span(state)];
    const earlier = states.get(name);
    if (earlier) names.findings.error({ kind: "declared-twice", what: "state", name }, [earlier.span, span]);
    else states.set(name, { name, span });
  }
  return [...states.values()];
}
