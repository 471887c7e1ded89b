import type { Backend, BackendName } from "./backend";
import { JAVA_BACKEND } from "./java/backend";
import { PYTHON_BACKEND } from "./python/backend";

export const BACKENDS: readonly Backend[] = [JAVA_BACKEND, PYTHON_BACKEND];

export function backendNamed(name: BackendName): Backend {
  return BACKENDS.find((backend) => backend.name === name)!;
}
