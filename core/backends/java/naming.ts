// Names and types in generated Java.
import type { Module, Scope, Toplevel } from "../../resolve/declarations";
import type { Type } from "../../resolve/types";
import { type NamedType, typesInOrder } from "../interface";
import type { HelperName } from "../lower/operation";
import { Names, type Naming } from "../names";
import { camelCase, identifier, legalOutputName, outputName, pascalCase, snakeCase } from "../spelling";

const KEYWORDS = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends false
  final finally float for goto if implements import instanceof int interface long native new null package private
  protected public return short static strictfp super switch synchronized this throw throws transient true try void
  volatile while`.split(/\s+/),
);

/** Legal for a field, but not for a class, and not always for a local. */
const RESTRICTED = new Set(["var", "yield", "record", "sealed", "permits"]);

const RUNTIME_CLASS =
  /^Catala(Array|Bool|Date|Decimal|Duration|Enum|Error|Function|Globals|Integer|Money|Option|Position|Runtime|Struct|Tests|Tuple|Unit|Value)$/;

const CLASSES = {
  ...{ boolean: "CatalaBool", integer: "CatalaInteger", decimal: "CatalaDecimal", money: "CatalaMoney" },
  ...{ date: "CatalaDate", duration: "CatalaDuration", code_location: "CatalaPosition", unit: "CatalaUnit" },
  tuple: "CatalaTuple",
};

/** The class of a file: its output name, unless Java or the run-time needs that name. */
export function classNameOf(name: string): string {
  const legal = legalOutputName(name);
  const isTaken = KEYWORDS.has(legal) || RESTRICTED.has(legal) || RUNTIME_CLASS.test(legal);
  return isTaken || ["Globals", "Kind", "loc", "java", "catala"].includes(legal) ? `${legal}__1` : legal;
}

/** Names as one module writes them. */
export class JavaNames extends Names {
  /** Classes that hide those of `java.lang`. */
  private readonly classes: ReadonlySet<string>;

  constructor(
    private readonly home: Module,
    readonly ownClass: string,
    imports: readonly Module[],
    helpers: readonly HelperName[],
  ) {
    super(naming(home, ownClass), home, helpers);
    const modules = imports.map((used) => this.moduleClass(used));
    this.classes = new Set([ownClass, ...modules, ...typesInOrder(home).map((type) => this.type(type))]);
  }

  lang(name: "Object" | "String" | "Override"): string {
    return this.classes.has(name) ? `java.lang.${name}` : name;
  }

  moduleClass(module: Module): string {
    return module === this.home ? this.ownClass : classNameOf(outputName(module));
  }

  className(type: NamedType): string {
    return this.qualified(type.module, this.type(type));
  }

  /** The class that carries a scope's outputs, nested in that of the scope. */
  outputsClass(scope: Scope): string {
    return `${this.type(scope.structure)}Out`;
  }

  global(toplevel: Toplevel): string {
    return this.qualified(toplevel.module, `Globals.${this.toplevel(toplevel)}`);
  }

  javaType(type: Type): string {
    switch (type.kind) {
      case "structure":
        return this.className(type.structure);
      case "enumeration":
        return this.className(type.enumeration);
      case "external":
        return this.className(type.external);
      case "list":
        return `CatalaArray<${this.javaType(type.element)}>`;
      case "optional":
        return `CatalaOption<${this.javaType(type.content)}>`;
      case "function": {
        const argument = type.parameters.length === 1 ? this.javaType(type.parameters[0]!) : CLASSES.tuple;
        return `CatalaFunction<${argument}, ${this.javaType(type.result)}>`;
      }
      case "variable":
      case "invalid":
        return this.lang("Object");
      default:
        return CLASSES[type.kind];
    }
  }

  private qualified(module: Module, name: string): string {
    return module === this.home ? name : `${this.moduleClass(module)}.${name}`;
  }
}

function naming(home: Module, ownClass: string): Naming {
  const reserved = new Map<Module, ReadonlySet<string>>();
  const classesAround = (module: Module): ReadonlySet<string> => {
    if (!reserved.has(module))
      reserved.set(module, classesNeededBy(module, module === home ? ownClass : outputName(module)));
    return reserved.get(module)!;
  };
  return {
    spell(role, name) {
      if (role === "type") return pascalCase(name);
      if (role === "toplevel") return camelCase(name);
      return role === "helper" ? snakeCase(name) : identifier(name);
    },
    spaces: {
      ...{ type: "classes", toplevel: "globals", helper: "methods", local: "locals" },
      ...{ field: "owner", case: "owner", input: "owner", scope: "scopes", "input-type": "inputs" },
    },
    isReserved(name, role, module) {
      if (role === "type") return RUNTIME_CLASS.test(name) || classesAround(module).has(name);
      if (role === "local" && (name === "loc" || name === ownClass || RESTRICTED.has(name))) return true;
      return KEYWORDS.has(name) || (role === "toplevel" && name === "loc");
    },
  };
}

/** A nested class of one of these names would hide another class, or be refused. */
function classesNeededBy(module: Module, ownClass: string): Set<string> {
  const reached = new Set<Module>();
  const visit = ({ imports }: Module): void => {
    for (const { span, load } of imports.values()) {
      if (!span || reached.has(load())) continue;
      reached.add(load());
      visit(load());
    }
  };
  visit(module);
  const scopes = [...module.types.values()].filter((type) => type.kind === "scope");
  return new Set([
    ...["String", "Globals", "Kind", ownClass],
    ...[...reached].map(outputName),
    ...scopes.map((scope) => `${pascalCase(scope.name)}Out`),
  ]);
}
