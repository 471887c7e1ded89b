// A scope's inputs from JSON, for `--input`.
import type { Enumeration, ExternalType, Scope } from "../../resolve/declarations";
import type { Type } from "../../resolve/types";
import { ABSENT, present } from "../../values/value";
import type { CaseValue, Value } from "../../values/value";
import { NEWLINE, SPACE, vertical } from "../document";
import { plainError } from "../message";
import type { Message } from "../message";
import { JSON_TEXTS } from "../recorded";
import {
  anyOf,
  booleanForm,
  converted,
  dateForm,
  decimalForm,
  durationForm,
  integerForm,
  isKind,
  locationForm,
  moneyForm,
  objectOf,
  stringForm,
} from "./forms";
import type { Form, Key } from "./forms";
import { printJsonOnOneLine } from "./json";
import type { Json } from "./json";
import { functionsError, hasOnlyNames, inputMembers, membersOf } from "./members";
import type { JsonMember } from "./members";
import { Mismatch, unexpected, unexpectedName } from "./mismatch";
import { expectedShape } from "./shape";

/** Gives a value of an external type from JSON text, or throws an error that says why it cannot. */
export type ExternalReader = (external: ExternalType, json: string) => Value;

/** In the order of `scope.inputs`, with nothing for a context variable that is left out. */
export function readInputs(
  scope: Scope,
  json: Json,
  readExternal?: ExternalReader,
): { readonly inputs: readonly (Value | undefined)[] } | { readonly error: Message } {
  const members = inputMembers(scope);
  const error = functionsError(members);
  if (error) return { error };
  const inputs = objectOf(members.map((member) => keyOf(member, readExternal)))(json);
  if (!(inputs instanceof Mismatch)) return { inputs };
  const reason = vertical(2, JSON_TEXTS.invalid, SPACE, inputs.document());
  const shape = vertical(2, JSON_TEXTS.expected, SPACE, expectedShape(members, scope.module));
  return { error: plainError([reason, NEWLINE, NEWLINE, shape]) };
}

export function valueFromJson(json: Json, type: Type, readExternal?: ExternalReader): Value | Mismatch {
  return formOf(type, readExternal)(json);
}

function formOf(type: Type, readExternal: ExternalReader | undefined): Form<Value> {
  // Built on first use: written out in full, structures that share their parts can be exponentially large.
  let form: Form<Value> | undefined;
  return (json) => (form ??= buildForm(type, readExternal))(json);
}

function buildForm(type: Type, readExternal: ExternalReader | undefined): Form<Value> {
  switch (type.kind) {
    case "boolean":
      return booleanForm;
    case "integer":
      return integerForm;
    case "decimal":
      return decimalForm;
    case "money":
      return moneyForm;
    case "date":
      return dateForm;
    case "duration":
      return durationForm;
    case "code_location":
      return locationForm;
    case "list":
      return listForm(formOf(type.element, readExternal));
    case "tuple":
      return tupleForm(type.members.map((member) => formOf(member, readExternal)));
    case "structure":
      // Only a context variable can be unset, and a field is none.
      return objectOf(membersOf(type.structure).map((member) => keyOf(member, readExternal) as Key<Value>));
    case "enumeration":
      return enumerationForm(type.enumeration, readExternal);
    case "optional":
      return anyOf(
        converted(objectOf([]), () => ABSENT),
        caseForm("Absent", 0, undefined),
        caseForm("Present", 1, formOf(type.content, readExternal)),
      );
    case "external":
      return externalForm(type.external, readExternal);
    default:
      return () => new Mismatch({ problem: "a value of this type cannot be given in JSON" });
  }
}

function keyOf(
  { key, type, whenMissing }: JsonMember,
  readExternal: ExternalReader | undefined,
): Key<Value | undefined> {
  const form = formOf(type, readExternal);
  if (whenMissing === "absent") return { key, form: converted(form, present), fallback: { value: ABSENT } };
  return { key, form, fallback: whenMissing === "unset" ? { value: undefined } : undefined };
}

function listForm(element: Form<Value>): Form<Value> {
  return (json) => {
    if (isKind(json, "object") && json.entries.length === 0) return [];
    if (!isKind(json, "array")) return unexpected(json, "array");
    const values: Value[] = [];
    for (const item of json.items) {
      const value = element(item);
      if (value instanceof Mismatch) return value.within(values.length);
      values.push(value);
    }
    return values;
  };
}

function tupleForm(members: readonly Form<Value>[]): Form<Value> {
  return (json) => {
    if (!isKind(json, "array")) return unexpected(json, "array");
    if (json.items.length !== members.length) {
      return new Mismatch({
        clause: JSON_TEXTS.unexpected(`array of size ${json.items.length}`, String(members.length)),
      });
    }
    const values = json.items.map((item, index) => members[index]!(item));
    const last = values.findLastIndex((value) => value instanceof Mismatch);
    return last < 0 ? (values as Value[]) : (values[last] as Mismatch).within(last);
  };
}

function enumerationForm(enumeration: Enumeration, readExternal: ExternalReader | undefined): Form<Value> {
  if (!hasOnlyNames(enumeration)) {
    return anyOf(
      ...enumeration.cases.map(({ name, index, content }) =>
        caseForm(name, index, content.kind === "unit" ? undefined : formOf(content, readExternal)),
      ),
    );
  }
  const names = enumeration.cases.map(({ name }) => name);
  return converted(stringForm, (name) => {
    const index = names.indexOf(name.normalize());
    return index < 0 ? unexpectedName(name, names) : caseValue(index);
  });
}

function caseForm(name: string, index: number, content: Form<Value> | undefined): Form<CaseValue> {
  if (content) return converted(objectOf([{ key: name, form: content }]), ([value]) => caseValue(index, value));
  return (json) => (typeof json === "string" && json.normalize() === name ? caseValue(index) : unexpected(json, name));
}

function caseValue(index: number, content?: Value): CaseValue {
  return { kind: "case", index, content };
}

function externalForm(external: ExternalType, readExternal: ExternalReader | undefined): Form<Value> {
  const refusal = (reason: string): Mismatch =>
    new Mismatch({ problem: `cannot read a value of the external type ${external.name}: ${reason}` });
  return (json) => {
    if (!readExternal) return refusal("its implementation is not available");
    try {
      return readExternal(external, printJsonOnOneLine(json));
    } catch (error) {
      return refusal(error instanceof Error ? error.message : String(error));
    }
  };
}
