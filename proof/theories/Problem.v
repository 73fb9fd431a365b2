(** The problem, as in Georgiou, Jones and Lucier (arXiv 2406.19495, section 2.2), widened to
    speeds and to several agents who must exit. There, [position i] is τ_i and [first_find] gives T_j.
    The polygon problems start [Anywhere], and the disk problems [AtCentre]. *)
From Coq Require Import Reals.
Open Scope R_scope.

Definition point : Type := R * R.
Definition centre : point := (0, 0).
Definition distance (p q : point) : R := sqrt ((fst p - fst q)² + (snd p - snd q)²).

(** Where the exit may be: on the unit circle, or at a vertex of the regular n-gon in it. *)
Definition circle (V : point) : Prop := distance V centre = 1.
Definition at_angle (angle : R) : point := (cos angle, sin angle).
Definition vertex (n i : Z) : point := at_angle (2 * PI * IZR i / IZR n).
Definition polygon (n : Z) (V : point) : Prop := exists i, (1 <= i <= n)%Z /\ V = vertex n i.

(** [LastOf q] is the last arrival of agents 0 .. q - 1, so [LastOf 1] is priority evacuation.
    [Mean w] is the weighted mean of the arrivals of agents 0 and 1. *)
Inductive objective := LastOf (q : nat) | Mean (w : R).

(** Agent 0 is the Queen, and agents 1 .. servants are the Servants. *)
Record team := { servants : nat; speed : nat -> R; goal : objective }.

Inductive start := Anywhere | AtCentre.

(** Where each agent is at each time, for as long as the exit has not been found. *)
Definition strategy := nat -> R -> point.

Section Strategy.
  Variables (agents : team) (position : strategy).

  Definition keeps_speeds : Prop :=
    forall i s t, (i <= servants agents)%nat -> 0 <= s <= t ->
      distance (position i s) (position i t) <= speed agents i * (t - s).

  Definition starts (from : start) : Prop :=
    from = AtCentre -> forall i, (i <= servants agents)%nat -> position i 0 = centre.

  Definition visited (V : point) (t : R) : Prop :=
    0 <= t /\ exists i, (i <= servants agents)%nat /\ position i t = V.

  Definition first_find (V : point) (T : R) : Prop :=
    visited V T /\ forall t, visited V t -> T <= t.

  (** When the exit V is found at time T, all hear of it and go straight there. *)
  Definition arrival (i : nat) (V : point) (T : R) : R :=
    T + distance (position i T) V / speed agents i.

  Definition costs_at_most (V : point) (T y : R) : Prop :=
    match goal agents with
    | LastOf q => forall i, (i < q)%nat -> arrival i V T <= y
    | Mean w => (arrival 0 V T + w * arrival 1 V T) / (1 + w) <= y
    end.
End Strategy.

(** Every strategy that visits all possible exits has a worst case of at least [bound]: if no exit
    costs more than y, then y is at least that. So the worst case need not be attained. *)
Definition lower_bound (agents : team) (from : start) (exits : point -> Prop) (bound : R) : Prop :=
  forall (position : strategy) (y : R),
    keeps_speeds agents position ->
    starts agents position from ->
    (forall V, exits V -> exists t, visited agents position V t) ->
    (forall V T, exits V -> first_find agents position V T -> costs_at_most agents position V T y) ->
    bound <= y.
