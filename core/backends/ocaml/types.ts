// Catala's types in OCaml: how they are written, defined and described to the run time.
import type { Case, Enumeration, Field, Module, Scope, Structure } from "../../resolve/declarations";
import { componentsOf, type Type, type TypeVariable } from "../../resolve/types";
import { type NamedType, namedTypesIn, passedType, scopesOf, typesInOrder } from "../interface";
import type { HelperName } from "../lower/operation";
import { Names } from "../names";
import { capitalized, identifier, outputName } from "../spelling";
import { OCAML_NAMING, RUNTIME_MODULES } from "./naming";
import { array, hanging, type Lines, nested, string, wrap } from "./text";

/** An OCaml record in a submodule of its own: a structure, or the inputs of a scope. */
export interface Record {
  /** The submodule, as seen from the module being printed. */
  readonly path: string;
  /** For printing values. */
  readonly label: string;
  readonly members: readonly { readonly name: string; readonly label: string; readonly type: Type }[];
}

/** A variant has room for this many cases with content. A larger enumeration becomes a polymorphic variant. */
const MOST_TAGS = 246;

export class OcamlTypes extends Names {
  private readonly stages: ReadonlySet<NamedType>;
  private readonly submodules: ReadonlySet<string>;
  private readonly variables: TypeVariable[] = [];

  constructor(
    private readonly own: Module,
    helpers: readonly HelperName[],
    stages: readonly Structure[],
  ) {
    super(OCAML_NAMING, own, helpers);
    this.stages = new Set(stages);
    const inputTypes = scopesOf(own).map((scope) => this.inputType(scope));
    this.submodules = new Set([...typesInOrder(own).map((type) => this.type(type)), ...inputTypes]);
  }

  /** No name from the source has an apostrophe. */
  override type(type: NamedType): string {
    return this.stages.has(type) ? `${capitalized(type.name)}'` : super.type(type);
  }

  override field(field: Field): string {
    return this.stages.has(field.structure) ? identifier(field.name) : super.field(field);
  }

  override case(option: Case): string {
    return (isOversized(option.enumeration) ? "`" : "") + super.case(option);
  }

  /** A used module whose name would be hidden goes by another. */
  alias(module: Module): string {
    const name = outputName(module);
    return this.submodules.has(name) || RUNTIME_MODULES.has(name) ? `${name}'` : name;
  }

  qualified(module: Module, name: string): string {
    return module === this.own ? name : `${this.alias(module)}.${name}`;
  }

  path(type: NamedType): string {
    return this.qualified(type.module, this.type(type));
  }

  /** A case of an enumeration or an optional. */
  constructorOf(type: Type, index: number): string {
    if (type.kind !== "enumeration") return index === 0 ? "Absent" : "Present";
    const name = this.case(type.enumeration.cases[index]!);
    return name.startsWith("`") ? name : `${this.path(type.enumeration)}.${name}`;
  }

  /** Tuples and functions come in parentheses, so the text fits anywhere. */
  spell(type: Type): string {
    switch (type.kind) {
      case "boolean":
        return "bool";
      case "list":
        return `${this.spell(type.element)} array`;
      case "optional":
        return `${this.spell(type.content)} optional`;
      case "tuple":
        return `(${type.members.map((member) => this.spell(member)).join(" * ")})`;
      case "function":
        return `(${this.arrow(type.parameters, type.result)})`;
      case "structure":
      case "enumeration":
      case "external":
        return `${this.path(namedTypesIn(type)[0]!)}.t`;
      case "variable":
        if (!this.variables.includes(type)) this.variables.push(type);
        return `'t${this.variables.indexOf(type) + 1}`;
      case "invalid":
        return "_";
      default:
        return type.kind;
    }
  }

  arrow(parameters: readonly Type[], result: Type): string {
    return [...parameters, result].map((type) => this.spell(type)).join(" -> ");
  }

  /** An expression of type `_ Value.ty`, in parentheses if it needs them. */
  descriptor(type: Type): string {
    switch (type.kind) {
      case "list":
        return `(Value.array ${this.descriptor(type.element)})`;
      case "optional":
        return `(Value.optional ${this.descriptor(type.content)})`;
      case "tuple": {
        const names = type.members.map((_, index) => `x${index + 1}`);
        const members = type.members.map((member, index) => `${this.descriptor(member)} ${names[index]}`);
        return `(fun (${names.join(", ")}) -> Value.Tuple [| ${members.join("; ")} |])`;
      }
      case "structure":
      case "enumeration":
      case "external":
        return `${this.path(namedTypesIn(type)[0]!)}.rtype`;
      case "function":
      case "variable":
      case "invalid":
        return "Value.func";
      default:
        return `Value.${type.kind}`;
    }
  }

