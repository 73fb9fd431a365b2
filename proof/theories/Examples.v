(** The statement of the problem can fail: strategies exist, and bounds above their cost are false.
    Here the Queen walks to the circle and once around it, alone. *)
From Polyevac Require Import Plane.

Definition alone : team := {| servants := 0; speed _ := 1; goal := LastOf 1 |}.

Definition round_trip (t : R) : point := if Rle_dec t 1 then (t, 0) else at_angle (t - 1).

Lemma chord_le_arc a b : a <= b -> distance (at_angle a) (at_angle b) <= b - a.
Proof.
  intros [Less | ->]; [|rewrite distance_self; lra]. apply distance_le; [lra|].
  set (x := (b - a) / 2). assert (X : 0 < x) by (unfold x; lra).
  assert (Sin : - x <= sin x <= x).
  { generalize (sin_lt_x x X) (SIN_bound x) (sin_lower x). destruct (Rle_dec x 1); nra. }
  generalize (cos_2a_sin x) (sin2_cos2 a) (sin2_cos2 b). replace (2 * x) with (b - a) by (unfold x; lra).
  rewrite cos_minus. replace (b - a) with (2 * x) by (unfold x; lra). unfold at_angle. coordinates. nra.
Qed.

Lemma round_trip_late t : 1 <= t -> round_trip t = at_angle (t - 1).
Proof.
  intros T. unfold round_trip. destruct Rle_dec; trivial.
  replace t with 1 by lra. unfold at_angle. now rewrite Rminus_diag_eq, cos_0, sin_0.
Qed.

Lemma round_trip_speed : unit_speed round_trip.
Proof.
  assert (Early : forall s t, s <= t <= 1 -> distance (round_trip s) (round_trip t) <= t - s).
  { intros s t T. unfold round_trip. do 2 destruct Rle_dec; try lra. apply distance_le; coordinates; lra. }
  assert (Late : forall s t, 1 <= s <= t -> distance (round_trip s) (round_trip t) <= t - s).
  { intros s t T. rewrite !round_trip_late by lra. generalize (chord_le_arc (s - 1) (t - 1)). lra. }
  intros s t T. generalize (Early s t) (Late s t) (Early s 1) (Late 1 t).
  generalize (via (round_trip 1) (round_trip s) (round_trip t)). lra.
Qed.

Lemma circle_angle V : circle V -> exists a, 0 <= a <= 2 * PI /\ V = at_angle a.
Proof.
  destruct V as [x y]. intros On. generalize (distance_square (x, y) centre). rewrite On. coordinates. intros One.
  assert (X : -1 <= x <= 1) by nra. pose proof (acos_bound x).
  assert (Sin : sin (acos x) = Rabs y).
  { rewrite sin_acos, <- sqrt_Rsqr_abs by trivial. unfold Rsqr. f_equal. lra. }
  unfold Rabs in Sin. destruct Rcase_abs; [exists (2 * PI - acos x) | exists (acos x)]; (split; [lra|]);
    unfold at_angle; rewrite ?cos_minus, ?sin_minus, ?cos_2PI, ?sin_2PI, cos_acos by trivial; f_equal; lra.
Qed.

Theorem round_trip_cost from (exits : point -> Prop) bound :
  (forall V, exits V -> circle V) -> lower_bound alone from exits bound -> bound <= 1 + 2 * PI.
Proof.
  intros Exits Bound.
  assert (Visits : forall V, exits V -> exists t, visited alone (fun _ => round_trip) V t /\ t <= 1 + 2 * PI).
  { intros V (a & A & ->)%Exits%circle_angle. exists (1 + a). repeat split; try lra.
    exists 0%nat. rewrite round_trip_late by lra. split; trivial. f_equal. ring. }
  apply (Bound (fun _ => round_trip)).
  - intros i s t _ [_ T]. cbn. rewrite Rmult_1_l. now apply round_trip_speed.
  - intros _ i _. unfold round_trip. destruct Rle_dec; [trivial | lra].
  - intros V (t & Visit & _)%Visits. eauto.
  - intros V T (t & Visit & Soon)%Visits [(_ & _ & _ & At) First] i _. apply First in Visit.
    unfold arrival. rewrite At, distance_self. lra.
Qed.
