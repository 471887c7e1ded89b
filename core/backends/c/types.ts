// Catala's types in C: how they are written, defined and described to the run time.
import { type Field, type Module, type Scope, type Structure } from "../../resolve/declarations";
import type { Type } from "../../resolve/types";
import { type NamedType, namedTypesIn, passedType } from "../interface";
import type { HelperName } from "../lower/operation";
import { Names } from "../names";
import { identifier } from "../spelling";
import { C_NAMING } from "./naming";
import { call, declarator, type Lines, nested, stringValue, wrap } from "./text";

/** A C structure: a Catala one, or the inputs of a scope. */
export interface Record {
  readonly name: string;
  readonly members: readonly { readonly name: string; readonly type: Type }[];
}

const SCALARS = {
  boolean: ["CATALA_BOOL", "bool"],
  integer: ["CATALA_INT", "integer"],
  decimal: ["CATALA_DEC", "decimal"],
  money: ["CATALA_MONEY", "money"],
  date: ["CATALA_DATE", "date"],
  duration: ["CATALA_DURATION", "duration"],
  code_location: ["CATALA_POSITION", "position"],
  unit: ["CATALA_UNIT", "unit"],
  function: ["const catala_closure *", "function"],
  // A value of unknown type is never compared or printed.
  variable: ["const void *", "unit"],
  invalid: ["const void *", "unit"],
} as const;

export class CTypes extends Names {
  private readonly stages: ReadonlySet<NamedType>;

  constructor(module: Module, helpers: readonly HelperName[], stages: readonly Structure[]) {
    super(C_NAMING, module, helpers);
    this.stages = new Set(stages);
  }

  override type(type: NamedType): string {
    return this.stages.has(type) ? `catala_${type.name}` : super.type(type);
  }

  override field(field: Field): string {
    return this.stages.has(field.structure) ? identifier(field.name) : super.field(field);
  }

  /** The type of a variable that holds such a value. */
  spell(type: Type): string {
    switch (type.kind) {
      case "list":
      case "optional":
      case "tuple":
        return `const ${this.brief(type)}`;
      case "structure":
      case "enumeration":
        return `const ${this.brief(type)} *`;
      case "external":
        return this.brief(type);
      default:
        return SCALARS[type.kind][0];
    }
  }

  declare(type: Type, name: string): string {
    return declarator(this.spell(type), name);
  }

  /** An expression of type `catala_type`. */
  descriptor(type: Type): string {
    switch (type.kind) {
      case "list":
        return `catala_type_array(${this.descriptor(type.element)})`;
      case "optional":
        return `catala_type_optional(${this.descriptor(type.content)})`;
      case "tuple":
        return `catala_type_tuple(${type.members.length}, ${type.members.map((t) => this.descriptor(t)).join(", ")})`;
      case "structure":
      case "enumeration":
      case "external":
        return `catala_type__${this.brief(type)}()`;
      default:
        return `catala_type_${SCALARS[type.kind][1]}`;
    }
  }

  recordOf(structure: Structure): Record {
    const members = structure.fields.map((field) => ({ name: this.field(field), type: field.type }));
    return { name: this.type(structure), members };
  }

  inputsOf(scope: Scope): Record {
    const members = scope.inputs.map((input) => ({ name: this.input(input), type: passedType(input) }));
    return { name: this.inputType(scope), members };
  }

  defineInputs(scope: Scope): Lines {
    const record = this.inputsOf(scope);
    return record.members.length === 0 ? [`typedef void ${record.name};`] : this.defineRecord(record);
  }

  define(type: NamedType): Lines {
    const name = this.type(type);
    if (type.kind === "external") return [`typedef const struct ${name} *${name};`];
    if (type.kind === "structure") return this.defineRecord(this.recordOf(type));
    const cases = type.cases.map((option) => this.case(option));
    return [
      `enum ${name}__code {`,
      ...nested(cases.map((option, index) => (index < cases.length - 1 ? `${option},` : option))),
      "};",
      "typedef struct {",
      `  enum ${name}__code code;`,
      "  union {",
      ...type.cases.map((option) => `    ${this.declare(option.content, this.case(option))};`),
      "  } payload;",
      `} ${name};`,
    ];
  }

