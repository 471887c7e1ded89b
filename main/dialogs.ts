// The native dialogs, in the interface's language.
import path from "node:path";
import { app, dialog } from "electron";
import type { Sentences, Shell } from "./shell";

export type UnsavedAnswer = "save" | "discard" | "cancel";

const CANCEL = { en: "Cancel", fr: "Annuler" };

export async function askAboutUnsaved(shell: Shell, files: readonly string[]): Promise<UnsavedAnswer> {
  const locale = shell.locale();
  const name = path.basename(files[0]!);
  const message =
    files.length === 1
      ? { en: `Save your changes to “${name}”?`, fr: `Enregistrer les modifications de « ${name} » ?` }
      : {
          en: `Save your changes to ${files.length} files?`,
          fr: `Enregistrer les modifications de ${files.length} fichiers ?`,
        };
  const buttons = [{ en: "Save", fr: "Enregistrer" }, { en: "Don’t save", fr: "Ne pas enregistrer" }, CANCEL];
  const { response } = await dialog.showMessageBox(shell.window, {
    type: "warning",
    message: message[locale],
    detail: files.length === 1 ? "" : files.slice(0, 12).join("\n"),
    buttons: buttons.map((button) => button[locale]),
    defaultId: 0,
    cancelId: 2,
    noLink: true,
  });
  return (["save", "discard"] as const)[response] ?? "cancel";
}

/** Native, so that nothing in the page can answer for the user. */
export async function askAboutTrust(shell: Shell, name: string): Promise<boolean> {
  const locale = shell.locale();
  const { response } = await dialog.showMessageBox(shell.window, {
    type: "warning",
    message: { en: `Do you trust the project “${name}”?`, fr: `Faites-vous confiance au projet « ${name} » ?` }[locale],
    detail: {
      en: "A trusted project may run programs of its own, and write in folders outside it. It can then read and change any of your files. Trust the project only if you know who wrote it.",
      fr: "Un projet de confiance peut exécuter ses propres programmes et écrire hors de son dossier. Il peut alors lire et modifier tous vos fichiers. N’acceptez que si vous savez qui a écrit ce projet.",
    }[locale],
    buttons: [{ en: "Trust this project", fr: "Faire confiance à ce projet" }[locale], CANCEL[locale]],
    defaultId: 1,
    cancelId: 1,
    noLink: true,
  });
  return response === 0;
}

export async function chooseFolder(shell: Shell, title: Sentences): Promise<string | undefined> {
  const { filePaths } = await dialog.showOpenDialog(shell.window, {
    title: title[shell.locale()],
    defaultPath: app.getPath("documents"),
    properties: ["openDirectory", "createDirectory"],
  });
  return filePaths[0];
}

export async function chooseFile(shell: Shell): Promise<string | undefined> {
  const { filePaths } = await dialog.showOpenDialog(shell.window, {
    defaultPath: app.getPath("documents"),
    properties: ["openFile"],
    filters: [
      { name: "Catala", extensions: ["catala_en", "catala_fr", "catala_pl", "md"] },
      { name: { en: "All files", fr: "Tous les fichiers" }[shell.locale()], extensions: ["*"] },
    ],
  });
  return filePaths[0];
}

export async function chooseDestination(shell: Shell, name: string): Promise<string | undefined> {
  const extension = path.extname(name).slice(1);
  const { filePath } = await dialog.showSaveDialog(shell.window, {
    defaultPath: path.join(app.getPath("documents"), name.replace(/[<>:"/\\|?*\p{Cc}]/gu, "_")),
    filters: extension ? [{ name: extension.toUpperCase(), extensions: [extension] }] : [],
    properties: ["createDirectory", "showOverwriteConfirmation"],
  });
  return filePath || undefined;
}
