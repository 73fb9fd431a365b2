(* Usage: checker CERTIFICATE < HINTS. Runs the extracted checker, and prints what it has proved. *)
open Certificate

let steps_read = ref 0
let is_at_end = ref false

let rec steps largest () =
  match entry ~is_first:(!steps_read = 0) with
  | None -> is_at_end := true; Checker.Done
  | Some numbers ->
    incr steps_read;
    let moves_at = Hints.step () in
    let vertex x = Z.of_int (whole "a witness or a place" (-65536) largest x) in
    let step =
      match numbers with
      | [] -> Checker.Leaf (moves_at Z.zero)
      | [ v; time ] when Z.sign (vertex v) < 0 ->
        (* The hints were made for the nearest double. Any time would do for the proof. *)
        let time = Q.of_float (Q.to_float (number "the time of a split" "0" "1e300" time)) in
        Checker.Split (Z.neg (vertex v), fraction time)
      | v :: places -> Checker.Branch (vertex v, List.map vertex places, moves_at)
    in
    Checker.More (step, steps largest)

let rec count = function Checker.O -> 0 | Checker.S m -> 1 + count m

(* Exactly: each number that is printed has a last decimal place, and none is negative. *)
let decimal (x : Checker.q) =
  let rec places rest =
    if Z.equal rest Z.zero then ""
    else
      let digit, rest = Z.div_rem (Z.mul rest (Z.of_int 10)) x.qden in
      Z.to_string digit ^ places rest
  in
  let units, rest = Z.div_rem x.qnum x.qden in
  Z.to_string units ^ if Z.equal rest Z.zero then "" else "." ^ places rest

(* Claim.v's holds_on_polygon and holds_on_disk, unfolded. *)
let report (c : Checker.claim) =
  print_endline "proved, in the terms of proof/theories/Problem.v:";
  Printf.printf "  agents: servants = %d, speeds = (%s), goal = %s\n" (count c.k)
    (String.concat ", " (List.map decimal c.speeds))
    (if Z.equal c.w.qnum Z.zero then Printf.sprintf "LastOf %d" (count c.evacuate) else "Mean " ^ decimal c.w);
  Printf.printf "  lower_bound agents %s (polygon %s) %s\n"
    (if c.centred then "AtCentre" else "Anywhere") (Z.to_string c.n) (decimal c.lower);
  Checker.disk_bound c
  |> Option.iter (fun bound -> Printf.printf "  lower_bound agents AtCentre circle %s\n" (decimal bound))

let fault claim grid =
  if not (Checker.claim_ok claim) then "the mirror must hold n - v with each v"
  else if not (Checker.grid_ok claim grid) then "the hints do not fit the claim"
  else if !is_at_end then "the tree ends before all its nodes have a step"
  else begin
    (* A malformed file stops the hints early, and is then the true cause. *)
    while entry ~is_first:false <> None do () done;
    Printf.sprintf "step %d is out of place, or leaves out a node that is not refuted" !steps_read
  end

let () =
  let stop code message = prerr_endline message; exit code in
  if Array.length Sys.argv <> 2 then stop 2 "usage: checker CERTIFICATE < HINTS";
  try
    let claim, largest = claim () in
    let grid = Hints.grid () in
    if Checker.check claim grid (steps largest ()) then report claim else stop 1 ("refused: " ^ fault claim grid)
  with
  | Malformed fault -> stop 1 ("refused: " ^ fault)
  | Not_covered part -> stop 3 ("not covered: the theorems do not speak of " ^ part)
