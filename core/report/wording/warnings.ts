// Warnings in our own words, for the editor. The command line keeps their recorded text in English.
import { variableName } from "../../resolve/declarations";
import type { Variable } from "../../resolve/declarations";
import type { Warning } from "../../resolve/warnings";
import type { Language } from "../../source/language";
import { builtinName, keyword } from "../../syntax/keywords";
import type { Locale, Wording } from "./wording";

type Misplaced = (Warning & { kind: "misplaced-attribute" })["name"];
type WithValue = (Warning & { kind: "invalid-attribute-value" })["name"];
type Summed = (Warning & { kind: "deprecated-sum" })["type"];

const PLACES: Readonly<Record<Misplaced, Record<Locale, string>>> = {
  test: { en: "the declaration of a scope", fr: "la déclaration d’un champ d’application" },
  doc: { en: "a declaration or a definition", fr: "une déclaration ou une définition" },
  "debug.print": { en: "an expression", fr: "une expression" },
  implicit_position_argument: {
    en: "a parameter of a function declared outside any scope",
    fr: "un paramètre d’une fonction déclarée hors de tout champ d’application",
  },
  "error.message": { en: "an assertion or an impossible case", fr: "une assertion ou un cas impossible" },
};

const FRENCH_SUMS: Readonly<Record<Summed, string>> = {
  integer: "Entier",
  decimal: "Décimal",
  money: "Argent",
  duration: "Durée",
};

