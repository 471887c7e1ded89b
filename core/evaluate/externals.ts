// Runs external modules, which are implemented in JavaScript beside their source: `rates.catala_en` by `rates.js`.
// The file is loaded when something in it is first needed, so a missing one fails only the runs that reach it.
import type { FileReader, ScriptLoader } from "../host/host";
import type { ExternalType, Module, Toplevel } from "../resolve/declarations";
import { withoutExtension } from "../source/language";
import { ValueError } from "../values/fault";
import type { ExternalBehaviour, FunctionValue, Value } from "../values/value";
import { fromScript } from "./external-values";
import { Halt, halt } from "./machine";

type Exported = Toplevel | ExternalType;

export class Externals {
  private readonly exports = new Map<Module, Record<string, unknown>>();
  private readonly behaviours = new Map<ExternalType, ExternalBehaviour>();

  constructor(private readonly host: FileReader & ScriptLoader) {}

  value(toplevel: Toplevel): Value {
    const load = (): Value =>
      guarded(toplevel, () => fromScript(this.exported(toplevel), toplevel.type, this.behaviourOf));
    if (toplevel.parameters.length === 0) return load();
    let apply: FunctionValue | undefined;
    return (args) => guarded(toplevel, () => (apply ??= load() as FunctionValue)(args));
  }

  /** `#[json = "…"] T`. */
  literal(external: ExternalType, json: string): Value {
    const behaviour = this.behaviourOf(external);
    return { kind: "external", payload: behaviour.fromJson(json), behaviour };
  }

  /** Also for reading a value of an external type from JSON input. */
  readonly behaviourOf = (external: ExternalType): ExternalBehaviour => {
    const known = this.behaviours.get(external);
    if (known) return known;
    const methods = guarded(external, () => this.exported(external)) as Partial<
      Record<keyof ExternalBehaviour, unknown>
    >;
    const call = (method: keyof ExternalBehaviour, ...args: unknown[]): unknown => {
      const implementation = methods[method];
      if (typeof implementation !== "function") throw missingExport(external, `${external.name}.${method}`);
      return guarded(external, () => implementation.apply(methods, args));
    };
    // Results are printed after the run has ended, when there is no run left to fail.
    const show = (method: "print" | "toJson", payload: unknown, fallback: string): string => {
      try {
        return String(call(method, payload));
      } catch {
        return fallback;
      }
    };
    const behaviour: ExternalBehaviour = {
      equal: (a, b) => Boolean(call("equal", a, b)),
      compare: (a, b) => Number(call("compare", a, b)),
      print: (payload) => show("print", payload, `<${external.name}: its print function failed>`),
      toJson: (payload) => show("toJson", payload, JSON.stringify(`<${external.name}: its toJson function failed>`)),
      fromJson: (json) => call("fromJson", json),
    };
    this.behaviours.set(external, behaviour);
    return behaviour;
  };

  private exported(item: Exported): unknown {
    const { module, name } = item;
    if (!this.exports.has(module)) {
      const path = implementationOf(module.file.path);
      if (this.host.kindOf(path) !== "file") throw halt({ kind: "external-missing-file", ...about(item) });
      this.exports.set(module, Object(this.host.loadScript(path)) as Record<string, unknown>);
    }
    const exports = this.exports.get(module)!;
    const found = Object.hasOwn(exports, name) ? exports[name] : undefined;
    if (found === undefined || found === null) throw missingExport(item, name);
    return found;
  }
}

function implementationOf(source: string): string {
  return `${withoutExtension(source)}.js`;
}

/** Whatever a script throws becomes a run-time error that names it. */
function guarded<Result>(item: Exported, action: () => Result): Result {
  try {
    return action();
  } catch (thrown) {
    if (thrown instanceof Halt || thrown instanceof ValueError) throw thrown;
    const reason = typeof thrown === "object" && thrown !== null && "message" in thrown ? thrown.message : thrown;
    throw halt({ kind: "external-failed", ...about(item), reason: String(reason) });
  }
}

function missingExport(item: Exported, name: string): Halt {
  return halt({ kind: "external-missing-export", ...about(item), name });
}

function about({ module, name }: Exported): { module: string; name: string; file: string } {
  return { module: module.name ?? module.file.name, name, file: implementationOf(module.file.name) };
}
