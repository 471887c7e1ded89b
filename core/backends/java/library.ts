// The Java sources that are copied next to generated code.
import type { Backend, RuntimeFile } from "../backend";
import DATE_INTERNAL from "./internals/Date_internal.java?raw";
import DECIMAL_INTERNAL from "./internals/Decimal_internal.java?raw";
import LIST_INTERNAL from "./internals/List_internal.java?raw";
import MONEY_INTERNAL from "./internals/Money_internal.java?raw";
import PERIOD_INTERNAL from "./internals/Period_internal.java?raw";
import DATE from "./runtime/catala/dates_calc/Date.java?raw";
import CATALA_ARRAY from "./runtime/catala/runtime/CatalaArray.java?raw";
import CATALA_BOOL from "./runtime/catala/runtime/CatalaBool.java?raw";
import CATALA_DATE from "./runtime/catala/runtime/CatalaDate.java?raw";
import CATALA_DECIMAL from "./runtime/catala/runtime/CatalaDecimal.java?raw";
import CATALA_DURATION from "./runtime/catala/runtime/CatalaDuration.java?raw";
import CATALA_ENUM from "./runtime/catala/runtime/CatalaEnum.java?raw";
import CATALA_FUNCTION from "./runtime/catala/runtime/CatalaFunction.java?raw";
import CATALA_GLOBALS from "./runtime/catala/runtime/CatalaGlobals.java?raw";
import CATALA_INTEGER from "./runtime/catala/runtime/CatalaInteger.java?raw";
import CATALA_MONEY from "./runtime/catala/runtime/CatalaMoney.java?raw";
import CATALA_OPTION from "./runtime/catala/runtime/CatalaOption.java?raw";
import CATALA_POSITION from "./runtime/catala/runtime/CatalaPosition.java?raw";
import CATALA_RUNTIME from "./runtime/catala/runtime/CatalaRuntime.java?raw";
import CATALA_STRUCT from "./runtime/catala/runtime/CatalaStruct.java?raw";
import CATALA_TESTS from "./runtime/catala/runtime/CatalaTests.java?raw";
import CATALA_TUPLE from "./runtime/catala/runtime/CatalaTuple.java?raw";
import CATALA_UNIT from "./runtime/catala/runtime/CatalaUnit.java?raw";
import CATALA_VALUE from "./runtime/catala/runtime/CatalaValue.java?raw";
import NOTATION from "./runtime/catala/runtime/Notation.java?raw";
import CATALA_ERROR from "./runtime/catala/runtime/exception/CatalaError.java?raw";

export const RUNTIME: readonly RuntimeFile[] = [
  { path: "catala/dates_calc/Date.java", text: DATE },
  { path: "catala/runtime/CatalaArray.java", text: CATALA_ARRAY },
  { path: "catala/runtime/CatalaBool.java", text: CATALA_BOOL },
  { path: "catala/runtime/CatalaDate.java", text: CATALA_DATE },
  { path: "catala/runtime/CatalaDecimal.java", text: CATALA_DECIMAL },
  { path: "catala/runtime/CatalaDuration.java", text: CATALA_DURATION },
  { path: "catala/runtime/CatalaEnum.java", text: CATALA_ENUM },
  { path: "catala/runtime/CatalaFunction.java", text: CATALA_FUNCTION },
  { path: "catala/runtime/CatalaGlobals.java", text: CATALA_GLOBALS },
  { path: "catala/runtime/CatalaInteger.java", text: CATALA_INTEGER },
  { path: "catala/runtime/CatalaMoney.java", text: CATALA_MONEY },
  { path: "catala/runtime/CatalaOption.java", text: CATALA_OPTION },
  { path: "catala/runtime/CatalaPosition.java", text: CATALA_POSITION },
  { path: "catala/runtime/CatalaRuntime.java", text: CATALA_RUNTIME },
  { path: "catala/runtime/CatalaStruct.java", text: CATALA_STRUCT },
  { path: "catala/runtime/CatalaTests.java", text: CATALA_TESTS },
  { path: "catala/runtime/CatalaTuple.java", text: CATALA_TUPLE },
  { path: "catala/runtime/CatalaUnit.java", text: CATALA_UNIT },
  { path: "catala/runtime/CatalaValue.java", text: CATALA_VALUE },
  { path: "catala/runtime/Notation.java", text: NOTATION },
  { path: "catala/runtime/exception/CatalaError.java", text: CATALA_ERROR },
];

export const INTERNALS: Backend["internals"] = {
  Date_internal: [{ suffix: ".java", text: DATE_INTERNAL }],
  Decimal_internal: [{ suffix: ".java", text: DECIMAL_INTERNAL }],
  List_internal: [{ suffix: ".java", text: LIST_INTERNAL }],
  Money_internal: [{ suffix: ".java", text: MONEY_INTERNAL }],
  Period_internal: [{ suffix: ".java", text: PERIOD_INTERNAL }],
};
