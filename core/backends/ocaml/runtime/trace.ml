(* The events that code generated with --trace records. *)

type io_input = NoInput | OnlyInput | Reentrant
type io_log = { io_input : io_input; io_output : bool }

type raw_event =
  | BeginCall of string list
  | EndCall of string list
  | VariableDefinition of string list * io_log * Value.t
  | DecisionTaken of code_location

let events_newest_first : raw_event list ref = ref []
let log_event event = events_newest_first := event :: !events_newest_first
let retrieve_log () = List.rev !events_newest_first
let reset_log () = events_newest_first := []
