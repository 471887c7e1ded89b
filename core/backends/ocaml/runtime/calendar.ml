(* Dates and durations as Catala values: Dates_calc computes, and its failures become errors here. *)

let in_range positions compute =
  try compute () with Dates_calc.Overflow | Z.Overflow -> fail (DateError "a date or a duration is too large") positions

let date_of_numbers year month day =
  try Dates_calc.make_date ~year ~month ~day
  with Dates_calc.InvalidDate | Dates_calc.Overflow ->
    failwith (Printf.sprintf "|%04d-%02d-%02d| is not a valid date" year month day)

let date_of_integers position year month day =
  let invalid () =
    let text = Printf.sprintf "|%s-%s-%s| is not a valid date" (Z.format "%04d" year) (Z.format "%02d" month) in
    fail (DateError (text (Z.format "%02d" day))) [ position ]
  in
  if not (Z.fits_int month && Z.fits_int day) then invalid ()
  else
    in_range [ position ] @@ fun () ->
    try Dates_calc.make_date ~year:(Z.to_int year) ~month:(Z.to_int month) ~day:(Z.to_int day)
    with Dates_calc.InvalidDate -> invalid ()

let date_to_years_months_days { Dates_calc.year; month; day } = (year, month, day)
let date_to_string { Dates_calc.year; month; day } = Printf.sprintf "%04d-%02d-%02d" year month day
let year_of_date date = Z.of_int date.Dates_calc.year
let month_number_of_date date = Z.of_int date.Dates_calc.month
let day_of_month_of_date date = Z.of_int date.Dates_calc.day
let duration_of_numbers years months days = { Dates_calc.years; months; days }

let duration_of_integers years months days =
  in_range [] @@ fun () -> duration_of_numbers (Z.to_int years) (Z.to_int months) (Z.to_int days)

let duration_to_years_months_days { Dates_calc.years; months; days } = (years, months, days)

let duration_to_string { Dates_calc.years; months; days } =
  Printf.sprintf "[%d years, %d months, %d days]" years months days

let compare_durations position a b =
  in_range [ position ] @@ fun () ->
  try Dates_calc.compare_periods a b
  with Dates_calc.AmbiguousComputation ->
    fail (DateError "ambiguous comparison between durations in different units (e.g. months vs. days)") [ position ]

module Calendar = struct
  let o_minus_dur a = in_range [] @@ fun () -> Dates_calc.mul_period a (-1)
  let o_add_dur_dur a b = in_range [] @@ fun () -> Dates_calc.add_periods a b
  let o_sub_dur_dur a b = o_add_dur_dur a (o_minus_dur b)

  let o_mult_dur_int { Dates_calc.years; months; days } factor =
    let times count = Z.mul (Z.of_int count) factor in
    duration_of_integers (times years) (times months) (times days)

  let o_div_dur_dur position a b =
    match (duration_to_years_months_days a, duration_to_years_months_days b) with
    | (0, 0, a), (0, 0, b) -> Arithmetic.o_div_int_int position (Z.of_int a) (Z.of_int b)
    | _ -> fail (DateError "dividing durations that are not in days") [ position ]

  let o_add_dat_dur round position a b =
    in_range [ position ] @@ fun () ->
    try Dates_calc.add_dates ~round a b
    with Dates_calc.AmbiguousComputation ->
      fail (DateError "ambiguous date computation with no rounding mode specified") [ position ]

  let o_sub_dat_dur round position a b = o_add_dat_dur round position a (o_minus_dur b)
  let o_sub_dat_dat = Dates_calc.sub_dates
end
