import type { Warning } from "../../resolve/warnings";
import type { Diagnostic } from "../../source/diagnostic";

export type AnyDiagnostic = Diagnostic<Warning>;