  recordOf(structure: Structure): Record {
    const members = structure.fields.map((field) => ({ name: this.field(field), label: field.name, type: field.type }));
    return { path: this.path(structure), label: structure.name, members };
  }

  inputsOf(scope: Scope): Record {
    const members = scope.inputs.map((input) => ({
      name: this.input(input),
      label: `${input.member.name}_in`,
      type: passedType(input),
    }));
    return { path: this.qualified(scope.module, this.inputType(scope)), label: `${scope.name}_in`, members };
  }

  /** The submodule of a type, for the `.ml` or the `.mli`. */
  define(type: NamedType, isSignature: boolean): Lines {
    const name = this.type(type);
    if (type.kind === "external")
      return isSignature ? [`module ${name} : CatalaType`] : externalModule(name, type.name);
    if (type.kind === "structure") return this.defineRecord(this.recordOf(type), isSignature);
    const cases = type.cases.map(
      (option) => `| ${this.case(option)}${option.content.kind === "unit" ? "" : ` of ${this.spell(option.content)}`}`,
    );
    const arms = type.cases.map((option) => {
      const hasContent = option.content.kind !== "unit";
      const content = hasContent ? `Stdlib.Option.Some (${this.descriptor(option.content)} x)` : "Stdlib.Option.None";
      return `| ${this.case(option)}${hasContent ? " x" : ""} -> Value.Enum (${option.index}, ${string(option.name)}, ${content})`;
    });
    const definition = ["type t =", ...nested(isOversized(type) ? ["[", ...cases, "]"] : cases)];
    return submodule(
      name,
      definition,
      isSignature ? undefined : ["let rtype : t Value.ty = function", ...nested(arms)],
    );
  }

  defineRecord(record: Record, isSignature: boolean): Lines {
    const fields = record.members.map(({ name, label, type }) => [
      `(${string(label)}, ${this.descriptor(type)} x.${name})`,
    ]);
    const body = hanging(`Value.Struct (${string(record.label)},`, wrap("", array(fields).lines, ")"));
    return submodule(
      record.path,
      this.recordType(record),
      isSignature ? undefined : hanging("let rtype (x : t) =", body),
    );
  }

  /** A stage is never printed or compared. */
  defineStage(stage: Structure): Lines {
    return [`module ${this.type(stage)} = struct`, ...nested(this.recordType(this.recordOf(stage))), "end"];
  }

  private recordType({ members }: Record): Lines {
    if (members.length === 0) return ["type t = unit"];
    const fields = members.map(({ name, type }) => {
      const variables = variablesIn(type).map((variable) => this.spell(variable));
      return `${name} : ${variables.length > 0 ? `${variables.join(" ")}. ` : ""}${this.spell(type)};`;
    });
    return ["type t = {", ...nested(fields), "}"];
  }
}

export function variablesIn(type: Type): TypeVariable[] {
  return type.kind === "variable" ? [type] : [...new Set(componentsOf(type).flatMap(variablesIn))];
}

function isOversized({ cases }: Enumeration): boolean {
  return cases.length > MOST_TAGS && cases.filter((option) => option.content.kind !== "unit").length > MOST_TAGS;
}

/** A signature, unless `rtype` is defined. */
function submodule(name: string, definition: Lines, rtype: Lines | undefined): Lines {
  const opening = `module ${name} ${rtype ? "= struct" : ": sig"}`;
  return [opening, ...nested([...definition, "", ...(rtype ?? ["val rtype : t Value.ty"])]), "end"];
}

/** Only an implementation knows an external type, so here each of its operations fails. */
function externalModule(name: string, label: string): Lines {
  const operations = [
    "equal position a b",
    "compare position a b",
    "print value",
    "to_json value",
    "from_json position json",
  ];
  const definitions = operations.map((head) => {
    const note = string(`${head.split(" ")[0]} is not implemented for ${label}`);
    return `let ${head} = o_fail Impossible [${head.includes("position") ? " position " : ""}] (Some ${note})`;
  });
  return [
    `module ${name} = Catala_runtime.ExternalType (struct`,
    ...nested(["type t = unit", "", `let name = ${string(label)}`, ...definitions]),
    "end)",
  ];
}
