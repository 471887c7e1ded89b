import { Failure } from "../failure";
import type { Command } from "../line/program";
import type { Session } from "../session";

const REASON = "Greffe does not use Pygments. For a document with coloured code, use `catala html` or `catala latex`.";

export const pygmentize: Command<Session> = {
  operands: "[ARGUMENT]…",
  description: REASON,
  options: [],

  run() {
    throw new Failure(`pygmentize is not supported. ${REASON}`);
  },
};
