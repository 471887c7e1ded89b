// The commands that compile, link and run generated C.
import { join } from "pathe";
import type { BuildContext, BuiltModule, Command, Toolchain } from "../backend";

const RUNTIME_UNITS = ["dates_calc", "catala_runtime"];

const DEFAULT_FLAGS =
  "-std=c89 -pedantic -Wall -Wno-unused-function -Wno-unused-variable -Wno-unused-but-set-variable -Werror -fPIC -g";

export const C_TOOLCHAIN: Toolchain = {
  variables: { CC: ["cc"], CFLAGS: DEFAULT_FLAGS.split(" "), C_INCLUDE_FLAGS: [] },
  requirement: { en: "a C compiler and the GMP library", fr: "un compilateur C et la bibliothèque GMP" },
  installation: {
    linux: ["sudo apt install gcc libgmp-dev"],
    mac: [
      "xcode-select --install",
      "brew install gmp",
      'export CPATH="$(brew --prefix)/include" LIBRARY_PATH="$(brew --prefix)/lib"',
    ],
    windows: [
      "winget install MSYS2.MSYS2",
      "C:\\msys64\\usr\\bin\\pacman -S mingw-w64-ucrt-x86_64-gcc mingw-w64-ucrt-x86_64-gmp",
      '$env:Path += ";C:\\msys64\\ucrt64\\bin"',
    ],
  },
  missingProgram: /^(xcode-select|xcrun): /m,
  missingLibrary: /gmp\.h'?:? (No such file|file not found)|cannot find -lgmp|library '?(not found for -l)?gmp/,

  compileRuntime: (context) => runtimeStems(context).map((stem) => compilation(stem, [], context)),

  compile: (module, context) => [compilation(stemOf(module), [module, ...module.dependencies], context)],

  objects: (module, context) => (module ? [stemOf(module)] : runtimeStems(context)).map((stem) => `${stem}.o`),

  link(module, context) {
    const stem = stemOf(module);
    const stems = [`${stem}+main`, stem, ...module.dependencies.map(stemOf), ...runtimeStems(context)];
    const inputs = stems.map((stem) => `${stem}.o`);
    const linking = [...compiler(context), ...inputs, "-lgmp", "-o", `${stem}.exe`];
    return [
      compilation(`${stem}+main`, [module, ...module.dependencies], context),
      { arguments: linking, inputs, outputs: [`${stem}.exe`] },
    ];
  },

  run: (module) => ({ arguments: [`${stemOf(module)}.exe`] }),
};

/** `modules` are those whose headers it includes. */
function compilation(stem: string, modules: readonly BuiltModule[], context: BuildContext): Command {
  // With -I, the header of a file named limits.catala_en would hide the system's.
  const directories = [...new Set(modules.map((module) => module.directory))];
  const search = directories.flatMap((directory) => ["-iquote", directory, "-idirafter", directory]);
  const includes = [...context.variable("C_INCLUDE_FLAGS"), "-I", context.runtimeDirectory, ...search];
  const headers = [...runtimeStems(context), ...modules.map(stemOf)].map((stem) => `${stem}.h`);
  return {
    arguments: [...compiler(context), ...includes, "-c", `${stem}.c`, "-o", `${stem}.o`],
    inputs: [`${stem}.c`, ...headers],
    outputs: [`${stem}.o`],
  };
}

function compiler(context: BuildContext): string[] {
  return [...context.variable("CC"), ...context.variable("CFLAGS")];
}

function stemOf({ directory, name }: BuiltModule): string {
  return join(directory, name);
}

function runtimeStems({ runtimeDirectory }: BuildContext): string[] {
  return RUNTIME_UNITS.map((unit) => join(runtimeDirectory, unit));
}
