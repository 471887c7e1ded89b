// Names in generated Python.
import type { Module } from "../../resolve/declarations";
import { type NamedType, scopesOf, typesInOrder } from "../interface";
import type { HelperName } from "../lower/operation";
import { Names, type Naming } from "../names";
import { identifier, outputName, pascalCase, snakeCase } from "../spelling";

const KEYWORDS = new Set(
  `False None True and as assert async await break class continue def del elif else except finally for from global if
  import in is lambda nonlocal not or pass raise return try while with yield`.split(/\s+/),
);

/** The run-time's functions and constants that generated bodies use. A local must not hide them. */
const RUNTIME_FUNCTIONS = new Set(
  `true false equal compare pick required zip_lists maximum_by minimum_by sort_by log_event`.split(" "),
);

const NAMING: Naming = {
  spell(role, name) {
    if (role === "type") return pascalCase(name);
    if (role === "input-type") return `${pascalCase(name)}In`;
    if (role === "input") return `${identifier(name)}_in`;
    if (role === "helper") return `_${snakeCase(name)}`;
    return role === "scope" || role === "toplevel" ? snakeCase(name) : identifier(name);
  },
  spaces: {
    ...{
      type: "module",
      scope: "module",
      "input-type": "module",
      toplevel: "module",
      helper: "module",
      local: "module",
    },
    ...{ field: "owner", case: "owner", input: "owner" },
  },
  isReserved(name, role) {
    if (KEYWORDS.has(name)) return true;
    if (NAMING.spaces[role] === "owner") return false;
    return ["loc", "Code", "catala_runtime"].includes(name) || (role === "local" && RUNTIME_FUNCTIONS.has(name));
  },
};

/** Names as one module writes them. The law's own names come first: it is the run-time or an import that gives way. */
export class PythonNames extends Names {
  private readonly own: ReadonlySet<string>;
  private readonly aliases: ReadonlyMap<Module, string>;

  constructor(
    private readonly home: Module,
    imports: readonly Module[],
    helpers: readonly HelperName[],
  ) {
    super(NAMING, home, helpers);
    const own = new Set([
      ...typesInOrder(home).map((type) => this.type(type)),
      ...scopesOf(home).flatMap((scope) => [this.scope(scope), this.inputType(scope)]),
      ...[...home.toplevels.values()].map((toplevel) => this.toplevel(toplevel)),
    ]);
    const aliasOf = (name: string): string => (own.has(name) ? `${name}_module` : name);
    this.aliases = new Map(imports.map((used) => [used, aliasOf(outputName(used))]));
    this.own = new Set([...own, ...this.aliases.values()]);
  }

  runtime(name: string): string {
    return this.own.has(name) ? `catala_runtime.${name}` : name;
  }

  alias(module: Module): string {
    return this.aliases.get(module)!;
  }

  qualified(module: Module, name: string): string {
    return module === this.home ? name : `${this.alias(module)}.${name}`;
  }

  className(type: NamedType): string {
    return this.qualified(type.module, this.type(type));
  }
}
