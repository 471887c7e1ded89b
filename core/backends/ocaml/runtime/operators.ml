(* All the operators that generated code calls, both in Oper and at the top level. *)

module Oper = struct
  include Arithmetic
  include Calendar
  include Lists

  let o_compare_int = Z.compare
  let o_compare_rat = Q.compare
  let o_compare_mon = Z.compare
  let o_compare_dat = Dates_calc.compare_dates
  let o_and a b = a && b
  let o_or a b = a || b
  let o_required position = function Present value -> value | Absent -> fail NoValue [ position ]

  let o_pick candidates =
    match List.filter_map (function Present pair -> Some pair | Absent -> None) (Array.to_list candidates) with
    | [] -> Absent
    | [ chosen ] -> Present chosen
    | several -> fail Conflict (List.map snd several)

  let o_fail error positions note = raise (Error (error, positions, note))
end

include Oper
