// The mistakes that can be made in clerk.toml, and their sentences.
import { ENCODING_WORDING } from "../../report/wording/literate-encoding";
import type { Locale, Wording } from "../../report/wording/wording";
import type { EncodingProblem } from "../../source/encoding";

export type SyntaxCause = "backslash" | "curly-quote" | "odd-space";

export type Expected = "string" | "strings" | "boolean" | "table" | "tables";

/** `table` is written as in the file: `[project]`, `[[target]]`. */
export type ConfigurationProblem =
  | { readonly kind: "unreadable"; readonly detail: string }
  | EncodingProblem
  | { readonly kind: "syntax"; readonly reason: string; readonly cause: SyntaxCause | undefined }
  | { readonly kind: "unknown-table"; readonly name: string; readonly suggestion: string | undefined }
  | { readonly kind: "key-outside-table"; readonly key: string }
  | {
      readonly kind: "unknown-key";
      readonly key: string;
      readonly table: string;
      readonly known: readonly string[];
      readonly suggestion: string | undefined;
    }
  | { readonly kind: "missing-key"; readonly key: string; readonly table: string }
  | { readonly kind: "wrong-type"; readonly key: string; readonly expected: Expected }
  | {
      readonly kind: "unknown-choice";
      readonly key: string;
      readonly value: string;
      readonly choices: readonly string[];
    }
  | { readonly kind: "same-target-name"; readonly name: string }
  | { readonly kind: "missing-directory"; readonly directory: string };

export function describeConfigurationProblem(problem: ConfigurationProblem): Readonly<Record<Locale, string>> {
  const { en, fr } = WORDING[problem.kind] as Record<Locale, (problem: ConfigurationProblem) => string>;
  return { en: en(problem), fr: fr(problem) };
}

const listed = (names: readonly string[]): string => names.map((name) => `\`${name}\``).join(", ");

const TABLES = listed(["[project]", "[[target]]", "[variables]", "[[doc]]", "[[rule]]"]);

const EXPECTED: Readonly<Record<Locale, Readonly<Record<Expected, (key: string) => string>>>> = {
  en: {
    string: (key) => `a text between quotes, as in \`${key} = "…"\``,
    strings: (key) => `a list of texts between quotes, as in \`${key} = ["…", "…"]\``,
    boolean: () => "`true` or `false`, without quotes",
    table: (key) => `one section, headed \`[${key}]\` with single brackets`,
    tables: (key) => `one or more sections, each headed \`[[${key}]]\` with double brackets`,
  },
  fr: {
    string: (key) => `un texte entre guillemets droits, comme dans \`${key} = "…"\``,
    strings: (key) => `une liste de textes entre guillemets droits, comme dans \`${key} = ["…", "…"]\``,
    boolean: () => "`true` ou `false`, sans guillemets",
    table: (key) => `une seule section, intitulée \`[${key}]\` avec des crochets simples`,
    tables: (key) => `une ou plusieurs sections, chacune intitulée \`[[${key}]]\` avec des crochets doubles`,
  },
};

const CAUSES: Readonly<Record<Locale, Readonly<Record<SyntaxCause, string>>>> = {
  en: {
    backslash: "between double quotes, a backslash starts a special character. Write paths with `/`.",
    "curly-quote": 'a word processor has curled the quotes. Write them straight: `"`.',
    "odd-space": "this is a no-break or invisible space. Delete it, and type an ordinary one.",
  },
  fr: {
    backslash:
      "entre guillemets, une barre oblique inverse introduit un caractère spécial. Écrivez les chemins avec `/`.",
    "curly-quote": 'un traitement de texte a remplacé les guillemets. Écrivez-les droits\u00a0: `"`.',
    "odd-space": "cette espace est insécable ou invisible. Supprimez-la, et tapez une espace ordinaire.",
  },
};

const WORDING: Wording<ConfigurationProblem> = {
  ...ENCODING_WORDING,
  unreadable: {
    en: ({ detail }) =>
      `The project's settings could not be read (${detail}). Check that this is a plain text file, and that you may open it.`,
    fr: ({ detail }) =>
      `Les réglages du projet n’ont pas pu être lus (${detail}). Vérifiez qu’il s’agit d’un fichier de texte brut, et que vous pouvez l’ouvrir.`,
  },
  syntax: {
    en: ({ reason, cause }) =>
      `The project's settings cannot be read here: ${cause ? CAUSES.en[cause] : `${reason.charAt(0).toLowerCase()}${reason.slice(1)}. A setting is written \`name = "text"\` or \`name = ["one", "two"]\`.`}`,
    fr: ({ cause }) =>
      `Les réglages du projet sont illisibles ici\u00a0: ${cause ? CAUSES.fr[cause] : 'un réglage s’écrit une seule fois, sous la forme `nom = "texte"` ou `nom = ["un", "deux"]`.'}`,
  },
  "unknown-table": {
    en: ({ name, suggestion }) =>
      `There is no section called \`${name}\`. ${suggestion ? `Did you mean \`${suggestion}\`?` : `The sections are ${TABLES}.`}`,
    fr: ({ name, suggestion }) =>
      `Il n’existe pas de section \`${name}\`. ${suggestion ? `Vouliez-vous écrire \`${suggestion}\`\u00a0?` : `Les sections sont ${TABLES}.`}`,
  },
  "key-outside-table": {
    en: ({ key }) =>
      `\`${key}\` is outside any section. Put it under the heading of its section, such as \`[project]\`.`,
    fr: ({ key }) =>
      `\`${key}\` n’est dans aucune section. Placez-le sous l’intitulé de sa section, par exemple \`[project]\`.`,
  },
  "unknown-key": {
    en: ({ key, table, known, suggestion }) =>
      `\`${key}\` is not a setting of \`${table}\`. ${suggestion ? `Did you mean \`${suggestion}\`?` : `Its settings are ${listed(known)}.`}`,
    fr: ({ key, table, known, suggestion }) =>
      `\`${key}\` n’est pas un réglage de \`${table}\`. ${suggestion ? `Vouliez-vous écrire \`${suggestion}\`\u00a0?` : `Ses réglages sont ${listed(known)}.`}`,
  },
  "missing-key": {
    en: ({ key, table }) => `This \`${table}\` section needs a \`${key}\` setting. Add a line \`${key} = …\` to it.`,
    fr: ({ key, table }) =>
      `Cette section \`${table}\` doit avoir un réglage \`${key}\`. Ajoutez-y une ligne \`${key} = …\`.`,
  },
  "wrong-type": {
    en: ({ key, expected }) => `\`${key}\` must be ${EXPECTED.en[expected](key)}.`,
    fr: ({ key, expected }) => `\`${key}\` doit être ${EXPECTED.fr[expected](key)}.`,
  },
  "unknown-choice": {
    en: ({ key, value, choices }) => `\`${value}\` is not possible in \`${key}\`. Choose among ${listed(choices)}.`,
    fr: ({ key, value, choices }) =>
      `\`${value}\` n’est pas possible dans \`${key}\`. Choisissez parmi ${listed(choices)}.`,
  },
  "same-target-name": {
    en: ({ name }) => `Two targets are named \`${name}\`. Rename one of them.`,
    fr: ({ name }) => `Deux cibles s’appellent \`${name}\`. Renommez l’une d’elles.`,
  },
  "missing-directory": {
    en: ({ directory }) =>
      `There is no folder \`${directory}\`, so no module is looked for in it. Create it, or stop including it.`,
    fr: ({ directory }) =>
      `Le dossier \`${directory}\` n’existe pas, donc aucun module n’y est cherché. Créez-le, ou cessez de l’inclure.`,
  },
};
