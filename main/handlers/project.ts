// Opening projects, and what concerns a project as a whole.
import { app as electron } from "electron";
import * as z from "zod";
import { notFound } from "../../core/service/reply";
import { LANGUAGES } from "../../core/source/language";
import { chooseAndOpen, openSample } from "../commands";
import { askAboutTrust, chooseFolder } from "../dialogs";
import { readSettings, withSettings } from "../project/clerk-settings";
import { createProject } from "../project/from-template";
import { replacements, search } from "../project/search";
import type { Handlers } from "./handler";
import { nothing, text } from "./schemas";

const CONFIGURATION = "clerk.toml";
const MAX_SESSION_CHARACTERS = 1 << 20;

const aRoot = z.object({ root: z.string() });
const query = z.object({
  text: z.string().max(1000),
  matchCase: z.boolean().optional(),
  wholeWord: z.boolean().optional(),
});
const strings = z.array(z.string());
const target = z.object({
  formerName: z.string().optional(),
  name: z.string(),
  modules: strings,
  tests: strings,
  backends: z.array(z.enum(["c", "java", "ocaml", "python"])),
});

export const projectHandlers: Handlers<"project" | "session"> = {
  "project.choose": {
    args: z.object({ kind: z.enum(["folder", "file"]) }),
    answer: ({ kind }, app) => chooseAndOpen(app, kind),
  },
  "project.openRecent": {
    args: aRoot,
    answer({ root }, { projects }) {
      // The window may reopen what the user once chose, and nothing else.
      if (!projects.recent().some((recent) => recent.root === root)) throw notFound(root);
      return projects.open(root);
    },
  },
  "project.forgetRecent": { args: aRoot, answer: ({ root }, { projects }) => projects.forgetRecent(root) },
  "project.openSample": {
    args: z.object({ language: z.enum(["en", "fr"]) }),
    answer: ({ language }, app) => openSample(app, language),
  },
  "project.create": {
    args: z.object({ name: z.string(), language: z.enum(LANGUAGES), chooseFolder: z.boolean().optional() }),
    async answer(args, app) {
      const title = { en: "Where should the project go?", fr: "Où placer le projet ?" };
      const parent = args.chooseFolder ? await chooseFolder(app, title) : electron.getPath("documents");
      if (parent === undefined || !(await app.projects.settleUnsaved())) return false;
      return app.projects.open(createProject(app.assets, args.name.trim(), args.language, parent));
    },
  },
  "project.close": { args: nothing, answer: (_, { projects }) => projects.close() },
  "project.askTrust": {
    args: nothing,
    async answer(_, app) {
      const project = app.projects.required;
      const { name, trusted } = project.describe();
      const answer = trusted || (await askAboutTrust(app, name));
      if (app.projects.current === project) project.setTrusted(answer);
      return answer;
    },
  },
  "project.revokeTrust": { args: nothing, answer: (_, { projects }) => projects.required.setTrusted(false) },
  "project.readSettings": {
    args: nothing,
    answer: (_, { projects }) => readSettings(projects.required.documents.textOf(CONFIGURATION) ?? ""),
  },
  "project.writeSettings": {
    args: z.object({
      includeDirectories: strings,
      buildDirectory: z.string().min(1),
      targetDirectory: z.string().min(1),
      targets: z.array(target),
    }),
    answer(settings, { projects }) {
      const { documents, changes } = projects.required;
      changes.replace(
        new Map([[CONFIGURATION, withSettings(documents.textOf(CONFIGURATION) ?? "", settings)]]),
        "edit",
      );
    },
  },
  "project.search": {
    args: query,
    answer: (query, { projects }, { signal }) => search(projects.required, query, signal),
  },
  "project.replace": {
    args: query.extend({ replacement: text }),
    answer({ replacement, ...query }, { projects }) {
      const changes = replacements(projects.required, query, replacement);
      const count = changes.reduce((sum, { edits }) => sum + edits.length, 0);
      return { ...projects.required.changes.edit(changes, "edit"), count };
    },
  },
  "session.save": {
    args: z.object({
      session: z.unknown().refine((session) => JSON.stringify(session ?? null).length < MAX_SESSION_CHARACTERS),
    }),
    answer: ({ session }, { projects }) => projects.required.saveSession(session),
  },
};
