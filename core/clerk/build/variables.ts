// Build variables: each toolchain's defaults, then `[variables]`, then `--vars`.
import { BACKENDS } from "../../backends/backends";
import { BuildError } from "./problems";

export type Variables = Readonly<Record<string, readonly string[]>>;

/** `compilerOptions` are those of `catala_opts` and `-c`. Without any, generated code is optimised. */
export function buildVariables(
  given: Variables,
  compilerOptions: readonly string[],
  runtime: string,
  isWindows: boolean,
): Variables {
  const defaults = BACKENDS.map(({ name, toolchain }) => ({
    ...toolchain.variables,
    ...(isWindows ? toolchain.windowsVariables : {}),
    [`CATALA_FLAGS_${name.toUpperCase()}`]: compilerOptions.length > 0 ? compilerOptions : ["-O"],
  }));
  const written: Variables = Object.assign({ CATALA_RUNTIME: [runtime] }, ...defaults, given);
  return Object.fromEntries(Object.entries(written).map(([name, words]) => [name, expand(words, written, [name])]));
}

/** A word that is just `${NAME}` or `$NAME` becomes all the variable's words. An unknown `${NAME}` is empty. */
export function expand(words: readonly string[], variables: Variables, within: readonly string[] = []): string[] {
  const valueOf = (name: string): string[] => {
    if (within.includes(name)) throw new BuildError({ kind: "circular-variable", name });
    return Object.hasOwn(variables, name) ? expand(variables[name]!, variables, [...within, name]) : [];
  };
  return words.flatMap((word) => {
    const [, braced, bare] = /^\$(?:\{(\w+)\}|(\w+))$/.exec(word) ?? [];
    if (braced !== undefined) return valueOf(braced);
    if (bare !== undefined && Object.hasOwn(variables, bare)) return valueOf(bare);
    return [word.replace(/\$\{(\w+)\}/g, (_, name: string) => valueOf(name).join(" "))];
  });
}
