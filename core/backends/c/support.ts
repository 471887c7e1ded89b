// The small static functions that a module's code turns out to need. C89 has no structure literal, and calling a
// function value names it twice. Each module makes its own, since an external module offers none.
import type { Case } from "../../resolve/declarations";
import type { Type } from "../../resolve/types";
import { callWith, type Lines, nested } from "./text";
import type { CTypes, Record } from "./types";

export class Support {
  private readonly functions = new Map<string, { readonly name: string; readonly lines: Lines }>();
  private appliers = 0;

  constructor(private readonly types: CTypes) {}

  /** In the order of their first use. */
  definitions(): Lines[] {
    return [...this.functions.values()].map(({ lines }) => lines);
  }

  /** Takes the members in order. */
  recordConstructor({ name: type, members }: Record): string {
    return this.once(type, `catala_new__${type}`, (name) => {
      const parameters = members.map((member, index) => this.types.declare(member.type, `_${index}`));
      const assignments = members.map((member, index) => `catala_made->${member.name} = _${index};`);
      return allocating(name, type, parameters, assignments);
    });
  }

  /** Takes the content, if the case has one. */
  caseConstructor(option: Case): string {
    const code = this.types.case(option);
    const hasContent = option.content.kind !== "unit";
    return this.once(code, `catala_new__${code}`, (name) =>
      allocating(
        name,
        this.types.type(option.enumeration),
        hasContent ? [this.types.declare(option.content, "_0")] : [],
        [`catala_made->code = ${code};`, `catala_made->payload.${code} = ${hasContent ? "_0" : "CATALA_UNITVAL"};`],
      ),
    );
  }

  /** Takes a function value, then its arguments. */
  applier(parameters: readonly Type[], result: Type): string {
    const { types } = this;
    const pointer = types.declare(
      result,
      `(*)(const CLOSURE_ENV${parameters.map((t) => `, ${types.spell(t)}`).join("")})`,
    );
    if (!this.functions.has(pointer)) this.appliers++;
    return this.once(pointer, `catala_apply_${this.appliers}`, (name) => {
      const declared = parameters.map((type, index) => types.declare(type, `_${index}`));
      const operands = ["callee->env", ...parameters.map((_, index) => `_${index}`)].join(", ");
      return [
        ...callWith(`static ${types.declare(result, name)}`, ["const catala_closure *callee", ...declared]),
        "{",
        `  return ((${pointer})callee->funcp)(${operands});`,
        "}",
      ];
    });
  }

  private once(key: string, name: string, define: (name: string) => Lines): string {
    if (!this.functions.has(key)) this.functions.set(key, { name, lines: define(name) });
    return this.functions.get(key)!.name;
  }
}

function allocating(name: string, type: string, parameters: readonly string[], assignments: Lines): Lines {
  return [
    ...callWith(`static const ${type} *${name}`, parameters.length > 0 ? parameters : ["void"]),
    "{",
    `  ${type} *catala_made = catala_malloc(sizeof *catala_made);`,
    ...nested(assignments),
    "  return catala_made;",
    "}",
  ];
}
