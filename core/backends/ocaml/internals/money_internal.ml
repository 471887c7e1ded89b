(* The standard library's primitives on money. *)

open Catala_runtime

let round_to_decimal amount places = money_of_decimal (round_to_places (decimal_of_money amount) places)

let () = register_module "Money_internal" [] "*external*"
