// Terms to statements, in the same order of evaluation.
import { BOOLEAN } from "../../resolve/types";
import { absent, read, truth } from "./build";
import type { Definition, Lowered } from "./lowered";
import type { Local } from "./operation";
import type { Block, Simple, SimpleBranch, Statement } from "./statement";
import type { Step, Term, TermOf } from "./term";
import { canFail } from "./traversal";

export function toStatements(lowered: Lowered<Term>): Lowered<Block> {
  const convert = (definition: Definition<Term>): Pick<Definition<Block>, "body" | "helpers"> => ({
    body: bodyOf(definition.body),
    helpers: definition.helpers.map((helper) => ({ ...helper, body: bodyOf(helper.body) })),
  });
  return {
    ...lowered,
    items: lowered.items.map((item) => ({ ...item, ...convert(item) })),
    tests: lowered.tests.map((test) => ({ ...test, ...convert(test) })),
  };
}

/** Where a value goes. */
type Target =
  | { readonly kind: "return" }
  | { readonly kind: "assign"; readonly local: Local }
  | { readonly kind: "append"; readonly into: Local };

type Loop = TermOf<"map" | "filter" | "find" | "exists" | "for-all" | "fold">;

function bodyOf(term: Term): Block {
  return blockOf((out) => out.deliver(term, { kind: "return" }));
}

function blockOf(fill: (out: Emitter) => void): Block {
  const out = new Emitter();
  fill(out);
  return out.statements;
}

/** Whether control never reaches the end of a statement. */
function neverCompletes(statement: Statement | undefined): boolean {
  const ends = (block: Block): boolean => neverCompletes(block.at(-1));
  switch (statement?.kind) {
    case "if":
      return statement.branches.every((branch) => ends(branch.then)) && ends(statement.otherwise);
    case "switch":
      return statement.arms.every((arm) => ends(arm.body));
    default:
      return statement?.kind === "return" || statement?.kind === "fail" || statement?.kind === "break";
  }
}

function not(operand: Simple): Simple {
  if (operand.kind === "unary" && operand.operator === "not") return operand.operands[0];
  return { kind: "unary", operator: "not", operands: [operand], type: BOOLEAN };
}

class Emitter {
  readonly statements: Statement[] = [];
  private isClosed = false;

  deliver(term: Term, target: Target): void {
    switch (term.kind) {
      case "block":
        for (const step of term.steps) this.step(step);
        return this.deliver(term.result, target);
      case "if":
        return this.conditional(term, 0, target);
      case "match": {
        const scrutinee = this.local("matched", term.scrutinee);
        const arms = term.arms.map((arm) => ({ ...arm, body: blockOf((out) => out.deliver(arm.body, target)) }));
        return this.push({ kind: "switch", scrutinee, arms });
      }
      case "fail":
        return this.push({ kind: "fail", error: term.error, at: term.at, note: term.note });
      default:
        return this.push({ ...target, value: this.simple(term) });
    }
  }

  private push(statement: Statement): void {
    if (this.isClosed) return;
    this.statements.push(statement);
    this.isClosed = neverCompletes(statement);
  }

  private step(step: Step): void {
    if (step.kind === "let") return this.define(step.local, step.value);
    if (step.kind !== "check") return this.push(step);
    this.when(not(this.simple(step.condition)), [{ kind: "fail", ...step.failure }]);
  }

  private when(condition: Simple, then: Block): void {
    this.push({ kind: "if", branches: [{ condition, then }], otherwise: [] });
  }

  private define(local: Local, term: Term): void {
    switch (term.kind) {
      case "block":
        for (const step of term.steps) this.step(step);
        return this.define(local, term.result);
      case "if":
      case "match":
      case "fail":
        this.push({ kind: "declare", local, value: undefined });
        return this.deliver(term, { kind: "assign", local });
      case "function":
        return this.push({ kind: "function", local, parameters: term.parameters, body: bodyOf(term.body) });
      case "map":
      case "filter":
        return this.collect(term, local);
      default:
        return this.push({ kind: "define", local, value: this.simple(term) });
    }
  }

