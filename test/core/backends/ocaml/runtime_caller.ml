(* Calls the run time as a user's program does. Each line that it prints is checked by runtime.test.ts. *)
open Catala_runtime

let here = { filename = "law.catala_en"; start_line = 1; start_column = 2; end_line = 3; end_column = 4; law_headings = [] }

let show label ty value =
  let value = Value.embed ty value in
  Printf.printf "%s: %s %s\n" label (Format.asprintf "%a" Value.format value) (Json.runtime_value value)

let fails compute =
  match compute () with
  | _ -> print_endline "no error"
  | exception Error (error, positions, note) -> print_endline (error_to_string error positions note)
  | exception Failure message -> print_endline ("Failure " ^ message)

let () =
  show "decimal" Value.decimal (decimal_of_string "-12.34");
  show "tiny" Value.decimal (decimal_of_string "0.00001");
  show "tie" Value.decimal (decimal_of_string "9007199254740993");
  show "half a cent" Value.money (o_mult_mon_rat (money_of_cents_string "-1") (decimal_of_string "1/2"));
  show "beyond doubles" Value.money (money_of_cents_string "900719925474099201");
  show "before year 0" Value.date (o_sub_dat_dur AbortOnRound here (date_of_numbers 0 1 1) (duration_of_numbers 0 0 1));
  show "far places" Value.decimal (round_to_places (decimal_of_string "1/8") (integer_of_string "100000000000000000000"));
  let row (a, b, c) = Value.(Tuple [| optional money a; decimal b; duration c |]) in
  let cells = (Present (money_of_decimal (decimal_of_float (-1234.5))), decimal_of_string "2/3", duration_of_numbers 2 0 0) in
  Print.set_lang `Fr;
  show "French" row cells;
  Print.set_lang `Pl;
  Print.set_precision 2;
  show "Polish" row cells;
  print_endline (decimal_to_string ~max_prec_digits:3 (decimal_of_string "-1/300"));
  print_endline (money_to_string (money_of_cents_string "-5"));
  print_endline (duration_to_string (duration_of_numbers 1 0 2));
  fails (fun () -> o_mult_dur_int (duration_of_numbers 0 0 max_int) (integer_of_int 2));
  fails (fun () -> o_add_dat_dur RoundUp here (date_of_numbers 2024 1 1) (duration_of_numbers 0 0 min_int));
  fails (fun () -> date_of_integers here (integer_of_int (-5)) (integer_of_int 0) (integer_of_int 100));
  fails (fun () -> date_of_numbers 2023 2 29);
  fails (fun () -> Value.equal Value.func here succ succ);
  register_module "Rates" [] "CM0|1|1|1";
  register_module "Tables" [] "*external*";
  fails (fun () -> check_module "Rates" "CM0|1|1|1"; check_module "Tables" "CM0|1|1|2");
  fails (fun () -> check_module "Rates" "CM0|1|1|2");
  o_fail Impossible [ here ] (Some "a note")
