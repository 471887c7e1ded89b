// The one facade that the IDE talks to. A feature is a file in features/ and a line here.
// Everywhere, a `file` is relative to the project's root, text has `\n` line ends whatever the disk has, offsets count
// UTF-16 code units in that text, and unsaved text takes the place of the disk's.
import { buildMethods } from "./features/build";
import { caseMethods } from "./features/cases";
import { diagramMethods } from "./features/diagrams";
import { editorMethods } from "./features/editor";
import { gapMethods } from "./features/gaps";
import { evaluationMethods } from "./features/evaluation";
import { libraryMethods } from "./features/library";
import { problemMethods } from "./features/problems";
import { publishingMethods } from "./features/publishing";
import { testMethods } from "./features/tests";
import { whyMethods } from "./features/why";
import type { Method } from "./method";

export const METHODS = {
  ...buildMethods,
  ...caseMethods,
  ...diagramMethods,
  ...editorMethods,
  ...gapMethods,
  ...evaluationMethods,
  ...libraryMethods,
  ...problemMethods,
  ...publishingMethods,
  ...testMethods,
  ...whyMethods,
};

export type MethodName = keyof typeof METHODS;

type Parts<Name extends MethodName> =
  (typeof METHODS)[Name] extends Method<infer Params, infer Result, infer Progress>
    ? { params: Params; result: Result; progress: Progress }
    : never;

export type ParamsOf<Name extends MethodName> = Parts<Name>["params"];
export type ResultOf<Name extends MethodName> = Parts<Name>["result"];
export type ProgressOf<Name extends MethodName> = Parts<Name>["progress"];

export function methodNamed(name: string): Method<unknown, unknown, unknown> | undefined {
  return Object.hasOwn(METHODS, name) ? METHODS[name as MethodName] : undefined;
}
