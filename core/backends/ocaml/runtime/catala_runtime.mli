(** The run time of Catala programs compiled to OCaml. It needs OCaml 4.13 or later, and Zarith. *)

(** {1 Types} *)

type integer = Z.t
type decimal = Q.t

(** In cents. *)
type money = Z.t

type date = Dates_calc.date
type duration = Dates_calc.period
type date_rounding = Dates_calc.date_rounding = RoundUp | RoundDown | AbortOnRound

(** The headings are those of the law in force there, innermost first. *)
type code_location = {
  filename : string;
  start_line : int;
  start_column : int;
  end_line : int;
  end_column : int;
  law_headings : string list;
}

(** Builds a module's table [loc] from files with their headings, and from spans that start with an index in those. *)
val locations : (string * string list) array -> (int * int * int * int * int) array -> code_location array

(** The same as [loc.(i)], which would look for [get] in a Catala type or module named [Array]. *)
val ( .%() ) : code_location array -> int -> code_location

module Optional : sig
  type 'a t = Absent | Present of 'a
end

type 'a optional = 'a Optional.t = Absent | Present of 'a

(** {1 Errors} *)

type error =
  | AssertionFailed
  | NoValue
  | Conflict
  | DivisionByZero
  | ListEmpty
  | NotSameLength
  | UncomparableValues
  | DateError of string
  | Impossible

(** With its positions (one for each definition in a conflict) and a note. *)
exception Error of error * code_location list * string option

(** [At file:1.2-3.4: text] *)
val error_to_string : error -> code_location list -> string option -> string

(** {1 Conversions} *)

val integer_of_int : int -> integer
val integer_of_string : string -> integer

(** @raise Z.Overflow if it does not fit. *)
val integer_to_int : integer -> int

val integer_to_string : integer -> string

(** ["5/4"], ["1.25"] or ["3"]. *)
val decimal_of_string : string -> decimal

(** The exact value of the float: [0.1] does not give 1/10. *)
val decimal_of_float : float -> decimal

val decimal_of_integer : integer -> decimal
val decimal_of_money : money -> decimal
val decimal_to_float : decimal -> float

(** Cut after that many digits of the fraction, its leading zeros apart. An ellipsis marks the cut. *)
val decimal_to_string : max_prec_digits:int -> decimal -> string

(** To a multiple of 10 to the power of minus the integer. *)
val round_to_places : decimal -> integer -> decimal

val money_of_units_int : int -> money
val money_of_cents_integer : integer -> money
val money_of_cents_string : string -> money

(** Rounds to the cent. *)
val money_of_decimal : decimal -> money

val money_to_cents : money -> integer
val money_to_float : money -> float

(** [-1234.50] *)
val money_to_string : money -> string

(** @raise Failure if there is no such day. *)
val date_of_numbers : int -> int -> int -> date

(** For numbers of any size. A day that does not exist is a [DateError] at the position. *)
val date_of_integers : code_location -> integer -> integer -> integer -> date

val date_to_years_months_days : date -> int * int * int

(** [2024-02-29] *)
val date_to_string : date -> string

val year_of_date : date -> integer
val month_number_of_date : date -> integer
val day_of_month_of_date : date -> integer
val duration_of_numbers : int -> int -> int -> duration
val duration_of_integers : integer -> integer -> integer -> duration
val duration_to_years_months_days : duration -> int * int * int

(** [\[1 years, 0 months, 2 days\]] *)
val duration_to_string : duration -> string

(** {1 Values of any type} *)

module Print : sig
  (** English by default. *)
  val set_lang : [ `En | `Fr | `Pl ] -> unit

  (** The most digits shown of a decimal's fraction: six by default. *)
  val set_precision : int -> unit
end

module Value : sig
  type external_value

  type t =
    | Unit
    | Bool of bool
    | Integer of integer
    | Decimal of decimal
    | Money of money
    | Date of date
    | Duration of duration
    | Position of code_location
    | Function
    | Array of t array
    | Tuple of t array
    | Optional of t option
    | Struct of string * (string * t) array
    | Enum of int * string * t option  (** The case's place in the declaration, its name and its content. *)
    | External of external_value

  (** A type descriptor. Each generated type has one, named [rtype]. *)
  type 'a ty = 'a -> t

  val embed : 'a ty -> 'a -> t
  val unit : unit ty
  val boolean : bool ty
  val integer : integer ty
  val decimal : decimal ty
  val money : money ty
  val date : date ty
  val duration : duration ty
  val code_location : code_location ty
  val func : 'a ty
  val array : 'a ty -> 'a array ty
  val optional : 'a ty -> 'a optional ty

  (** Both stop at the first difference. Reaching a function, or durations with no order, is an error at the position. *)

  val equal : 'a ty -> code_location -> 'a -> 'a -> bool
  val compare : 'a ty -> code_location -> 'a -> 'a -> int

  (** In Catala's notation. *)
  val format : Format.formatter -> t -> unit
end

module Json : sig
  val runtime_value : Value.t -> string
end

(** {1 Operators}

    A position is where a failure is reported. Rounding takes halves away from zero. A year or a duration too large for
    an [int] is a [DateError]. *)

module Oper : sig
  val o_add_int_int : integer -> integer -> integer
  val o_sub_int_int : integer -> integer -> integer
  val o_mult_int_int : integer -> integer -> integer
  val o_div_int_int : code_location -> integer -> integer -> decimal
  val o_minus_int : integer -> integer
  val o_add_rat_rat : decimal -> decimal -> decimal
  val o_sub_rat_rat : decimal -> decimal -> decimal
  val o_mult_rat_rat : decimal -> decimal -> decimal
  val o_div_rat_rat : code_location -> decimal -> decimal -> decimal
  val o_minus_rat : decimal -> decimal
  val o_round_rat : decimal -> decimal
  val o_add_mon_mon : money -> money -> money
  val o_sub_mon_mon : money -> money -> money
  val o_mult_mon_int : money -> integer -> money
  val o_mult_mon_rat : money -> decimal -> money
  val o_div_mon_int : code_location -> money -> integer -> money
  val o_div_mon_rat : code_location -> money -> decimal -> money
  val o_div_mon_mon : code_location -> money -> money -> decimal
  val o_minus_mon : money -> money

  (** To whole units. *)
  val o_round_mon : money -> money

  (** Drops the fraction, whereas the other conversions round. *)
  val o_toint_rat : decimal -> integer

  val o_toint_mon : money -> integer
  val o_torat_int : integer -> decimal
  val o_torat_mon : money -> decimal
  val o_tomoney_int : integer -> money
  val o_tomoney_rat : decimal -> money
  val o_add_dat_dur : date_rounding -> code_location -> date -> duration -> date
  val o_sub_dat_dur : date_rounding -> code_location -> date -> duration -> date
  val o_sub_dat_dat : date -> date -> duration
  val o_add_dur_dur : duration -> duration -> duration
  val o_sub_dur_dur : duration -> duration -> duration
  val o_mult_dur_int : duration -> integer -> duration
  val o_div_dur_dur : code_location -> duration -> duration -> decimal
  val o_minus_dur : duration -> duration

  (** Lists are processed first to last. *)

  val o_length : 'a array -> integer
  val o_concat : 'a array -> 'a array -> 'a array
  val o_map : ('a -> 'b) -> 'a array -> 'b array
  val o_filter : ('a -> bool) -> 'a array -> 'a array
  val o_find : ('a -> bool) -> 'a array -> 'a optional
  val o_exists : ('a -> bool) -> 'a array -> bool
  val o_for_all : ('a -> bool) -> 'a array -> bool
  val o_fold : ('a -> 'b -> 'a) -> 'a -> 'b array -> 'a

  (** Unequal lengths are an error at the position. *)
  val o_zip : code_location -> 'a array -> 'b array -> ('a * 'b) array

  (** These take the elements, then a key for each. Of equal elements the last is the extremum, and sorting is stable. *)

  val o_maximum : 'k Value.ty -> code_location -> 'a array -> 'k array -> 'a
  val o_minimum : 'k Value.ty -> code_location -> 'a array -> 'k array -> 'a
  val o_sort_increasing : 'k Value.ty -> code_location -> 'a array -> 'k array -> 'a array
  val o_sort_decreasing : 'k Value.ty -> code_location -> 'a array -> 'k array -> 'a array

  (** Negative if the first comes first, positive if the second does, else zero. *)

  val o_compare_int : integer -> integer -> int
  val o_compare_rat : decimal -> decimal -> int
  val o_compare_mon : money -> money -> int
  val o_compare_dat : date -> date -> int

  (** Unlike OCaml's own operators, these have both operands evaluated. *)

  val o_and : bool -> bool -> bool
  val o_or : bool -> bool -> bool

  (** The content of a variable that may have got no value. *)
  val o_required : code_location -> 'a optional -> 'a

  (** Among the outcomes of several definitions, the one that is present, if any. Several are a conflict. *)
  val o_pick : ('a * code_location) optional array -> ('a * code_location) optional

  (** Raises [Error]. *)
  val o_fail : error -> code_location list -> string option -> 'a
end

include module type of Oper

(** {1 External types} *)

module type ExternalImplementation = sig
  type t

  val name : string
  val equal : code_location -> t -> t -> bool
  val compare : code_location -> t -> t -> int
  val print : t -> string
  val to_json : t -> string
  val from_json : code_location -> string -> t
end

module type CatalaType = sig
  type t

  val rtype : t Value.ty
  val from_json : code_location -> string -> t
end

module ExternalType (T : ExternalImplementation) : CatalaType with type t = T.t

(** {1 Modules} *)

(** Takes the module's name, its public values by their Catala names, and the hash of its interface, which is
    ["*external*"] for an external implementation. *)
val register_module : string -> (string * Obj.t) list -> ?types:(string * (module CatalaType)) list -> string -> unit

(** @raise Failure if the module was registered with another hash. *)
val check_module : string -> string -> unit

(** By the names of the module and of the value. @raise Not_found *)
val lookup_value : string -> string -> Obj.t

(** @raise Not_found *)
val lookup_type : string -> string -> (module CatalaType)

(** {1 Traces}

    Only code generated with [--trace] records events. *)

type io_input = NoInput | OnlyInput | Reentrant
type io_log = { io_input : io_input; io_output : bool }

type raw_event =
  | BeginCall of string list
  | EndCall of string list
  | VariableDefinition of string list * io_log * Value.t
  | DecisionTaken of code_location

val log_event : raw_event -> unit

(** Oldest first. *)
val retrieve_log : unit -> raw_event list

val reset_log : unit -> unit

(** {1 Test programs} *)

(** The main function of a test program. Its arguments are scope names (by default, all), [--test] and [--json]. *)
val run_tests : (string * (unit -> Value.t)) list -> unit
