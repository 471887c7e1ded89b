// Labels name groups of definitions of one target. An exception may name a label that is written further down.
import type * as Syntax from "../syntax/tree";
import type { Label } from "./declarations";
import { isInDoubt } from "./doubts";
import type { Names } from "./names";
import type { Clause } from "./resolved";

export class Labels {
  private readonly byName = new Map<string, Label>();
  /** The definitions that are not exceptions. */
  private readonly bases: { readonly names: Names; readonly definition: Syntax.Definition }[] = [];

  constructor(private readonly target: string) {}

  /** To be called for all the target's definitions before any is resolved. */
  note(names: Names, definition: Syntax.Definition): void {
    if (!definition.exception) this.bases.push({ names, definition });
    const { label } = definition;
    if (!label) return;
    const span = names.span(label);
    if (!this.byName.has(label.text)) this.byName.set(label.text, { kind: "label", name: label.text, span });
    names.findings.refer(span, this.byName.get(label.text)!, "declaration");
  }

  labelOf({ label }: Syntax.Definition): Label | undefined {
    return label && this.byName.get(label.text);
  }

  exceptionOf(names: Names, definition: Syntax.Definition): Clause<never>["exception"] {
    const { exception } = definition;
    if (!exception) return undefined;
    if (exception.label) {
      const to = this.byName.get(exception.label.text);
      if (!to) return names.unknown("label", exception.label, this.byName.keys(), this.target);
      const span = names.span(exception.label);
      names.findings.refer(span, to);
      return { to, span };
    }
    const [base, ...others] = this.bases;
    if (base && others.length === 0 && !base.definition.label) return { to: undefined, span: names.span(exception) };
    this.reportBase(names, definition, names.span(exception).end);
    return undefined;
  }

  private reportBase(names: Names, definition: Syntax.Definition, afterKeyword: number): void {
    const name = this.target;
    const span = names.span(definition);
    if (this.bases.length === 0) {
      if (!isInDoubt(names.environment.doubts, name))
        names.findings.error({ kind: "exception-without-base", name }, span);
      return;
    }
    const written = new Set(this.bases.map((base) => base.definition.label?.text));
    const labels = [...written].filter((label) => label !== undefined);
    const fix =
      written.size === 1 && labels.length === 1
        ? [{ start: afterKeyword, end: afterKeyword, text: ` ${labels[0]}` }]
        : undefined;
    const heads = this.bases.slice(0, 4).map((base) => base.names.span(base.definition, base.definition.target.at(-1)));
    names.findings.error({ kind: "exception-ambiguous", name, labels }, [span, ...heads], fix);
  }
}
