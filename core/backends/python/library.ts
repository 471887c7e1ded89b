// The Python sources that are copied next to generated code.
import type { Backend, RuntimeFile } from "../backend";
import DATE_INTERNAL from "./internals/Date_internal.py?raw";
import DECIMAL_INTERNAL from "./internals/Decimal_internal.py?raw";
import LIST_INTERNAL from "./internals/List_internal.py?raw";
import MONEY_INTERNAL from "./internals/Money_internal.py?raw";
import PERIOD_INTERNAL from "./internals/Period_internal.py?raw";
import CATALA_BASE from "./runtime/catala_base.py?raw";
import CATALA_COMPOUNDS from "./runtime/catala_compounds.py?raw";
import CATALA_DATES from "./runtime/catala_dates.py?raw";
import CATALA_NOTATION from "./runtime/catala_notation.py?raw";
import CATALA_RUNTIME from "./runtime/catala_runtime.py?raw";
import CATALA_SCALARS from "./runtime/catala_scalars.py?raw";
import CATALA_TESTING from "./runtime/catala_testing.py?raw";

export const RUNTIME: readonly RuntimeFile[] = [
  { path: "catala_base.py", text: CATALA_BASE },
  { path: "catala_compounds.py", text: CATALA_COMPOUNDS },
  { path: "catala_dates.py", text: CATALA_DATES },
  { path: "catala_notation.py", text: CATALA_NOTATION },
  { path: "catala_runtime.py", text: CATALA_RUNTIME },
  { path: "catala_scalars.py", text: CATALA_SCALARS },
  { path: "catala_testing.py", text: CATALA_TESTING },
];

export const INTERNALS: Backend["internals"] = {
  Date_internal: [{ suffix: ".py", text: DATE_INTERNAL }],
  Decimal_internal: [{ suffix: ".py", text: DECIMAL_INTERNAL }],
  List_internal: [{ suffix: ".py", text: LIST_INTERNAL }],
  Money_internal: [{ suffix: ".py", text: MONEY_INTERNAL }],
  Period_internal: [{ suffix: ".py", text: PERIOD_INTERNAL }],
};
