// Building, testing and cleaning the project's targets.
import { shell } from "electron";
import * as z from "zod";
import { systemPath } from "../../core/host/node-paths";
import { notFound } from "../../core/service/reply";
import type { Handlers } from "./handler";
import { nothing } from "./schemas";

const aTarget = z.object({ target: z.string() });

export const buildHandlers: Handlers<"build"> = {
  "build.target": {
    args: aTarget,
    answer: ({ target }, { projects }, call) => projects.required.builds.build(target, call),
  },
  "build.test": {
    args: aTarget.extend({ backend: z.enum(["c", "java", "ocaml", "python"]) }),
    answer: ({ target, backend }, { projects }, call) => projects.required.builds.test(target, backend, call),
  },
  "build.clean": { args: nothing, answer: (_, { projects }, call) => projects.required.builds.clean(call) },
  "build.reveal": {
    args: aTarget,
    async answer({ target }, { projects }) {
      const { targets } = await projects.required.core.request("build.targets", {});
      const found = targets.find(({ name }) => name === target);
      if (!found?.isOnDisk) throw notFound(found?.folder ?? target);
      shell.showItemInFolder(systemPath(found.directory));
    },
  },
};
