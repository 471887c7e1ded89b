// Z3, which is large and is loaded at the first question that needs it. It works on threads of its own.
import type * as Z3Module from "z3-solver";
import { type Model, type Question, readModel, scriptOf, valuesRequest } from "./smtlib";

export type Answer =
  | { readonly kind: "impossible" }
  | { readonly kind: "possible"; readonly model: Model }
  | { readonly kind: "undecided"; readonly reason: UndecidedReason };

/** The solver gives up, within its time, on some products and quotients of two unknowns. */
export type UndecidedReason = "time-limit" | "non-linear";

interface Loaded {
  run(script: string): Promise<string>;
  close(): Promise<void>;
}

export class Solver {
  private loaded: Promise<Loaded> | undefined;

  /** Whether a formula can hold, and for which values. One question must end before the next is asked. */
  async ask(question: Question, seconds: number): Promise<Answer> {
    if (question.holds === false) return { kind: "impossible" };
    const { text, reported } = scriptOf(question);
    if (question.holds === true && reported.length === 0) return { kind: "possible", model: new Map() };
    const { run } = await (this.loaded ??= load());
    const verdict = await run(`(reset)\n(set-option :timeout ${Math.ceil(seconds * 1000)})\n${text}\n(check-sat)`);
    if (verdict === "unsat") return { kind: "impossible" };
    if (verdict === "sat")
      return {
        kind: "possible",
        model: reported.length > 0 ? readModel(await run(valuesRequest(reported)), reported) : new Map(),
      };
    if (!/^unknown$|canceled|timeout/.test(verdict))
      throw new Error(`The solver did not understand its question: ${verdict}`);
    const isLate = verdict !== "unknown" || /timeout|canceled/.test(await run("(get-info :reason-unknown)"));
    return { kind: "undecided", reason: isLate ? "time-limit" : "non-linear" };
  }

  /** Ends the solver's threads. It is loaded again if it is asked again. */
  async close(): Promise<void> {
    const { loaded } = this;
    this.loaded = undefined;
    await (await loaded)?.close();
  }
}

async function load(): Promise<Loaded> {
  const { init, killThreads }: typeof Z3Module = await import("z3-solver");
  const { Z3, em } = await init();
  const context = Z3.mk_context(Z3.mk_config());
  return {
    run: async (script) => (await Z3.eval_smtlib2_string(context, script)).trim(),
    close: () => killThreads(em),
  };
}
