import { catalogue } from "./locale";

/** Words that many features need. */
export const common = catalogue(
  {
    cancel: "Cancel",
    close: "Close",
    dismiss: "Dismiss",
    undo: "Undo",
    stop: "Stop",
    retry: "Try again",
    narrow: "Type to narrow the list",
    noMatch: "Nothing matches",
    notifications: "Notifications",
    viewFailed: "This view could not be shown",
    viewFailedNext: "Your files and unsaved text are safe. Help > Show log has the details.",
    actionFailed: "That did not work. Your files and unsaved text are safe. Help > Show log has the details.",
    shift: "Shift",
    enter: "Enter",
    space: "Space",
    delete: "Delete",
  },
  {
    cancel: "Annuler",
    close: "Fermer",
    dismiss: "Masquer",
    undo: "Annuler",
    stop: "Arrêter",
    retry: "Réessayer",
    narrow: "Tapez pour filtrer la liste",
    noMatch: "Aucun résultat",
    notifications: "Notifications",
    viewFailed: "Cette vue n’a pas pu être affichée",
    viewFailedNext: "Vos fichiers et vos modifications sont intacts. Aide > Afficher le journal donne les détails.",
    actionFailed:
      "L’opération a échoué. Vos fichiers et vos modifications sont intacts. Aide > Afficher le journal donne les détails.",
    shift: "Maj",
    enter: "Entrée",
    space: "Espace",
    delete: "Suppr",
  },
);
