// The channels that need no project.
import { app as electron, clipboard, Menu } from "electron";
import * as z from "zod";
import { type CommandId, COMMANDS } from "../../preload/commands";
import { visibleSettings } from "../appearance";
import { settingsSchema } from "../settings";
import type { Handlers } from "./handler";
import { nothing, text } from "./schemas";

const menuChoice = z.object({ id: z.string(), label: z.string().max(300), enabled: z.boolean().optional() });

export const appHandlers: Handlers<"app" | "clipboard" | "settings"> = {
  "app.state": {
    args: nothing,
    answer: (_, app) => ({
      version: electron.getVersion(),
      platform: process.platform === "win32" ? "windows" : process.platform === "darwin" ? "mac" : "linux",
      settings: visibleSettings(app.settings),
      locale: app.locale(),
      project: app.projects.current?.describe() ?? null,
      recent: app.projects.recent(),
    }),
  },
  "app.command": {
    args: z.object({ id: z.enum(Object.keys(COMMANDS) as CommandId[]) }),
    answer: ({ id }, app) => app.runCommand(id),
  },
  "app.log": {
    args: z.object({ message: text }),
    answer: ({ message }, { log }) => log.write(`Window: ${message.slice(0, 10_000)}`),
  },
  "app.contextMenu": {
    args: z.object({ items: z.array(z.union([menuChoice, z.literal("separator")])).max(100) }),
    answer: ({ items }, { window }) =>
      new Promise((resolve) => {
        const template = items.map((item) =>
          item === "separator"
            ? { type: item }
            : { label: item.label.replaceAll("&", "&&"), enabled: item.enabled ?? true, click: () => resolve(item.id) },
        );
        // A menu may be closed just before its click is delivered.
        Menu.buildFromTemplate(template).popup({ window, callback: () => setTimeout(() => resolve(null), 100) });
      }),
  },
  "clipboard.read": { args: nothing, answer: () => clipboard.readText() },
  "clipboard.write": { args: z.object({ text }), answer: ({ text }) => clipboard.writeText(text) },
  "settings.update": { args: settingsSchema.partial(), answer: (changes, app) => app.changeSettings(changes) },
};
