// The standard library's sources, which the window shows read-only.
import * as z from "zod";
import { method, projectFile } from "../method";
import { standardModuleAt } from "../project-workspace";

export const libraryMethods = {
  "library.source": method({
    lane: "query",
    params: z.object({ file: projectFile }),
    answer: ({ file }, { workspace }): string | null => (standardModuleAt(file) ? workspace.textOf(file) : null),
  }),
};
