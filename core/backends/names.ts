// The one renamer. A back end says how it spells each kind of name, and this makes the names legal and unique.
import type { Case, Field, Module, Scope, Toplevel, Variable } from "../resolve/declarations";
import { variableName } from "../resolve/declarations";
import { exportsOf, type NamedType } from "./interface";
import type { HelperName, Local } from "./lower/operation";
import { identifier } from "./spelling";

/** `scope` is the function that runs a scope; its result is a `type`. */
export type Role = "type" | "field" | "case" | "scope" | "input-type" | "input" | "toplevel" | "helper" | "local";

export interface Naming {
  /** The name before clashes are settled. The source's name has at least one ASCII letter, in the right case. */
  spell(role: Role, name: string, context: NameContext): string;
  /** Roles with the same space cannot share a name. `owner` is a space for each type, or each scope's inputs. */
  readonly spaces: Readonly<Record<Role, string>>;
  isReserved(name: string, role: Role, module: Module): boolean;
}

export interface NameContext {
  readonly module: Module;
  readonly isExported: boolean;
  /** For a field, a case or an input: the final name of its type. */
  readonly owner: string | undefined;
}

/** The names seen from one generated module. They are never qualified by the name of their own module. */
export class Names {
  private readonly tables = new Map<Module, Table>();

  /** `helpers` are those of all the module's items and tests. */
  constructor(
    private readonly naming: Naming,
    private readonly module: Module,
    helpers: readonly HelperName[] = [],
  ) {
    const context = { module, isExported: false, owner: undefined };
    for (const helper of helpers) this.table(module).add("helper", helper, helper.name, context);
  }

  type(type: NamedType): string {
    return this.table(type.module).get("type", type);
  }

  field(field: Field): string {
    return this.table(field.structure.module).get("field", field);
  }

  case(option: Case): string {
    return this.table(option.enumeration.module).get("case", option);
  }

  scope(scope: Scope): string {
    return this.table(scope.module).get("scope", scope);
  }

  inputType(scope: Scope): string {
    return this.table(scope.module).get("input-type", scope);
  }

  input(input: Variable): string {
    return this.table(input.member.scope.module).get("input", input);
  }

  toplevel(toplevel: Toplevel): string {
    return this.table(toplevel.module).get("toplevel", toplevel);
  }

  helper(helper: HelperName): string {
    return this.table(this.module).get("helper", helper);
  }

  /** Names the locals of one function as they are met. No two get the same name, and none hides a name of the module. */
  locals(): (local: Local) => string {
    const { naming, module } = this;
    const outer = this.table(module).space(naming.spaces.local);
    const space = new Space((name) => outer.has(name));
    const names = new Map<Local, string>();
    return (local) => {
      let name = names.get(local);
      if (name === undefined) {
        const wanted = naming.spell("local", pronounceable(local.name), {
          module,
          isExported: false,
          owner: undefined,
        });
        name = space.claim(wanted, (candidate) => naming.isReserved(candidate, "local", module));
        names.set(local, name);
      }
      return name;
    };
  }

  private table(module: Module): Table {
    let table = this.tables.get(module);
    if (!table) this.tables.set(module, (table = nameModule(this.naming, module)));
    return table;
  }
}

/** Exported items choose first, so that private code never changes their names. */
function nameModule(naming: Naming, module: Module): Table {
  const table = new Table(naming);
  const exported = exportsOf(module);
  const items = [...module.types.values(), ...module.toplevels.values()].flatMap(
    (item): (NamedType | Scope | Toplevel)[] => (item.kind === "scope" ? [item.structure, item] : [item]),
  );
  for (const isExported of [true, false]) {
    for (const item of items.filter((item) => exported.has(item) === isExported)) {
      const context = { module, isExported, owner: undefined };
      if (item.kind === "toplevel") {
        table.add("toplevel", item, item.name, context);
      } else if (item.kind === "scope") {
        table.add("scope", item, item.name, context);
        const owner = table.add("input-type", item, item.name, context);
        for (const input of item.inputs) table.add("input", input, variableName(input, "_"), { ...context, owner });
      } else {
        const owner = table.add("type", item, item.name, context);
        const parts = item.kind === "structure" ? item.fields : item.kind === "enumeration" ? item.cases : [];
        for (const part of parts) table.add(part.kind, part, part.name, { ...context, owner });
      }
    }
  }
  return table;
}

/** A name written in another alphabet has nothing left in ASCII, or starts with a digit. */
function pronounceable(name: string): string {
  const ascii = identifier(name);
  const isCapital = /^\p{Lu}/u.test(name);
  return (isCapital ? /^[A-Z]/ : /^[a-z]/).test(ascii) ? name : (isCapital ? "X" : "x") + ascii;
}

class Table {
  private readonly spaces = new Map<string, Space>();
  private readonly names = new Map<Role, Map<object, string>>();

  constructor(private readonly naming: Naming) {}

  add(role: Role, entity: object, source: string, context: NameContext): string {
    const { naming } = this;
    const space = naming.spaces[role] === "owner" ? `${role} of ${context.owner}` : naming.spaces[role];
    const wanted = naming.spell(role, pronounceable(source), context);
    const name = this.space(space).claim(wanted, (candidate) => naming.isReserved(candidate, role, context.module));
    if (!this.names.has(role)) this.names.set(role, new Map());
    this.names.get(role)!.set(entity, name);
    return name;
  }

  get(role: Role, entity: object): string {
    const name = this.names.get(role)?.get(entity);
    if (name === undefined) throw new Error(`A ${role} was not named.`);
    return name;
  }

  space(key: string): Space {
    if (!this.spaces.has(key)) this.spaces.set(key, new Space());
    return this.spaces.get(key)!;
  }
}

class Space {
  private readonly taken = new Set<string>();
  /** The last suffix given to each name, so that thousands of alike temporaries stay cheap to name. */
  private readonly suffixes = new Map<string, number>();

  constructor(private readonly isTakenOutside: (name: string) => boolean = () => false) {}

  has(name: string): boolean {
    return this.taken.has(name) || this.isTakenOutside(name);
  }

  claim(wanted: string, isReserved: (name: string) => boolean): string {
    let suffix = this.suffixes.get(wanted) ?? 0;
    let name = wanted;
    while (this.has(name) || isReserved(name)) name = `${wanted}__${++suffix}`;
    this.suffixes.set(wanted, suffix);
    this.taken.add(name);
    return name;
  }
}
