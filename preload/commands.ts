// The commands that the native menus, the shortcuts and the command palette share, and the layout of the menus.
// A menu item sends the `command` event. If the window handles a shortcut itself and prevents its default, the menu
// does not see it.

export interface Command {
  readonly en: string;
  readonly fr: string;
  /** An Electron accelerator. */
  readonly keys?: string;
  /** On macOS, where it differs. */
  readonly macKeys?: string;
  /** The main process carries it out: the window asks for it with `app.command`. */
  readonly inMain?: boolean;
  /** It works on the welcome screen too. */
  readonly always?: boolean;
}

const inMain = true;
const always = true;

export const COMMANDS = {
  "project.new": { en: "New project…", fr: "Nouveau projet…", keys: "CmdOrCtrl+Shift+N", always },
  "project.open": { en: "Open a project…", fr: "Ouvrir un projet…", keys: "CmdOrCtrl+O", inMain, always },
  "project.openFile": { en: "Open a file…", fr: "Ouvrir un fichier…", inMain, always },
  "project.openSample": { en: "Open a copy of the sample", fr: "Ouvrir une copie de l’exemple", inMain, always },
  "project.settings": { en: "Project settings", fr: "Réglages du projet" },
  "project.close": { en: "Close the project", fr: "Fermer le projet", inMain },
  "file.new": { en: "New file…", fr: "Nouveau fichier…", keys: "CmdOrCtrl+N" },
  "file.save": { en: "Save", fr: "Enregistrer", keys: "CmdOrCtrl+S" },
  "file.saveAll": { en: "Save all", fr: "Tout enregistrer", keys: "CmdOrCtrl+Shift+S" },
  "file.saveCopy": { en: "Save a copy…", fr: "Enregistrer une copie…" },
  "file.history": { en: "Earlier versions", fr: "Versions précédentes" },
  "file.publish": { en: "Preview and export", fr: "Aperçu et export" },
  "file.close": { en: "Close the tab", fr: "Fermer l’onglet", keys: "CmdOrCtrl+W" },
  "app.settings": { en: "Settings…", fr: "Réglages…", keys: "CmdOrCtrl+,", always },

  "edit.find": { en: "Find and replace…", fr: "Rechercher et remplacer…", keys: "CmdOrCtrl+F" },
  "edit.findInProject": { en: "Find in the project…", fr: "Rechercher dans le projet…", keys: "CmdOrCtrl+Shift+F" },
  "edit.rename": { en: "Rename everywhere…", fr: "Renommer partout…", keys: "F2" },
  "edit.fix": { en: "Fix the problem at the cursor", fr: "Corriger le problème sous le curseur", keys: "Alt+Enter" },
  "edit.format": { en: "Format code", fr: "Mettre en forme le code", keys: "Shift+Alt+F", macKeys: "Cmd+Alt+L" },

  "insert.article": { en: "Article", fr: "Article" },
  "insert.codeBlock": { en: "Code block", fr: "Bloc de code" },
  "insert.scope": { en: "Scope", fr: "Champ d’application" },
  "insert.definition": { en: "Definition", fr: "Définition" },
  "insert.exception": { en: "Exception", fr: "Exception" },
  "insert.scopeTest": { en: "Scope test", fr: "Test de champ d’application" },
  "insert.cramTest": { en: "Recorded output (cram) test", fr: "Test de sortie enregistrée (cram)" },

  "view.palette": { en: "All commands…", fr: "Toutes les commandes…", keys: "CmdOrCtrl+Shift+P", always },
  "view.files": { en: "Files", fr: "Fichiers", keys: "CmdOrCtrl+Shift+E" },
  "view.outline": { en: "Outline", fr: "Plan", keys: "CmdOrCtrl+Shift+O" },
  "view.tests": { en: "Tests", fr: "Tests", keys: "CmdOrCtrl+Shift+T" },
  "view.problems": { en: "Problems", fr: "Problèmes", keys: "CmdOrCtrl+Shift+M" },
  "view.terminal": { en: "Terminal", fr: "Terminal", keys: "CmdOrCtrl+J" },
  "view.lawOnly": { en: "Law only", fr: "Texte de loi seul", keys: "CmdOrCtrl+Shift+L" },
  "view.sidebar": {
    en: "Show or hide the sidebar",
    fr: "Afficher ou masquer le volet latéral",
    keys: "CmdOrCtrl+Shift+B",
  },
  "view.foldAll": { en: "Fold everything", fr: "Tout replier" },
  "view.unfoldAll": { en: "Unfold everything", fr: "Tout déplier" },
  "view.zoomIn": { en: "Zoom in", fr: "Agrandir", keys: "CmdOrCtrl+=", inMain, always },
  "view.zoomOut": { en: "Zoom out", fr: "Réduire", keys: "CmdOrCtrl+-", inMain, always },
  "view.zoomReset": { en: "Actual size", fr: "Taille réelle", keys: "CmdOrCtrl+0", inMain, always },
  "terminal.new": { en: "New terminal", fr: "Nouveau terminal" },

  "go.quickOpen": { en: "File, scope or article…", fr: "Fichier, champ ou article…", keys: "CmdOrCtrl+P" },
  "go.describe": { en: "Describe the name at the cursor", fr: "Décrire le nom sous le curseur", keys: "CmdOrCtrl+I" },
  "go.nextProblem": { en: "Next problem", fr: "Problème suivant", keys: "F8" },
  "go.declaration": { en: "Go to the declaration", fr: "Aller à la déclaration", keys: "F12" },
  "go.definitions": { en: "Show the definitions", fr: "Voir les définitions", keys: "CmdOrCtrl+F12" },
  "go.uses": { en: "Show the uses", fr: "Voir les utilisations", keys: "Shift+F12" },
  "go.back": { en: "Back", fr: "Précédent", keys: "Alt+Left", macKeys: "Ctrl+-" },
  "go.forward": { en: "Forward", fr: "Suivant", keys: "Alt+Right", macKeys: "Ctrl+Shift+-" },
  "go.nextTab": { en: "Next tab", fr: "Onglet suivant", keys: "Ctrl+Tab" },
  "go.previousTab": { en: "Previous tab", fr: "Onglet précédent", keys: "Ctrl+Shift+Tab" },
  "go.nextPart": { en: "Next part of the window", fr: "Zone suivante de la fenêtre", keys: "F6" },
  "go.previousPart": { en: "Previous part of the window", fr: "Zone précédente de la fenêtre", keys: "Shift+F6" },

  "tests.runAll": { en: "Run all tests", fr: "Lancer tous les tests", keys: "F5" },
  "tests.runFile": { en: "Run this file’s tests", fr: "Lancer les tests de ce fichier", keys: "CmdOrCtrl+F5" },
  "tests.runAtCursor": { en: "Run the test at the cursor", fr: "Lancer le test sous le curseur", keys: "CmdOrCtrl+R" },
  "tests.live": { en: "Turn live mode on or off", fr: "Activer ou couper les tests en direct" },
  "tests.runFailed": { en: "Run the failed tests again", fr: "Relancer les tests en échec" },
  "tests.nextFailure": { en: "Next failed test", fr: "Échec suivant", keys: "F7" },
  "tests.review": { en: "Review the changes", fr: "Revoir les changements", keys: "Shift+F7" },
  "tests.untested": { en: "What is untested?", fr: "Que reste-t-il à tester\u00a0?" },
  "tests.hideUntested": { en: "Hide the “untested” marks", fr: "Masquer les marques «\u00a0non testée\u00a0»" },
  "tests.stop": { en: "Stop the tests", fr: "Arrêter les tests", keys: "Shift+F5" },

  "view.build": { en: "Build", fr: "Construire" },
  "build.ci": {
    en: "Run CI (test and build everything)",
    fr: "Lancer l’intégration continue (tout tester et construire)",
  },

  "cases.try": { en: "Try a case…", fr: "Essayer un cas…", keys: "CmdOrCtrl+E" },
  "cases.tryHere": { en: "Try this scope", fr: "Essayer ce champ d’application" },
  "why.explain": { en: "Why?", fr: "Pourquoi ?", keys: "F4" },
  "gaps.check": { en: "Check for gaps and conflicts", fr: "Chercher lacunes et conflits", keys: "CmdOrCtrl+Shift+G" },
  "gaps.checkFile": {
    en: "Check this file for gaps and conflicts",
    fr: "Chercher lacunes et conflits dans ce fichier",
  },
  "gaps.checkScope": {
    en: "Check this scope for gaps and conflicts",
    fr: "Chercher lacunes et conflits dans ce champ",
  },
  "gaps.stop": { en: "Stop checking for gaps and conflicts", fr: "Arrêter la recherche de lacunes et conflits" },
  "diagram.exceptions": { en: "Diagram of the exceptions", fr: "Schéma des exceptions", keys: "CmdOrCtrl+Shift+X" },
  "diagram.variables": { en: "Diagram of the variables", fr: "Schéma des variables" },
  "diagram.scopes": { en: "Diagram of the scopes", fr: "Schéma des champs d’application" },

  "help.tour": { en: "Two-minute tour", fr: "Visite en deux minutes", always },
  "help.syntax": { en: "Syntax sheet", fr: "Aide-mémoire de la syntaxe", keys: "F1", always },
  "help.outsideCommands": {
    en: "Use clerk and catala outside Greffe…",
    fr: "Utiliser clerk et catala hors de Greffe…",
    inMain,
    always,
  },
  "help.licences": { en: "Third-party licences", fr: "Licences tierces", inMain, always },
  "help.showLog": { en: "Show log", fr: "Afficher le journal", inMain, always },
} as const satisfies Record<string, Command>;

