open Catala_runtime

module Marks = ExternalType (struct
  type t = int

  let name = "Marks"
  let equal _ = Int.equal
  let compare _ = Int.compare
  let print = Printf.sprintf "<%d marks>"
  let to_json = string_of_int
  let from_json _ = int_of_string
end)

module Report = struct
  type t = { marks : Marks.t; due : money Optional.t }

  let rtype { marks; due } = Value.(Struct ("Report", [| ("marks", Marks.rtype marks); ("due", optional money due) |]))
end

let none = 0

let strike marks count =
  if Z.sign count < 0 then raise (Error (Impossible, [], Some "Marks cannot be taken back"));
  marks + integer_to_int count

let report marks = { Report.marks; due = Present (money_of_cents_integer (integer_of_int (150 * marks))) }
let () = register_module "Tally" [ ("none", Obj.repr none) ] ~types:[ ("Marks", (module Marks)) ] "*external*"
