(* Days of the proleptic Gregorian calendar, and durations. No operation loops over days or months. *)

type date = { year : int; month : int; day : int }
type period = { years : int; months : int; days : int }
type date_rounding = RoundUp | RoundDown | AbortOnRound

exception InvalidDate
exception AmbiguousComputation
exception Overflow

(* So that the days between any two dates fit in an int. *)
let max_year = max_int / 1000

let add a b = if (if b >= 0 then a > max_int - b else a < -max_int - b) then raise Overflow else a + b

let multiply a b =
  if a = 0 || b = 0 then 0
  else if a = min_int || b = min_int || abs a > max_int / abs b then raise Overflow
  else a * b

let divide_flooring a b = if a >= 0 then a / b else -1 - ((-1 - a) / b)
let total_months period = add (multiply period.years 12) period.months

let days_in_month ~year ~month =
  match month with
  | 2 -> if year mod 4 = 0 && (year mod 100 <> 0 || year mod 400 = 0) then 29 else 28
  | 4 | 6 | 9 | 11 -> 30
  | _ -> 31

let check_year year = if year > max_year || year < -max_year then raise Overflow

let make_date ~year ~month ~day =
  if month < 1 || month > 12 || day < 1 || day > days_in_month ~year ~month then raise InvalidDate;
  check_year year;
  { year; month; day }

(* The calendar repeats every 400 years. Within such a cycle years start in March, which puts the leap day last, and the
   months from March have lengths that repeat every five months, or 153 days. *)
let days_in_cycle = 146_097
let days_before_year year = (365 * year) + (year / 4) - (year / 100) + (year / 400)
let days_before_month from_march = ((153 * from_march) + 2) / 5

(* Days since 0000-03-01. *)
let day_number { year; month; day } =
  let year = if month <= 2 then year - 1 else year in
  let cycle = divide_flooring year 400 in
  (cycle * days_in_cycle) + days_before_year (year - (cycle * 400)) + days_before_month ((month + 9) mod 12) + day - 1

let of_day_number number =
  let cycle = divide_flooring number days_in_cycle in
  let day_of_cycle = number - (cycle * days_in_cycle) in
  (* Leap days add up to less than a year, so the estimate is at most one too high. *)
  let estimate = day_of_cycle / 365 in
  let year = if days_before_year estimate > day_of_cycle then estimate - 1 else estimate in
  let day_of_year = day_of_cycle - days_before_year year in
  let from_march = ((5 * day_of_year) + 2) / 153 in
  let month = ((from_march + 2) mod 12) + 1 in
  make_date
    ~year:((cycle * 400) + if month <= 2 then year + 1 else year)
    ~month
    ~day:(day_of_year - days_before_month from_march + 1)

let add_months round start months =
  let from_year_zero = add ((start.year * 12) + start.month - 1) months in
  let year = divide_flooring from_year_zero 12 in
  check_year year;
  let month = from_year_zero - (year * 12) + 1 in
  let last = days_in_month ~year ~month in
  if start.day <= last then { year; month; day = start.day }
  else
    match round with
    | RoundDown -> { year; month; day = last }
    (* December is never too short, so rounding up stays within the year. *)
    | RoundUp -> { year; month = month + 1; day = 1 }
    | AbortOnRound -> raise AmbiguousComputation

let add_dates ?(round = AbortOnRound) start period =
  of_day_number (add (day_number (add_months round start (total_months period))) period.days)

let sub_dates a b = { years = 0; months = 0; days = day_number a - day_number b }
let compare_dates a b = compare (day_number a) (day_number b)
let add_periods a b = { years = add a.years b.years; months = add a.months b.months; days = add a.days b.days }
let mul_period a n = { years = multiply a.years n; months = multiply a.months n; days = multiply a.days n }

let compare_periods a b =
  if a.days = 0 && b.days = 0 then compare (total_months a) (total_months b)
  else if a.years = 0 && a.months = 0 && b.years = 0 && b.months = 0 then compare a.days b.days
  else raise AmbiguousComputation
