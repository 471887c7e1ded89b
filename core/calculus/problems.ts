/** Mistakes in how definitions fit together. A `chain` goes round a cycle, and ends with the name that it starts with. */
export type StructureProblem =
  | { readonly kind: "reads-itself"; readonly name: string; readonly isSubscope: boolean }
  | {
      readonly kind: "cycle";
      readonly among: "variables" | "scopes" | "values" | "types" | "exceptions";
      readonly chain: readonly string[];
    }
  | { readonly kind: "input-defined"; readonly name: string; readonly scope: string }
  | {
      readonly kind: "subscope-variable-defined";
      readonly subscope: string;
      readonly name: string;
      readonly scope: string;
    }
  | { readonly kind: "subscope-inputs-undefined"; readonly subscope: string; readonly names: readonly string[] }
  | { readonly kind: "exception-to-itself"; readonly label: string }
  | { readonly kind: "two-parents"; readonly label: string }
  | { readonly kind: "toplevel-without-body"; readonly name: string }
  | { readonly kind: "scope-computes-nothing"; readonly scope: string }
  | { readonly kind: "test-without-assertion"; readonly scope: string };
