// A random, well-typed project: a module, and a file of test scopes that uses it.
import { Dice } from "./dice";
import { Expressions } from "./expressions";
import { GENERIC_FUNCTIONS } from "./operations";
import { type Binding, type Callee, qualified, spell, type Type, World } from "./world";

/** The files by name. The test scopes are in `random.catala_en`. */
export function randomProject(seed: number, testCount: number): Record<string, string> {
  const world = new World(new Dice(seed));
  const common = new FileWriter(world).declarations();
  for (const item of [...world.types, ...world.toplevels, ...world.callees]) {
    if (typeof item !== "string" && "name" in item) item.module ??= "Common";
  }
  // The same names come up again in the second file, where they mean other things.
  world.taken.clear();
  const writer = new FileWriter(world);
  const own = writer.declarations();
  const tests = Array.from({ length: testCount }, (_, index) => writer.scope(`Test${index + 1}`, true));
  return {
    "common.catala_en": `> Module Common\n\n${articles(common, "catala-metadata")}`,
    "random.catala_en": `> Using Common\n\n${articles([...own, ...tests], "catala")}`,
  };
}

function articles(blocks: string[], fence: string): string {
  return blocks.map((code, index) => `## Article ${index + 1}\n\n\`\`\`${fence}\n${code.trim()}\n\`\`\`\n`).join("\n");
}

/** A scope being written. Its members are made in an order of dependency, and declared in any. */
interface Draft {
  callee: Callee;
  taken: Set<string>;
  visible: Binding[];
  members: string[];
  clauses: string[];
}

class FileWriter {
  private readonly dice: Dice;

  constructor(private readonly world: World) {
    this.dice = world.dice;
  }

  declarations(): string[] {
    const { dice, world } = this;
    return [
      GENERIC_FUNCTIONS,
      ...dice.several(4, 6, (index) => this.namedType(index % 2 === 0)),
      ...dice.several(8, 12, () => this.toplevel()),
      ...dice.several(4, 6, () => this.scope(world.fresh("upper", world.taken), false)),
    ];
  }

  scope(name: string, isTest: boolean): string {
    const { dice, world } = this;
    const callee: Callee = { name, module: undefined, inputs: [], outputs: [] };
    const draft: Draft = {
      callee,
      taken: new Set(world.taken),
      visible: [...world.toplevels],
      members: [],
      clauses: [],
    };
    if (!isTest) dice.several(0, 2, () => this.variable(draft, "input"));
    dice.several(1, 3, () => {
      if (world.callees.length > 0 && dice.percent(20)) return this.subscope(draft);
      return this.variable(draft, dice.pick(["internal", "output", "context", "context output"]), isTest);
    });
    this.variable(draft, "output", isTest);
    if (dice.percent(60)) draft.clauses.push(`date round ${dice.pick(["up", "down"])}`);
    if (dice.percent(6)) draft.clauses.push(`assertion ${this.expressions(draft).of("boolean")}`);
    if (!isTest) world.callees.push(callee);
    const lines = (all: string[]) =>
      dice
        .shuffled(all)
        .map((line) => `  ${line}\n`)
        .join("");
    return `${isTest ? "#[test]\n" : ""}declaration scope ${name}:\n${lines(draft.members)}\nscope ${name}:\n${lines(draft.clauses)}`;
  }

  private namedType(isStructure: boolean): string {
    const { dice, world } = this;
    const declared = { name: world.fresh("upper", world.taken), module: undefined };
    const taken = new Set<string>();
    if (isStructure) {
      const fields = dice.several(1, 3, () => ({ name: world.fresh("lower", taken), type: world.type(1) }));
      world.types.push({ kind: "structure", ...declared, fields });
      return `declaration structure ${declared.name}:${fields.map(({ name, type }) => `\n  data ${name} content ${spell(type)}`).join("")}`;
    }
    const cases = dice.several(1, 4, () => ({
      name: world.fresh("upper", taken),
      type: dice.percent(50) ? world.type(1) : undefined,
    }));
    world.types.push({ kind: "enumeration", ...declared, cases });
    return `declaration enumeration ${declared.name}:${cases.map(({ name, type }) => `\n  -- ${name}${type ? ` content ${spell(type)}` : ""}`).join("")}`;
  }

  /** A constant that failed would fail every test. */
  private toplevel(): string {
    const { dice, world } = this;
    const binding = this.binding(world.taken, dice.percent(70));
    const expressions = new Expressions(world, world.toplevels, false, 2).with(...parametersOf(binding));
    const body = binding.parameters ? expressions.of(binding.type) : expressions.leaf(binding.type);
    world.toplevels.push(binding);
    return `declaration ${binding.name} ${signature(binding)}\n  equals ${body}`;
  }

