// Why a build stops, as data and then in words.
import type { AnyDiagnostic } from "../../report/wording/describe";
import type { Locale, Wording } from "../../report/wording/wording";
import type { Tools } from "./plan";

/** Files are named relative to the project's root. */
export type BuildProblem =
  | { readonly kind: "does-not-compile"; readonly file: string; readonly diagnostics: readonly AnyDiagnostic[] }
  | {
      readonly kind: "unknown-module";
      readonly module: string;
      readonly target: string | undefined;
      readonly nearest: string | undefined;
    }
  | {
      readonly kind: "missing-implementation";
      readonly module: string;
      readonly files: readonly string[];
      readonly command: string;
    }
  | { readonly kind: "same-output"; readonly first: string; readonly second: string; readonly output: string }
  | { readonly kind: "no-tests"; readonly file: string }
  | { readonly kind: "no-test-path"; readonly target: string; readonly path: string }
  | { readonly kind: "no-source"; readonly wanted: string }
  | { readonly kind: "unknown-extension"; readonly wanted: string }
  | { readonly kind: "foreign-directory"; readonly path: string }
  | { readonly kind: "foreign-file"; readonly path: string }
  | { readonly kind: "circular-variable"; readonly name: string }
  | { readonly kind: "empty-command"; readonly output: string }
  | { readonly kind: "missing-tool"; readonly program: string; readonly tools: Tools | undefined }
  | { readonly kind: "missing-library"; readonly tools: Tools; readonly output: string }
  | {
      readonly kind: "command-failed";
      readonly program: string;
      readonly file: string | undefined;
      readonly output: string;
    };

export class BuildError extends Error {
  constructor(readonly problem: BuildProblem) {
    super(problem.kind);
  }
}

export function describeBuildProblem(problem: BuildProblem, locale: Locale = "en"): string {
  const wording = BUILD_WORDING[problem.kind][locale] as (problem: BuildProblem, language: "en") => string;
  return wording(problem, "en");
}

const quoted = (files: readonly string[]): string => files.map((file) => `"${file}"`).join(", ");

function ways({ installation: { linux, mac, windows } }: Tools, locale: Locale): string {
  const [colon, then] = locale === "fr" ? ["\u00a0: ", ", puis "] : [": ", ", then "];
  const systems = Object.entries({ "Debian, Ubuntu": linux, macOS: mac, Windows: windows });
  return systems.map(([system, commands]) => `\n- ${system}${colon}${commands.join(then)}`).join("");
}

