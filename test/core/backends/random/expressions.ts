// Random expressions. Each has its own parentheses, and a type that is known without looking around it.
import type { Dice } from "./dice";
import { genericOperations, type Operand, OPERATIONS } from "./operations";
import { type Binding, holdsDuration, isSame, listOf, qualified, type Scalar, spell, type Type } from "./world";
import type { World } from "./world";

/** A way to make an expression, which gives nothing if it does not apply. */
type Maker = () => string | undefined;

export class Expressions {
  private readonly dice: Dice;

  constructor(
    private readonly world: World,
    private readonly visible: readonly Binding[],
    private readonly canCallScopes: boolean,
    private readonly depth: number,
  ) {
    this.dice = world.dice;
  }

  of(type: Type): string {
    if (this.depth <= 0 || this.dice.percent(10)) return this.leaf(type);
    const inner = this.with();
    const makers = [...inner.general(type), ...inner.specific(type), ...inner.specific(type)];
    for (;;) {
      const text = this.dice.pick(makers)();
      if (text !== undefined) return `(${text})`;
    }
  }

  /** An expression whose value has its origin in the expression itself, wherever it was computed. */
  pinned(type: Type): string {
    return this.dice.percent(30) ? this.leaf(type, true) : `(let pinned equals ${this.of(type)} in pinned)`;
  }

  /** It cannot fail. */
  leaf(type: Type, isPinned = false): string {
    const names = this.visible.filter((binding) => !binding.parameters && isSame(binding.type, type));
    const usable = names.filter((binding) => !isPinned || !qualified(binding).includes("."));
    if (usable.length > 0 && this.dice.percent(70)) return qualified(this.dice.pick(usable));
    return `(${this.construct(type, (part) => this.leaf(part))})`;
  }

  /** One level deeper, with more names. They hide those of the same spelling. */
  with(...bindings: Binding[]): Expressions {
    const isHidden = (binding: Binding) => bindings.some(({ name }) => name === qualified(binding).split(".")[0]);
    const visible = [...this.visible.filter((binding) => !isHidden(binding)), ...bindings];
    return new Expressions(this.world, visible, this.canCallScopes, this.depth - (bindings.length > 0 ? 0 : 1));
  }

  private construct(type: Type, part: (type: Type) => string): string {
    const { dice } = this;
    if (typeof type === "string") return literal(type, dice);
    switch (type.kind) {
      case "list":
        if (dice.percent(10)) return `if true then [] else [${part(type.of)}]`;
        return `[${dice.several(1, 3, () => part(type.of)).join("; ")}]`;
      case "optional":
        return `${dice.percent(30) ? "if true then Absent else " : ""}Present content ${part(type.of)}`;
      case "tuple":
        return type.members.map(part).join(", ");
      case "structure":
        return `${qualified(type)} { ${dice
          .shuffled(type.fields)
          .map((field) => `-- ${field.name}: ${part(field.type)}`)
          .join(" ")} }`;
      case "enumeration": {
        const option = dice.pick(type.cases);
        return `${qualified(type)}.${option.name}${option.type ? ` content ${part(option.type)}` : ""}`;
      }
    }
  }

  /** The text of a binder, and the expressions under it. */
  private bind(type: Type, taken = new Set<string>()): [string, Expressions] {
    const fresh = (type: Type): Binding => ({ name: this.world.fresh("lower", taken), module: undefined, type });
    if (typeof type !== "string" && type.kind === "tuple" && this.dice.percent(50)) {
      const members = type.members.map(fresh);
      return [`(${members.map(({ name }) => name).join(", ")})`, this.with(...members)];
    }
    const whole = fresh(type);
    return [whole.name, this.with(whole)];
  }

  /** `x among l`, and the expressions that see x. */
  private over(element: Type = this.world.type(1), taken?: Set<string>): [string, Expressions] {
    const [binder, inner] = this.bind(element, taken);
    return [`${binder} among ${this.of(listOf(element))}`, inner];
  }

  private rarely(chance: number, make: Maker): Maker {
    return () => (this.dice.percent(chance) ? make() : undefined);
  }

  private general(type: Type): Maker[] {
    const { dice, world } = this;
    const fallback = () => (dice.percent(85) ? ` or if list empty then ${this.of(type)}` : "");
    const extremum = () => dice.pick(["maximum", "minimum"]);
    return [
      () => this.construct(type, (part) => this.of(part)),
      () =>
        `${dice.several(1, 3, () => `if ${this.of("boolean")} then ${this.of(type)} else `).join("")}${this.of(type)}`,
      () => {
        const bound = world.type();
        const [binder, inner] = this.bind(bound);
        return `let ${binder} equals ${this.of(bound)} in ${inner.of(type)}`;
      },
      () => this.match(type),
      () => this.call(type),
      () => this.call(type),
      () => this.callScope(type),
      () => this.component(type),
      this.rarely(40, () => this.operation(genericOperations(type))),
      this.rarely(50, () => {
        const taken = new Set<string>();
        const [over, inner] = this.over(undefined, taken);
        const [accumulator, body] = inner.bind(type, taken);
        return `combine all ${over} in ${accumulator} initially ${this.of(type)} with ${body.of(type)}`;
      }),
      this.rarely(holdsDuration(type) ? 5 : 30, () => `${extremum()} of ${this.of(listOf(type))}${fallback()}`),
      this.rarely(30, () => {
        const [over, inner] = this.over(type);
        return `content of ${over} such that ${inner.of(this.comparable())} is ${extremum()}${fallback()}`;
      }),
      this.rarely(2, () => `if ${this.of("boolean")} then ${this.of(type)} else impossible`),
      this.rarely(2, () => `assertion ${this.of("boolean")} in ${this.of(type)}`),
    ];
  }

