(* The standard library's primitives on periods. *)

open Catala_runtime

val cut_days : date -> duration -> date -> date array
