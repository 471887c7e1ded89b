(* The standard library's primitives on decimals. *)

open Catala_runtime

val round_to_decimal : decimal -> integer -> decimal