export type CommandId = keyof typeof COMMANDS;

export type MenuName = "file" | "edit" | "insert" | "view" | "go" | "tests" | "help";

/** Groups of commands, with a line between them. The main process adds the system's own items. */
export const MENUS: Readonly<Record<MenuName, readonly (readonly CommandId[])[]>> = {
  file: [
    ["file.new", "project.new", "project.open", "project.openFile", "project.openSample"],
    ["file.save", "file.saveAll", "file.saveCopy", "file.history"],
    ["file.publish"],
    ["project.settings"],
    ["file.close", "project.close"],
  ],
  edit: [
    ["edit.find", "edit.findInProject"],
    ["edit.rename", "edit.fix", "edit.format"],
  ],
  insert: [
    ["insert.article", "insert.codeBlock"],
    ["insert.scope", "insert.definition", "insert.exception"],
    ["insert.scopeTest", "insert.cramTest"],
  ],
  view: [
    ["view.palette"],
    ["view.files", "view.outline", "view.tests", "view.problems", "view.build"],
    ["view.terminal", "terminal.new"],
    ["diagram.exceptions", "diagram.variables", "diagram.scopes"],
    ["view.sidebar", "view.lawOnly", "view.foldAll", "view.unfoldAll"],
    ["view.zoomIn", "view.zoomOut", "view.zoomReset"],
  ],
  go: [
    ["go.quickOpen"],
    ["go.describe", "go.declaration", "go.definitions", "go.uses"],
    ["go.nextProblem"],
    ["go.back", "go.forward"],
    ["go.nextTab", "go.previousTab", "go.nextPart", "go.previousPart"],
  ],
  tests: [
    ["cases.try", "cases.tryHere", "why.explain"],
    ["tests.runAll", "tests.runFile", "tests.runAtCursor", "tests.runFailed", "tests.stop"],
    ["tests.live"],
    ["tests.nextFailure", "tests.review"],
    ["tests.untested", "tests.hideUntested"],
    ["gaps.check", "gaps.checkFile", "gaps.checkScope", "gaps.stop"],
    ["build.ci"],
  ],
  help: [["help.tour", "help.syntax"], ["help.outsideCommands"], ["help.showLog", "help.licences"]],
};
