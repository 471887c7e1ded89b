// How OCaml spells Catala's names, and the names that OCaml and the run time have taken.
import type { Naming, Role } from "../names";
import { identifier, snakeCase } from "../spelling";

export const OCAML_NAMING: Naming = {
  spell: (role, name) => SPELLINGS[role](name),
  spaces: {
    ...{ type: "modules", "input-type": "modules", field: "owner", case: "owner", input: "owner" },
    ...{ scope: "values", toplevel: "values", helper: "values", local: "values" },
  },
  isReserved(name, role) {
    if (role === "type" || role === "input-type") return MODULES.has(name);
    if (role === "case") return false;
    return KEYWORDS.has(name) || (role !== "field" && role !== "input" && (VALUES.has(name) || OPERATORS.test(name)));
  },
};

/** Those that `open Catala_runtime` brings, and which would hide a used module of the same name. */
export const RUNTIME_MODULES = words("Optional Print Value Json Oper ExternalType");

const SPELLINGS: Record<Role, (name: string) => string> = {
  type: identifier,
  field: identifier,
  case: identifier,
  local: identifier,
  "input-type": (name) => `${identifier(name)}_in`,
  input: (name) => `${identifier(name)}_in`,
  scope: snakeCase,
  toplevel: snakeCase,
  helper: snakeCase,
};

function words(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}

const KEYWORDS = words(`
  and as asr assert begin class constraint do done downto effect else end exception external false for fun function
  functor if in include inherit initializer land lazy let lor lsl lsr lxor match method mod module mutable new nonrec
  object of open or private rec sig struct then to true try type val virtual when while with`);

// What generated code names without a qualifier.
const MODULES = words("Stdlib Catala_runtime Value Oper");
const VALUES = words(`
  loc input catala_tests not fst snd log_event integer_of_int integer_of_string decimal_of_string money_of_units_int
  money_of_cents_string date_of_numbers duration_of_numbers duration_of_integers`);
const OPERATORS =
  /^o_([a-z]+(_(int|rat|mon|dat|dur)){1,2}|length|concat|map|filter|find|exists|for_all|fold|zip|m..imum|sort_..creasing|and|or|required|pick|fail)$/;
