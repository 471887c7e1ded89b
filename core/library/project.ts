// The library's `Project`. What the service answers is copied field by field, so that only what is promised gets out.
import { relative } from "pathe";
import type { Place, TestError, TestResult } from "../clerk/results";
import { isInside, resolvePath, spelledAsOnDisk } from "../host/file-names";
import type { FileReader } from "../host/host";
import type { Problem } from "../service/data";
import type { Connection } from "./connection";
import { errorOfProblems, GreffeError } from "./error";
import type * as Api from "./greffe";
import { jsonOfInputs } from "./inputs";

/** `corePath` turns a path of the system into one of the core. */
export function projectAt(
  root: string,
  connection: Connection,
  disk: FileReader,
  corePath: (path: string) => string,
): Omit<Api.Project, "root"> {
  function fileOf(given: unknown): string {
    if (typeof given !== "string") throw new GreffeError("invalid-argument", "A path must be a string.");
    const written = spelledAsOnDisk(disk, resolvePath(root, corePath(given)));
    if (!disk.kindOf(written)) throw new GreffeError("not-found", `There is no ${given} in ${root}.`);
    const path = isInside(written, root) ? written : disk.canonical(written);
    if (!isInside(path, root)) throw new GreffeError("invalid-argument", `${given} is outside the project ${root}.`);
    return relative(root, path) || ".";
  }

  return {
    check: async () => (await connection.ask("problems.ofProject", {})).map(publicProblem),

    async test(paths) {
      if (paths !== undefined && !Array.isArray(paths))
        throw new GreffeError("invalid-argument", "The files and folders to test must be in an array.");
      const results: Api.TestResult[] = [];
      const faults: Api.Problem[] = [];
      await connection.ask("tests.execute", paths ? { files: paths.map(fileOf) } : {}, (progress) => {
        if (progress.kind === "result") results.push(publicResult(progress.result));
        if (progress.kind === "faulty-settings") faults.push(publicProblem(progress.problem));
      });
      if (faults.length > 0) throw errorOfProblems("does-not-compile", faults);
      return results;
    },

    async evaluate(file, scope, inputs = {}) {
      const request = { file: fileOf(file), scope: String(scope), json: jsonOfInputs(inputs) };
      const evaluation = await connection.ask("evaluation.run", request);
      switch (evaluation.kind) {
        case "outputs":
          return evaluation.outputs;
        case "broken":
          throw errorOfProblems("does-not-compile", evaluation.problems.map(publicProblem));
        case "failed":
          throw errorOfProblems("evaluation-failed", evaluation.errors.map(publicError));
      }
    },

    close: () => connection.close(),
  };
}

function publicResult(result: TestResult): Api.TestResult {
  const shared = { name: result.name, place: publicPlace(result.place), passed: result.passed };
  return result.kind === "scope"
    ? { kind: "scope", ...shared, problems: result.errors.map(publicError) }
    : { kind: "cram", ...shared, recorded: result.recorded, actual: result.actual };
}

function publicProblem({ severity, message, place, related }: Problem): Api.Problem {
  return { severity, message, places: [place, ...related].map(publicPlace) };
}

function publicError({ message, places }: TestError): Api.Problem {
  return { severity: "error", message, places: places.map(publicPlace) };
}

function publicPlace({ file, line, column, endLine, endColumn, headings }: Place): Api.Place {
  return { file, line, column, endLine, endColumn, headings };
}
