import { catalogue, count, locale } from "../ui/locale";

const figure = (n: number): string => n.toLocaleString(locale());
const percent = (part: number, whole: number): number => Math.floor((100 * part) / whole);

export const text = catalogue(
  {
    title: "Untested",
    explanation:
      "A definition is tested when it applies in a test that passes. A mistake in any other would go unnoticed.",
    measuring: "Watching which definitions the tests apply…",
    notMeasured: "Nothing has been measured yet",
    measure: "Measure",
    again: "Measure again",
    stale: "The law has changed since this was measured.",
    mark: "Mark them in the editor",
    countCram: "Count recorded outputs (cram) as tests",
    noDefinitions: "The law has no definitions yet.",
    allTested: (total: number) => `Every definition and exception is tested (${figure(total)} in all).`,
    someUntested: (untested: number, total: number) =>
      `${figure(untested)} of ${count(total, "definition or exception", "definitions and exceptions")} ${untested === 1 ? "is" : "are"} untested.`,
    failing: (n: number) => `${count(n, "test fails, and does", "tests fail, and do")} not count.`,
    broken: (n: number, first: string) =>
      n === 1
        ? `\`${first}\` has errors, so it is left out.`
        : `${n} files have errors, so they are left out. One is \`${first}\`.`,
    figure: (tested: number, total: number) => `${figure(tested)} of ${figure(total)} tested`,
    listOf: (file: string) => `Untested in ${file}`,
    noArticle: "Before the first heading",
    definition: (target: string, scope: string) => `Definition of \`${target}\` in ${scope}`,
    exception: (target: string, scope: string) => `Exception for \`${target}\` in ${scope}`,
    when: "when",
    lines: (covered: number, reachable: number) =>
      `\`clerk test --code-coverage\` counts lines of code, and scope tests alone: ${figure(covered)} of ${figure(reachable)} lines (${percent(covered, reachable)}%).`,
    untested: "untested",
    definitionHint: "No test that passes applies this definition.",
    exceptionHint: "No test that passes applies this exception.",
  },
  {
    title: "Non testé",
    explanation:
      "Une définition est testée si elle s’applique dans un test réussi. Dans toute autre, une erreur passerait inaperçue.",
    measuring: "Relevé des définitions que les tests appliquent…",
    notMeasured: "Rien n’a encore été mesuré",
    measure: "Mesurer",
    again: "Mesurer à nouveau",
    stale: "La loi a changé depuis cette mesure.",
    mark: "Les signaler dans l’éditeur",
    countCram: "Compter les sorties enregistrées (cram)",
    noDefinitions: "La loi n’a pas encore de définition.",
    allTested: (total) => `Toutes les définitions et exceptions sont testées (${figure(total)} en tout).`,
    someUntested: (untested, total) =>
      `Sur ${count(total, "définition ou exception", "définitions et exceptions")}, ${count(untested, "n’est pas testée", "ne sont pas testées")}.`,
    failing: (n) => `${count(n, "test échoue, et ne compte", "tests échouent, et ne comptent")} pas.`,
    broken: (n, first) =>
      n === 1
        ? `\`${first}\` contient des erreurs, et n’est pas compté.`
        : `${n} fichiers contiennent des erreurs, et ne sont pas comptés. \`${first}\` en fait partie.`,
    figure: (tested, total) => `${count(tested, "testée", "testées")} sur ${figure(total)}`,
    listOf: (file) => `Non testé dans ${file}`,
    noArticle: "Avant le premier titre",
    definition: (target, scope) => `Définition de \`${target}\` dans ${scope}`,
    exception: (target, scope) => `Exception pour \`${target}\` dans ${scope}`,
    when: "si",
    lines: (covered, reachable) =>
      `\`clerk test --code-coverage\` compte les lignes de code, et les seuls tests de champ d’application\u00a0: ${figure(covered)} lignes sur ${figure(reachable)} (${percent(covered, reachable)}\u00a0%).`,
    untested: "non testée",
    definitionHint: "Aucun test réussi n’applique cette définition.",
    exceptionHint: "Aucun test réussi n’applique cette exception.",
  },
);
