// Reads a command line against a table of options. Cram tests record command lines, so their syntax is fixed, and the
// usual libraries cannot give it: long options may be abbreviated, a value that is optional takes the next word unless
// that starts with a dash, a required one never starts with a dash, and repeating an option is an error.
import { nearestSpelling } from "../../source/suggestion";
import { longName, type Option, truthOf, UsageError } from "./option";

export type Environment = Readonly<Record<string, string | undefined>>;

type Occurrences = ReadonlyMap<Option, readonly string[]>;

export class Arguments {
  constructor(
    private readonly occurrences: Occurrences,
    readonly operands: readonly string[],
  ) {
    for (const [option, texts] of occurrences) option.read(texts);
  }

  /** An option that the command does not take reads as absent. */
  get<Value>(option: Option<Value>): Value {
    return option.read(this.occurrences.get(option) ?? []);
  }

  has(option: Option): boolean {
    return this.occurrences.has(option);
  }

  /** Adds the defaults that are among `options`. A repeatable option keeps both, and any other its own value. */
  withDefaults(defaults: Arguments, options: readonly Option[]): Arguments {
    const merged = new Map(this.occurrences);
    for (const [option, texts] of defaults.occurrences) {
      if (!options.includes(option)) continue;
      const own = merged.get(option);
      merged.set(option, option.isRepeatable ? [...texts, ...(own ?? [])] : (own ?? texts));
    }
    return new Arguments(merged, this.operands);
  }
}

export function parseArguments(
  words: readonly string[],
  options: readonly Option[],
  environment: Environment = {},
  repetition: "refuse" | "keep-last" = "refuse",
): Arguments {
  const byName = new Map<string, Option>();
  for (const option of options) for (const name of option.names) if (!byName.has(name)) byName.set(name, option);
  const occurrences = new Map<Option, readonly string[]>();
  const operands: string[] = [];
  const pending = [...words];

  const take = (option: Option, name: string, attached: string | undefined): void => {
    const earlier = occurrences.get(option);
    if (earlier && !option.isRepeatable && repetition === "refuse")
      throw new UsageError(`option '${name}' cannot be repeated`);
    const text = valueOf(option, name, attached, pending);
    occurrences.set(option, earlier && option.isRepeatable ? [...earlier, text] : [text]);
  };

  for (let word = pending.shift(); word !== undefined; word = pending.shift()) {
    if (word === "--") operands.push(...pending.splice(0));
    else if (!looksLikeOption(word)) operands.push(word);
    else if (word.startsWith("--")) {
      const [, name, attached] = /^([^=]*)(?:=(.*))?$/s.exec(word)!;
      take(findByPrefix("option", name!, byName), name!, attached);
    } else {
      const [name, rest] = [word.slice(0, 2), word.slice(2)];
      const option = byName.get(name);
      if (!option)
        throw new UsageError(`unknown option '${name}'${byName.has(`-${word}`) ? `. Did you mean '-${word}'?` : ""}`);
      const isGroup = option.placeholder === undefined && rest !== "";
      take(option, name, isGroup || rest === "" ? undefined : rest);
      if (isGroup) pending.unshift(`-${rest}`);
    }
  }

  for (const option of options) {
    const text = occurrences.has(option) ? undefined : fromEnvironment(option, environment);
    if (text !== undefined) occurrences.set(option, [text]);
  }
  return new Arguments(occurrences, operands);
}

export function requireOptions(args: Arguments, options: readonly Option[]): void {
  const missing = options.find((option) => option.isRequired && !args.has(option));
  if (missing) throw new UsageError(`required option ${longName(missing)} is missing`);
}

/** An exact name wins over the longer names that start with it. */
export function findByPrefix<Item>(what: string, name: string, items: ReadonlyMap<string, Item>): Item {
  const names = items.has(name) ? [name] : [...items.keys()].filter((full) => name !== "" && full.startsWith(name));
  const found = new Set(names.map((full) => items.get(full)!));
  if (found.size === 1) return items.get(names[0]!)!;
  if (found.size > 1)
    throw new UsageError(
      `${what} '${name}' is ambiguous: it could be ${names.map((full) => `'${full}'`).join(" or ")}`,
    );
  const nearest = nearestSpelling(name, items.keys());
  throw new UsageError(`unknown ${what} '${name}'${nearest ? `. Did you mean '${nearest}'?` : ""}`);
}

function valueOf(option: Option, name: string, attached: string | undefined, pending: string[]): string {
  if (option.placeholder === undefined) {
    if (attached !== undefined)
      throw new UsageError(`option '${name}' is a flag, and cannot take the value '${attached}'`);
    return "";
  }
  if (attached !== undefined) return attached;
  if (pending.length > 0 && !looksLikeOption(pending[0]!)) return pending.shift()!;
  if (option.bare !== undefined) return option.bare;
  const glued = `${name}${name.startsWith("--") ? "=" : ""}${pending[0]}`;
  throw new UsageError(
    `option '${name}' needs a value${pending.length > 0 ? `. For one that starts with a dash, write '${glued}'` : ""}`,
  );
}

function fromEnvironment(option: Option, environment: Environment): string | undefined {
  const text = option.environment && environment[option.environment];
  if (!text) return undefined;
  if (option.placeholder !== undefined) return text;
  const truth = truthOf(text);
  if (truth === undefined)
    throw new UsageError(
      `environment variable '${option.environment}': invalid value '${text}', expected 'true' or 'false'`,
    );
  return truth ? "" : undefined;
}

function looksLikeOption(word: string): boolean {
  return word.startsWith("-") && word !== "-";
}
