// The commands that compile, link and run generated OCaml.
import { join } from "pathe";
import type { BuildContext, BuiltModule, Command, Toolchain } from "../backend";

/** A compilation unit: its files are `<directory>/<name>.ml` and so on. */
type Unit = Pick<BuiltModule, "directory" | "name">;

export const OCAML_TOOLCHAIN: Toolchain = {
  variables: {
    OCAMLC_EXE: ["ocamlc"],
    OCAMLOPT_EXE: ["ocamlopt"],
    OCAML_FLAGS: [],
    // Where a system's packages and opam put Zarith, from OCaml's own library.
    OCAML_INCLUDE: ["-I", "+zarith", "-I", "+../zarith"],
  },
  requirement: {
    en: "OCaml 4.13 or later and the Zarith library",
    fr: "OCaml 4.13 ou plus récent et la bibliothèque Zarith",
  },
  installation: {
    linux: ["sudo apt install ocaml-nox libzarith-ocaml-dev"],
    mac: ["brew install opam gmp", "opam init", "opam install zarith"],
    windows: ["winget install OCaml.opam", "opam init", "opam install zarith"],
  },
  missingLibrary: /Unbound module "?[ZQ]\b|Cannot find file "?zarith/,

  compileRuntime(context) {
    const units = runtimeUnits(context);
    return units.flatMap((unit, index) => compilation(unit, units.slice(0, index), context));
  },

  compile: (module, context) => compilation(module, [...runtimeUnits(context), ...module.dependencies], context),

  objects: (module, context) =>
    (module ? [module] : runtimeUnits(context)).flatMap((unit) => filesOf(unit, ".cmi", ".cmo", ".cmx", ".o", ".cmxs")),

  link(module, context) {
    const units = [...runtimeUnits(context), ...module.dependencies, module];
    const [main, program] = filesOf(module, "+main.ml", ".exe") as [string, string];
    const objects = units.flatMap((unit) => filesOf(unit, ".cmx"));
    // Warning 24 is about the + in the file's name.
    const operands = ["-w", "-24", "zarith.cmxa", ...objects, main, "-o", program];
    const inputs = [main, ...units.flatMap((unit) => filesOf(unit, ".cmx", ".o"))];
    return [{ arguments: [...compiler("OCAMLOPT_EXE", units, context), ...operands], inputs, outputs: [program] }];
  },

  run: (module) => ({ arguments: filesOf(module, ".exe") }),
};

function compilation(unit: Unit, used: readonly Unit[], context: BuildContext): Command[] {
  const command = (variable: string, operands: string[], inputs: string[], outputs: string[]): Command => ({
    arguments: [...compiler(variable, [unit, ...used], context), ...operands],
    inputs,
    outputs,
  });
  const own = (...suffixes: string[]): string[] => filesOf(unit, ...suffixes);
  const interfaces = used.flatMap((other) => filesOf(other, ".cmi"));
  const sources = [...own(".ml", ".cmi"), ...interfaces];
  const inlined = used.flatMap((other) => filesOf(other, ".cmx"));
  return [
    command("OCAMLOPT_EXE", ["-c", ...own(".mli")], [...own(".mli"), ...interfaces], own(".cmi")),
    command("OCAMLOPT_EXE", ["-c", ...own(".ml")], [...sources, ...inlined], own(".cmx", ".o")),
    command("OCAMLC_EXE", ["-c", ...own(".ml")], sources, own(".cmo")),
    command("OCAMLOPT_EXE", ["-shared", ...own(".cmx"), "-o", ...own(".cmxs")], own(".cmx", ".o"), own(".cmxs")),
  ];
}

function compiler(variable: string, units: readonly Unit[], context: BuildContext): string[] {
  const search = [...new Set(units.map((unit) => unit.directory))].flatMap((directory) => ["-I", directory]);
  return [
    ...context.variable(variable),
    ...context.variable("OCAML_FLAGS"),
    ...context.variable("OCAML_INCLUDE"),
    ...search,
  ];
}

function filesOf({ directory, name }: Unit, ...suffixes: string[]): string[] {
  return suffixes.map((suffix) => join(directory, name + suffix));
}

function runtimeUnits({ runtimeDirectory: directory }: BuildContext): Unit[] {
  return ["dates_calc", "catala_runtime"].map((name) => ({ directory, name }));
}
