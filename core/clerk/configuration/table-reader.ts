// Reads the settings of one section. A mistake is noted and gives the default, so that the rest can still be used.
import type { Range } from "../../source/parts";
import { nearestSpelling } from "../../source/suggestion";
import type { ConfigurationProblem, Expected } from "./problems";
import type { Toml, TomlTable } from "./toml";

export type Complain = (problem: ConfigurationProblem, range: Range) => void;

export interface Written extends Range {
  readonly value: string;
}

export class TableReader {
  private readonly asked: string[] = [];
  private readonly missing: string[] = [];

  constructor(
    readonly table: TomlTable,
    private readonly title: string,
    private readonly complain: Complain,
  ) {}

  /** Notes the keys that a section must have. */
  require(...keys: readonly string[]): void {
    this.missing.push(...keys.filter((key) => !this.table.entries.has(key)));
  }

  string(key: string): Written | undefined {
    const value = this.get(key);
    return value?.kind === "string" ? value : this.mismatch(key, value, "string");
  }

  boolean(key: string): boolean {
    const value = this.get(key);
    return value?.kind === "boolean" ? value.value : (this.mismatch(key, value, "boolean") ?? false);
  }

  writtenStrings(key: string): Written[] {
    const value = this.get(key);
    if (value?.kind !== "array")
      return this.mismatch(key, value, "strings") ?? (value?.kind === "string" ? [value] : []);
    return value.items.flatMap((item) =>
      item.kind === "string" ? [item] : (this.mismatch(key, item, "strings") ?? []),
    );
  }

  strings(key: string): string[] {
    return this.writtenStrings(key).map(({ value }) => value);
  }

  among<Choice extends string>(
    key: string,
    written: Written | undefined,
    choices: readonly Choice[],
  ): Choice | undefined {
    const chosen = choices.find((choice) => choice === written?.value);
    if (written && !chosen) this.complain({ kind: "unknown-choice", key, value: written.value, choices }, written);
    return chosen;
  }

  /** Once every setting has been asked for. A misspelt key is one mistake, not also a missing one. */
  finish(): void {
    const { title: table, asked } = this;
    const meant = new Set<string | undefined>();
    for (const [key, entry] of this.table.entries) {
      if (asked.includes(key)) continue;
      const suggestion = nearestSpelling(key, asked);
      meant.add(suggestion);
      this.complain({ kind: "unknown-key", key, table, known: [...asked].sort(), suggestion }, entry.key);
    }
    for (const key of this.missing) if (!meant.has(key)) this.complain({ kind: "missing-key", key, table }, this.table);
  }

  private get(key: string): Toml | undefined {
    this.asked.push(key);
    return this.table.entries.get(key)?.value;
  }

  private mismatch(key: string, value: Toml | undefined, expected: Expected): undefined {
    if (value) this.complain({ kind: "wrong-type", key, expected }, value);
  }
}
