// What the diagrams draw: exception trees, and what depends on what.
import * as z from "zod";
import { definitionsOf, type Program, termsOf } from "../../calculus/program";
import { isError } from "../../compiler/check";
import { referenceAt } from "../../editor/entities";
import { type Entity, variableName } from "../../resolve/declarations";
import type { Language } from "../../source/language";
import type { Span } from "../../source/source-file";
import { scopeNamed } from "../cases/runs";
import { scopeInFile } from "../cases/schemas";
import type { Problem } from "../data";
import { scopeGraph, variableGraph, type VariableNode } from "../diagrams/dependencies";
import { type ExceptionTree, exceptionTrees } from "../diagrams/exceptions";
import { method, noParams, offset, projectFile } from "../method";
import { problemOf } from "../problems";
import { addressOf, type ScopeAddress } from "../project-scopes";
import type { Workspace } from "../workspace";
import { targetName } from "../written-rules";

export interface ScopeDiagrams {
  readonly language: Language;
  readonly variables: readonly VariableNode[];
  readonly trees: readonly ExceptionTree[];
  /** The first error of its program, which may have kept rules out of the diagrams. */
  readonly problem: Problem | undefined;
}

export interface VariableAddress extends ScopeAddress {
  readonly variable?: string | undefined;
}

export const diagramMethods = {
  /** It checks every file: too long for the editor's lane, and a long job must not hold it up. */
  "diagrams.project": method({ lane: "case", params: noParams, answer: (_, context) => scopeGraph(context) }),
  "diagrams.scope": method({
    lane: "query",
    params: scopeInFile,
    answer({ file, scope: name }, { workspace }): ScopeDiagrams {
      const unit = workspace.unitOf(file);
      const scope = scopeNamed(unit, name, file);
      const { program, diagnostics } = unit.check();
      const body = program.scopes.get(scope) ?? { scope, steps: [], assertions: [] };
      const error = diagnostics.find(isError);
      return {
        language: scope.module.language,
        variables: variableGraph(workspace, body),
        trees: exceptionTrees(workspace, body),
        problem: error && problemOf(workspace, error, file),
      };
    },
  }),
  /** The variable or scope that a place names, or else the variable whose definition it is in. */
  "diagrams.at": method({
    lane: "query",
    params: z.object({ file: projectFile, offset }),
    answer: ({ file, offset }, { workspace }) => subjectAt(workspace, file, offset) ?? null,
  }),
};

function subjectAt(workspace: Workspace, file: string, at: number): VariableAddress | undefined {
  const unit = workspace.unitOf(file);
  const path = workspace.pathOf(file);
  const holds = (span: Span): boolean => span.file.path === path && span.start <= at && at <= span.end;
  const { program } = unit.check();
  const entity = referenceAt(unit, path, at)?.entity;
  return (
    definedAt(workspace, program, (definition) => holds(definition.head)) ??
    (entity && named(workspace, entity)) ??
    definedAt(workspace, program, (definition) => holds(definition.span))
  );
}

function definedAt(
  workspace: Workspace,
  { scopes }: Program,
  isThere: (definition: { readonly head: Span; readonly span: Span }) => boolean,
): VariableAddress | undefined {
  for (const { scope, steps } of scopes.values()) {
    for (const step of steps) {
      const term = termsOf(step).find((each) => definitionsOf(each).some(isThere));
      if (term) return { ...addressOf(workspace, scope), variable: targetName(step, term) };
    }
  }
  return undefined;
}

function named(workspace: Workspace, entity: Entity): VariableAddress | undefined {
  if (entity.kind === "scope") return addressOf(workspace, entity);
  const variable = entity.kind === "member" ? entity.variables.at(-1) : entity.kind === "variable" ? entity : undefined;
  return variable && { ...addressOf(workspace, variable.member.scope), variable: variableName(variable, "@") };
}
