// What a program can name, and how it must spell it.
import { typeName } from "../report/type-name";
import type { Case, Enumeration, ExternalType, Module, Scope, Structure } from "../resolve/declarations";
import type { Language } from "../source/language";
import { builtinName } from "../syntax/keywords";

export type NamedType = Structure | Enumeration | ExternalType | Scope;

export function importedModules(module: Module): Module[] {
  return [...new Set([...module.imports.values()].map((imported) => imported.load()))];
}

/** A bare type name: the program's own, or the type that an imported module names after itself. */
export function typeNamed(module: Module, name: string): NamedType | undefined {
  const imported = module.imports.get(name);
  return module.types.get(name) ?? (imported?.alias ? undefined : imported?.load().types.get(name));
}

export function enumerationsOf(module: Module): Enumeration[] {
  return [...module.types.values()].filter((type) => type.kind === "enumeration");
}

export function scopesOf(module: Module): Scope[] {
  return [...module.types.values()].filter((type) => type.kind === "scope");
}

/** What a bare constructor may mean. The program's own cases hide those of its modules. */
export function casesNamed(module: Module, name: string): Case[] {
  const named = (each: Module): Case[] =>
    enumerationsOf(each).flatMap(({ cases }) => cases.filter((candidate) => candidate.name === name));
  const own = named(module);
  return own.length > 0 ? own : importedModules(module).flatMap(named);
}

/** The shortest spelling that means this case. */
export function caseSpelling(choice: Case, module: Module, language: Language): string {
  const meanings = casesNamed(module, choice.name);
  const builtins = [builtinName(language, "Present"), builtinName(language, "Absent")];
  if (meanings.length === 1 && meanings[0] === choice && !builtins.includes(choice.name)) return choice.name;
  return `${typeName({ kind: "enumeration", enumeration: choice.enumeration }, language, module)}.${choice.name}`;
}
