// The classes of structures, enumerations and scopes.
import type { Enumeration, Structure } from "../../resolve/declarations";
import type { ScopeItem } from "../lower/lowered";
import type { Local } from "../lower/operation";
import { runsOf } from "../lower/outline";
import type { Block } from "../lower/statement";
import { localsDefinedBy, sizeOfBlock } from "../lower/traversal";
import { paragraphs } from "../text";
import { expression, type Surroundings } from "./expressions";
import type { JavaNames } from "./naming";
import { braces, declaration, method, statements } from "./statements";
import { quoted } from "./text";

/** In nodes, none of which takes 32 bytes of the 64 KB that a method may have. */
export const LARGEST_METHOD = 2000;

/** `this` is the 255th. */
const MOST_PARAMETERS = 254;

/** No type of the law's has a single `_` in its name. */
const COMPUTATION = "Computation_";

type Typed = readonly [type: string, name: string];

export function structureMembers(structure: Structure, names: JavaNames): string[][] {
  return [...dataMembers(names.type(structure), structure, names), ...reflection(structure, names)];
}

export function enumerationMembers(enumeration: Enumeration, names: JavaNames): string[][] {
  const name = names.type(enumeration);
  const parameters = `Kind kind, ${names.lang("String")} label, ${names.lang("Object")} content`;
  return [
    braces(
      "public enum Kind",
      enumeration.cases.map((option) => `${names.case(option)},`),
    ),
    ["public final Kind kind;"],
    braces(`private ${name}(${parameters})`, ["super(kind, label, content);", "this.kind = kind;"]),
    ...enumeration.cases.flatMap((option) => {
      const [kind, type] = [names.case(option), names.javaType(option.content)];
      const [parameter, content] =
        option.content.kind === "unit" ? ["", "CatalaUnit.INSTANCE"] : [`${type} content`, "content"];
      return [
        braces(`public static ${name} make${kind}(${parameter})`, [
          `return new ${name}(Kind.${kind}, ${quoted(option.name)}, ${content});`,
        ]),
        braces(`public ${type} get${kind}Contents()`, [`return contentOf(Kind.${kind});`]),
      ];
    }),
  ];
}

/** The constructor takes the inputs and computes. */
export function scopeMembers(item: ScopeItem<Block>, names: JavaNames): string[][] {
  const { scope, parameters, body, helpers } = item;
  const { structure } = scope;
  const [name, outputs] = [names.type(structure), names.outputsClass(scope)];
  const fields = fieldsOf(structure, names);
  const table = fields.some(([, field]) => field === "loc") ? `${names.ownClass}.loc` : "loc";
  const around: Surroundings = { names, local: names.locals(), table };
  const inputs = parameters.map((parameter): Typed => [names.javaType(parameter.type), around.local(parameter)]);
  const last = body.at(-1);
  const steps = last?.kind === "return" ? body.slice(0, -1) : body;
  const values = last?.kind === "return" && last.value.kind === "structure" ? last.value.operands : undefined;
  const results = (): string[] | undefined => values?.map((value) => expression(value, around));

  const isSmall = helpers.length === 0 && inputs.length <= MOST_PARAMETERS && sizeOfBlock(body) <= LARGEST_METHOD;
  const given = inputs.length > MOST_PARAMETERS ? "members" : inputs.map(([, input]) => input).join(", ");
  const computing = isSmall
    ? [
        ...statements(steps, around),
        ...(results()?.map((value, index) => `this.${fields[index]![1]} = ${value};`) ?? []),
      ]
    : [`this(new ${COMPUTATION}(${given}).run());`];
  return [
    fields.map(([type, field]) => `public final ${type} ${field};`),
    braces(`public ${name}(${parameterList(inputs, names)})`, computing),
    isSmall ? [] : computation(item, steps, inputs, around, results),
    braces(`public static final class ${outputs}`, paragraphs(dataMembers(outputs, structure, names))),
    braces(
      `public ${name}(${outputs} outputs)`,
      fields.map(([, field]) => `this.${field} = outputs.${field};`),
    ),
    ...reflection(structure, names),
  ];
}

/** A scope too large for one method keeps its variables in fields, and is computed in stages. */
function computation(
  { scope, parameters, helpers }: ScopeItem<Block>,
  steps: Block,
  inputs: readonly Typed[],
  outer: Surroundings,
  results: () => string[] | undefined,
): string[] {
  const fields = new Set<Local>([...parameters, ...steps.flatMap(localsDefinedBy)]);
  const around = { ...outer, fields };
  const outputs = around.names.outputsClass(scope);
  const stages = runsOf(steps, (step) => sizeOfBlock([step]) / LARGEST_METHOD);
  const values = results();
  const end = values ? `return new ${outputs}(${values.join(", ")});` : "throw new java.lang.AssertionError();";
  return braces(
    `private static final class ${COMPUTATION}`,
    paragraphs([
      [...fields].map((field) => `private ${declaration(field, around)};`),
      storingConstructor(COMPUTATION, inputs, around.names),
      braces(`${outputs} run()`, [...stages.map((_, index) => `stage${index + 1}();`), end]),
      ...stages.map((stage, index) => braces(`private void stage${index + 1}()`, statements(stage, around))),
      ...helpers.map((helper) => method("private", around.names.helper(helper.name), helper, outer)),
    ]),
  );
}

function dataMembers(name: string, structure: Structure, names: JavaNames): string[][] {
  const fields = fieldsOf(structure, names);
  return [
    fields.map(([type, field]) => `public final ${type} ${field};`),
    storingConstructor(`public ${name}`, fields, names),
  ];
}

function storingConstructor(head: string, fields: readonly Typed[], names: JavaNames): string[] {
  const value = ([type, field]: Typed, index: number): string => {
    if (fields.length <= MOST_PARAMETERS) return field;
    return type.includes("<") ? `CatalaRuntime.cast(members[${index}])` : `(${type}) members[${index}]`;
  };
  return braces(
    `${head}(${parameterList(fields, names)})`,
    fields.map((field, index) => `this.${field[1]} = ${value(field, index)};`),
  );
}

/** Too many parameters become one of variable arity, which callers write the same way. */
function parameterList(parameters: readonly Typed[], names: JavaNames): string {
  if (parameters.length > MOST_PARAMETERS) return `${names.lang("Object")}... members`;
  return parameters.map((parameter) => parameter.join(" ")).join(", ");
}

function fieldsOf(structure: Structure, names: JavaNames): Typed[] {
  return structure.fields.map((field) => [names.javaType(field.type), names.field(field)]);
}

function reflection(structure: Structure, names: JavaNames): string[][] {
  const array = (type: string, name: string, items: readonly string[]): string[] => [
    `@${names.lang("Override")}`,
    ...braces(`protected ${type}[] ${name}()`, [`return new ${type}[] {${items.join(", ")}};`]),
  ];
  return [
    array(
      names.lang("String"),
      "labels",
      [structure, ...structure.fields].map(({ name }) => quoted(name)),
    ),
    array(
      names.lang("Object"),
      "members",
      structure.fields.map((field) => names.field(field)),
    ),
  ];
}
