// What the user is told when the disk refuses.
import type { HostFault } from "../host/host";
import { Refusal } from "./reply";

const CAUSES: Readonly<Record<HostFault, (name: string, detail: string) => Refusal["sentences"]>> = {
  denied: (name) => ({
    en: `You do not have permission to use ${name}. Ask its owner, or work on a copy.`,
    fr: `Vous n’avez pas les droits nécessaires sur ${name}. Demandez-les à son propriétaire, ou travaillez sur une copie.`,
  }),
  "read-only": (name) => ({
    en: `${name} is read-only. Change that in its properties, or save a copy.`,
    fr: `${name} est en lecture seule. Changez cela dans ses propriétés, ou enregistrez une copie.`,
  }),
  locked: (name) => ({
    en: `Another program is using ${name}. Close it there, and try again.`,
    fr: `Un autre programme utilise ${name}. Fermez-le dans ce programme, puis réessayez.`,
  }),
  "disk-full": (name) => ({
    en: `The disk is full, so ${name} could not be written. Make some room, or save a copy on another disk.`,
    fr: `Le disque est plein : ${name} n’a pas pu être écrit. Libérez de la place, ou enregistrez une copie sur un autre disque.`,
  }),
  "too-large": (name) => ({
    en: `${name} is too large for Greffe. Split it into several files.`,
    fr: `${name} est trop volumineux pour Greffe. Divisez-le en plusieurs fichiers.`,
  }),
  "not-text": (name) => ({
    en: `${name} is not a text file. Open it with the program that made it.`,
    fr: `${name} n’est pas un fichier texte. Ouvrez-le avec le programme qui l’a créé.`,
  }),
  other: (name, detail) => ({
    en: `The system refused access to ${name}${detail}. Check that its disk is connected, and try again.`,
    fr: `Le système a refusé l’accès à ${name}${detail}. Vérifiez que son disque est branché, puis réessayez.`,
  }),
};

export function diskRefusal(fault: HostFault, name: string, action: "read" | "write", code?: string): Refusal {
  const { en, fr } = CAUSES[fault](`\`${name}\``, code ? ` (${code})` : "");
  if (action === "read") return new Refusal("disk", { en, fr });
  return new Refusal("disk", { en: `${en} Nothing was lost.`, fr: `${fr} Rien n’a été perdu.` });
}
