(* The standard library's primitives on periods. *)

open Catala_runtime

let cut_days first step past =
  let next day = if o_compare_dat day past < 0 then Some (day, Dates_calc.add_dates day step) else None in
  Array.of_seq (Seq.unfold next first)

let () = register_module "Period_internal" [] "*external*"
