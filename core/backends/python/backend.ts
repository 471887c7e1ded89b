import { join } from "pathe";
import type { Backend, BuiltModule } from "../backend";
import { toStatements } from "../lower/to-statements";
import { INTERNALS, RUNTIME } from "./library";
import { printModule, printTemplate } from "./module";

export const PYTHON_BACKEND: Backend = {
  name: "python",
  title: "Python",
  // Python allows 100 levels of indentation, 200 of brackets and 20 of loops.
  needs: {
    closureConversion: false,
    explicitOrder: false,
    largestTerm: Infinity,
    deepestTerm: 60,
    sharedMembers: false,
  },
  suffixes: [".py"],
  generate: (lowered) => [{ suffix: ".py", text: printModule(toStatements(lowered)) }],
  template: (module) => [{ suffix: ".py", text: printTemplate(module) }],
  runtime: RUNTIME,
  internals: INTERNALS,
  libraryDirectory: ".",
  targetFiles: [
    { path: "__init__.py", text: "" },
    {
      path: "dates.py",
      text: '"""The calendar, under the name that calling code may know."""\n\nfrom catala_dates import *\n',
    },
  ],
  toolchain: {
    variables: { PYTHON: ["python3"] },
    windowsVariables: { PYTHON: ["py", "-3"] },
    requirement: { en: "Python 3.11 or later", fr: "Python 3.11 ou plus récent" },
    installation: {
      linux: ["sudo apt install python3"],
      mac: ["brew install python"],
      windows: ["winget install Python.Python.3.12"],
    },
    missingProgram:
      /^(This Python is too old|No (installed|suitable) Python|Python was not found|xcode-select: |xcrun: )/m,
    compileRuntime: () => [],
    compile: () => [],
    objects: () => [],
    link: () => [],
    run: (module, { variable, runtimeDirectory }) => ({
      // -B, because Python's own cache can miss a change made within a second.
      arguments: [
        ...variable("PYTHON"),
        "-B",
        join(runtimeDirectory, "catala_testing.py"),
        ...[...module.dependencies, module].map(sourceOf),
        "--",
      ],
    }),
  },
};

function sourceOf({ directory, name }: BuiltModule): string {
  return join(directory, `${name}.py`);
}
