(** The fields of a certificate before its tree, and what they claim. *)
From Coq Require Import Reals QArith Qreals List.
From Polyevac Require Import Problem.

Record claim := {
  n : Z;
  k : nat;
  w : Q;
  evacuate : nat;
  speeds : list Q;
  (** Whether "start" is [0, 0]. If not, it is null. *)
  centred : bool;
  lower : Q;
  mirror : list Z
}.

Definition team_of (c : claim) : team := {|
  servants := k c;
  speed i := Q2R (nth i (speeds c) 1%Q);
  goal := if Qeq_bool (w c) 0 then LastOf (evacuate c) else Mean (Q2R (w c))
|}.

Definition holds_on_polygon (c : claim) : Prop :=
  lower_bound (team_of c) (if centred c then AtCentre else Anywhere) (polygon (n c)) (Q2R (lower c)).

Definition holds_on_disk (c : claim) (bound : Q) : Prop :=
  lower_bound (team_of c) AtCentre circle (Q2R bound).
