import { EXIT } from "../../catala/failure";
import type { Command } from "../../catala/line/program";
import { BUILD_OPTIONS, TEST_FLAGS } from "../options";
import type { ClerkSession } from "../session";

export const start: Command<ClerkSession> = {
  operands: "",
  description:
    "Checks clerk.toml and makes the build folders. Nothing more is needed before calling catala, which has the standard library built in.",
  options: [TEST_FLAGS, ...BUILD_OPTIONS],

  run(session) {
    session.prepare();
    return EXIT.success;
  },
};
