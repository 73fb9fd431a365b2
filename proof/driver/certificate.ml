(* Reads the certificate that the command line names. A number stands for its decimal exactly. *)

exception Malformed of string
exception Not_covered of string

let insist holds fault = if not holds then raise (Malformed fault)

type value = Null | Number of Q.t | Text of string | Items of value list

let file = lazy (open_in_bin Sys.argv.(1))
let read_char () = try Some (input_char (Lazy.force file)) with End_of_file -> None
let ahead = ref (Some ' ')

let take_while wanted =
  let text = Buffer.create 16 in
  let rec go () =
    match !ahead with
    | Some c when wanted c -> Buffer.add_char text c; ahead := read_char (); go ()
    | _ -> Buffer.contents text
  in
  go ()

let peek () = ignore (take_while (String.contains " \t\r\n")); !ahead
let skip c = peek () = Some c && (ahead := read_char (); true)
let expect c = insist (skip c) (Printf.sprintf "the file is cut off, or a %c is missing" c)

let text () =
  expect '"';
  let content = take_while (fun c -> c <> '"' && c <> '\\') in
  insist (skip '"') "a string is cut off, or has an escape";
  content

let decimal = Str.regexp {|-?\(0\|[1-9][0-9]*\)\(\.[0-9]+\)?\([eE][-+]?[0-9][0-9]?[0-9]?\)?$|}

let rec value () =
  if peek () = Some '"' then Text (text ())
  else if skip '[' then Items (if skip ']' then [] else items ())
  else
    match take_while (fun c -> not (String.contains ",]} \t\r\n" c)) with
    | "null" -> Null
    | word ->
      insist (Str.string_match decimal word 0) "the file is cut off, or a number is malformed";
      Number (Q.of_string word)

and items () =
  let first = value () in
  if skip ',' then first :: items () else (expect ']'; [ first ])

let known = [ "format"; "n"; "k"; "w"; "evacuate"; "speeds"; "start"; "targets"; "space"; "lower"; "mirror" ]

let rec fields seen =
  let name = text () in
  expect ':';
  if name = "witnesses" then seen
  else begin
    insist (List.mem name known)
      (Printf.sprintf "%S is no field of certificate/2 or /3, the only formats that are covered" name);
    insist (not (List.mem_assoc name seen)) (Printf.sprintf "the field %S is repeated" name);
    let content = value () in
    expect ',';
    fields ((name, content) :: seen)
  end

let number name least most = function
  | Number x when Q.leq (Q.of_string least) x && Q.leq x (Q.of_string most) -> x
  | _ -> raise (Malformed (Printf.sprintf "%s must be a number from %s to %s" name least most))

let whole name least most content =
  let x = number name (string_of_int least) (string_of_int most) content in
  insist (Z.equal x.den Z.one) (name ^ " must be whole");
  Z.to_int x.num

let list name item = function Items l -> List.map item l | _ -> raise (Malformed (name ^ " must be a list"))
let rec nat i = if i = 0 then Checker.O else Checker.S (nat (i - 1))
let fraction (x : Q.t) = { Checker.qnum = x.num; qden = x.den }

(* The claim, and the largest place that its format allows. *)
let claim () : Checker.claim * int =
  expect '{';
  let given = fields [] in
  let field ?(default = Null) name = Option.value (List.assoc_opt name given) ~default in
  let replaces = field "format" = Text "polyevac-certificate/3" in
  insist (replaces || field "format" = Text "polyevac-certificate/2") "format must be polyevac-certificate/2 or /3";
  if field "space" = Text "lp" then raise (Not_covered "the LP bound; write the certificate with --exact");
  insist (field "space" = Text "plane") "space must be plane or lp";
  if field "targets" <> Null then raise (Not_covered "targets other than a polygon");
  let centred = field "start" = Items [ Number Q.zero; Number Q.zero ] in
  if not centred && field "start" <> Null then raise (Not_covered "a start other than the centre");
  let n = whole "n" 3 65536 (field "n") and k = whole "k" 1 200 (field "k") in
  let w = number "w" "0" "1" (field "w") in
  let evacuate = whole "evacuate" 1 (k + 1) (field "evacuate" ~default:(Number Q.one)) in
  insist (Q.sign w = 0 || (k = 1 && evacuate = 1)) "w > 0 needs k = 1 and evacuate = 1";
  let speeds =
    if field "speeds" = Null then List.init (k + 1) (fun _ -> Q.one)
    else list "speeds" (number "a speed" "0.001" "1000") (field "speeds")
  in
  insist (List.length speeds = k + 1) "speeds must list k + 1 numbers";
  let mirror = list "mirror" (whole "a mark" 1 (n - 1)) (field "mirror" ~default:(Items [])) in
  expect '[';
  ({ n = Z.of_int n; k = nat k; w = fraction w; evacuate = nat evacuate; speeds = List.map fraction speeds;
     centred; lower = fraction (number "lower" "0" "1e15" (field "lower")); mirror = List.map Z.of_int mirror },
   if replaces then 2 * n else n)

(* The next entry of the tree, or None at the end of the file. *)
let entry ~is_first =
  if skip ']' then begin
    insist (skip '}' && peek () = None) "the file is cut off, or witnesses is not its last field";
    None
  end
  else begin
    if not is_first then expect ',';
    Some (list "a step" Fun.id (value ()))
  end