  private local(name: string, term: Term): Local {
    if (term.kind === "local") return term.local;
    const local = { name, type: term.type };
    this.define(local, term);
    return local;
  }

  private simple(term: Term): Simple {
    if ("operands" in term) return { ...term, operands: this.operands(term.operands) } as Simple;
    switch (term.kind) {
      case "block":
        for (const step of term.steps) this.step(step);
        return this.simple(term.result);
      case "if":
      case "match":
      case "fail":
        return read(this.local("value", term));
      case "function":
        return read(this.local("function", term));
      case "map":
      case "filter":
        return read(this.local(term.kind === "map" ? "mapped" : "kept", term));
      case "find":
      case "exists":
      case "for-all":
        return read(this.search(term));
      case "fold":
        return read(this.fold(term));
      default:
        return term;
    }
  }

  /** An operand that can fail is computed before the statements that a later one needs. */
  private operands(terms: readonly Term[]): Simple[] {
    const operands: Simple[] = [];
    let settled = 0;
    for (const term of terms) {
      const apart = new Emitter();
      const operand = apart.simple(term);
      if (apart.statements.some((statement) => statement.kind !== "comment")) {
        for (; settled < operands.length; settled++) {
          if (canFail(operands[settled]!)) operands[settled] = read(this.local("operand", operands[settled]!));
        }
      }
      for (const statement of apart.statements) this.push(statement);
      operands.push(operand);
    }
    return operands;
  }

  private conditional(term: TermOf<"if">, from: number, target: Target, first?: Simple): void {
    const branches: SimpleBranch[] = [];
    for (let index = from; index < term.branches.length; index++) {
      const { condition: source, then } = term.branches[index]!;
      const apart = index === from ? this : new Emitter();
      const condition = (index === from && first) || apart.simple(source);
      if (apart !== this && apart.statements.length > 0) {
        apart.conditional(term, index, target, condition);
        return this.branch(branches, apart.statements);
      }
      branches.push({ condition, then: blockOf((out) => out.deliver(then, target)) });
    }
    this.branch(
      branches,
      blockOf((out) => out.deliver(term.otherwise, target)),
    );
  }

  /** After branches that all leave, the rest needs no `else`. */
  private branch(branches: readonly SimpleBranch[], otherwise: Block): void {
    const allLeave = branches.every(({ then }) => neverCompletes(then.at(-1)));
    this.push({ kind: "if", branches, otherwise: allLeave ? [] : otherwise });
    if (allLeave) for (const statement of otherwise) this.push(statement);
  }

  private collect({ kind, list, element, body: term }: Loop, into: Local): void {
    const body = blockOf((out) => {
      if (kind === "map") out.deliver(term, { kind: "append", into });
      else out.when(out.simple(term), [{ kind: "append", into, value: read(element) }]);
    });
    this.push({ kind: "for-each", element, list: this.simple(list), into, body });
  }

  private search({ kind, list: source, element, body: term, type }: Loop): Local {
    const list = this.simple(source);
    const local = { name: kind === "for-all" ? "always" : "found", type };
    const [before, after]: [Simple, Simple] =
      kind === "find"
        ? [absent(type) as Simple, { kind: "case", index: 1, operands: [read(element)], type }]
        : [truth(kind === "for-all"), truth(kind !== "for-all")];
    this.push({ kind: "declare", local, value: before });
    const body = blockOf((out) => {
      const holds = out.simple(term);
      out.when(kind === "for-all" ? not(holds) : holds, [{ kind: "assign", local, value: after }, { kind: "break" }]);
    });
    this.push({ kind: "for-each", element, list, into: undefined, body });
    return local;
  }

  private fold({ initial, list, accumulator: local, element, body: term }: TermOf<"fold">): Local {
    this.push({ kind: "declare", local, value: this.simple(initial) });
    const body = blockOf((out) => out.deliver(term, { kind: "assign", local }));
    this.push({ kind: "for-each", element, list: this.simple(list), into: undefined, body });
    return local;
  }
}
