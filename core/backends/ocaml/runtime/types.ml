(* Catala's types, and run-time errors. *)

type integer = Z.t
type decimal = Q.t
type money = Z.t
type date = Dates_calc.date
type duration = Dates_calc.period
type date_rounding = Dates_calc.date_rounding = RoundUp | RoundDown | AbortOnRound

type code_location = {
  filename : string;
  start_line : int;
  start_column : int;
  end_line : int;
  end_column : int;
  law_headings : string list;
}

let locations sections spans =
  let locate (section, start_line, start_column, end_line, end_column) =
    let filename, law_headings = sections.(section) in
    { filename; start_line; start_column; end_line; end_column; law_headings }
  in
  Array.map locate spans

let ( .%() ) = Array.get

module Optional = struct
  type 'a t = Absent | Present of 'a
end

type 'a optional = 'a Optional.t = Absent | Present of 'a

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

exception Error of error * code_location list * string option

let fail error positions = raise (Error (error, positions, None))

let text_of_error = function
  | AssertionFailed -> "an assertion doesn't hold"
  | NoValue -> "no applicable rule to define this variable in this situation"
  | Conflict -> "conflict between multiple valid consequences for assigning the same variable"
  | DivisionByZero -> "a value is being used as denominator in a division and it computed to zero"
  | ListEmpty -> "the list was empty"
  | NotSameLength -> "traversing multiple lists of different lengths"
  | UncomparableValues -> "attempting to compare values with uncomparable types"
  | DateError text -> text
  | Impossible -> "\"impossible\" computation reached"

let error_to_string error positions note =
  let place at = Printf.sprintf "%s:%d.%d-%d.%d" at.filename at.start_line at.start_column at.end_line at.end_column in
  let places = if positions = [] then [] else [ "At " ^ String.concat ", " (List.map place positions) ] in
  String.concat ": " (places @ [ String.concat ". " (text_of_error error :: Option.to_list note) ])

(* A top-level constant fails while its module is being initialised, where no code can catch the error. *)
let () =
  Printexc.register_printer (function
    | Error (error, positions, note) -> Some (error_to_string error positions note)
    | _ -> None);
  Printexc.set_uncaught_exception_handler (fun raised backtrace ->
      match raised with
      | Error _ -> prerr_endline ("[ERROR] " ^ Printexc.to_string raised)
      | _ -> Printexc.default_uncaught_exception_handler raised backtrace)
