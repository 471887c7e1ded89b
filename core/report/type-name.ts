import type { Module } from "../resolve/declarations";
import type { Type } from "../resolve/types";
import type { Language } from "../source/language";
import { builtinName, keyword } from "../syntax/keywords";

/** A type as it would be written in a file. Seen `from` a module, the types of others take the prefix that it uses. */
export function typeName(type: Type, language: Language, from?: Module): string {
  const nameOf = (part: Type): string => typeName(part, language, from);
  switch (type.kind) {
    case "date":
      return keyword(language, "date");
    case "boolean":
    case "integer":
    case "decimal":
    case "money":
    case "duration":
    case "code_location":
      return builtinName(language, type.kind);
    case "list":
      return `${keyword(language, "list of")} ${nameOf(type.element)}`;
    case "optional":
      return `${keyword(language, "optional of")} ${nameOf(type.content)}`;
    case "tuple":
      return `(${type.members.map(nameOf).join(", ")})`;
    case "structure":
      return qualified(type.structure, from);
    case "enumeration":
      return qualified(type.enumeration, from);
    case "external":
      return qualified(type.external, from);
    case "function":
      return `${nameOf(type.result)} ${keyword(language, "depends on")} ${type.parameters.map(nameOf).join(", ")}`;
    case "variable": {
      const anything = keyword(language, "anything");
      return type.name ? `${anything} ${keyword(language, "of")} ${keyword(language, "type")} ${type.name}` : anything;
    }
    case "unit":
    case "invalid":
      return keyword(language, "anything");
  }
}

function qualified(
  { name, module }: { readonly name: string; readonly module: Module },
  from: Module | undefined,
): string {
  if (!from || module === from) return name;
  const [prefix, imported] = [...from.imports].findLast(([, each]) => each.name === module.name) ?? [module.name];
  return prefix === undefined || (prefix === name && !imported?.alias) ? name : `${prefix}.${name}`;
}
