(* One representation for values of any type, and the equality and order on it. *)

module Dynamic = struct
  (* Each external type adds its own case. *)
  type payload = ..

  type external_value = {
    payload : payload;
    equals : code_location -> payload -> bool;
    compares_to : code_location -> payload -> int;
    text : unit -> string;
    json : unit -> string;
  }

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
    | Enum of int * string * t option
    | External of external_value

  type 'a ty = 'a -> t

  let embed ty value = ty value
  let unit () = Unit
  let boolean b = Bool b
  let integer n = Integer n
  let decimal q = Decimal q
  let money cents = Money cents
  let date day = Date day
  let duration length = Duration length
  let code_location at = Position at
  let func _ = Function
  let array element list = Array (Array.map element list)
  let optional content = function Absent -> Optional None | Present value -> Optional (Some (content value))

  let rec compare_values position a b =
    match (a, b) with
    | Unit, Unit -> 0
    | Bool a, Bool b -> compare a b
    | Integer a, Integer b | Money a, Money b -> Z.compare a b
    | Decimal a, Decimal b -> Q.compare a b
    | Date a, Date b -> Dates_calc.compare_dates a b
    | Duration a, Duration b -> compare_durations position a b
    | Position a, Position b -> compare { a with law_headings = [] } { b with law_headings = [] }
    | Array a, Array b | Tuple a, Tuple b -> compare_from 0 position a b
    | Struct (_, a), Struct (_, b) -> compare_from 0 position (Array.map snd a) (Array.map snd b)
    | Enum (a, _, _), Enum (b, _, _) when a <> b -> compare a b
    | Enum (_, _, a), Enum (_, _, b) | Optional a, Optional b -> Option.compare (compare_values position) a b
    | External a, External b -> a.compares_to position b.payload
    | _ -> fail UncomparableValues [ position ]

  and compare_from index position a b =
    if index = Array.length a || index = Array.length b then compare (Array.length a) (Array.length b)
    else
      match compare_values position a.(index) b.(index) with
      | 0 -> compare_from (index + 1) position a b
      | order -> order

  let rec equal_values position a b =
    match (a, b) with
    (* Identical durations are equal even where they have no order. *)
    | Duration a, Duration b when a = b -> true
    | Array a, Array b | Tuple a, Tuple b ->
        Array.length a = Array.length b && Array.for_all2 (equal_values position) a b
    | Struct (_, a), Struct (_, b) -> Array.for_all2 (fun (_, a) (_, b) -> equal_values position a b) a b
    | Enum (a, _, _), Enum (b, _, _) when a <> b -> false
    | Enum (_, _, a), Enum (_, _, b) | Optional a, Optional b -> Option.equal (equal_values position) a b
    | External a, External b -> a.equals position b.payload
    | _ -> compare_values position a b = 0

  let equal ty position a b = equal_values position (ty a) (ty b)
  let compare ty position a b = compare_values position (ty a) (ty b)
end