  private specific(type: Type): Maker[] {
    const { dice } = this;
    const operation = () => this.operation(OPERATIONS.filter(({ result }) => isSame(result, type)));
    const quantified = (start: string, middle: string, element?: Type) => () => {
      const [over, inner] = this.over(element);
      return `${start} ${over} ${middle} ${inner.of("boolean")}`;
    };
    if (type === "boolean") {
      const compared = this.comparable();
      const comparison = () =>
        `${this.of(compared)} ${dice.pick(["=", "!=", "<", "<=", ">", ">="])} ${this.of(compared)}`;
      const contains = () => `${this.of(listOf(compared))} contains ${this.of(compared)}`;
      const quantifiers = [quantified("exists", "such that"), quantified("for all", "we have")];
      return [
        operation,
        operation,
        comparison,
        comparison,
        comparison,
        contains,
        ...quantifiers,
        () => this.patternTest(),
      ];
    }
    const length = () => (type === "integer" ? `number of ${this.of(listOf(this.world.type(1)))}` : undefined);
    if (typeof type === "string") return [operation, operation, operation, operation, length];
    switch (type.kind) {
      case "list":
        return [
          operation,
          quantified("list of", "such that", type.of),
          () => this.map(type.of),
          () => this.sort(type.of),
        ];
      case "optional":
        return [operation, quantified("content of", "such that", type.of)];
      case "structure": {
        const field = dice.pick(type.fields);
        return [operation, () => `${this.of(type)} but replace { -- ${field.name}: ${this.of(field.type)} }`];
      }
      default:
        return [operation];
    }
  }

  /** Durations often have no order. */
  private comparable(chanceOfDuration = 15): Type {
    const type = this.world.type();
    return holdsDuration(type) && !this.dice.percent(chanceOfDuration) ? this.comparable(chanceOfDuration) : type;
  }

  private operation(operations: typeof OPERATIONS): string | undefined {
    if (operations.length === 0) return undefined;
    const { pattern, operands, isRisky } = this.dice.pick(operations);
    if (isRisky && !this.dice.percent(15)) return undefined;
    return pattern.replace(/\$(\d)/g, (_, rank) => this.operand(operands[rank - 1]!));
  }

  private operand(operand: Operand): string {
    if (typeof operand === "string") return this.of(operand);
    if (operand.kind === "small") return `(${this.dice.between(operand.low, operand.high)})`;
    if (operand.kind !== "divisor") return this.of(operand);
    return this.dice.percent(5) ? `(let same equals ${this.of(operand.of)} in same - same)` : this.pinned(operand.of);
  }

  private map(result: Type): string {
    const { dice, world } = this;
    if (dice.percent(75)) {
      const [over, inner] = this.over();
      return `map each ${over}${dice.percent(30) ? ` such that ${inner.of("boolean")}` : ""} to ${inner.of(result)}`;
    }
    const members = dice.several(2, 3, () => world.type(1));
    const [binder, inner] = this.bind({ kind: "tuple", members });
    const lists = members.map((type) =>
      dice.percent(8) ? this.of(listOf(type)) : `[${this.of(type)}; ${this.of(type)}]`,
    );
    return `map each ${binder} among (${lists.join(", ")}) to ${inner.of(result)}`;
  }

  /** No key holds a duration: which pairs a sort compares, and so whether it fails, is left to its algorithm. */
  private sort(element: Type): string {
    const order = `in ${this.dice.pick(["increasing", "decreasing"])} order`;
    if (!holdsDuration(element) && this.dice.percent(40)) return `sort (${this.of(listOf(element))}) ${order}`;
    const [over, inner] = this.over(element);
    return `sort all ${over} ${order} of ${this.dice.several(1, 2, () => inner.of(this.comparable(0))).join(" and then ")}`;
  }

  private alternatives(): { type: Type; cases: { name: string; type: Type | undefined }[] } {
    const type = this.dice.pick(this.world.types);
    if (typeof type !== "string" && type.kind === "enumeration") {
      return { type, cases: type.cases.map((option) => ({ ...option, name: `${qualified(type)}.${option.name}` })) };
    }
    const content = this.world.type(1);
    const cases = [
      { name: "Absent", type: undefined },
      { name: "Present", type: content },
    ];
    return { type: { kind: "optional", of: content }, cases };
  }

