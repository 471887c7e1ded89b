(* Values as JSON, as the interpreter writes them. *)

module Json = struct
  type t = Atom of string | Sequence of t array | Object of (string * t) list

  let quote text =
    let escape = function
      | '"' -> "\\\""
      | '\\' -> "\\\\"
      | '\b' -> "\\b"
      | '\012' -> "\\f"
      | '\n' -> "\\n"
      | '\r' -> "\\r"
      | '\t' -> "\\t"
      | c when c < ' ' -> Printf.sprintf "\\u%04x" (Char.code c)
      | c -> String.make 1 c
    in
    "\"" ^ String.concat "" (List.map escape (List.of_seq (String.to_seq text))) ^ "\""

  (* The fewest digits that read back as a positive number, and the exponent of the first. *)
  let rec shortest_digits number count =
    let scientific = Printf.sprintf "%.*e" (count - 1) number in
    if count < 17 && float_of_string scientific <> number then shortest_digits number (count + 1)
    else Scanf.sscanf scientific "%[0-9]%_[.]%[0-9]e%d" (fun first rest exponent -> (first ^ rest, exponent))

  (* In the notation of %.16g or %.17g. *)
  let rec double number =
    if number < 0. then "-" ^ double (-.number)
    else
      let digits, exponent = shortest_digits number 1 in
      let count = String.length digits in
      let point_after n digits = String.sub digits 0 n ^ "." ^ String.sub digits n (String.length digits - n) in
      if exponent < -4 || exponent >= max 16 count then
        Printf.sprintf "%se%+03d" (if count > 1 then point_after 1 digits else digits) exponent
      else if exponent < 0 then "0." ^ String.make (-exponent - 1) '0' ^ digits
      else point_after (exponent + 1) (digits ^ String.make (max 0 (exponent + 2 - count)) '0')

  (* A number that a double cannot hold is written exactly, in a string. *)

  let is_exact_in_doubles n = Z.leq (Z.abs n) (Z.shift_left Z.one 53)
  let integer n = Atom (if is_exact_in_doubles n then Z.to_string n ^ ".0" else quote (Z.to_string n))

  let decimal q =
    let number = decimal_to_float q in
    if Float.is_finite number && (number <> 0. || Q.sign q = 0) then Atom (double number)
    else Atom (quote (Z.to_string (Q.num q) ^ "/" ^ Z.to_string (Q.den q)))

  let money amount =
    let units, cents = Z.div_rem amount hundred in
    let text () = double (money_to_float amount) in
    if is_exact_in_doubles units && Q.equal (Q.of_string (text ())) (decimal_of_money amount) then Atom (text ())
    else Atom (quote (if Z.sign cents = 0 then Z.to_string units else money_to_string amount))

  let int n = Atom (Printf.sprintf "%d.0" n)
  let object_of fields = if fields = [] then Atom "{}" else Object fields
  let point line column = Object [ ("line", int line); ("character", int column) ]

  let rec of_value : Value.t -> t = function
    | Unit | Optional None -> object_of []
    | Bool b -> Atom (string_of_bool b)
    | Integer n -> integer n
    | Decimal q -> decimal q
    | Money amount -> money amount
    | Date day -> Atom (quote (date_to_string day))
    | Duration { years; months; days } ->
        let part (unit, count) = if count = 0 then None else Some (unit, int count) in
        object_of (List.filter_map part [ ("years", years); ("months", months); ("days", days) ])
    | Position at ->
        let range = [ ("start", point at.start_line at.start_column); ("end", point at.end_line at.end_column) ] in
        Object [ ("file", Atom (quote at.filename)); ("range", Object range) ]
    | Function -> Atom (quote "<function>")
    | Array [||] -> Atom "[]"
    | Array members | Tuple members -> Sequence (Array.map of_value members)
    | Struct (_, fields) -> object_of (List.filter_map of_field (Array.to_list fields))
    | Optional (Some content) -> Object [ ("Present", of_value content) ]
    | Enum (_, name, None) -> Atom (quote name)
    | Enum (_, name, Some content) -> Object [ (name, of_value content) ]
    | External opaque -> Atom (opaque.json ())

  and of_field : string * Value.t -> (string * t) option = function
    | _, Optional None -> None
    | name, (Optional (Some content) | content) -> Some (name, of_value content)

  let is_atom = function Atom _ -> true | Sequence _ | Object _ -> false
  let separated print out = Format.pp_print_list ~pp_sep:(fun out () -> Format.fprintf out ",@ ") print out

  let rec body out = function
    | Atom text -> Format.pp_print_string out text
    | Object fields -> Format.fprintf out "{@ %a@;<1 -2>}" (separated field) fields
    | Sequence items when Array.for_all is_atom items ->
        Format.fprintf out "[@ @[<hov>%a@]@;<1 -2>]" (separated body) (Array.to_list items)
    | Sequence items -> Format.fprintf out "[@ @[<hv>%a@]@;<1 -2>]" (separated item) (Array.to_list items)

  and field out (key, content) = Format.fprintf out "@[<hv 2>%s: %a@]" (quote key) body content
  and item out content = if is_atom content then body out content else Format.fprintf out "@[<hv 2>%a@]" body content

  let runtime_value value = Format.asprintf "@[<hv 2>%a@]" body (of_value value)
end
