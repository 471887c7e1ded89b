// The file tree, and exports.
import { shell } from "electron";
import * as z from "zod";
import { chooseDestination } from "../dialogs";
import { writeWhole } from "../documents/disk";
import { printToPdf } from "../export";
import { createFile, createFolder, moveEntry, trashEntry } from "../project/file-tree";
import type { Handlers } from "./handler";
import { aFile, file, nothing, text } from "./schemas";

export const fileHandlers: Handlers<"files"> = {
  "files.list": { args: nothing, answer: (_, { projects }) => projects.required.folder.list() },
  "files.create": {
    args: z.object({ file, text: text.optional() }),
    answer({ file, text = "" }, { projects }) {
      createFile(projects.required, file, text);
      projects.required.lookAtDisk([file]);
    },
  },
  "files.createFolder": {
    args: z.object({ folder: file }),
    answer({ folder }, { projects }) {
      createFolder(projects.required, folder);
      projects.required.lookAtDisk();
    },
  },
  "files.move": {
    args: z.object({ from: file, to: file }),
    answer({ from, to }, { projects, emit }) {
      moveEntry(projects.required, from, to);
      emit("files.moved", { from, to });
      projects.required.lookAtDisk([from, to]);
    },
  },
  "files.trash": {
    args: aFile,
    async answer({ file }, { projects }) {
      await trashEntry(projects.required, file, (path) => shell.trashItem(path));
      projects.current?.lookAtDisk([file]);
    },
  },
  "files.reveal": {
    args: aFile,
    answer: ({ file }, { projects }) => shell.showItemInFolder(projects.required.folder.entryOf(file)),
  },
  "files.export": {
    args: z.object({ format: z.enum(["html", "pdf"]), name: z.string().max(200), html: text }),
    async answer({ format, name, html }, app, { signal }) {
      const destination = await chooseDestination(app, name.endsWith(`.${format}`) ? name : `${name}.${format}`);
      if (destination === undefined) return null;
      writeWhole(destination, format === "pdf" ? await printToPdf(html, signal) : html);
      return destination;
    },
  },
};
