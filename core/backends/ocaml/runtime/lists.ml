(* Operations on Catala's lists, which are arrays. *)

module Lists = struct
  let o_length list = Z.of_int (Array.length list)
  let o_concat = Array.append
  let o_map = Array.map
  let o_exists = Array.exists
  let o_for_all = Array.for_all
  let o_fold = Array.fold_left
  let o_filter keeps list = Array.of_list (List.filter keeps (Array.to_list list))
  let o_find matches list = match Array.find_opt matches list with Some found -> Present found | None -> Absent

  let o_zip position a b = if Array.length a = Array.length b then Array.combine a b else fail NotSameLength [ position ]

  (* An order on the indexes of a list; a direction of -1 reverses it. *)
  let ranking direction ty position keys =
    let keys = Array.map ty keys in
    fun a b -> direction * compare (Dynamic.compare_values position keys.(a) keys.(b)) 0

  let last_in_rank direction ty position list keys =
    if Array.length list = 0 then fail ListEmpty [ position ];
    let rank = ranking direction ty position keys in
    let last = ref 0 in
    for index = 1 to Array.length list - 1 do
      if rank !last index <= 0 then last := index
    done;
    list.(!last)

  let sort_by_rank direction ty position list keys =
    let indexes = Array.init (Array.length list) Fun.id in
    Array.stable_sort (ranking direction ty position keys) indexes;
    Array.map (Array.get list) indexes

  let o_maximum ty = last_in_rank 1 ty
  let o_minimum ty = last_in_rank (-1) ty
  let o_sort_increasing ty = sort_by_rank 1 ty
  let o_sort_decreasing ty = sort_by_rank (-1) ty
end
