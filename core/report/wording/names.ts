// Sentences about declarations and the use of names.
import type { NameKind, NameProblem } from "../../resolve/problems";
import type { Language } from "../../source/language";
import { builtinName, keyword } from "../../syntax/keywords";
import { using } from "./loading";
import { code, didYouMean, listed, word } from "./phrases";
import type { Locale, Wording } from "./wording";

/** Each kind of name in English, then in French with its article. */
const KINDS: Readonly<Record<NameKind, readonly [en: string, fr: `${"un" | "une"} ${string}`]>> = {
  type: ["type", "un type"],
  structure: ["structure", "une structure"],
  enumeration: ["enumeration", "une énumération"],
  external: ["external type", "un type externe"],
  scope: ["scope", "un champ d’application"],
  module: ["module", "un module"],
  variable: ["variable", "une variable"],
  value: ["function or constant", "une fonction ou constante"],
  field: ["field", "une donnée"],
  case: ["case", "un cas"],
  state: ["state", "un état"],
  label: ["label", "une étiquette"],
  input: ["input", "une entrée"],
};

function an(kind: NameKind): string {
  return `${/^[aeiou]/.test(KINDS[kind][0]) ? "an" : "a"} ${KINDS[kind][0]}`;
}

const METADATA = "`catala-metadata`";

function summable(language: Language): string[] {
  return (["integer", "decimal", "money", "duration"] as const).map((type) => builtinName(language, type));
}

function head(name: string, declared: readonly string[], language: Language): string {
  return code(`${keyword(language, "definition")} ${name} ${keyword(language, "of")} ${declared.join(", ")}`);
}

function given(name: string): string {
  return code(`-- ${name}: …`);
}

function kindAdvice(locale: Locale, name: string, expected: NameKind, actual: NameKind, language: Language): string {
  const isEnglish = locale === "en";
  if (actual === "module")
    return isEnglish
      ? `Write the name of its ${KINDS[expected][0]} after it, as in ${code(`${name}.Name`)}.`
      : `Faites-le suivre du nom voulu, comme dans ${code(`${name}.Nom`)}.`;
  if (expected !== "module")
    return isEnglish
      ? `Write the name of ${an(expected)} in its place.`
      : `Écrivez à sa place le nom d’${KINDS[expected][1]}.`;
  if (actual === "scope") {
    const call = code(`(${keyword(language, "output")} ${keyword(language, "of")} ${name}).x`);
    return isEnglish
      ? `To read one of its results, put the name of a subscope before the dot, or call it, as in ${call}.`
      : `Pour lire l’un de ses résultats, mettez avant le point le nom d’un sous-champ d’application, ou appelez-le, comme dans ${call}.`;
  }
  if (actual === "enumeration")
    return isEnglish
      ? "To name one of its cases, start the name after the dot with a capital letter."
      : "Pour désigner l’un de ses cas, commencez par une majuscule le nom qui suit le point.";
  return isEnglish
    ? "To read a field, put a variable of that type before the dot."
    : "Pour lire une donnée, mettez avant le point une variable de ce type.";
}

