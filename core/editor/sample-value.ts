// A value of any type, for a template to start from: valid as it stands, and made of blanks.
import { typeName } from "../report/type-name";
import type { Type } from "../resolve/types";
import type { Reader } from "./entities";
import { caseSpelling } from "./visible";

const MONEY = { en: "$0", fr: "0 €", pl: "0 PLN" };

/** A snippet pattern. Lines after the first start with `indentation`. */
export function sampleValue(type: Type, reader: Reader, indentation: string, within: readonly unknown[] = []): string {
  const { language, module } = reader;
  switch (type.kind) {
    case "boolean":
      return "«<false>»";
    case "integer":
      return "«0»";
    case "decimal":
      return language === "fr" ? "«0,0»" : "«0.0»";
    case "money":
      return `«${MONEY[language]}»`;
    case "date":
      return "«|2025-01-01|»";
    case "duration":
      return "«0 <day>»";
    case "list":
      return "«[]»";
    case "optional":
      return "«<Absent>»";
    case "tuple":
      return `(${type.members.map((member) => sampleValue(member, reader, indentation, within)).join(", ")})`;
    case "enumeration": {
      const { enumeration } = type;
      const choice = enumeration.cases.find(({ content }) => content.kind === "unit") ?? enumeration.cases[0];
      // A type that contains itself is an error, but one that a half-written file may have.
      if (!choice || within.includes(enumeration)) break;
      const name = caseSpelling(choice, module, language);
      if (choice.content.kind === "unit") return `«${name}»`;
      return `${name} <content> ${sampleValue(choice.content, reader, indentation, [...within, enumeration])}`;
    }
    case "structure": {
      const { structure } = type;
      if (structure.fields.length === 0 || within.includes(structure)) break;
      const inner = `${indentation}  `;
      const fields = structure.fields.map(
        (field) => `${inner}-- ${field.name}: ${sampleValue(field.type, reader, inner, [...within, structure])}\n`,
      );
      return `${typeName(type, language, module)} {\n${fields.join("")}${indentation}}`;
    }
  }
  return "«<impossible>»";
}
