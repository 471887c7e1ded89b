import * as z from "zod";
import type { Handlers } from "./handler";
import { text } from "./schemas";

const id = z.int();
const size = z.object({ columns: z.int().min(1).max(2000), rows: z.int().min(1).max(2000) });

export const terminalHandlers: Handlers<"terminal"> = {
  "terminal.open": {
    args: size,
    answer: ({ columns, rows }, { projects }) => projects.required.terminals.open(columns, rows),
  },
  "terminal.write": {
    args: z.object({ id, data: text }),
    answer: ({ id, data }, { projects }) => projects.current?.terminals.write(id, data),
  },
  "terminal.resize": {
    args: size.extend({ id }),
    answer: ({ id, columns, rows }, { projects }) => projects.current?.terminals.resize(id, columns, rows),
  },
  "terminal.close": { args: z.object({ id }), answer: ({ id }, { projects }) => projects.current?.terminals.close(id) },
};
