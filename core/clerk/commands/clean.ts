import { EXIT } from "../../catala/failure";
import type { Command } from "../../catala/line/program";
import type { ClerkSession } from "../session";

export const clean: Command<ClerkSession> = {
  operands: "",
  description:
    "Deletes the build folder and the target folder. Whatever the settings say, it never deletes a source file, or a folder that clerk did not make.",
  options: [],

  run(session) {
    session.requireSoundConfiguration();
    const { buildDirectory, targetDirectory } = session.project;
    for (const directory of new Set([buildDirectory, targetDirectory])) {
      if (session.outputs.clean(directory)) continue;
      session.printer.warn(
        `"${session.shown(directory)}" was kept, because it holds files that clerk did not make. Set build_dir and target_dir to folders used for nothing else.`,
      );
    }
    return EXIT.success;
  },
};