export const WARNING_WORDING: Wording<Warning> = {
  "unrecognised-attribute": {
    en: ({ name }) => `Catala has no attribute \`#[${name}]\`, so it has no effect. Check its spelling, or remove it.`,
    fr: ({ name }) =>
      `Catala ne connaît pas l’attribut \`#[${name}]\`, qui reste donc sans effet. Vérifiez son orthographe, ou supprimez-le.`,
  },
  "misplaced-attribute": {
    en: ({ name }) => `\`#[${name}]\` has no effect here. Put it just before ${PLACES[name].en}.`,
    fr: ({ name }) => `\`#[${name}]\` est sans effet ici. Placez-le juste avant ${PLACES[name].fr}.`,
  },
  "attribute-takes-no-value": {
    en: ({ name }) => `This attribute takes no value, and has no effect with one. Write just \`#[${name}]\`.`,
    fr: ({ name }) =>
      `Cet attribut ne prend pas de valeur, et reste sans effet s’il en a une. Écrivez seulement \`#[${name}]\`.`,
  },
  "invalid-attribute-value": {
    en: ({ name }) =>
      `This attribute needs a text in double quotes${name === "json" ? ", and the name of an external type after it" : ""}. Write ${example(name)}.`,
    fr: ({ name }) =>
      `Cet attribut demande un texte entre guillemets droits${name === "json" ? ", puis le nom d’un type externe" : ""}. Écrivez ${example(name)}.`,
  },
  "unknown-debug-attribute": {
    en: () => "Catala does not know this debugging attribute, so it has no effect. Did you mean `#[debug.print]`?",
    fr: () =>
      "Catala ne connaît pas cet attribut de débogage, qui reste donc sans effet. Vouliez-vous écrire `#[debug.print]`\u00a0?",
  },
  "unknown-sub-attribute": {
    en: ({ parent }) =>
      `Catala does not know this attribute, so it has no effect. Did you mean \`#[${known(parent)}]\`?`,
    fr: ({ parent }) =>
      `Catala ne connaît pas cet attribut, qui reste donc sans effet. Vouliez-vous écrire \`#[${known(parent)}]\`\u00a0?`,
  },
  "deprecated-sum": {
    en: ({ type }, language) =>
      `${oldSum(type, language)} is an old form that Catala will stop accepting. Write ${newSum(type, language)}, which gives the same total.`,
    fr: ({ type }, language) =>
      `${oldSum(type, language)} est une forme ancienne que Catala cessera d’accepter. Écrivez ${newSum(type, language)}, qui donne le même total.`,
  },
  "ignored-binding": {
    en: (_, language) =>
      `This name cannot be used anywhere. Remove it, or follow the test with \`${keyword(language, "and")}\` and a condition that uses it.`,
    fr: (_, language) =>
      `Ce nom n’est utilisable nulle part. Supprimez-le, ou faites suivre le test de \`${keyword(language, "and")}\` et d’une condition qui l’utilise.`,
  },
  "unreachable-arm": {
    en: ({ enumeration }, language) =>
      `Every case${enumeration ? ` of \`${enumeration.name}\`` : ""} is already listed, so \`${keyword(language, "anything")}\` never applies. Remove it.`,
    fr: ({ enumeration }, language) =>
      `Tous les cas${enumeration ? ` de \`${enumeration.name}\`` : ""} sont déjà traités\u00a0: \`${keyword(language, "anything")}\` ne s’applique donc jamais. Supprimez-le.`,
  },
  "never-defined": {
    en: ({ scope, variable }, language) =>
      `${named(variable, language)} is declared in \`${scope.name}\`, but nothing gives it a value. Add a \`${keyword(language, "definition")}\` for it${canBeInput(variable) ? `, or declare it as \`${keyword(language, "input")}\`` : ""}.`,
    fr: ({ scope, variable }, language) =>
      `La variable ${named(variable, language)} est déclarée dans \`${scope.name}\`, mais rien ne lui donne de valeur. Ajoutez-lui une \`${keyword(language, "definition")}\`${canBeInput(variable) ? `, ou déclarez-la comme \`${keyword(language, "input")}\`` : ""}.`,
  },
  "unused-variable": {
    en: ({ scope, variable }, language) =>
      `Nothing in \`${scope.name}\` uses ${named(variable, language)}, so it cannot affect the results. Use it in a definition, declare it as \`${keyword(language, "output")}\`, or remove it.`,
    fr: ({ scope, variable }, language) =>
      `Rien dans \`${scope.name}\` n’utilise la variable ${named(variable, language)}, qui est donc sans effet sur les résultats. Utilisez-la dans une définition, déclarez-la comme \`${keyword(language, "output")}\`, ou supprimez-la.`,
  },
  "unused-structure": {
    en: ({ structure }) =>
      `The structure \`${structure.name}\` is never built, and none of its fields is read. Use it, or remove it.`,
    fr: ({ structure }) =>
      `La structure \`${structure.name}\` n’est jamais construite, et aucun de ses champs n’est lu. Utilisez-la, ou supprimez-la.`,
  },
  "unused-field": {
    en: ({ structure, name }) => `The field \`${name}\` of \`${structure.name}\` is never read. Use it, or remove it.`,
    fr: ({ structure, name }) =>
      `Le champ \`${name}\` de \`${structure.name}\` n’est jamais lu. Utilisez-le, ou supprimez-le.`,
  },
  "unused-enumeration": {
    en: ({ enumeration }) => `No case of the enumeration \`${enumeration.name}\` is ever used. Use it, or remove it.`,
    fr: ({ enumeration }) =>
      `Aucun cas de l’énumération \`${enumeration.name}\` n’est utilisé. Utilisez-la, ou supprimez-la.`,
  },
  "unused-case": {
    en: ({ enumeration, name }) =>
      `The case \`${name}\` of \`${enumeration.name}\` is never used. Check whether a rule should mention it, or remove it.`,
    fr: ({ enumeration, name }) =>
      `Le cas \`${name}\` de \`${enumeration.name}\` n’est jamais utilisé. Vérifiez si une règle devrait le mentionner, ou supprimez-le.`,
  },
  "identical-definitions": {
    en: ({ areRules }) =>
      `These ${areRules ? "rules" : "definitions"} have the same condition and the same consequence. If one was copied from another, adapt it or remove it.`,
    fr: ({ areRules }) =>
      `Ces ${areRules ? "règles" : "définitions"} ont la même condition et la même conséquence. Si l’une a été copiée d’une autre, adaptez-la ou supprimez-la.`,
  },
  "all-fields-replaced": {
    en: ({ structure }) =>
      `Every field is replaced here, so nothing is kept from the original. Write \`${structure.name} { … }\` directly.`,
    fr: ({ structure }) =>
      `Tous les champs sont remplacés ici\u00a0: rien n’est gardé de l’original. Écrivez directement \`${structure.name} { … }\`.`,
  },
  "same-conditions": {
    en: (_, language) =>
      `These definitions have the same condition, so whenever one applies they conflict. Make one an \`${keyword(language, "exception")}\` to the other, or change its condition.`,
    fr: (_, language) =>
      `Ces définitions ont la même condition\u00a0: dès que l’une s’applique, elles sont en conflit. Faites de l’une une \`${keyword(language, "exception")}\` à l’autre, ou modifiez sa condition.`,
  },
};

function example(name: WithValue): string {
  return `\`#[${name} = "…"]\``;
}

function known(parent: string): string {
  return parent === "error" ? "error.message" : parent;
}

function oldSum(type: Summed, language: Language): string {
  return `\`${keyword(language, "sum")} ${builtinName(language, type)} ${keyword(language, "of")}\``;
}

function newSum(type: Summed, language: Language): string {
  const name = language === "fr" ? `${FRENCH_SUMS[type]}.somme` : `${type[0]!.toUpperCase()}${type.slice(1)}.sum`;
  return `\`${name} ${keyword(language, "of")}\``;
}

function named(variable: Variable, language: Language): string {
  return `\`${variableName(variable, ` ${keyword(language, "state")} `)}\``;
}

function canBeInput(variable: Variable): boolean {
  return variable.member.variables[0] === variable;
}
