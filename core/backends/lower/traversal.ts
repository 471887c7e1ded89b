// Walks over terms and statements.
import type { Local } from "./operation";
import type { Block, Simple, Statement } from "./statement";
import type { Step, Term } from "./term";

/** The terms directly inside one, in the order of evaluation. */
export function subterms(term: Term): readonly Term[] {
  if ("operands" in term) return term.operands;
  switch (term.kind) {
    case "block":
      return [...term.steps.flatMap(termsOfStep), term.result];
    case "if":
      return [...term.branches.flatMap(({ condition, then }) => [condition, then]), term.otherwise];
    case "match":
      return [term.scrutinee, ...term.arms.map((arm) => arm.body)];
    case "function":
      return [term.body];
    case "fold":
      return [term.initial, term.list, term.body];
    default:
      return "list" in term ? [term.list, term.body] : [];
  }
}

/** The same term over other subterms, changed in the order of evaluation. */
export function mapSubterms(term: Term, change: (subterm: Term) => Term): Term {
  if ("operands" in term) return { ...term, operands: term.operands.map((operand) => change(operand)) } as Term;
  switch (term.kind) {
    case "block":
      return { ...term, steps: term.steps.map((step) => mapStep(step, change)), result: change(term.result) };
    case "if": {
      const branches = term.branches.map(({ condition, then }) => ({
        condition: change(condition),
        then: change(then),
      }));
      return { ...term, branches, otherwise: change(term.otherwise) };
    }
    case "match":
      return {
        ...term,
        scrutinee: change(term.scrutinee),
        arms: term.arms.map((arm) => ({ ...arm, body: change(arm.body) })),
      };
    case "function":
      return { ...term, body: change(term.body) };
    case "fold":
      return { ...term, initial: change(term.initial), list: change(term.list), body: change(term.body) };
    default:
      return "list" in term ? { ...term, list: change(term.list), body: change(term.body) } : term;
  }
}

export function termsOfStep(step: Step): Term[] {
  return step.kind === "let" ? [step.value] : step.kind === "check" ? [step.condition] : [];
}

/** Visits a term and all that is inside it, parents first. */
export function walkTerm(term: Term, visit: (part: Term) => void): void {
  visit(term);
  for (const subterm of subterms(term)) walkTerm(subterm, visit);
}

/** The locals that a term reads and does not bind, in the order of their first reading. */
export function freeLocals(term: Term): Local[] {
  const used = new Set<Local>();
  const bound = new Set<Local>();
  walkTerm(term, (part) => {
    if (part.kind === "local") used.add(part.local);
    for (const local of localsBoundBy(part)) bound.add(local);
    if (part.kind !== "block") return;
    for (const step of part.steps) if (step.kind === "trace" && step.event === "definition") used.add(step.value);
  });
  return [...used].filter((local) => !bound.has(local));
}

/** Whether evaluating it can raise an error or add to the trace, which is when its order matters. */
export function canFail(term: Term): boolean {
  switch (term.kind) {
    case "function":
      return false;
    case "arithmetic":
      if (term.at !== undefined && !(term.operator === "/" && isNonZero(term.operands[1]))) return true;
      break;
    case "comparison":
      if (term.at !== undefined) return true;
      break;
    case "block":
      if (term.steps.some((step) => step.kind === "check" || step.kind === "trace")) return true;
      break;
    default:
      if (FALLIBLE.has(term.kind)) return true;
  }
  return subterms(term).some(canFail);
}

/** Visits every statement of a block, those of nested blocks and functions too. */
function walkBlock(block: Block, visit: (statement: Statement) => void): void {
  for (const statement of block) {
    visit(statement);
    for (const inner of blocksOf(statement)) walkBlock(inner, visit);
  }
}

function localsRead(block: Block): Set<Local> {
  const used = new Set<Local>();
  walkBlock(block, (statement) => {
    if (statement.kind === "switch") used.add(statement.scrutinee);
    if (statement.kind === "trace" && statement.event === "definition") used.add(statement.value);
    for (const simple of expressionsOf(statement))
      walkTerm(simple, (part) => part.kind === "local" && used.add(part.local));
  });
  return used;
}

/** The locals that a function reads from around it. */
export function capturedBy({ parameters, body }: Statement & { readonly kind: "function" }): Local[] {
  const bound = new Set(parameters);
  walkBlock(body, (statement) => {
    for (const local of localsDefinedBy(statement)) bound.add(local);
    if (statement.kind === "for-each") bound.add(statement.element);
    if (statement.kind === "function") for (const local of statement.parameters) bound.add(local);
    if (statement.kind === "switch") for (const { content } of statement.arms) if (content) bound.add(content);
  });
  return [...localsRead(body)].filter((local) => !bound.has(local));
}

/** The local that a statement gives to those after it, if any. */
export function localsDefinedBy(statement: Statement): Local[] {
  if (statement.kind === "for-each") return statement.into ? [statement.into] : [];
  return statement.kind !== "assign" && "local" in statement ? [statement.local] : [];
}

/** The number of statements and expression nodes in a block. */
export function sizeOfBlock(block: Block): number {
  let size = 0;
  walkBlock(block, (statement) => {
    size++;
    for (const simple of expressionsOf(statement)) walkTerm(simple, () => size++);
  });
  return size;
}

const FALLIBLE: ReadonlySet<Term["kind"]> = new Set([
  ...(["fail", "required", "pick", "zip", "extremum", "sort", "external-literal"] as const),
  ...(["call-toplevel", "call-scope", "call-helper", "apply"] as const),
]);

function isNonZero(term: Term): boolean {
  if (term.kind !== "constant" || typeof term.value === "boolean") return false;
  if (typeof term.value === "bigint") return term.value !== 0n;
  return term.value.kind === "decimal" && term.value.numerator !== 0n;
}

function mapStep(step: Step, change: (subterm: Term) => Term): Step {
  if (step.kind === "let") return { ...step, value: change(step.value) };
  return step.kind === "check" ? { ...step, condition: change(step.condition) } : step;
}

function localsBoundBy(term: Term): readonly Local[] {
  switch (term.kind) {
    case "block":
      return term.steps.flatMap((step) => (step.kind === "let" ? [step.local] : []));
    case "match":
      return term.arms.flatMap((arm) => (arm.content ? [arm.content] : []));
    case "function":
      return term.parameters;
    case "fold":
      return [term.accumulator, term.element];
    default:
      return "element" in term ? [term.element] : [];
  }
}

function blocksOf(statement: Statement): Block[] {
  if (statement.kind === "if") return [...statement.branches.map((branch) => branch.then), statement.otherwise];
  if (statement.kind === "switch") return statement.arms.map((arm) => arm.body);
  return "body" in statement ? [statement.body] : [];
}

function expressionsOf(statement: Statement): Simple[] {
  if (statement.kind === "if") return statement.branches.map((branch) => branch.condition);
  if (statement.kind === "for-each") return [statement.list];
  return statement.kind !== "trace" && "value" in statement && statement.value ? [statement.value] : [];
}
