// Schemas that the main process shares with the core, apart from the features so that it need not load the compiler.
import * as z from "zod";
import { projectFile } from "./method";

export const testSelection = z.object({
  files: z.array(projectFile).readonly().optional(),
  ids: z.array(z.string()).readonly().optional(),
  target: z.string().optional(),
  changed: z.array(projectFile).readonly().optional(),
});

export const acceptance = z.object({
  blocks: z.array(z.object({ file: projectFile, index: z.int().nonnegative(), fingerprint: z.string() })).readonly(),
  scopes: z
    .array(z.object({ file: projectFile, name: z.string(), fingerprint: z.string() }))
    .readonly()
    .optional(),
});
