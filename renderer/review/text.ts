import { catalogue, count } from "../ui/locale";

const both = (parts: readonly (string | false)[], and: string): string => parts.filter(Boolean).join(and);

export const text = catalogue(
  {
    title: "Review",
    review: (n: number) => `Review ${count(n, "change", "changes")}`,
    progress: "Progress of the review",
    position: (rank: number, total: number) => `Change ${rank} of ${total}`,
    accepted: (n: number) => `${n} accepted`,
    skipped: (n: number) => `${n} skipped`,
    wasSkipped: "skipped",
    previous: "Previous change",
    next: "Next change",
    skip: "Skip",
    accept: "Accept new output",
    update: (n: number): string => (n > 1 ? "Update the expected values" : "Update the expected value"),
    recorded: "Recorded output",
    actual: "New output",
    asWritten: "The test as it is",
    asUpdated: "The test once updated",

    other: "The output has changed. If the new one is right, accept it.",
    first: "No output has been recorded yet. If this one is right, accept it.",
    error: "The new output is an error. Accepting it would record the error as the right answer.",
    firstIsError:
      "No output has been recorded yet, and this one is an error. Accept it only if an error is the right answer.",
    assertionFirst: "An expected value in this file can be updated, which may mend this too.",
    seeExpected: "See the expected value",
    "line-numbers": "Only line numbers have moved. The results are the same.",
    invisible: "Only spaces, empty lines or invisible characters differ.",
    expectedChanged: "The law gives another value than the test expects. If the law is right, update the test.",
    "unclosed-block":
      "This block is never closed, so its output cannot be recorded. Add a line of three backquotes after it.",
    "broken-module":
      "A module that this test uses is missing or has errors. Mend that first: there is no output to accept.",
    "system-failure": "The command could not finish, so there is no output to accept. Run the test again.",

    changedValues: "Changed values",
    colon: ":",
    item: (rank: number) => ` (item ${rank})`,
    added: "new",
    removed: "gone",
    moreValues: (n: number) => `Show ${n} more values`,
    invisibleChanges: "Invisible differences",
    onLine: (line: number) => `Line ${line} of the output: `,
    replaced: (before: string, after: string) => `${after} in place of ${before}`,
    lost: (what: string) => `${what} removed`,
    gained: (what: string) => `${what} added`,
    moreDifferences: (n: number) => `And ${count(n, "other difference", "other differences")}.`,
    spaces: (n: number) => count(n, "ordinary space", "ordinary spaces"),
    tabs: (n: number) => count(n, "tab", "tabs"),
    noBreakSpaces: (n: number) => count(n, "no-break space", "no-break spaces"),
    unseenCharacters: (n: number, code: string) =>
      `${count(n, "invisible character", "invisible characters")} (${code})`,

    acceptAll: "Accept all…",
    acceptAllTitle: "Accept all the changes?",
    whatChanges: "What will change",
    willChange: (outputs: number, scopes: number, files: number) =>
      `This rewrites ${both([outputs > 0 && count(outputs, "recorded output", "recorded outputs"), scopes > 0 && `the expected values of ${count(scopes, "scope test", "scope tests")}`], " and ")}, and saves ${count(files, "file", "files")}. It can be undone.`,
    nothingToAccept: "Nothing is left that can safely be accepted.",
    acceptThese: (n: number) => `Accept ${count(n, "change", "changes")}`,
    errorsLeftOut: (n: number) =>
      `${count(n, "new output is an error, and is", "new outputs are errors, and are")} left out.`,
    errorsIncluded: (n: number) => `${count(n, "error", "errors")} will be recorded as the right answer.`,
    errorsMayMend: "Once the expected values are updated, any output that still differs comes back for review.",
    includeErrors: "Record errors too",
    skippedLeftOut: (n: number) =>
      `${count(n, "change that you skipped is", "changes that you skipped are")} left out.`,
    blockedLeftOut: (n: number) =>
      `${count(n, "test that could not run is", "tests that could not run are")} left out.`,
    shortOutput: "recorded output",
    shortExpected: "expected value",
    shortFirst: "first recording",
    shortError: "becomes an error",
    shortLineNumbers: "line numbers only",
    shortInvisible: "spacing only",

    done: "The review is finished",
    nothing: "Nothing to review",
    runFirst: "Run the tests to see what has changed.",
    wereAccepted: (n: number) => `${count(n, "change was", "changes were")} accepted and saved.`,
    wereSkipped: (n: number) =>
      `${count(n, "was skipped, and its test still fails", "were skipped, and their tests still fail")}.`,
    othersFail: (n: number) => `${count(n, "test fails", "tests fail")} for another reason.`,
    seeSkipped: "Go back to those skipped",
    close: "Close the review",
  },
  {
    title: "Revue",
    review: (n) => `Revoir ${count(n, "changement", "changements")}`,
    progress: "Avancement de la revue",
    position: (rank, total) => `Changement ${rank} sur ${total}`,
    accepted: (n) => count(n, "accepté", "acceptés"),
    skipped: (n) => count(n, "ignoré", "ignorés"),
    wasSkipped: "ignoré",
    previous: "Changement précédent",
    next: "Changement suivant",
    skip: "Ignorer",
    accept: "Accepter la nouvelle sortie",
    update: (n) => (n > 1 ? "Actualiser les valeurs attendues" : "Actualiser la valeur attendue"),
    recorded: "Sortie enregistrée",
    actual: "Nouvelle sortie",
    asWritten: "Le test tel qu’il est",
    asUpdated: "Le test une fois actualisé",

    other: "La sortie a changé. Si la nouvelle est juste, acceptez-la.",
    first: "Aucune sortie n’est encore enregistrée. Si celle-ci est juste, acceptez-la.",
    error: "La nouvelle sortie est une erreur. L’accepter ferait de cette erreur la bonne réponse.",
    firstIsError:
      "Aucune sortie n’est encore enregistrée, et celle-ci est une erreur. Ne l’acceptez que si une erreur est la bonne réponse.",
    assertionFirst: "Une valeur attendue de ce fichier peut être actualisée, ce qui suffira peut-être.",
    seeExpected: "Voir la valeur attendue",
    "line-numbers": "Seuls des numéros de ligne ont changé. Les résultats sont les mêmes.",
    invisible: "Seuls des espaces, des lignes vides ou des caractères invisibles diffèrent.",
    expectedChanged: "La loi ne donne pas la valeur que le test attend. Si la loi est juste, actualisez le test.",
    "unclosed-block":
      "Ce bloc n’est jamais fermé\u00a0: sa sortie ne peut pas être enregistrée. Ajoutez après lui une ligne de trois accents graves.",
    "broken-module":
      "Un module utilisé par ce test manque ou contient des erreurs. Corrigez-le d’abord\u00a0: il n’y a pas de sortie à accepter.",
    "system-failure": "La commande n’a pas pu aboutir\u00a0: il n’y a pas de sortie à accepter. Relancez le test.",

    changedValues: "Valeurs modifiées",
    colon: "\u00a0:",
    item: (rank) => ` (élément ${rank})`,
    added: "nouveau",
    removed: "disparu",
    moreValues: (n) => `Afficher ${n} autres valeurs`,
    invisibleChanges: "Différences invisibles",
    onLine: (line) => `Ligne ${line} de la sortie\u00a0: `,
    replaced: (before, after) => `${after} au lieu de ${before}`,
    lost: (what) => `${what} en moins`,
    gained: (what) => `${what} en plus`,
    moreDifferences: (n) => `Et ${count(n, "autre différence", "autres différences")}.`,
    spaces: (n) => count(n, "espace ordinaire", "espaces ordinaires"),
    tabs: (n) => count(n, "tabulation", "tabulations"),
    noBreakSpaces: (n) => count(n, "espace insécable", "espaces insécables"),
    unseenCharacters: (n, code) => `${count(n, "caractère invisible", "caractères invisibles")} (${code})`,

    acceptAll: "Tout accepter…",
    acceptAllTitle: "Accepter tous les changements\u00a0?",
    whatChanges: "Ce qui va changer",
    willChange: (outputs, scopes, files) =>
      `Greffe va réécrire ${both([outputs > 0 && count(outputs, "sortie enregistrée", "sorties enregistrées"), scopes > 0 && `les valeurs attendues de ${count(scopes, "test", "tests")}`], " et ")}, puis enregistrer ${count(files, "fichier", "fichiers")}. Vous pourrez revenir en arrière.`,
    nothingToAccept: "Il ne reste rien qui puisse être accepté sans risque.",
    acceptThese: (n) => `Accepter ${count(n, "changement", "changements")}`,
    errorsLeftOut: (n) =>
      `${count(n, "nouvelle sortie est une erreur, et reste", "nouvelles sorties sont des erreurs, et restent")} de côté.`,
    errorsIncluded: (n) => `${count(n, "erreur deviendra", "erreurs deviendront")} la bonne réponse.`,
    errorsMayMend:
      "Une fois les valeurs attendues actualisées, toute sortie encore différente reviendra dans la revue.",
    includeErrors: "Enregistrer aussi les erreurs",
    skippedLeftOut: (n) =>
      `${count(n, "changement que vous avez ignoré reste", "changements que vous avez ignorés restent")} de côté.`,
    blockedLeftOut: (n) =>
      `${count(n, "test qui n’a pas pu s’exécuter reste", "tests qui n’ont pas pu s’exécuter restent")} de côté.`,
    shortOutput: "sortie enregistrée",
    shortExpected: "valeur attendue",
    shortFirst: "premier enregistrement",
    shortError: "devient une erreur",
    shortLineNumbers: "numéros de ligne seulement",
    shortInvisible: "espacement seulement",

    done: "La revue est terminée",
    nothing: "Rien à revoir",
    runFirst: "Lancez les tests pour voir ce qui a changé.",
    wereAccepted: (n) =>
      `${count(n, "changement a été accepté et enregistré", "changements ont été acceptés et enregistrés")}.`,
    wereSkipped: (n) =>
      `${count(n, "a été ignoré, et son test reste", "ont été ignorés, et leurs tests restent")} en échec.`,
    othersFail: (n) => `${count(n, "test échoue", "tests échouent")} pour une autre raison.`,
    seeSkipped: "Reprendre les changements ignorés",
    close: "Fermer la revue",
  },
);
