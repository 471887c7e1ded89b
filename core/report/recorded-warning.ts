// Warnings as the command line gives them in English, which is as cram tests record them.
import { variableName } from "../resolve/declarations";
import type { Enumeration, Structure } from "../resolve/declarations";
import type { Warning } from "../resolve/warnings";
import type { Span } from "../source/source-file";
import { characters, NEWLINE, SPACE } from "./document";
import { excerptOf } from "./excerpt";
import { plainWarning, withSuggestion } from "./message";
import type { Message } from "./message";
import { maybeYouMeant, WARNINGS } from "./recorded";

export type RecordedWarning = Warning | { readonly kind: "fence-spacing" };

export function recordedWarningMessage(warning: RecordedWarning, spans: readonly Span[]): Message {
  const content = warningText(warning)
    .split(/([~\n])/)
    .map((piece) => (piece === "~" ? SPACE : piece === "\n" ? NEWLINE : characters(piece)));
  const excerpts = spans.map((span) => excerptOf(span));
  if (warning.kind === "fence-spacing") {
    return plainWarning(
      content,
      excerpts.map(({ position, lines }) => ({ position: { ...position, headings: [] }, lines })),
    );
  }
  const message = plainWarning(content, excerpts);
  return warning.kind === "unknown-debug-attribute" ? withSuggestion(message, maybeYouMeant(["print"])) : message;
}

const SUM_MODULES = { integer: "Integer", decimal: "Decimal", money: "Money", duration: "Duration" } as const;

function warningText(warning: RecordedWarning): string {
  switch (warning.kind) {
    case "fence-spacing":
      return WARNINGS.fenceSpacing;
    case "unrecognised-attribute":
      return WARNINGS.unrecognisedAttribute(warning.name);
    case "misplaced-attribute":
      return warning.name === "error.message"
        ? WARNINGS.misplacedErrorMessage
        : WARNINGS.misplacedAttribute(warning.name);
    case "attribute-takes-no-value":
      return WARNINGS.attributeTakesNoValue(warning.name);
    case "invalid-attribute-value":
      return WARNINGS.invalidAttributeValue[warning.name];
    case "unknown-debug-attribute":
      return WARNINGS.unknownDebugAttribute(warning.name);
    case "unknown-sub-attribute":
      return WARNINGS.unknownSubAttribute(warning.parent, warning.name);
    case "deprecated-sum":
      return WARNINGS.deprecatedSum(SUM_MODULES[warning.type]);
    case "ignored-binding":
      return WARNINGS.ignoredBinding;
    case "unreachable-arm":
      return WARNINGS.unreachableArm(warning.enumeration && qualified(warning.enumeration, warning.isImported));
    case "never-defined":
      return WARNINGS.neverDefined(warning.scope.name, variableName(warning.variable, "@"));
    case "unused-variable":
      return WARNINGS.unusedVariable(warning.scope.name, variableName(warning.variable, "@"));
    case "unused-structure":
      return WARNINGS.unusedStructure(warning.structure.name);
    case "unused-field":
      return WARNINGS.unusedField(warning.name, warning.structure.name);
    case "unused-enumeration":
      return WARNINGS.unusedEnumeration(warning.enumeration.name);
    case "unused-case":
      return WARNINGS.unusedCase(warning.name, warning.enumeration.name);
    case "identical-definitions":
      return WARNINGS.identicalDefinitions(warning.areRules);
    case "all-fields-replaced":
      return WARNINGS.allFieldsReplaced(qualified(warning.structure, warning.isImported));
    case "same-conditions":
      return WARNINGS.sameConditions;
  }
}

function qualified(type: Structure | Enumeration, isImported: boolean): string {
  return isImported ? `${type.module.name}.${type.name}` : type.name;
}
