(* The standard library's primitives on dates. *)

open Catala_runtime

val of_year_month_day : code_location -> integer -> integer -> integer -> date
val to_year_month_day : date -> integer * integer * integer
val add_round_down : date -> duration -> date
val add_round_up : date -> duration -> date
