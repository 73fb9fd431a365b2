(* Reads the whole numbers that hints.ts writes. The theorems hold for any hints, so a fault here
   can only get a certificate refused. Numbers that are missing count as 0. *)
open Checker

let word channel =
  let text = Buffer.create 24 in
  let rec go () =
    match input_char channel with
    | ' ' | '\n' -> Buffer.contents text
    | c -> Buffer.add_char text c; go ()
    | exception End_of_file -> "0"
  in
  go ()

let big channel = Big_int_Z.big_int_of_string (word channel)
let small channel = max 0 (int_of_string (word channel))

let counted read channel =
  let rec go count items = if count = 0 then Stdlib.List.rev items else go (count - 1) (read channel :: items) in
  go (small channel) []

let both first second channel =
  let x = first channel in
  (x, second channel)

(* The array is never changed, so this is a function in Coq's sense. *)
let table default read channel =
  let entries = Array.of_list (counted read channel) in
  fun i ->
    let i = Big_int_Z.int_of_big_int i in
    if i >= 0 && i < Array.length entries then entries.(i) else default

let zero = Big_int_Z.zero_big_int

let chart channel =
  let qnum, qden = both big big channel in
  let spot = table (zero, zero) (both big big) channel in
  let chord = table zero big channel in
  let outward = table zero big channel in
  (* Coq's type of denominators has only positive numbers. *)
  { spot; chord; outward; stretch = { qnum; qden = Big_int_Z.(max_big_int unit_big_int qden) } }

let grid channel =
  let scale, cost = both big big channel in
  let tracked = Certificate.nat (small channel) in
  let charts = counted chart channel in
  let blank = { spot = (fun _ -> (zero, zero)); chord = Fun.id; outward = Fun.id; stretch = inject_Z zero } in
  { scale; cost; tracked; charts = (fun agent -> nth agent charts blank) }

let move channel =
  let kind, agent = both small small channel in
  let agent = Certificate.nat agent in
  let vertex = big channel in
  if kind = 0 then Avoid (agent, vertex, big channel)
  else
    let hole = both big big channel in
    Delay (agent, vertex, hole, counted (counted (both (both big big) big)) channel)

(* The moves for each place of one step. *)
let step channel =
  let places = counted (both big (counted move)) channel in
  fun place -> Option.value (Stdlib.List.assoc_opt place places) ~default:[]
