(* The standard library's primitives on dates. *)

open Catala_runtime

let of_year_month_day = date_of_integers
let to_year_month_day date = (year_of_date date, month_number_of_date date, day_of_month_of_date date)

let add round start length =
  try Dates_calc.add_dates ~round start length
  with Dates_calc.Overflow -> o_fail (DateError "a date or a duration is too large") [] None

let add_round_down = add RoundDown
let add_round_up = add RoundUp

let () = register_module "Date_internal" [] "*external*"
