// The mistakes in one file, and in the whole project.
import * as z from "zod";
import type { Problem } from "../data";
import { method, noParams, projectFile } from "../method";
import { problemsOfFile, problemsOfProject, type SomeProblems, someProblemsOfProject } from "../problems";

export const problemMethods = {
  /** Those whose place is in the file, which may be clerk.toml. */
  "problems.ofFile": method({
    lane: "query",
    params: z.object({ file: projectFile }),
    answer: ({ file }, { workspace }): Problem[] => problemsOfFile(workspace, file),
  }),
  /** For the window's list. The editor's lane has most of this work in its caches, and another would hold it all again. */
  "problems.someOfProject": method({
    lane: "query",
    params: z.object({ from: z.number().int().nonnegative() }),
    answer: ({ from }, { workspace }): SomeProblems => someProblemsOfProject(workspace, from),
  }),
  "problems.ofProject": method({
    lane: "job",
    params: noParams,
    answer: (_, context): Problem[] => problemsOfProject(context),
  }),
};
