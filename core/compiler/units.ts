// Makes a unit from its files and the units that it imports, and keeps it until one of them changes.
import type { AnyDiagnostic } from "../report/wording/describe";
import type { Import, Module } from "../resolve/declarations";
import { declare } from "../resolve/declare";
import { unreadNames } from "../resolve/doubts";
import type { Span } from "../source/source-file";
import { standardImports } from "../stdlib/library";
import { check, isError, withoutRepeatedErrors } from "./check";
import { contentOf, type Expanded, spanOf } from "./inclusions";
import type { ParsedFile } from "./sources";
import type { Checked, Unit } from "./unit";

export interface Ingredients {
  readonly expanded: Expanded;
  /** One for each of `expanded.usings`, absent if it could not be loaded. */
  readonly imports: readonly (Unit | undefined)[];
  /** From finding the files and the modules. */
  readonly diagnostics: readonly AnyDiagnostic[];
  readonly library: "imported" | "left-out" | "part-of-it";
}

interface Made {
  readonly unit: Unit;
  readonly ingredients: Ingredients;
  /** What a program that uses the unit must be told: the errors in its text and its declarations. */
  readonly errors: readonly AnyDiagnostic[];
}

export class Units {
  private readonly byMainFile = new WeakMap<ParsedFile, Made>();
  private readonly byModule = new WeakMap<Module, Made>();

  constructor(private readonly loadStandard: (name: string) => Unit) {}

  of(module: Module): Unit {
    return this.byModule.get(module)!.unit;
  }

  from(ingredients: Ingredients): Unit {
    const main = ingredients.expanded.files[0]!;
    const kept = this.byMainFile.get(main);
    if (kept && areSame(kept.ingredients, ingredients)) return kept.unit;
    const made = this.make(ingredients);
    this.byMainFile.set(main, made);
    this.byModule.set(made.unit.module, made);
    return made.unit;
  }

  private make(ingredients: Ingredients): Made {
    const { expanded, imports, library } = ingredients;
    const { module: directive, usings } = expanded;
    const { passages, blocks } = contentOf(expanded);
    const { file } = expanded.files[0]!;
    const loaded = imports.filter((unit) => unit !== undefined);
    const importErrors = withoutRepeatedErrors(loaded.flatMap(({ module }) => this.byModule.get(module)!.errors));
    const unloaded = usings.flatMap(({ directive: { name, alias } }, index) =>
      imports[index] ? [] : (alias ?? name).text,
    );
    const doubts = {
      names: new Set([...unreadNames(blocks), ...unloaded]),
      imports: unloaded.length > 0 || importErrors.length > 0,
      everything: expanded.isIncomplete,
    };
    const header = {
      kind: "module",
      name: directive?.name.text,
      span: directive && spanOf(file, directive.name),
      file,
      language: file.language,
      isExternal: directive?.isExternal ?? false,
      isStandard: library === "part-of-it",
      imports: this.importsOf(ingredients),
    } as const;
    const declared = declare(header, blocks, doubts);

    const reading = [...new Set([...expanded.diagnostics, ...ingredients.diagnostics]), ...importErrors];
    let checked: Checked | undefined;
    const unit: Unit = {
      module: declared.module,
      files: [...new Set(expanded.files.map((parsed) => parsed.file))],
      passages,
      textDiagnostics: expanded.diagnostics,
      blocks,
      imports: [...new Set(loaded)],
      check: () => (checked ??= check(reading, declared)),
    };
    return { unit, ingredients, errors: [...reading, ...declared.findings.diagnostics].filter(isError) };
  }

  private importsOf({ expanded, imports, library }: Ingredients): Map<string, Import> {
    const found = new Map<string, Import>();
    const add = (as: string, name: string, load: () => Module, span?: Span, alias?: Span): void =>
      void found.set(as, { name, load, span, alias });
    if (library === "imported") {
      for (const [as, name] of standardImports(expanded.files[0]!.file.language))
        add(as, name, () => this.loadStandard(name).module);
    }
    for (const [index, { file, directive }] of expanded.usings.entries()) {
      const { name, alias } = directive;
      const module = imports[index]?.module;
      if (module)
        add((alias ?? name).text, module.name!, () => module, spanOf(file, name), alias && spanOf(file, alias));
    }
    return found;
  }
}

function areSame(a: Ingredients, b: Ingredients): boolean {
  const same = <Item>(first: readonly Item[], second: readonly Item[]): boolean =>
    first.length === second.length && first.every((item, index) => item === second[index]);
  // What is missing today may be missing for another reason tomorrow, so a unit with such errors is always made anew.
  const isWhole = a.diagnostics.length === 0 && b.diagnostics.length === 0;
  return isWhole && a.library === b.library && same(a.expanded.files, b.expanded.files) && same(a.imports, b.imports);
}
