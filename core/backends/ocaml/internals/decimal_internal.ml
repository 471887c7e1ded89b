(* The standard library's primitives on decimals. *)

open Catala_runtime

let round_to_decimal = round_to_places

let () = register_module "Decimal_internal" [] "*external*"
