(* Values in Catala's notation, as the interpreter prints them. *)

module Print = struct
  let language : [ `En | `Fr | `Pl ] ref = ref `En
  let precision = ref 6
  let set_lang chosen = language := chosen
  let set_precision digits = precision := digits
  let word english french polish = match !language with `En -> english | `Fr -> french | `Pl -> polish

  (* In threes, after a first group of the given size. *)
  let group ~first digits =
    let grouped = Buffer.create 16 in
    let add index digit =
      if index > 0 && (index - first) mod 3 = 0 then Buffer.add_string grouped (word "," " " ",");
      Buffer.add_char grouped digit
    in
    String.iteri add digits;
    Buffer.contents grouped

  let magnitude n =
    let digits = Z.to_string (Z.abs n) in
    group ~first:(String.length digits mod 3) digits

  (* Digits are cut, never rounded. *)
  let decimal q =
    let units, digits, ellipsis = expand_decimal q ~wants_more:(fun count _ -> count < max 1 !precision) in
    let fraction = if digits = "" then "0" else group ~first:3 digits in
    minus_if_negative (Q.num q) ^ magnitude units ^ word "." "," "." ^ fraction ^ ellipsis

  let money amount =
    let units, cents = Z.div_rem (Z.abs amount) hundred in
    Printf.sprintf "%s%s%s%s%02d%s" (minus_if_negative amount) (word "$" "" "") (magnitude units) (word "." "," ".")
      (Z.to_int cents) (word "" " \u{20AC}" " PLN")

  let duration { Dates_calc.years; months; days } =
    let part count singular plural = Printf.sprintf "%d %s" count (if count > 1 || count < -1 then plural else singular) in
    let only_if condition text = if condition then [ text ] else [] in
    let parts =
      only_if (years <> 0) (part years (word "year" "an" "rok") (word "years" "ans" "rok"))
      @ only_if (months <> 0) (part months (word "month" "mois" "miesiac") (word "months" "mois" "miesiac"))
      @ only_if (days <> 0 || (years = 0 && months = 0)) (part days (word "day" "jour" "dzien") (word "days" "jours" "dzien"))
    in
    "[" ^ String.concat ", " parts ^ "]"

  let rec value out indent (shown : Dynamic.t) =
    let text = Format.pp_print_string out in
    let start_line indent =
      Format.pp_print_cut out ();
      text (String.make indent ' ')
    in
    let one_per_line items print_item =
      Array.iter (fun item -> start_line (indent + 2); print_item item) items;
      if Array.length items > 0 then start_line indent
    in
    let case name content =
      text name;
      Option.iter (fun content -> text (word " content " " contenu " " typu "); value out (indent + 2) content) content
    in
    match shown with
    | Unit -> text "()"
    | Bool b -> text (if b then word "true" "vrai" "prawda" else word "false" "faux" "falsz")
    | Integer n -> text (minus_if_negative n ^ magnitude n)
    | Decimal q -> text (decimal q)
    | Money amount -> text (money amount)
    | Date day -> text ("|" ^ date_to_string day ^ "|")
    | Duration length -> text (duration length)
    | Position at ->
        Format.fprintf out "%s:%d.%d-%d-%d" at.filename at.start_line at.start_column at.end_line at.end_column
    | Function -> text "<function>"
    | Array elements ->
        text "[";
        one_per_line elements (fun element -> value out (indent + 2) element; text ";");
        text "]"
    | Tuple members ->
        Array.iteri (fun index member -> text (if index = 0 then "(" else ", "); value out (indent + 1) member) members;
        text ")"
    | Struct (name, fields) ->
        text (name ^ " {");
        one_per_line fields (fun (field, content) -> text ("-- " ^ field ^ ": "); value out (indent + 2) content);
        text "}"
    | Optional None -> case (word "Absent" "Absent" "Nieobecny") None
    | Optional content -> case (word "Present" "Pr\u{E9}sent" "Obecny") content
    | Enum (_, name, content) -> case name content
    | External opaque -> text (opaque.text ())
end

module Value = struct
  include Dynamic

  let format out shown = Format.fprintf out "@[<v>%a@]" (fun out -> Print.value out 0) shown
end
