// How an option of `catala` or `clerk` is described. An option is its own key: `args.get(SCOPE)` has the option's type.

export interface Option<Value = unknown> extends Traits {
  /** With their dashes. */
  readonly names: readonly string[];
  /** What the help calls the value. A flag has none. */
  readonly placeholder: string | undefined;
  readonly help: string;
  /** From the text of each occurrence, none if it is absent. Throws `UsageError`. */
  read(texts: readonly string[]): Value;
}

export interface Traits {
  /** The variable that gives the value of the option when it is absent. */
  readonly environment?: string;
  /** Makes the value optional: this stands for it when it is left out. */
  readonly bare?: string;
  readonly isRepeatable?: boolean;
  readonly isRequired?: boolean;
}

/** A mistake in a command line. The message is a phrase without a capital or a full stop. */
export class UsageError extends Error {}

export function flag(names: string, help: string, traits: Traits = {}): Option<boolean> {
  return option(names, undefined, help, traits, (texts) => texts.length > 0);
}

export function valued(
  names: string,
  placeholder: string,
  help: string,
  traits: Traits = {},
): Option<string | undefined> {
  return option(names, placeholder, help, traits, ([text]) => text);
}

export function required(names: string, placeholder: string, help: string): Option<string> {
  return option(names, placeholder, help, { isRequired: true }, ([text]) => text ?? "");
}

export function repeatable(
  names: string,
  placeholder: string,
  help: string,
  traits: Traits = {},
): Option<readonly string[]> {
  return option(names, placeholder, help, { ...traits, isRepeatable: true }, (texts) => texts);
}

export function choice<const Choice extends string>(
  names: string,
  choices: readonly Choice[],
  help: string,
  traits: Traits = {},
): Option<Choice | undefined> {
  return option(names, choices.join("|"), help, traits, ([text]) => {
    const chosen = choices.find((candidate) => candidate === text);
    if (chosen !== undefined || text === undefined) return chosen;
    throw invalidValue(names, text, `one of ${choices.map((name) => `'${name}'`).join(", ")}`);
  });
}

export function count(names: string, help: string): Option<number | undefined> {
  return option(names, "N", help, {}, ([text]) => {
    if (text === undefined) return undefined;
    if (!/^\d{1,6}$/.test(text)) throw invalidValue(names, text, "a whole number below a million");
    return Number(text);
  });
}

/** `names` are separated by spaces: `-s --scope`. */
export function option<Value>(
  names: string,
  placeholder: string | undefined,
  help: string,
  traits: Traits,
  read: (texts: readonly string[]) => Value,
): Option<Value> {
  return { ...traits, names: names.split(" "), placeholder, help, read };
}

export function longName({ names }: Option): string {
  return names.find((name) => name.startsWith("--")) ?? names[0]!;
}

/** What an environment variable says when it stands for a flag. Nothing if it is neither yes nor no. */
export function truthOf(text: string): boolean | undefined {
  return /^(true|yes|y|1)$/i.test(text) ? true : /^(false|no|n|0|)$/i.test(text) ? false : undefined;
}

function invalidValue(names: string, text: string, expected: string): UsageError {
  return new UsageError(`option '${names.split(" ").at(-1)}': invalid value '${text}', expected ${expected}`);
}
