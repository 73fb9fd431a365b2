(* Usage: checker HINTS < CERTIFICATE. Runs the extracted checker, and prints what it has proved. *)
open Certificate

let steps_read = ref 0
let is_at_end = ref false

let rec steps hints () =
  match entry ~is_first:(!steps_read = 0) with
  | None -> is_at_end := true; Checker.Done
  | Some numbers ->
    incr steps_read;
    let moves_at = Hints.step hints in
    let vertex x = Z.of_int (whole "a witness or a place" (-65536) 65536 x) in
    let step =
      match numbers with
      | [] -> Checker.Leaf (moves_at Z.zero)
      | [ v; time ] when Z.sign (vertex v) < 0 ->
        (* The hints were made for the nearest double. Any time would do for the proof. *)
        let time = Q.of_float (Q.to_float (number "the time of a split" "0" "1e300" time)) in
        Checker.Split (Z.neg (vertex v), fraction time)
      | v :: places -> Checker.Branch (vertex v, List.map vertex places, moves_at)
    in
    Checker.More (step, steps hints)

let rec count = function Checker.O -> 0 | Checker.S m -> 1 + count m
let rational (x : Checker.q) = Q.make x.qnum x.qden

(* A number that is not negative, rounded down to so many places. *)
let digits places x =
  let unit = Z.pow (Z.of_int 10) places in
  let units, rest = Z.div_rem (Q.to_bigint (Q.mul (rational x) (Q.of_bigint unit))) unit in
  Z.to_string units ^ "." ^ Z.format (Printf.sprintf "%%0%dd" places) rest

let report (c : Checker.claim) =
  let exactly x = Q.to_string (rational x) in
  Printf.printf "proved: k = %d, w = %s, evacuate = %d, speeds = (%s): the %s-gon%s costs at least %s%s\n"
    (count c.k) (exactly c.w) (count c.evacuate) (String.concat ", " (List.map exactly c.speeds))
    (Z.to_string c.n) (if c.centred then " from the centre" else "") (digits 9 c.lower)
    (match Checker.disk_bound c with None -> "" | Some bound -> ", and the disk at least " ^ digits 9 bound)

let fault claim grid =
  if not (Checker.claim_ok claim) then "the mirror must hold n - v with each v"
  else if not (Checker.grid_ok claim grid) then "the hints do not fit the claim"
  else if !is_at_end then "the tree ends before all its nodes have a step"
  else Printf.sprintf "step %d is out of place, or leaves out a node that is not refuted" !steps_read

let () =
  let stop code message = prerr_endline message; exit code in
  if Array.length Sys.argv <> 2 then stop 2 "usage: checker HINTS < CERTIFICATE";
  try
    let claim = claim () in
    let hints = open_in_bin Sys.argv.(1) in
    let grid = Hints.grid hints in
    if Checker.check claim grid (steps hints ()) then report claim else stop 1 ("refused: " ^ fault claim grid)
  with
  | Malformed fault -> stop 1 ("refused: " ^ fault)
  | Not_covered part -> stop 3 ("not covered: the theorems do not speak of " ^ part)
