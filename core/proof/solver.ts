// Z3, which is large and is loaded at the first question that needs it. It works on threads of its own.
import type { init as initZ3, Z3_context, Z3_solver } from "z3-solver";
import { type Model, nameOf, type Question, readValue, scriptOf } from "./smtlib";
import type { Node } from "./terms";

export type Answer =
  | { readonly kind: "impossible" }
  | { readonly kind: "possible"; readonly model: Model }
  | { readonly kind: "undecided"; readonly reason: UndecidedReason };

/** The solver gives up, within its time, on some products and quotients of two unknowns. */
export type UndecidedReason = "time-limit" | "non-linear";

type Api = Awaited<ReturnType<typeof initZ3>>;

const [UNSATISFIABLE, SATISFIABLE] = [-1, 1];

export class Solver {
  private loaded: Promise<Api> | undefined;

  /** Whether a formula can hold, and for which values. One question must end before the next is asked. */
  async ask(question: Question, seconds: number): Promise<Answer> {
    if (question.holds === false) return { kind: "impossible" };
    const { text, reported } = scriptOf(question);
    if (question.holds === true && reported.length === 0) return { kind: "possible", model: new Map() };
    const { Z3 } = await (this.loaded ??= load());
    const config = Z3.mk_config();
    Z3.set_param_value(config, "timeout", String(Math.ceil(seconds * 1000)));
    const context = Z3.mk_context(config);
    Z3.del_config(config);
    const solver = Z3.mk_simple_solver(context);
    Z3.solver_inc_ref(context, solver);
    try {
      // `eval_smtlib2_string` would be shorter, but its thread may read the text after the memory has been reused.
      Z3.solver_from_string(context, solver, text);
      const code = Z3.get_error_code(context);
      if (code !== 0) throw new Error(`The solver did not understand its question: ${Z3.get_error_msg(context, code)}`);
      const verdict: number = await Z3.solver_check(context, solver);
      if (verdict === UNSATISFIABLE) return { kind: "impossible" };
      if (verdict === SATISFIABLE) return { kind: "possible", model: modelOf(Z3, context, solver, reported) };
      const isLate = /timeout|canceled/.test(Z3.solver_get_reason_unknown(context, solver));
      return { kind: "undecided", reason: isLate ? "time-limit" : "non-linear" };
    } finally {
      Z3.solver_dec_ref(context, solver);
      Z3.del_context(context);
    }
  }

  /** Ends the solver's threads. It is loaded again if it is asked again. */
  async close(): Promise<void> {
    const api = await this.loaded;
    this.loaded = undefined;
    if (api) await (await import("z3-solver")).killThreads(api.em);
  }
}

async function load(): Promise<Api> {
  const { init } = await import("z3-solver");
  return init({
    // Without a name, it takes the path of the running script, and aborts on a character beyond Latin-1.
    thisProgram: "z3",
    // It would complain, in a command's output, of a thread's last message after `close`. Real faults are thrown.
    printErr: () => {},
  });
}

function modelOf(Z3: Api["Z3"], context: Z3_context, solver: Z3_solver, reported: readonly Node[]): Model {
  const model = Z3.solver_get_model(context, solver);
  Z3.model_inc_ref(context, model);
  const sorts = { Bool: Z3.mk_bool_sort(context), Int: Z3.mk_int_sort(context), Real: Z3.mk_real_sort(context) };
  const values = reported.map((node) => {
    const constant = Z3.mk_const(context, Z3.mk_string_symbol(context, nameOf(node)), sorts[node.sort]);
    return [node, readValue(Z3.ast_to_string(context, Z3.model_eval(context, model, constant, true)!))] as const;
  });
  Z3.model_dec_ref(context, model);
  return new Map(values);
}
