// The menu item that puts `clerk` and `catala` on the user's PATH, and takes them off again.
import os from "node:os";
import path from "node:path";
import { app, dialog } from "electron";
import { Refusal } from "../../core/service/reply";
import type { Shell } from "../shell";
import { APP_COMMANDS } from "../terminal/shims";
import type { PathEntry } from "./path-entry";
import { ProfileEntry } from "./profile-entry";
import { RegistryEntry } from "./registry-entry";

export async function offerOutsideCommands(shell: Shell): Promise<void> {
  const locale = shell.locale();
  const entry = pathEntry(shell.userData);
  const isThere = await entry.exists();
  const place = entry.place()[locale];
  const question = isThere
    ? {
        en: ["Stop using clerk and catala outside Greffe?", `This undoes Greffe’s addition to ${place}.`, "Remove"],
        fr: [
          "Ne plus utiliser clerk et catala hors de Greffe ?",
          `Greffe retirera ce qu’il a ajouté dans ${place}.`,
          "Retirer",
        ],
      }
    : {
        en: [
          "Use clerk and catala in any terminal?",
          `Greffe adds their folder to ${place}. Commands of the same name that you already have come first. The same menu item undoes this.`,
          "Add",
        ],
        fr: [
          "Utiliser clerk et catala dans tous les terminaux ?",
          `Greffe ajoutera leur dossier dans ${place}. Les commandes de même nom déjà installées restent prioritaires. Le même menu permet de revenir en arrière.`,
          "Ajouter",
        ],
      };
  const [message, detail, action] = question[locale] as [string, string, string];
  const { response } = await dialog.showMessageBox(shell.window, {
    type: "question",
    message,
    detail,
    buttons: [action, { en: "Cancel", fr: "Annuler" }[locale]],
    defaultId: 0,
    cancelId: 1,
    noLink: true,
  });
  if (response !== 0) return;

  await (isThere ? entry.remove() : entry.add());
  const done = isThere
    ? {
        en: "`clerk` and `catala` are no longer on your PATH. They still work in Greffe’s terminal.",
        fr: "`clerk` et `catala` ne sont plus dans votre PATH. Ils fonctionnent toujours dans le terminal de Greffe.",
      }
    : {
        en: "`clerk` and `catala` work in the terminals that you open from now on.",
        fr: "`clerk` et `catala` fonctionneront dans les terminaux que vous ouvrirez désormais.",
      };
  shell.emit("notice", { severity: "information", message: done[locale] });
}

/** The app may have been moved or replaced since it last ran. On Windows the commands move with it. */
export async function refreshOutsideCommands(userData: string): Promise<void> {
  if (process.platform !== "win32") profileEntry(userData).refresh();
}

function pathEntry(userData: string): PathEntry {
  if (process.platform !== "win32") return profileEntry(userData);
  if (app.isPackaged) return new RegistryEntry(path.join(path.dirname(process.execPath), "bin"), userData);
  throw new Refusal("refused", {
    en: "This Greffe did not come from its installer. `npm install --global` puts its commands on your PATH.",
    fr: "Ce Greffe ne vient pas de son programme d’installation. `npm install --global` met ses commandes dans votre PATH.",
  });
}

function profileEntry(userData: string): ProfileEntry {
  const user = { home: os.homedir(), environment: process.env, isMac: process.platform === "darwin" };
  return new ProfileEntry(path.join(userData, "bin"), APP_COMMANDS, user);
}
