(* Exact arithmetic on integers, decimals and money. Money is a whole number of cents, rounded after each operation. *)

let hundred = Z.of_int 100
let check_divisor position divisor = if Z.sign divisor = 0 then fail DivisionByZero [ position ]

(* The integer nearest to a / b, halves going away from zero. *)
let divide_rounding a b =
  let quotient, rest = Z.div_rem a b in
  if Z.lt (Z.abs (Z.shift_left rest 1)) (Z.abs b) then quotient else Z.add quotient (Z.of_int (Z.sign a * Z.sign b))

module Arithmetic = struct
  let o_add_int_int = Z.add
  let o_sub_int_int = Z.sub
  let o_mult_int_int = Z.mul
  let o_minus_int = Z.neg

  let o_div_int_int position a b =
    check_divisor position b;
    Q.make a b

  let o_add_rat_rat = Q.add
  let o_sub_rat_rat = Q.sub
  let o_mult_rat_rat = Q.mul
  let o_minus_rat = Q.neg
  let o_round_rat a = Q.of_bigint (divide_rounding (Q.num a) (Q.den a))

  let o_div_rat_rat position a b =
    check_divisor position (Q.num b);
    Q.div a b

  let o_add_mon_mon = Z.add
  let o_sub_mon_mon = Z.sub
  let o_mult_mon_int = Z.mul
  let o_minus_mon = Z.neg
  let o_mult_mon_rat a b = divide_rounding (Z.mul a (Q.num b)) (Q.den b)

  let o_div_mon_int position a b =
    check_divisor position b;
    divide_rounding a b

  let o_div_mon_rat position a b = o_div_mon_int position (Z.mul a (Q.den b)) (Q.num b)
  let o_div_mon_mon = o_div_int_int
  let o_toint_rat a = Z.div (Q.num a) (Q.den a)
  let o_toint_mon a = divide_rounding a hundred
  let o_torat_int = Q.of_bigint
  let o_torat_mon a = Q.make a hundred
  let o_tomoney_int a = Z.mul a hundred
  let o_tomoney_rat a = o_mult_mon_rat hundred a
  let o_round_mon a = o_tomoney_int (o_toint_mon a)
end

(* A number of n bits has fewer than n digits, and its inverse ends within n places if it ends at all. *)
let round_to_places q places =
  let power_of_ten exponent = Z.pow (Z.of_int 10) exponent in
  let fraction_bits = Z.numbits (Q.den q) in
  if Z.lt places (Z.of_int (-Z.numbits (Q.num q))) then Q.zero
  else if Z.geq places (Z.of_int fraction_bits) && Z.sign (Z.rem (power_of_ten fraction_bits) (Q.den q)) = 0 then q
  else if Z.gt (Z.abs places) (Z.of_int 100_000_000) then raise Out_of_memory
  else
    let power = Q.of_bigint (power_of_ten (abs (Z.to_int places))) in
    let scale = if Z.sign places < 0 then Q.inv power else power in
    Q.div (Arithmetic.o_round_rat (Q.mul q scale)) scale

(* Zarith has infinite and undefined rationals, which are not Catala's. *)
let finite q = if Q.is_real q then q else invalid_arg "A Catala decimal must be a finite number"

let integer_of_int = Z.of_int
let integer_of_string = Z.of_string_base 10
let integer_to_int = Z.to_int
let integer_to_string = Z.to_string
let decimal_of_string text = finite (Q.of_string text)
let decimal_of_float number = finite (Q.of_float number)
let decimal_of_integer = Arithmetic.o_torat_int
let decimal_of_money = Arithmetic.o_torat_mon
let decimal_to_float = Q.to_float
let money_of_units_int units = Arithmetic.o_tomoney_int (Z.of_int units)
let money_of_cents_integer cents = cents
let money_of_cents_string = integer_of_string
let money_of_decimal = Arithmetic.o_tomoney_rat
let money_to_cents amount = amount
let money_to_float amount = Q.to_float (decimal_of_money amount)
let minus_if_negative n = if Z.sign n < 0 then "-" else ""

(* The units of the absolute value, the digits of its fraction for as long as [wants_more] says (given how many there
   are, and how many after the leading zeros), and an ellipsis if they are not exact. *)
let expand_decimal q ~wants_more =
  let units, rest = Z.div_rem (Z.abs (Q.num q)) (Q.den q) in
  let digits = Buffer.create 8 in
  let rec continue rest significant =
    if Z.sign rest = 0 then ""
    else if not (wants_more (Buffer.length digits) significant) then "\u{2026}"
    else
      let digit, rest = Z.div_rem (Z.mul rest (Z.of_int 10)) (Q.den q) in
      Buffer.add_string digits (Z.to_string digit);
      continue rest (if significant = 0 && Z.sign digit = 0 then 0 else significant + 1)
  in
  let ellipsis = continue rest 0 in
  (units, Buffer.contents digits, ellipsis)

let decimal_to_string ~max_prec_digits q =
  let units, digits, ellipsis = expand_decimal q ~wants_more:(fun _ significant -> significant < max_prec_digits) in
  minus_if_negative (Q.num q) ^ Z.to_string units ^ "." ^ digits ^ ellipsis

let money_to_string amount =
  let units, cents = Z.div_rem (Z.abs amount) hundred in
  Printf.sprintf "%s%s.%02d" (minus_if_negative amount) (Z.to_string units) (Z.to_int cents)
