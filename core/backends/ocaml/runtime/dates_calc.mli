(** Days of the proleptic Gregorian calendar, and durations. No sum wraps around. *)

type date = private { year : int; month : int; day : int }

(** Three independent counts: months never become days, since a month has no fixed length. *)
type period = { years : int; months : int; days : int }

(** What to do on reaching a day that does not exist, such as 31 February. *)
type date_rounding = RoundUp | RoundDown | AbortOnRound

exception InvalidDate
exception AmbiguousComputation

(** A count does not fit in an [int], or a year is beyond [max_int / 1000]. *)
exception Overflow

val days_in_month : year:int -> month:int -> int

(** @raise InvalidDate if there is no such day. *)
val make_date : year:int -> month:int -> day:int -> date

(** Years and months move together, then the day is rounded if it does not exist, and only then do the days move.
    @raise AmbiguousComputation if it must round under [AbortOnRound], the default. *)
val add_dates : ?round:date_rounding -> date -> period -> date

val sub_dates : date -> date -> period
val compare_dates : date -> date -> int
val add_periods : period -> period -> period
val mul_period : period -> int -> period

(** @raise AmbiguousComputation unless both are in days, or both in years and months. *)
val compare_periods : period -> period -> int
