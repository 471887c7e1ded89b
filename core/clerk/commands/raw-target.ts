import { Failure } from "../../catala/failure";
import type { Command } from "../../catala/line/program";
import { AUTOTEST, BUILD_OPTIONS, CODE_COVERAGE, TEST_FLAGS } from "../options";
import type { ClerkSession } from "../session";

const REASON =
  "This clerk does not use ninja, so there are no ninja targets to name. Use `clerk build` or `clerk test`.";

export const rawTarget: Command<ClerkSession> = {
  operands: "[TARGET]…",
  description: REASON,
  options: [AUTOTEST, CODE_COVERAGE, TEST_FLAGS, ...BUILD_OPTIONS],

  run() {
    throw new Failure(`raw-target is not supported. ${REASON}`);
  },
};
