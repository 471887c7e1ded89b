// What the app remembers for this user, across projects.
import path from "node:path";
import * as z from "zod";
import { type Logger, readStored, writeStored } from "./stored";

export const ZOOM = { least: 0.5, most: 3, step: 0.1 };

export const settingsSchema = z.object({
  language: z.enum(["system", "en", "fr"]),
  theme: z.enum(["system", "light", "dark"]),
  zoom: z.number().min(ZOOM.least).max(ZOOM.most),
  preferences: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])),
});

const bounds = z.object({ x: z.int(), y: z.int(), width: z.int().positive(), height: z.int().positive() });
const { shape } = settingsSchema;

// One bad value costs that value alone.
const storedSchema = z.object({
  version: z.literal(1),
  language: shape.language.catch("system"),
  theme: shape.theme.catch("system"),
  zoom: shape.zoom.catch(1),
  preferences: shape.preferences.catch({}),
  /** Roots, the latest first. */
  recent: z.array(z.string()).catch([]),
  lastProject: z.string().nullable().catch(null),
  window: z.object({ bounds, isMaximized: z.boolean() }).nullable().catch(null),
});

export type StoredSettings = z.output<typeof storedSchema>;

export class SettingsStore {
  private readonly file: string;
  private data: StoredSettings;

  constructor(
    userData: string,
    private readonly log: Logger,
  ) {
    this.file = path.join(userData, "settings.json");
    this.data = readStored(this.file, storedSchema, log) ?? storedSchema.parse({ version: 1 });
  }

  get current(): Readonly<StoredSettings> {
    return this.data;
  }

  update(changes: Partial<StoredSettings>): void {
    this.data = storedSchema.parse({ ...this.data, ...changes });
    writeStored(this.file, this.data, this.log);
  }
}
