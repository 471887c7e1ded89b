import type { Backend, BackendName } from "./backend";
import { C_BACKEND } from "./c/backend";
import { JAVA_BACKEND } from "./java/backend";
import { OCAML_BACKEND } from "./ocaml/backend";
import { PYTHON_BACKEND } from "./python/backend";

export const BACKENDS: readonly Backend[] = [C_BACKEND, JAVA_BACKEND, OCAML_BACKEND, PYTHON_BACKEND];

export function backendNamed(name: BackendName): Backend {
  return BACKENDS.find((backend) => backend.name === name)!;
}
