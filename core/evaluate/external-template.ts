// The JavaScript file to fill in for an external module.
import type { ExternalType, Module, Toplevel } from "../resolve/declarations";
import { componentsOf, type Type } from "../resolve/types";
import { SHAPES } from "./external-values";

export function externalTemplate(module: Module): string {
  const header = [
    `// The implementation of the external module ${module.name}. Fill it in, then take ".template" out of its name.`,
    "// A function must always give the same result for the same arguments. To refuse them, throw an Error.",
  ];
  const types = [...module.types.values()].filter((type) => type.kind === "external");
  return (
    [header.join("\n"), ...types.map(typeTemplate), ...Array.from(module.toplevels.values(), valueTemplate)].join(
      "\n\n",
    ) + "\n"
  );
}

const METHODS = [
  ["equal(a, b)", "true or false"],
  ["compare(a, b)", "a negative number, zero or a positive number"],
  ["print(value)", "the text that results show"],
  ["toJson(value)", "JSON text"],
  ["fromJson(text)", "a value"],
] as const;

function typeTemplate({ name, doc }: ExternalType): string {
  const methods = METHODS.flatMap(([head, result]) => [
    `  // Gives ${result}.`,
    `  ${head} {`,
    `    ${unwritten(`${name}.${head}`)}`,
    "  },",
  ]);
  return [...comment(doc), `exports${property(name)} = {`, ...methods, "};"].join("\n");
}

function valueTemplate({ name, doc, type, parameters }: Toplevel): string {
  if (type.kind !== "function")
    return [...comment(doc), `// It is ${shapeOf(type)}.`, `exports${property(name)} = undefined;`].join("\n");
  const names = parameters.map((parameter, index) =>
    isPlain(parameter.name) ? parameter.name : `argument${index + 1}`,
  );
  const distinct = names.map((each, index) => (names.indexOf(each) === index ? each : `argument${index + 1}`));
  return [
    ...comment(doc),
    ...parameters.map((parameter, index) => `// ${distinct[index]} is ${shapeOf(parameter.type)}.`),
    `// Gives ${shapeOf(type.result)}.`,
    `exports${property(name)} = (${distinct.join(", ")}) => {`,
    `  ${unwritten(name)}`,
    "};",
  ].join("\n");
}

function shapeOf(type: Type): string {
  const inside = componentsOf(type).map(shapeOf);
  return inside.length > 0 ? `${SHAPES[type.kind]}, holding ${inside.join("; then ")}` : SHAPES[type.kind];
}

function unwritten(name: string): string {
  return `throw new Error(${JSON.stringify(`${name} is not written yet`)});`;
}

function comment(doc: string | undefined): string[] {
  return doc?.split(/[\n\r\u2028\u2029]/).map((line) => `// ${line}`.trimEnd()) ?? [];
}

function property(name: string): string {
  return /^[\p{L}\d_]+$/u.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`;
}

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof var void while with yield`.split(/\s+/),
);

function isPlain(name: string): boolean {
  return /^[\p{L}\d_]+$/u.test(name) && !RESERVED.has(name);
}
