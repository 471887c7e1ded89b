// The scopes and variables that cram commands name, which the compiler takes for prose.
import type { Unit } from "../compiler/unit";
import type { Member, Reference, Scope } from "../resolve/declarations";
import type { SourceFile, Span } from "../source/source-file";

const SCOPE_ARGUMENT = /(?<=\s(?:test-scope |--scope[= ]|-s ?))[^\s-]\S*/giu;
const VARIABLE_ARGUMENT = /(?<=\s(?:--variable[= ]|-v ?))[^\s-]\S*/gu;

export function cramReferences(unit: Unit): Reference[] {
  return unit.files.flatMap((file) =>
    file.parts.flatMap((part) =>
      part.kind === "raw" && part.info === "catala-test-cli" ? commandReferences(unit, file, part.body.start) : [],
    ),
  );
}

function commandReferences(unit: Unit, file: SourceFile, start: number): Reference[] {
  const command = file.text.slice(start, file.text.indexOf("\n", start));
  const spanOf = (index: number, name: string): Span => ({
    file,
    start: start + index,
    end: start + index + name.length,
  });
  const references: Reference[] = [];
  let named: Scope | undefined;
  for (const { 0: name, index } of command.matchAll(SCOPE_ARGUMENT)) {
    const entity = unit.module.types.get(name);
    if (entity?.kind !== "scope") continue;
    named = entity;
    references.push({ span: spanOf(index, name), entity, role: "use" });
  }
  for (const { 0: path, index } of command.matchAll(VARIABLE_ARGUMENT)) {
    // `x`, `x.state` or `subscope.x`.
    const [first = "", second = ""] = path.split(".");
    const member = memberOf(named, first);
    if (!member) continue;
    references.push({ span: spanOf(index, first), entity: member, role: "use" });
    const entity = memberOf(member.subscope, second) ?? member.variables.find(({ state }) => state?.name === second);
    if (entity) references.push({ span: spanOf(index + first.length + 1, second), entity, role: "use" });
  }
  return references;
}

function memberOf(scope: Scope | undefined, name: string): Member | undefined {
  return scope?.members.find((member) => member.name === name);
}
