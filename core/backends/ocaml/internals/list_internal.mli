(* The standard library's primitives on lists. Ranks count from 1. *)

open Catala_runtime

val sequence : integer -> integer -> integer array
val nth_element : 'a array -> integer -> 'a optional
val remove_nth_element : 'a array -> integer -> 'a array
val reverse : 'a array -> 'a array
