// Open files, their unsaved text and their earlier versions.
import path from "node:path";
import * as z from "zod";
import { offset } from "../../core/service/method";
import { notFound } from "../../core/service/reply";
import { askAboutUnsaved, chooseDestination } from "../dialogs";
import { writeWhole } from "../documents/disk";
import type { Handlers } from "./handler";
import { aFile, file, nothing, text } from "./schemas";

const aVersion = z.object({ file, id: z.string() });
const edit = z.object({ start: offset, end: offset, text });

export const documentHandlers: Handlers<"documents" | "history"> = {
  "documents.open": {
    args: aFile,
    async answer({ file }, { projects }) {
      const { documents, core } = projects.required;
      const text = file.startsWith("libcatala/") ? await core.request("library.source", { file }) : null;
      if (text === null) return documents.open(file);
      return { file, text, savedText: text, revision: 0, conflict: null, missing: false, readOnly: true };
    },
  },
  "documents.edit": {
    args: z.object({ file, text, revision: z.int() }),
    answer: ({ file, text, revision }, { projects }) => projects.required.documents.edit(file, text, revision),
  },
  "documents.save": { args: aFile, answer: ({ file }, { projects }) => projects.required.documents.save(file) },
  "documents.saveAll": { args: nothing, answer: (_, { projects }) => projects.required.documents.saveAll() },
  "documents.saveCopy": {
    args: aFile,
    async answer({ file }, app) {
      const text = app.projects.required.documents.textOf(file);
      if (text === undefined) throw notFound(file);
      const destination = await chooseDestination(app, path.basename(file));
      if (destination !== undefined) writeWhole(destination, text);
      return destination ?? null;
    },
  },
  "documents.close": {
    args: z.object({ file, unsaved: z.enum(["save", "discard"]).optional() }),
    async answer({ file, unsaved }, app) {
      const { documents } = app.projects.required;
      const answer = documents.isUnsaved(file) ? (unsaved ?? (await askAboutUnsaved(app, [file]))) : "discard";
      if (answer === "cancel") return false;
      if (answer === "save") documents.save(file);
      documents.close(file);
      return true;
    },
  },
  "documents.resolve": {
    args: z.object({ file, keep: z.enum(["mine", "disk"]) }),
    answer: ({ file, keep }, { projects }) => projects.required.documents.resolve(file, keep),
  },
  "documents.applyEdits": {
    args: z.object({ changes: z.array(z.object({ file, edits: z.array(edit) })), reason: z.enum(["rename", "edit"]) }),
    answer: ({ changes, reason }, { projects }) => projects.required.changes.edit(changes, reason),
  },
  "documents.undo": {
    args: z.object({ change: z.int() }),
    answer: (change, { projects }) => projects.required.changes.undo(change),
  },

  "history.list": { args: aFile, answer: ({ file }, { projects }) => projects.required.history.list(file) },
  "history.read": { args: aVersion, answer: ({ file, id }, { projects }) => projects.required.history.read(file, id) },
  "history.restore": {
    args: aVersion,
    answer({ file, id }, { projects }) {
      const { changes, history } = projects.required;
      return changes.replace(new Map([[file, history.read(file, id)]]), "restore");
    },
  },
};
