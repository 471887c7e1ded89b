// The targets, and the plans that the main process carries out for the `build.*` channels.
import * as z from "zod";
import { BACKEND_NAMES } from "../../clerk/configuration/configuration";
import { overview, planClean, planTarget, planTargetTests } from "../build/planning";
import { method, noParams } from "../method";

/** Translating a whole code of law into four languages is one step. */
const seconds = 600;

const aTarget = z.object({ target: z.string(), scratch: z.string() });

export const buildMethods = {
  "build.targets": method({ lane: "query", params: noParams, answer: (_, { workspace }) => overview(workspace) }),
  "build.planTarget": method({
    lane: "job",
    seconds,
    params: aTarget,
    answer: ({ target, scratch }, { workspace }) => planTarget(workspace, target, scratch),
  }),
  "build.planTests": method({
    lane: "job",
    seconds,
    params: aTarget.extend({ backend: z.enum(BACKEND_NAMES) }),
    answer: ({ target, backend, scratch }, { workspace }) => planTargetTests(workspace, target, backend, scratch),
  }),
  "build.planClean": method({ lane: "query", params: noParams, answer: (_, { workspace }) => planClean(workspace) }),
};
