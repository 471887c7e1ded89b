// Compiles default terms: the rule by which exceptions and definitions give a variable its value.
import type { DefaultTerm, Definition, Group } from "../calculus/program";
import type { FunctionValue, Value } from "../values/value";
import { compile } from "./expressions";
import { blame, type Code, type Frame, halt, lazily, type Machine, Site } from "./machine";

/** Gives a value, with the machine's `winner` set, or nothing. */
type Candidate = Code<Value | undefined>;

/** The code runs in the frame of the scope that holds the definitions. */
export function compileTerm(machine: Machine, term: DefaultTerm): Candidate {
  const { parameters } = term.target.member;
  const outcome = compileOutcome(new Site(machine, term.scope.module, parameters), term);
  if (parameters.length === 0) return outcome;
  return ({ variables }): FunctionValue =>
    (args) =>
      outcome({ variables, locals: args.slice() });
}

function compileOutcome(site: Site, term: DefaultTerm): Candidate {
  const { machine } = site;
  const { observer } = machine;
  const { whenEmpty } = term;
  const roots = pick(
    machine,
    term.roots.map((root) => compileGroup(site, root)),
  );
  const outcome: Candidate = (frame) => {
    const value = roots(frame);
    if (value !== undefined) return value;
    machine.winner = undefined;
    if (whenEmpty.kind === "error") throw halt({ kind: "no-value" }, whenEmpty.span);
    return whenEmpty.kind === "false" ? false : undefined;
  };
  if (!observer) return outcome;
  const arity = term.target.member.parameters.length;
  return (frame) => {
    observer.enterTerm?.(term, frame.locals.slice(0, arity), frame.variables);
    const value = outcome(frame);
    observer.leaveTerm?.(term, value, machine.winner);
    return value;
  };
}

function compileGroup(site: Site, { exceptions, chains }: Group): Candidate {
  const own = pick(
    site.machine,
    chains.map((chain) => compileChain(site, chain)),
  );
  if (exceptions.length === 0) return own;
  const exceptional = pick(
    site.machine,
    exceptions.map((exception) => compileGroup(site, exception)),
  );
  return (frame) => exceptional(frame) ?? own(frame);
}

function compileChain(site: Site, chain: readonly Definition[]): Candidate {
  const { machine } = site;
  const links = chain.map((definition) => ({
    definition,
    condition: definition.condition && compile(site, definition.condition),
    consequence: lazily(() => compile(site, definition.consequence)),
  }));
  return (frame) => {
    for (const { definition, condition, consequence } of links) {
      const applies = !condition || (condition(frame) as boolean);
      machine.observer?.considered?.(definition, applies);
      if (!applies) continue;
      const value = consequence(frame);
      machine.winner = definition;
      return value;
    }
    return undefined;
  };
}

/** Evaluates every candidate: none with a value is empty, one gives its value, several are a conflict. */
function pick(machine: Machine, candidates: readonly Candidate[]): Candidate {
  if (candidates.length === 1) return candidates[0]!;
  return (frame: Frame) => {
    let value: Value | undefined;
    let winner: Definition | undefined;
    let rivals: Definition[] | undefined;
    for (const candidate of candidates) {
      const result = candidate(frame);
      if (result === undefined) continue;
      if (winner) (rivals ??= [winner]).push(machine.winner!);
      value = result;
      winner = machine.winner;
    }
    if (rivals)
      throw blame(
        { kind: "conflict" },
        rivals.map(({ consequence }) => consequence),
      );
    machine.winner = winner;
    return value;
  };
}
