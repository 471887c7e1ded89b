(* External types, and the register by which modules check that they were generated from matching interfaces. *)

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

module ExternalType (T : ExternalImplementation) = struct
  type t = T.t
  type Value.payload += Payload of t

  let unwrap position = function
    | Payload value -> value
    | _ -> o_fail UncomparableValues [ position ] (Some ("expected a value of type " ^ T.name))

  let rtype value =
    Value.External
      {
        payload = Payload value;
        equals = (fun position other -> T.equal position value (unwrap position other));
        compares_to = (fun position other -> T.compare position value (unwrap position other));
        text = (fun () -> T.print value);
        json = (fun () -> T.to_json value);
      }

  let from_json = T.from_json
end

type registration = { values : (string * Obj.t) list; types : (string * (module CatalaType)) list; hash : string }

let registered : (string, registration) Hashtbl.t = Hashtbl.create 16
let register_module name values ?(types = []) hash = Hashtbl.replace registered name { values; types; hash }
let lookup_value name value = List.assoc value (Hashtbl.find registered name).values
let lookup_type name ty = List.assoc ty (Hashtbl.find registered name).types

(* The linker leaves out a module of which only types are used, so one that is missing is no fault. *)
let check_module name expected =
  match Hashtbl.find_opt registered name with
  | Some { hash; _ } when hash <> expected && hash <> "*external*" ->
      failwith (Printf.sprintf "Hash mismatch for module %s, it may need recompiling" name)
  | _ -> ()