  private match(result: Type): string {
    const { type, cases } = this.alternatives();
    const named = this.dice.shuffled(cases).slice(0, this.dice.between(1, 4));
    const arms = named.map((option) => {
      if (!option.type || this.dice.percent(20)) return `-- ${option.name} : ${this.of(result)}`;
      const [binder, inner] = this.bind(option.type);
      return `-- ${option.name} content ${binder} : ${inner.of(result)}`;
    });
    if (named.length < cases.length) arms.push(`-- anything : ${this.of(result)}`);
    return `match ${this.of(type)} with pattern ${arms.join(" ")}`;
  }

  private patternTest(): string {
    const { type, cases } = this.alternatives();
    const option = this.dice.pick(cases);
    const test = `${this.of(type)} with pattern ${option.name}`;
    if (!option.type) return test;
    const [binder, inner] = this.bind(option.type);
    return `${test} content ${binder} and ${inner.of("boolean")}`;
  }

  private component(type: Type): string {
    const owners = this.world.types.flatMap((owner) =>
      typeof owner !== "string" && owner.kind === "structure"
        ? owner.fields.filter((field) => isSame(field.type, type)).map((field) => ({ owner, field }))
        : [],
    );
    if (owners.length > 0 && this.dice.percent(70)) {
      const { owner, field } = this.dice.pick(owners);
      return `${this.of(owner)}.${field.name}`;
    }
    const members = this.dice.shuffled([type, ...this.dice.several(1, 2, () => this.world.type(0))]);
    return `${this.of({ kind: "tuple", members })}.${members.indexOf(type) + 1}`;
  }

  private functionsLike(model: Binding): Binding[] {
    return this.visible.filter((binding) => binding.parameters && signatureOf(binding) === signatureOf(model));
  }

  private call(type: Type): string | undefined {
    const functions = this.visible.filter((binding) => binding.parameters && isSame(binding.type, type));
    if (functions.length === 0) return undefined;
    const callee = this.dice.pick(functions);
    const operands = this.operandsOf(callee);
    if (this.dice.percent(75)) return `${qualified(callee)} of ${operands}`;
    const other = qualified(this.dice.pick(this.functionsLike(callee)));
    return `let chosen equals if ${this.of("boolean")} then ${qualified(callee)} else ${other} in chosen of ${operands}`;
  }

  private operandsOf({ parameters }: Binding): string {
    return parameters!.map((parameter) => this.of(parameter.type)).join(", ");
  }

  private callScope(type: Type): string | undefined {
    const outputs = this.world.callees.flatMap((callee) =>
      callee.outputs.filter((output) => isSame(output.type, type)).map((output) => ({ callee, output })),
    );
    if (!this.canCallScopes || outputs.length === 0) return undefined;
    const { callee, output } = this.dice.pick(outputs);
    const given: string[] = [];
    for (const input of this.dice.shuffled(callee.inputs)) {
      const functions = input.parameters && this.functionsLike(input);
      if (input.isContext && (functions?.length === 0 || this.dice.percent(50))) continue;
      if (functions?.length === 0) return undefined;
      given.push(`-- ${input.name}: ${functions ? qualified(this.dice.pick(functions)) : this.of(input.type)}`);
    }
    const read = `(output of ${qualified(callee)} with { ${given.join(" ")} }).${output.name}`;
    return output.parameters ? `${read} of ${this.operandsOf(output)}` : read;
  }
}

function signatureOf({ parameters = [], type }: Binding): string {
  return [...parameters.map((parameter) => parameter.type), type].map(spell).join(" -> ");
}

/** Ties, zeros, ends of months and the limits of machine words come up often. */
function literal(type: Scalar, dice: Dice): string {
  const sign = dice.percent(25) ? "-" : "";
  const edges = ["0", "1073741824", "2147483648", "4611686018427387904", "9223372036854775808", "1" + "0".repeat(30)];
  const whole = dice.percent(8) ? dice.pick(edges) : String(dice.between(1, dice.pick([3, 12, 5000])));
  const twoDigits = (n: number) => String(n).padStart(2, "0");
  switch (type) {
    case "boolean":
      return String(dice.percent(50));
    case "integer":
      return sign + whole;
    case "decimal":
      return sign + dice.pick([`${whole}.5`, `${whole}.0`, `${whole}%`, `0.${dice.below(100_000)}`, `0.0000${whole}`]);
    case "money":
      return `${sign}$${whole}${dice.pick(["", ".50", ".01", `.${twoDigits(dice.below(100))}`])}`;
    case "date": {
      const year = dice.pick([1900, 1999, 2000, 2023, 2024, 2024, 2025]);
      const day = `${twoDigits(dice.between(1, 12))}-${twoDigits(dice.between(1, 28))}`;
      return `|${dice.percent(12) ? dice.pick(["2024-02-29", `${year}-01-31`, `${year}-12-31`]) : `${year}-${day}`}|`;
    }
    case "duration":
      return `${sign}${dice.pick([0, 1, 1, 2, 12, 30, 59])} ${dice.pick(["day", "day", "month", "year"])}`;
  }
}
