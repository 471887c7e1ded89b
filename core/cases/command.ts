// Which scope the command of a cram test runs, and on what.

export interface ScopeCommand {
  /** Nothing if it runs the scopes marked as tests. */
  readonly scope: string | undefined;
  /** JSON, or the name of a file that holds some. */
  readonly input: string | undefined;
}

/** The command is what follows `$ catala`. Nothing if it runs no scope. */
export function scopeCommand(command: string): ScopeCommand | undefined {
  const [verb = "", ...words] = command.split(" ").filter(Boolean);
  const option = (long: string, short?: string): string | undefined =>
    words.flatMap((word, index) => {
      if (word === long || word === short) return words[index + 1] ?? [];
      if (word.startsWith(`${long}=`)) return word.slice(long.length + 1);
      return short !== undefined && word.startsWith(short) ? word.slice(short.length) : [];
    })[0];
  const input = option("--input");
  if (verb.toLowerCase() === "test-scope") return words[0] === undefined ? undefined : { scope: words[0], input };
  return verb.toLowerCase() === "interpret" ? { scope: option("--scope", "-s"), input } : undefined;
}
