// Failures cross processes as data, since a thrown error would keep only its message.
import type { Locale } from "../report/wording/wording";

export type Reply<Value> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly failure: Failure };

export interface Failure {
  readonly kind: FailureKind;
  /** A sentence for the user, in the interface's language, with names in backquotes. */
  readonly message: string;
}

export type FailureKind =
  /** The caller asked for it: show nothing. */
  | "stopped"
  /** The request needs a program that the project supplies: ask with `project.askTrust`, then try again. */
  | "untrusted"
  /** The file changed on disk while it had unsaved text. */
  | "conflict"
  /** The file changed since the answer that the request relies on. */
  | "out-of-date"
  /** The disk refused: offer to save a copy. */
  | "disk"
  | "not-found"
  | "exists"
  | "refused"
  | "invalid"
  | "time-limit"
  | "out-of-memory"
  | "crashed";

/** Thrown by whatever answers a request, to give the caller this failure. */
export class Refusal extends Error {
  constructor(
    readonly kind: FailureKind,
    readonly sentences: { readonly en: string; readonly fr: string },
  ) {
    super(sentences.en);
  }
}

/** Anything but a `Refusal` is a fault of ours: the log gets its details, and the user a plain sentence. */
export function failureOf(error: unknown, locale: Locale, log: (details: string) => void): Reply<never> {
  if (!(error instanceof Refusal)) log(error instanceof Error ? (error.stack ?? error.message) : String(error));
  const { kind, sentences } = error instanceof Refusal ? error : crashed();
  return { ok: false, failure: { kind, message: sentences[locale] } };
}

export function crashed(): Refusal {
  return new Refusal("crashed", {
    en: "Greffe met a fault of its own and could not finish this. Your text is safe. Help > Show log has the details.",
    fr: "Greffe a rencontré une erreur interne et n’a pas pu terminer. Votre texte est intact. Voir Aide > Afficher le journal.",
  });
}

export function stopped(): Refusal {
  return new Refusal("stopped", { en: "This was stopped.", fr: "L’opération a été arrêtée." });
}

export function invalid(details: string): Refusal {
  return new Refusal("invalid", {
    en: `This request is not valid: ${details}`,
    fr: `Cette demande n’est pas valide : ${details}`,
  });
}

export function outsideProject(file: string): Refusal {
  return new Refusal("refused", {
    en: `\`${file}\` leads outside the project. Open the folder that holds it, or copy it into the project.`,
    fr: `\`${file}\` mène hors du projet. Ouvrez le dossier qui le contient, ou copiez-le dans le projet.`,
  });
}

export function notFound(file: string): Refusal {
  return new Refusal("not-found", {
    en: `There is no \`${file}\`. It may have been moved or deleted.`,
    fr: `\`${file}\` est introuvable. Il a peut-être été déplacé ou supprimé.`,
  });
}

export function outOfDate(file: string): Refusal {
  return new Refusal("out-of-date", {
    en: `\`${file}\` has changed in the meantime, so nothing was written. Try again.`,
    fr: `\`${file}\` a changé entre-temps : rien n’a été écrit. Recommencez.`,
  });
}
