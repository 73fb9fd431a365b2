(** What it means when the checker accepts. The grid and the steps may be anything. *)
From Polyevac Require Import Claim FirstFind Tree Bounds.

Theorem polygon_theorem : forall (c : claim) (g : grid) (l : steps),
  check c g l = true -> holds_on_polygon c.
Proof.
  intros c g l [[Claim Grid]%andb_prop Closes]%andb_prop. assert (ok : checked) by now split.
  exact (bounds_first_finds (team_of c) pace_positive _ _ _ (polygon_bounded l Closes)).
Qed.

Theorem disk_theorem : forall (c : claim) (g : grid) (l : steps) (bound : Q),
  check c g l = true -> disk_bound c = Some bound -> holds_on_disk c bound.
Proof.
  intros c g l bound [[Claim Grid]%andb_prop Closes]%andb_prop B. assert (ok : checked) by now split.
  exact (bounds_first_finds (team_of c) pace_positive _ _ _ (disk_bounded l Closes bound B)).
Qed.

Print Assumptions polygon_theorem.
Print Assumptions disk_theorem.