const BUILD_WORDING: Wording<BuildProblem> = {
  "does-not-compile": {
    en: ({ file }) => `"${file}" has errors, so no code was generated. Correct them, then build again.`,
    fr: ({ file }) => `« ${file} » contient des erreurs : aucun code n’a été produit. Corrigez-les, puis recommencez.`,
  },
  "unknown-module": {
    en: ({ module, target, nearest }) =>
      (target === undefined
        ? `No module ${module} found in the clerk project.`
        : `Did not find module "${module}" used in target [${target}].`) +
      (nearest ? ` Did you mean ${nearest}?` : ` A module is a file that says \`> Module ${module}\`.`),
    fr: ({ module, target, nearest }) =>
      `Le projet n’a pas de module ${module}${target === undefined ? "" : `, que demande la cible [${target}]`}.` +
      (nearest ? ` Vouliez-vous dire ${nearest} ?` : ` Un module est un fichier qui porte \`> Module ${module}\`.`),
  },
  "missing-implementation": {
    en: ({ module, files, command }) =>
      `Module ${module} is marked as external, but the following files are missing: ${quoted(files)}.\nTo start from a template, run: ${command}`,
    fr: ({ module, files, command }) =>
      `Le module ${module} est externe, mais ces fichiers manquent : ${quoted(files)}.\nPour partir d’un modèle, lancez : ${command}`,
  },
  "same-output": {
    en: ({ first, second, output }) =>
      `Conflicting file names: "${first}" and "${second}" would both generate the same target file "${output}". Please rename one of them.`,
    fr: ({ first, second, output }) =>
      `« ${first} » et « ${second} » produiraient tous deux « ${output} ». Renommez l’un des deux.`,
  },
  "no-tests": {
    en: ({ file }) =>
      `"${file}" has no test scope, so it makes no program. Put \`#[test]\` before the declaration of a scope.`,
    fr: ({ file }) =>
      `« ${file} » n’a aucun test, et ne donne donc pas de programme. Placez \`#[test]\` avant la déclaration d’un champ d’application.`,
  },
  "no-test-path": {
    en: ({ target, path }) =>
      `Target [${target}] takes its tests from "${path}", which is neither a folder nor a Catala file. Correct its list of tests.`,
    fr: ({ target, path }) =>
      `La cible [${target}] prend ses tests dans «\u00a0${path}\u00a0», qui n’est ni un dossier ni un fichier Catala. Corrigez sa liste de tests.`,
  },
  "no-source": {
    en: ({ wanted }) =>
      `No Catala file gives "${wanted}". A generated file has the name of its module, or else of its source file.`,
    fr: ({ wanted }) =>
      `Aucun fichier Catala ne donne « ${wanted} ». Un fichier produit porte le nom de son module, ou à défaut de son fichier source.`,
  },
  "unknown-extension": {
    en: ({ wanted }) =>
      `Unhandled extension ${wanted.split(".").at(-1)} for target "${wanted}". No back end and no [[rule]] of clerk.toml makes such a file.`,
    fr: ({ wanted }) =>
      `Aucun langage cible ni aucune règle [[rule]] de clerk.toml ne produit un fichier tel que « ${wanted} ».`,
  },
  "foreign-directory": {
    en: ({ path }) =>
      `"${path}" holds files that clerk did not make, so nothing was built in it. In clerk.toml, make build_dir, target_dir and the target's name lead to a new or empty folder.`,
    fr: ({ path }) =>
      `« ${path} » contient des fichiers que clerk n’a pas créés : rien n’y a été produit. Dans clerk.toml, faites mener build_dir, target_dir et le nom de la cible à un dossier nouveau ou vide.`,
  },
  "foreign-file": {
    en: ({ path }) =>
      `Building would replace "${path}", which is a source or leads outside clerk's folders, so it was stopped. Move that file, or remove the link that leads to it.`,
    fr: ({ path }) =>
      `La construction remplacerait « ${path} », qui est une source ou mène hors des dossiers de clerk : elle a été arrêtée. Déplacez ce fichier, ou retirez le lien qui y mène.`,
  },
  "circular-variable": {
    en: ({ name }) => `The build variable ${name} is defined in terms of itself. Correct it in [variables] or --vars.`,
    fr: ({ name }) => `La variable ${name} est définie à partir d’elle-même. Corrigez-la dans [variables] ou --vars.`,
  },
  "empty-command": {
    en: ({ output }) =>
      `The command that makes "${output}" is empty. Check the [[rule]] and [variables] of clerk.toml.`,
    fr: ({ output }) =>
      `La commande qui produit « ${output} » est vide. Vérifiez [[rule]] et [variables] dans clerk.toml.`,
  },
  "missing-tool": {
    en: ({ program, tools }) =>
      `The program "${program}" was not found${tools ? ", or is too old" : ""}. ` +
      (tools
        ? `Compiling or running ${tools.title} code needs ${tools.requirement.en}. To install it:${ways(tools, "en")}`
        : "Install it, or correct the [[rule]] of clerk.toml that names it."),
    fr: ({ program, tools }) =>
      `Le programme « ${program} » est introuvable${tools ? ", ou trop ancien" : ""}. ` +
      (tools
        ? `Pour compiler ou exécuter le code ${tools.title}, il faut ${tools.requirement.fr}. Pour l’installer :${ways(tools, "fr")}`
        : "Installez-le, ou corrigez la règle [[rule]] de clerk.toml qui le nomme."),
  },
  "missing-library": {
    en: ({ tools }) =>
      `A library is missing. Compiling ${tools.title} code needs ${tools.requirement.en}. To install it:${ways(tools, "en")}`,
    fr: ({ tools }) =>
      `Il manque une bibliothèque. Pour compiler le code ${tools.title}, il faut ${tools.requirement.fr}. Pour l’installer :${ways(tools, "fr")}`,
  },
  "command-failed": {
    en: ({ program, file }) => `${program} failed${file ? ` to make "${file}"` : ""}. Its own report says why.`,
    fr: ({ program, file }) =>
      `${program} ${file ? `n’a pas pu produire « ${file} »` : "a échoué"}. Son propre compte rendu en donne la raison.`,
  },
};
