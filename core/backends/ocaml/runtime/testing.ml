(* The main function of the program that runs a file's test scopes. *)

let stop_testing message =
  prerr_endline ("[ERROR] " ^ message);
  exit 2

let run_tests tests =
  let flags, names = List.partition (fun word -> word = "--test" || word = "--json") (List.tl (Array.to_list Sys.argv)) in
  let find name =
    match List.assoc_opt name tests with
    | Some test -> (name, test)
    | None ->
        let first = Printf.sprintf "Unknown argument %s. Give --test, --json or any of these scopes:" name in
        stop_testing (String.concat "\n  " (first :: List.map fst tests))
  in
  let run (name, test) =
    match test () with
    | exception Error (error, positions, note) -> stop_testing (error_to_string error positions note)
    | result ->
        Printf.eprintf "\027[32m[RESULT]\027[m Scope %s executed successfully.\n%!" name;
        if List.mem "--test" flags then ()
        else if List.mem "--json" flags then print_endline (Json.runtime_value result)
        else Format.printf "%a@." Value.format result
  in
  List.iter run (if names = [] then tests else List.map find names)
