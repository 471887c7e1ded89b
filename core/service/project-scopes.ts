// The scopes of a whole project, each once, for the features that go over all of them.
import { mentionsIn, mentionsInScope } from "../calculus/dependencies";
import { definitionsOf, type ScopeBody, termsOf } from "../calculus/program";
import type { Linked } from "../compiler/unit";
import type { Scope, Toplevel } from "../resolve/declarations";
import type { Span } from "../source/source-file";
import { firstError } from "./cases/runs";
import type { Problem } from "./data";
import type { Context } from "./method";
import type { Workspace } from "./workspace";

/** How requests name a scope: `file` is any file whose program declares it. */
export interface ScopeAddress {
  readonly file: string;
  readonly scope: string;
}

export interface ProjectScope {
  readonly address: ScopeAddress;
  readonly body: ScopeBody;
  readonly linked: Linked;
}

/** A program that does not compile, with its first error. */
export interface BrokenFile {
  readonly file: string;
  readonly problem: Problem;
}

export interface ProjectScopes {
  readonly scopes: readonly ProjectScope[];
  readonly broken: readonly BrokenFile[];
  /** Two programs that include the same text have the same scope, unless one adds to it or to what it uses. */
  standingFor(scope: Scope): ProjectScope | undefined;
}

/** Those of the programs that hold one of `files`. */
export function projectScopes({ workspace, checkpoint }: Context<never>, files: readonly string[]): ProjectScopes {
  const { compiler } = workspace;
  const identities = new Identities(workspace);
  const scopes = new Map<number, ProjectScope>();
  const broken: BrokenFile[] = [];
  for (const main of new Set(files.flatMap((file) => workspace.mainFilesOf(file)))) {
    checkpoint();
    const linked = compiler.link(compiler.load(workspace.requestFor(main)));
    const problem = firstError(workspace, linked);
    if (problem) broken.push({ file: main, problem });
    for (const scope of problem ? [] : linked.unit.module.types.values()) {
      const body = scope.kind === "scope" && linked.program.scopes.get(scope);
      if (body && !scopes.has(identities.of(scope)))
        scopes.set(identities.of(scope), { address: addressOf(workspace, scope), body, linked });
    }
  }
  return { scopes: [...scopes.values()], broken, standingFor: (scope) => scopes.get(identities.of(scope)) };
}

/** By the file that declares it, unless that file would lead to another program. */
export function addressOf(workspace: Workspace, { name, span, module }: Scope): ScopeAddress {
  const main = module.file.name;
  const isOwn = span.file.name !== main && workspace.sourceFiles().includes(span.file.name);
  return { file: isOwn && workspace.mainFilesOf(span.file.name)[0] === main ? span.file.name : main, scope: name };
}

/** Gives one number to items that are made of the same stretches of text. Nothing that compiles uses itself. */
class Identities {
  private readonly byItem = new Map<Scope | Toplevel, number>();
  private readonly byText = new Map<string, number>();

  constructor(private readonly workspace: Workspace) {}

  of(item: Scope | Toplevel): number {
    if (!this.byItem.has(item)) {
      const text = this.describe(item);
      if (!this.byText.has(text)) this.byText.set(text, this.byText.size);
      this.byItem.set(item, this.byText.get(text)!);
    }
    return this.byItem.get(item)!;
  }

  private describe(item: Scope | Toplevel): string {
    const at = ({ file, start }: Span): string => `${file.path}:${start}`;
    if (item.module.isStandard) return at(item.span);
    const { program } = this.workspace.compiler.unitOf(item.module).check();
    const body = item.kind === "scope" ? program.scopes.get(item) : undefined;
    const definition = item.kind === "toplevel" ? program.toplevels.get(item) : undefined;
    const clauses = body ? [...body.steps.flatMap(termsOf).flatMap(definitionsOf), ...body.assertions] : [];
    const mentions = body ? mentionsInScope(body) : definition ? mentionsIn(definition) : [];
    const used = mentions.flatMap((each) => (each.kind === "variable" ? [] : [this.of(each)]));
    return JSON.stringify([[item, ...clauses].map(({ span }) => at(span)), [...new Set(used)]]);
  }
}
