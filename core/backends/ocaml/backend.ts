// The OCaml back end: OCaml 4.13 or later, with Zarith for exact numbers.
import type { Backend } from "../backend";
import { unimplemented } from "../lower/unimplemented";
import { outputName } from "../spelling";
import { OCAML_INTERNALS, OCAML_RUNTIME } from "./library";
import { printOcaml } from "./module";
import { OCAML_TOOLCHAIN } from "./toolchain";

export const OCAML_BACKEND: Backend = {
  name: "ocaml",
  title: "OCaml",
  // Its register allocator slows down sharply on long functions.
  needs: { closureConversion: false, explicitOrder: true, largestTerm: 400, deepestTerm: 60, sharedMembers: true },
  suffixes: [".ml", ".mli"],
  generate: printOcaml,
  template: (module) => printOcaml(unimplemented(module), outputName(module)),
  runtime: OCAML_RUNTIME,
  internals: OCAML_INTERNALS,
  libraryDirectory: ".",
  toolchain: OCAML_TOOLCHAIN,
};
