import { join } from "pathe";
import type { Backend, BuildContext, BuiltModule, Command } from "../backend";
import { toStatements } from "../lower/to-statements";
import { INTERNALS, RUNTIME } from "./library";
import { LIBRARY_PACKAGE, printModule, printTemplate } from "./module";
import { classNameOf } from "./naming";

/** Compilers and tests are short-lived, so the virtual machine should start fast rather than optimise. */
const QUICK_START = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];

/** On Linux without a locale, as in most containers, Java cannot read a path or an argument that has an accent. */
const UNICODE_NAMES = { LC_ALL: "C.UTF-8" };

export const JAVA_BACKEND: Backend = {
  name: "java",
  title: "Java",
  needs: { closureConversion: false, explicitOrder: false, largestTerm: 700, deepestTerm: 80, sharedMembers: true },
  suffixes: [".java"],
  generate: (lowered, name) => [{ suffix: ".java", text: printModule(toStatements(lowered), name) }],
  template: (module) => [{ suffix: ".java", text: printTemplate(module) }],
  runtime: RUNTIME,
  internals: INTERNALS,
  libraryDirectory: LIBRARY_PACKAGE.replace(".", "/"),
  toolchain: {
    variables: { JAVA: ["java"], JAVAC: ["javac"], JAVAC_FLAGS: ["-implicit:none"], jar: ["jar"] },
    requirement: {
      en: "a Java development kit, version 17 or later",
      fr: "un kit de développement Java, version 17 ou plus récente",
    },
    installation: {
      linux: ["sudo apt install default-jdk-headless"],
      mac: ["brew install --cask temurin"],
      windows: ["winget install EclipseAdoptium.Temurin.17.JDK"],
    },
    missingProgram: /Unable to locate a Java Runtime|^No Java runtime present|UnsupportedClassVersionError/m,
    compileRuntime: (context) => [javac(runtimeSources(context), runtimeClasses(context), [], [], context)],
    compile(module, context) {
      const needed = [...runtimeClasses(context), ...module.dependencies.map(classOf)];
      return [javac([sourceOf(module)], [classOf(module)], needed, classPath(module, context), context)];
    },
    objects: (module, context) => (module ? [classOf(module)] : runtimeClasses(context)),
    link: () => [],
    archive,
    run: (module, context) => ({
      arguments: [
        ...context.variable("JAVA"),
        ...QUICK_START,
        "-cp",
        classPath(module, context).join(context.isWindows ? ";" : ":"),
        classNameOf(module.name),
      ],
      environment: UNICODE_NAMES,
    }),
  },
};

/** Without `-d`, each class goes next to its source, so one call can compile the modules of many directories. */
function javac(
  sources: string[],
  outputs: string[],
  needed: string[],
  directories: string[],
  context: BuildContext,
): Command {
  return {
    arguments: compiler(context),
    environment: UNICODE_NAMES,
    operands: sources,
    searchPath: { variable: "CLASSPATH", directories },
    inputs: [...sources, ...needed],
    outputs,
  };
}

function compiler({ variable }: BuildContext): string[] {
  return [
    ...variable("JAVAC"),
    ...QUICK_START.map((flag) => `-J${flag}`),
    "-encoding",
    "UTF-8",
    ...variable("JAVAC_FLAGS"),
  ];
}

function archive(module: BuiltModule, context: BuildContext): Command[] {
  const sources = [...runtimeSources(context), ...[...module.dependencies, module].map(sourceOf)];
  const [classes, jar] = [
    join(module.directory, `${module.name}+classes`),
    join(module.directory, `${module.name}.jar`),
  ];
  const main = classNameOf(module.name);
  const compiled = join(classes, `${main}.class`);
  return [
    {
      arguments: [...compiler(context), "-d", classes, ...sources],
      environment: UNICODE_NAMES,
      inputs: sources,
      outputs: [compiled],
    },
    {
      arguments: [...context.variable("jar"), "cfe", jar, main, "-C", classes, "."],
      environment: UNICODE_NAMES,
      inputs: [compiled],
      outputs: [jar],
    },
  ];
}

function classPath(module: BuiltModule, { runtimeDirectory }: BuildContext): string[] {
  const own = [module, ...module.dependencies].filter(({ isStandard }) => !isStandard);
  return [...new Set([...own.map(({ directory }) => directory), runtimeDirectory])];
}

function runtimeSources({ runtimeDirectory }: BuildContext): string[] {
  return RUNTIME.map(({ path }) => join(runtimeDirectory, path));
}

function runtimeClasses(context: BuildContext): string[] {
  return runtimeSources(context).map((path) => path.replace(/\.java$/, ".class"));
}

function sourceOf({ directory, name }: BuiltModule): string {
  return join(directory, `${name}.java`);
}

function classOf({ directory, name }: BuiltModule): string {
  return join(directory, `${classNameOf(name)}.class`);
}
