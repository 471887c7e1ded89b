(* The standard library's primitives on money. *)

open Catala_runtime

val round_to_decimal : money -> integer -> money
