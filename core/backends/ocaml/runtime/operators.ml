(* All the operators that generated code calls, both in Oper and at the top level. *)

module Oper = struct
  include Arithmetic
  include Calendar
  include Lists

  let o_fail error positions note = raise (Error (error, positions, note))
end

include Oper

module type Operators = sig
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
  val o_round_mon : money -> money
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
  val o_length : 'a array -> integer
  val o_concat : 'a array -> 'a array -> 'a array
  val o_map : ('a -> 'b) -> 'a array -> 'b array
  val o_filter : ('a -> bool) -> 'a array -> 'a array
  val o_find : ('a -> bool) -> 'a array -> 'a optional
  val o_exists : ('a -> bool) -> 'a array -> bool
  val o_for_all : ('a -> bool) -> 'a array -> bool
  val o_fold : ('a -> 'b -> 'a) -> 'a -> 'b array -> 'a
  val o_zip : code_location -> integer list -> (int -> 'a) -> 'a array
  val o_maximum : 'k Value.ty -> code_location -> 'a array -> 'k array -> 'a
  val o_minimum : 'k Value.ty -> code_location -> 'a array -> 'k array -> 'a
  val o_sort_increasing : 'k Value.ty -> code_location -> 'a array -> 'k array -> 'a array
  val o_sort_decreasing : 'k Value.ty -> code_location -> 'a array -> 'k array -> 'a array
  val o_fail : error -> code_location list -> string option -> 'a
end
