import type { HostFault } from "../host/host";
import type { EncodingProblem } from "./encoding";

/** Mistakes in how files and modules fit together. Files are named as messages name them. */
export type LoadProblem =
  | { readonly kind: "file-missing"; readonly file: string }
  | {
      readonly kind: "file-unreadable";
      readonly file: string;
      readonly fault: HostFault;
      readonly detail: string;
      readonly encodingProblem: EncodingProblem | undefined;
    }
  | { readonly kind: "language-unknown"; readonly file: string }
  | { readonly kind: "include-missing"; readonly file: string; readonly suggestion: string | undefined }
  | { readonly kind: "include-with-space"; readonly file: string }
  | { readonly kind: "include-of-module"; readonly file: string; readonly module: string }
  | { readonly kind: "include-cycle"; readonly chain: readonly string[] }
  | { readonly kind: "too-many-includes"; readonly limit: number }
  | { readonly kind: "module-declared-twice" }
  | { readonly kind: "module-misnamed"; readonly module: string; readonly file: string; readonly fitting: string }
  | { readonly kind: "module-missing"; readonly module: string; readonly suggestion: string | undefined }
  | { readonly kind: "module-ambiguous"; readonly module: string; readonly files: readonly string[] }
  | { readonly kind: "not-a-module"; readonly module: string; readonly file: string }
  | { readonly kind: "module-cycle"; readonly chain: readonly string[] };