  /** Signatures are few, so that functions can stand for one another. */
  private binding(taken: Set<string>, isFunction: boolean): Binding {
    const { dice, world } = this;
    const named = { name: world.fresh("lower", taken), module: undefined };
    if (!isFunction) return { ...named, type: world.type() };
    const names = new Set(taken);
    const parameter = (type: Type) => ({ name: world.fresh("lower", names), type });
    if (dice.percent(50))
      return { ...named, type: dice.pick(["money", "boolean"]), parameters: [parameter("integer")] };
    return { ...named, type: world.type(1), parameters: dice.several(2, 3, () => parameter(world.type(1))) };
  }

  private variable(draft: Draft, qualifier: string, isTest = false): void {
    const { dice } = this;
    const isOutput = qualifier.endsWith("output");
    // JSON has no functions.
    const binding = this.binding(draft.taken, !(isTest && isOutput) && dice.percent(25));
    const isCondition = binding.type === "boolean" && dice.percent(50);
    const hasStates = qualifier !== "input" && !binding.parameters && !isCondition && dice.percent(12);
    const states = hasStates ? [" state first", " state second"] : [""];
    const type = isCondition ? signature(binding).replace("content boolean", "condition") : signature(binding);
    draft.members.push(`${qualifier} ${binding.name} ${type}${states.join("")}`);
    if (qualifier !== "input") {
      states.forEach((state, index) => {
        const expressions = this.expressions(draft);
        const seen = index === 0 ? expressions : expressions.with(binding);
        draft.clauses.push(...this.definitions(binding.name, state, binding, seen, isCondition));
      });
    }
    if (/^(input|context)/.test(qualifier)) draft.callee.inputs.push({ ...binding, isContext: qualifier !== "input" });
    if (isOutput) draft.callee.outputs.push(binding);
    draft.visible.push(binding);
  }

  private subscope(draft: Draft): void {
    const { dice, world } = this;
    const callee = dice.pick(world.callees);
    const name = world.fresh("lower", draft.taken);
    draft.members.push(`${name} scope ${qualified(callee)}`);
    for (const input of callee.inputs.filter((input) => !input.isContext || dice.percent(60))) {
      const expressions = this.expressions(draft);
      draft.clauses.push(...this.definitions(`${name}.${input.name}`, "", input, expressions, input.isContext));
    }
    draft.visible.push(...callee.outputs.map((output) => ({ ...output, name: `${name}.${output.name}` })));
  }

  /** A tree of exceptions, with now and then a gap or a conflict. */
  private definitions(
    target: string,
    state: string,
    binding: Binding,
    outer: Expressions,
    mayBeEmpty: boolean,
  ): string[] {
    const { dice } = this;
    const expressions = outer.with(...parametersOf(binding));
    const head = `definition ${target}${binding.parameters ? ` of ${binding.parameters.map(({ name }) => name).join(", ")}` : ""}${state}`;
    const guard = () => `\n    under condition ${expressions.with().of("boolean")}\n    consequence`;
    const baseGuard = dice.percent(mayBeEmpty ? 50 : 4) ? guard() : "";
    if (dice.percent(55)) return [`${head}${baseGuard} equals\n    ${expressions.of(binding.type)}`];

    const consequence = () => expressions.with().pinned(binding.type);
    const clauses = [`label level0 ${head}${baseGuard} equals ${consequence()}`];
    dice.several(1, 3, (index) => {
      const parent = dice.percent(85) ? index : dice.below(index + 1);
      const start = `label level${index + 1} exception level${parent} ${head}`;
      const value = consequence();
      clauses.push(`${start}${guard()} equals ${value}`);
      // With the same consequence, two definitions do not conflict.
      if (dice.percent(20)) clauses.push(`${start}${guard()} equals ${dice.percent(60) ? value : consequence()}`);
    });
    return clauses;
  }

  private expressions(draft: Draft): Expressions {
    return new Expressions(this.world, draft.visible, true, this.dice.between(2, 3));
  }
}

function parametersOf({ parameters = [] }: Binding): Binding[] {
  return parameters.map((parameter) => ({ ...parameter, module: undefined }));
}

function signature({ type, parameters }: Binding): string {
  const declared = parameters?.map((parameter) => `${parameter.name} content ${spell(parameter.type)}`);
  return `content ${spell(type)}${declared ? ` depends on ${declared.join(", ")}` : ""}`;
}
