// The C back end: C89, with GMP for exact numbers.
import type { Backend } from "../backend";
import { unimplemented } from "../lower/unimplemented";
import { outputName } from "../spelling";
import { C_INTERNALS, C_RUNTIME } from "./library";
import { printC } from "./module";
import { C_TOOLCHAIN } from "./toolchain";

export const C_BACKEND: Backend = {
  name: "c",
  title: "C",
  // Clang allows 256 levels of brackets.
  needs: { closureConversion: true, explicitOrder: true, largestTerm: 2000, deepestTerm: 60, sharedMembers: true },
  suffixes: [".c", ".h"],
  generate: printC,
  template: (module) => printC(unimplemented(module), outputName(module)),
  runtime: C_RUNTIME,
  internals: C_INTERNALS,
  libraryDirectory: ".",
  toolchain: C_TOOLCHAIN,
};