  descriptorSignature(type: NamedType): string {
    return `catala_type catala_type__${this.type(type)}(void)`;
  }

  /** The function that gives a type's descriptor. It builds it once for each life of the arena. */
  defineDescriptor(type: NamedType): Lines {
    if (type.kind === "external") return this.defineExternalDescriptor(type);
    const name = this.type(type);
    const members =
      type.kind === "structure"
        ? type.fields.map((field) => [field.name, this.field(field), field.type] as const)
        : type.cases.map((option) => [option.name, "payload", option.content] as const);
    const kind = `CATALA_KIND_${type.kind.toUpperCase()}`;
    const additions = members.flatMap(([label, member, content]) => {
      const operands = ["catala_made", stringValue(label), `offsetof(${name}, ${member})`, this.descriptor(content)];
      return wrap("", call("catala_add_member", ...operands), ";");
    });
    return [
      this.descriptorSignature(type),
      "{",
      "  static __thread catala_cache cached;",
      "  if (!catala_is_cached(&cached)) {",
      `    catala_type *catala_made = catala_new_type(${kind}, ${stringValue(type.name)}, ${members.length});`,
      ...nested(nested(additions)),
      "    catala_keep(&cached, catala_made);",
      "  }",
      "  return *(const catala_type *)cached.value;",
      "}",
    ];
  }

  /** Only an implementation knows an external type, so here each of its operations fails. */
  private defineExternalDescriptor(type: NamedType): Lines {
    const operations = [
      ["equal", "int ", "CATALA_POSITION position, const void *a, const void *b"],
      ["compare", "int ", "CATALA_POSITION position, const void *a, const void *b"],
      ["print", "void ", "catala_buffer out, const void *value"],
      ["to_json", "void ", "catala_buffer out, const void *value"],
      ["from_json", "const void *", "CATALA_POSITION position, const char *json"],
    ] as const;
    const nameOf = (operation: string): string => `catala_${operation}__${this.type(type)}`;
    const functions = operations.flatMap(([operation, result, parameters]) => {
      const where = parameters.includes("position") ? "position, 1" : "NULL, 0";
      const note = stringValue(`${operation} is not implemented for ${type.name}`);
      const failure = `  catala_error(catala_impossible, ${where}, ${note});`;
      return [`static ${result}${nameOf(operation)}(${parameters})`, "{", failure, "}", ""];
    });
    return [
      ...functions,
      this.descriptorSignature(type),
      "{",
      "  catala_type type;",
      "  type.kind = EXTERNAL;",
      `  type.contents.texternal.name = ${stringValue(type.name)};`,
      ...operations.map(([operation]) => `  type.contents.texternal.${operation} = ${nameOf(operation)};`),
      "  return type;",
      "}",
    ];
  }

  private defineRecord({ name, members }: Record): Lines {
    const declarations = members.map((member) => `${this.declare(member.type, member.name)};`);
    // C has no empty structure.
    return ["typedef struct {", ...nested(members.length > 0 ? declarations : ["char nothing;"]), `} ${name};`];
  }

  private brief(type: Type): string {
    switch (type.kind) {
      case "list":
        return `CATALA_ARRAY(${this.brief(type.element)})`;
      case "optional":
        return `CATALA_OPTION(${this.brief(type.content)})`;
      case "tuple":
        return `CATALA_TUPLE(${type.members.map((member) => this.brief(member)).join("; ")})`;
      case "structure":
      case "enumeration":
      case "external":
        return this.type(namedTypesIn(type)[0]!);
      default:
        return SCALARS[type.kind][0];
    }
  }
}