export const NAME_WORDING: Wording<NameProblem> = {
  "unknown-name": {
    en: ({ expected, name, owner, suggestions }, language) => {
      const missing = `${owner ? `${code(owner)} has` : "There is"} no ${KINDS[expected][0]} called ${code(name)}.`;
      const advice =
        expected === "module"
          ? `To use it, put the line ${using(name, language)} at the top of the file.`
          : expected === "label"
            ? `Put ${code(`${keyword(language, "label")} ${name}`)} before the definition that this is an exception to.`
            : "Check its spelling, or declare it.";
      return `${missing} ${didYouMean("en", suggestions, advice)}`;
    },
    fr: ({ expected, name, owner, suggestions }, language) => {
      const missing = `${owner ? `${code(owner)} n’a` : "Il n’existe"} auc${KINDS[expected][1]} du nom de ${code(name)}.`;
      const advice =
        expected === "module"
          ? `Pour l’utiliser, ajoutez la ligne ${using(name, language)} au début du fichier.`
          : expected === "label"
            ? `Écrivez ${code(`${keyword(language, "label")} ${name}`)} avant la définition à laquelle celle-ci fait exception.`
            : "Vérifiez l’orthographe, ou ajoutez sa déclaration.";
      return `${missing} ${didYouMean("fr", suggestions, advice)}`;
    },
  },
  "foreign-word": {
    en: ({ name, replacement }) =>
      `${code(name)} belongs to another of Catala's languages. In this file, write ${code(replacement)}.`,
    fr: ({ name, replacement }) =>
      `${code(name)} appartient à une autre langue de Catala. Dans ce fichier, écrivez ${code(replacement)}.`,
  },
  "wrong-kind": {
    en: ({ name, expected, actual }, language) =>
      `${code(name)} is ${an(actual)}, but ${an(expected)} is needed here. ${kindAdvice("en", name, expected, actual, language)}`,
    fr: ({ name, expected, actual }, language) =>
      `${code(name)} est ${KINDS[actual][1]}, mais il faut ici ${KINDS[expected][1]}. ${kindAdvice("fr", name, expected, actual, language)}`,
  },
  "needs-module": {
    en: ({ name, qualified }) =>
      `${code(name)} is declared in another module, whose name must come before it. Write ${code(qualified)}.`,
    fr: ({ name, qualified }) =>
      `${code(name)} vient d’un autre module, dont le nom doit le précéder. Écrivez ${code(qualified)}.`,
  },
  "private-value": {
    en: ({ name, module }) =>
      `${code(name)} is private to the module ${code(module)}. To share it, declare it there in a ${METADATA} block.`,
    fr: ({ name, module }) =>
      `${code(name)} est réservé au module ${code(module)}. Pour le partager, déclarez-le dans un bloc ${METADATA} de ce module.`,
  },
  "private-scope": {
    en: ({ name, module }) =>
      `The scope ${code(name)} is private to the module ${code(module)}, so running it from here will fail. Move its declaration into a ${METADATA} block.`,
    fr: ({ name, module }) =>
      `Le champ d’application ${code(name)} est réservé au module ${code(module)} : son calcul échouera depuis ce fichier. Déplacez sa déclaration dans un bloc ${METADATA}.`,
  },
  "declared-twice": {
    en: ({ what, name }) =>
      `${what === "type" ? "Two scopes or types" : `Two ${what}s`} are called ${code(name)}. Rename one, or remove it.`,
    fr: ({ what, name }) =>
      `Deux ${{ type: "champs d’application ou types", variable: "variables", state: "états" }[what]} portent le nom ${code(name)}. Changez l’un des noms, ou supprimez le doublon.`,
  },
  "toplevel-clash": {
    en: ({ name, clash }) =>
      `${code(name)} ${{ types: "is declared twice, with different types. Make them agree", bodies: "is given a value twice. Keep one", declarations: "is declared twice without a value. Keep one declaration" }[clash]}, or rename the other.`,
    fr: ({ name, clash }) =>
      `${code(name)} ${{ types: "a deux déclarations de types différents. Accordez-les", bodies: "reçoit deux fois une valeur. N’en gardez qu’une", declarations: "a deux déclarations sans valeur. N’en gardez qu’une" }[clash]}, ou changez l’un des noms.`,
  },
  "code-in-external-module": {
    en: ({ name }) =>
      `An external module only declares what is implemented outside Catala, so ${code(name)} cannot be defined in it. Move it to an ordinary module.`,
    fr: ({ name }) =>
      `Un module externe ne fait que déclarer ce qui est écrit hors de Catala : ${code(name)} ne peut pas y être défini. Déplacez-le dans un module ordinaire.`,
  },
  "misplaced-anything": {
    en: (_, language) =>
      `${word(language, "anything")} can stand only in the declaration of a function outside any scope. Write a definite type here, such as ${code(builtinName(language, "money"))}.`,
    fr: (_, language) =>
      `${word(language, "anything")} n’est permis que dans la déclaration d’une fonction hors de tout champ d’application. Écrivez ici un type précis, comme ${code(builtinName(language, "money"))}.`,
  },
  "empty-declaration": {
    en: ({ what, name }, language) =>
      `The ${what} ${code(name)} is empty. Give it at least one ${what === "structure" ? `field, on a line that starts with ${word(language, "data")}` : "case, on a line that starts with `--`"}.`,
    fr: ({ what, name }, language) =>
      `${what === "structure" ? "La structure" : "L’énumération"} ${code(name)} est vide. Ajoutez-lui au moins ${what === "structure" ? `une ligne commençant par ${word(language, "data")}` : "un cas, sur une ligne commençant par `--`"}.`,
  },
  "lone-tuple-parameter": {
    en: ({ name }) =>
      `The only parameter of ${code(name)} cannot be a tuple. Declare one parameter for each of its members.`,
    fr: ({ name }) =>
      `L’unique paramètre de ${code(name)} ne peut pas être un n-uplet. Déclarez un paramètre pour chacun de ses membres.`,
  },
  "attribute-on-scope-block": {
    en: ({ scope }, language) =>
      `An attribute cannot stand before the definitions of a scope. Put it before ${code(`${keyword(language, "declaration")} ${keyword(language, "scope")} ${scope}`)}.`,
    fr: ({ scope }, language) =>
      `Un attribut ne peut pas précéder les définitions d’un champ d’application. Placez-le avant ${code(`${keyword(language, "declaration")} ${keyword(language, "scope")} ${scope}`)}.`,
  },
  "state-missing": {
    en: ({ name, states }, language) =>
      `${code(name)} has states, so a definition must say which one it gives. After the name, write ${word(language, "state")} and then ${listed("en", "or", states)}.`,
    fr: ({ name, states }, language) =>
      `${code(name)} a des états : une définition doit dire lequel elle donne. Après le nom, écrivez ${word(language, "state")} puis ${listed("fr", "or", states)}.`,
  },
  "not-a-subscope": {
    en: ({ name }) =>
      `${code(name)} is not a subscope, so it cannot be defined part by part. Define the whole of it at once.`,
    fr: ({ name }) =>
      `${code(name)} n’est pas un sous-champ d’application : on ne peut pas le définir morceau par morceau. Définissez-le tout entier.`,
  },
  "target-too-deep": {
    en: ({ target }) =>
      `${code(target)} reaches too far: a scope can define only the inputs of its own subscopes. Pass the value down through an input at each level.`,
    fr: ({ target }) =>
      `${code(target)} va trop loin : un champ d’application ne définit que les entrées de ses propres sous-champs. Transmettez la valeur par une entrée à chaque niveau.`,
  },
  "subscope-defined": {
    en: ({ name }) =>
      `${code(name)} is a subscope, so it computes its own value. Define its inputs instead, as ${code(`${name}.…`)}.`,
    fr: ({ name }) =>
      `${code(name)} est un sous-champ d’application : il calcule lui-même sa valeur. Définissez plutôt ses entrées, sous la forme ${code(`${name}.…`)}.`,
  },
  "wrong-formals": {
    en: ({ name, declared }, language) =>
      declared.length > 0
        ? `${code(name)} is a function, and its definitions must repeat the names of its parameters, in order. Write ${head(name, declared, language)}.`
        : `${code(name)} is not declared as a function. Remove ${word(language, "of")} and the names after it, or declare them with ${word(language, "depends on")}.`,
    fr: ({ name, declared }, language) =>
      declared.length > 0
        ? `${code(name)} est une fonction : ses définitions doivent reprendre les noms de ses paramètres, dans l’ordre. Écrivez ${head(name, declared, language)}.`
        : `${code(name)} n’a pas de paramètre dans sa déclaration. Supprimez ${word(language, "of")} et les noms qui suivent, ou déclarez-les avec ${word(language, "depends on")}.`,
  },
  "rounding-twice": {
    en: ({ scope }) => `${code(scope)} says twice how its dates are rounded. Keep one of the two lines.`,
    fr: ({ scope }) => `${code(scope)} indique deux fois comment arrondir ses dates. Ne gardez qu’une des deux lignes.`,
  },
  "exception-without-base": {
    en: ({ name }, language) =>
      `This is an exception, but ${code(name)} has no general definition for it to be an exception to. Write one, or remove ${word(language, "exception")}.`,
    fr: ({ name }, language) =>
      `Ceci est une exception, mais ${code(name)} n’a pas de définition générale à laquelle déroger. Écrivez-en une, ou supprimez ${word(language, "exception")}.`,
  },
  "exception-ambiguous": {
    en: ({ name, labels }, language) =>
      `It is not clear which definition of ${code(name)} this is an exception to. ${labels.length > 0 ? `After ${word(language, "exception")}, write its label: ${listed("en", "or", labels)}.` : `Name that definition with ${word(language, "label")}, and write the same name after ${word(language, "exception")}.`}`,
    fr: ({ name, labels }, language) =>
      `On ne sait pas à quelle définition de ${code(name)} cette exception déroge. ${labels.length > 0 ? `Après ${word(language, "exception")}, écrivez son étiquette : ${listed("fr", "or", labels)}.` : `Nommez cette définition avec ${word(language, "label")}, et reprenez ce nom après ${word(language, "exception")}.`}`,
  },
  "no-states": {
    en: ({ name }, language) => `${code(name)} has no states. Remove ${word(language, "state")} and the name after it.`,
    fr: ({ name }, language) =>
      `${code(name)} n’a pas d’états. Supprimez ${word(language, "state")} et le nom qui suit.`,
  },
  "own-state": {
    en: ({ name }) =>
      `A definition of ${code(name)} can use only the state just before the one that it gives. Write ${code(name)} alone for that.`,
    fr: ({ name }) =>
      `Une définition de ${code(name)} ne peut utiliser que l’état qui précède celui qu’elle donne. Écrivez pour cela ${code(name)} tout court.`,
  },
  "first-state-reads-itself": {
    en: ({ name, state }) =>
      `${code(state)} is the first state of ${code(name)}, so there is no earlier value to use here. Compute it from other variables.`,
    fr: ({ name, state }) =>
      `${code(state)} est le premier état de ${code(name)} : il n’y a pas de valeur antérieure à utiliser ici. Calculez-le à partir d’autres variables.`,
  },
  "scope-call-at-toplevel": {
    en: ({ scope }) => `${code(scope)} can be called only from inside another scope. Move this computation into one.`,
    fr: ({ scope }) =>
      `${code(scope)} ne peut être appelé que depuis un autre champ d’application. Déplacez-y ce calcul.`,
  },
  "given-twice": {
    en: ({ name }) => `${code(name)} is given a value twice here. Keep one.`,
    fr: ({ name }) => `${code(name)} reçoit ici deux valeurs. N’en gardez qu’une.`,
  },
  "missing-inputs": {
    en: ({ scope, names }) =>
      `${code(scope)} cannot be computed without ${listed("en", "and", names)}. Give ${names.length > 1 ? "each" : "it"} between the braces of this call, as ${given(names[0]!)}.`,
    fr: ({ scope, names }) =>
      `${code(scope)} ne peut pas être calculé sans ${listed("fr", "and", names)}. Complétez cet appel entre ses accolades, sous la forme ${given(names[0]!)}.`,
  },
  "not-an-input": {
    en: ({ scope, name }, language) =>
      `${code(scope)} computes ${code(name)} itself, so a call cannot give it. Remove it here, or declare it there with ${word(language, "input")} or ${word(language, "context")}.`,
    fr: ({ scope, name }, language) =>
      `${code(scope)} calcule lui-même ${code(name)} : un appel ne peut pas lui donner de valeur. Supprimez cette ligne, ou déclarez la variable avec ${word(language, "input")} ou ${word(language, "context")}.`,
  },
  "builtin-arguments": {
    en: ({ name }, language) =>
      `${code(name)} applies to exactly one value. Write ${code(`${name} ${keyword(language, "of")} …`)}.`,
    fr: ({ name }, language) =>
      `${code(name)} s’applique à une seule valeur. Écrivez ${code(`${name} ${keyword(language, "of")} …`)}.`,
  },
  "impossible-applied": {
    en: (_, language) =>
      `${code(builtinName(language, "impossible"))} stands alone. Remove ${word(language, "of")} and what follows it.`,
    fr: (_, language) =>
      `${code(builtinName(language, "impossible"))} s’emploie seul. Supprimez ${word(language, "of")} et ce qui suit.`,
  },
  "unsummable-type": {
    en: (_, language) =>
      `Values of this type cannot be added up. Write ${listed("en", "or", summable(language))} here.`,
    fr: (_, language) =>
      `Les valeurs de ce type ne s’additionnent pas. Écrivez ici ${listed("fr", "or", summable(language))}.`,
  },
  "missing-fields": {
    en: ({ structure, names }) =>
      `This ${code(structure)} lacks ${listed("en", "and", names)}. Give every field a value, as ${given(names[0]!)}.`,
    fr: ({ structure, names }) =>
      `Il manque ${listed("fr", "and", names)} à cette structure ${code(structure)}. Donnez une valeur à chaque donnée, sous la forme ${given(names[0]!)}.`,
  },
  "ambiguous-case": {
    en: ({ name, spellings }) =>
      `Several enumerations have a case ${code(name)}. Say which you mean: ${listed("en", "or", spellings)}.`,
    fr: ({ name, spellings }) =>
      `Plusieurs énumérations ont un cas ${code(name)}. Précisez lequel : ${listed("fr", "or", spellings)}.`,
  },
  "hidden-case": {
    en: ({ name, qualified }) =>
      `This file has a case ${code(name)} of its own, which hides that of the other module. Write ${code(qualified)}.`,
    fr: ({ name, qualified }) =>
      `Ce fichier a son propre cas ${code(name)}, qui masque celui de l’autre module. Écrivez ${code(qualified)}.`,
  },
  "mixed-enumerations": {
    en: ({ name, first }) =>
      `${code(name)} and ${code(first)} are cases of different enumerations. List here only the cases of the value that is examined.`,
    fr: ({ name, first }) =>
      `${code(name)} et ${code(first)} sont des cas d’énumérations différentes. N’énumérez ici que les cas de la valeur examinée.`,
  },
  "arm-twice": {
    en: ({ name }) => `The case ${code(name)} is dealt with twice. Keep one of the two lines.`,
    fr: ({ name }) => `Le cas ${code(name)} est traité deux fois. Ne gardez qu’une des deux lignes.`,
  },
  "misplaced-wildcard": {
    en: ({ isAlone }, language) =>
      `${word(language, "anything")} stands for all the cases not listed before it. ${isAlone ? "List at least one case first." : "Move it after the others."}`,
    fr: ({ isAlone }, language) =>
      `${word(language, "anything")} désigne tous les cas qui ne le précèdent pas. ${isAlone ? "Traitez d’abord au moins un cas." : "Placez-le après les autres."}`,
  },
  "missing-cases": {
    en: ({ names }, language) =>
      `Nothing says what happens in the ${names.length > 1 ? "cases" : "case"} ${listed("en", "and", names)}. Add a line such as ${given(names[0]!)}, or end with ${given(keyword(language, "anything"))}.`,
    fr: ({ names }, language) =>
      `Rien n’est prévu pour ${names.length > 1 ? "les cas" : "le cas"} ${listed("fr", "and", names)}. Ajoutez une ligne comme ${given(names[0]!)}, ou terminez par ${given(keyword(language, "anything"))}.`,
  },
};
