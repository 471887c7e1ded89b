// Sentences about how definitions fit together.
import type { StructureProblem } from "../../calculus/problems";
import { keyword } from "../../syntax/keywords";
import { chained, code, listed, word } from "./phrases";
import type { Locale, Wording } from "./wording";

type Among = (StructureProblem & { kind: "cycle" })["among"];

/** How a cycle is introduced, the verb of its chain, and the way out. */
const CYCLES: Readonly<Record<Among, Readonly<Record<Locale, readonly [string, string, string]>>>> = {
  variables: {
    en: ["These definitions go round in a circle", "needs", "Define one of them without the next, or give it states."],
    fr: [
      "Ces définitions tournent en rond",
      "a besoin de",
      "Définissez l’une sans la suivante, ou donnez-lui des états.",
    ],
  },
  scopes: {
    en: [
      "A scope cannot use itself, even through others",
      "uses",
      "Move the shared computation into a scope of its own.",
    ],
    fr: [
      "Un champ d’application ne peut pas s’utiliser lui-même, même indirectement",
      "utilise",
      "Déplacez le calcul commun dans un champ d’application à part.",
    ],
  },
  values: {
    en: [
      "A function or constant cannot use itself, even through others",
      "uses",
      "To repeat a computation, go over a list.",
    ],
    fr: [
      "Une fonction ou une constante ne peut pas s’utiliser elle-même, même indirectement",
      "utilise",
      "Pour répéter un calcul, parcourez une liste.",
    ],
  },
  types: {
    en: [
      "A type cannot contain itself, even through others",
      "contains",
      "Refer to it by a number instead, or keep the values in one list.",
    ],
    fr: [
      "Un type ne peut pas se contenir lui-même, même indirectement",
      "contient",
      "Désignez-le plutôt par un numéro, ou rangez les valeurs dans une même liste.",
    ],
  },
  exceptions: {
    en: ["These exceptions go round in a circle", "is an exception to", "Make one of them the general rule."],
    fr: ["Ces exceptions tournent en rond", "déroge à", "Faites de l’une d’elles la règle générale."],
  },
};

export const STRUCTURE_WORDING: Wording<StructureProblem> = {
  "reads-itself": {
    en: ({ name, isSubscope }, language) =>
      isSubscope
        ? `An input of ${code(name)} cannot be computed from the results of ${code(name)}. Compute it from other variables.`
        : `${code(name)} cannot be computed from itself. To change a value step by step, declare it with several ${word(language, "state")} lines.`,
    fr: ({ name, isSubscope }, language) =>
      isSubscope
        ? `Une entrée de ${code(name)} ne peut pas dépendre des résultats de ${code(name)}. Calculez-la à partir d’autres variables.`
        : `${code(name)} ne peut pas dépendre de sa propre valeur. Pour la modifier par étapes, déclarez la variable avec plusieurs lignes ${word(language, "state")}.`,
  },
  cycle: {
    en: ({ among, chain }) =>
      `${CYCLES[among].en[0]}: ${chained(chain, CYCLES[among].en[1], "which")}. ${CYCLES[among].en[2]}`,
    fr: ({ among, chain }) =>
      `${CYCLES[among].fr[0]} : ${chained(chain, CYCLES[among].fr[1], "qui")}. ${CYCLES[among].fr[2]}`,
  },
  "input-defined": {
    en: ({ name, scope }, language) =>
      `${code(name)} is an input, so it is given to ${code(scope)} and cannot be defined there. Remove the definition, or declare it with ${word(language, "context")} to make the definition a default.`,
    fr: ({ name, scope }, language) =>
      `${code(name)} est une entrée : elle est fournie à ${code(scope)}, qui ne peut pas la définir. Supprimez la définition, ou déclarez la variable avec ${word(language, "context")} pour en faire une valeur par défaut.`,
  },
  "subscope-variable-defined": {
    en: ({ subscope, name, scope }, language) =>
      `${code(scope)} computes ${code(name)} itself, so ${code(`${subscope}.${name}`)} cannot be defined here. Remove the definition, or declare the variable with ${word(language, "input")} or ${word(language, "context")}.`,
    fr: ({ subscope, name, scope }, language) =>
      `${code(scope)} calcule lui-même ${code(name)} : on ne peut pas définir ici ${code(`${subscope}.${name}`)}. Supprimez la définition, ou déclarez la variable avec ${word(language, "input")} ou ${word(language, "context")}.`,
  },
  "subscope-inputs-undefined": {
    en: ({ subscope, names }, language) =>
      `The subscope ${code(subscope)} cannot be computed without ${listed("en", "and", names)}. Define ${names.length > 1 ? "each" : "it"}, as ${code(`${keyword(language, "definition")} ${subscope}.${names[0]} ${keyword(language, "equals")} …`)}.`,
    fr: ({ subscope, names }, language) =>
      `Le sous-champ d’application ${code(subscope)} ne peut pas être calculé sans ${listed("fr", "and", names)}. Ajoutez une ligne comme ${code(`${keyword(language, "definition")} ${subscope}.${names[0]} ${keyword(language, "equals")} …`)}.`,
  },
  "exception-to-itself": {
    en: ({ label }, language) =>
      `${code(label)} cannot be an exception to itself. After ${word(language, "exception")}, write the label of the rule that it overrides.`,
    fr: ({ label }, language) =>
      `${code(label)} ne peut pas déroger à soi-même. Après ${word(language, "exception")}, écrivez l’étiquette de la règle à écarter.`,
  },
  "two-parents": {
    en: ({ label }) =>
      `The definitions labelled ${code(label)} are exceptions to different rules, but a label can override only one. Give this definition a label of its own.`,
    fr: ({ label }) =>
      `Les définitions d’étiquette ${code(label)} dérogent à des règles différentes, alors qu’une étiquette ne peut en écarter qu’une. Donnez à celle-ci sa propre étiquette.`,
  },
  "toplevel-without-body": {
    en: ({ name }, language) =>
      `${code(name)} is declared but never given a value. Add ${word(language, "equals")} and its value.`,
    fr: ({ name }, language) =>
      `${code(name)} a une déclaration, mais pas de valeur. Ajoutez ${word(language, "equals")} suivi de sa valeur.`,
  },
  "scope-computes-nothing": {
    en: ({ scope }, language) =>
      `${code(scope)} computes nothing. Declare a variable in it with ${word(language, "output")}, or give it an assertion.`,
    fr: ({ scope }, language) =>
      `${code(scope)} ne calcule rien. Déclarez-y une variable avec ${word(language, "output")}, ou ajoutez-lui une assertion.`,
  },
  "test-without-assertion": {
    en: ({ scope }, language) =>
      `The test ${code(scope)} checks nothing, so it passes whatever the results. Add an ${word(language, "assertion")} that says what they should be.`,
    fr: ({ scope }, language) =>
      `Le test ${code(scope)} ne vérifie rien : il réussit quels que soient les résultats. Ajoutez une ${word(language, "assertion")} qui dit ce qu’ils doivent être.`,
  },
};
