(* The standard library's primitives on lists. Ranks count from 1. *)

open Catala_runtime

let sequence first past =
  let length = Z.max Z.zero (Z.sub past first) in
  if Z.gt length (Z.of_int Sys.max_array_length) then raise Out_of_memory;
  Array.init (Z.to_int length) (fun index -> Z.add first (Z.of_int index))

let has_rank list rank = Z.sign rank > 0 && Z.leq rank (o_length list)
let nth_element list rank = if has_rank list rank then Present list.(Z.to_int rank - 1) else Absent

let remove_nth_element list rank =
  if not (has_rank list rank) then list
  else Array.init (Array.length list - 1) (fun index -> list.(if index + 1 < Z.to_int rank then index else index + 1))

let reverse list = Array.init (Array.length list) (fun index -> list.(Array.length list - 1 - index))

let () = register_module "List_internal" [] "*external*"
