(** The statement of the problem can fail: strategies exist, and bounds above their cost are false. *)
From Polyevac Require Import Plane.

(** All agents walk together to the circle and once around it. *)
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

(** Any team, with any goal, has a strategy. Here [v] is a speed that all agents can keep. *)
Theorem round_trip_cost agents v from (exits : point -> Prop) bound :
  0 < v -> (forall i, (i <= servants agents)%nat -> v <= speed agents i) ->
  (forall w, goal agents = Mean w -> 0 <= w) -> (forall V, exits V -> circle V) ->
  lower_bound agents from exits bound -> bound <= (1 + 2 * PI) / v.
Proof.
  intros Moving Speeds Weight Exits Bound. set (together (_ : nat) t := round_trip (v * t)).
  pose proof (Rinv_0_lt_compat v Moving) as Inverse.
  assert (Visits : forall V, exits V -> exists t, visited agents together V t /\ t <= (1 + 2 * PI) / v).
  { intros V (a & A & ->)%Exits%circle_angle. exists ((1 + a) / v). repeat split; try (unfold Rdiv; nra).
    exists 0%nat. split; [lia|]. unfold together. replace (v * _) with (1 + a) by (field; lra).
    rewrite round_trip_late by lra. f_equal. ring. }
  apply (Bound together).
  - intros i s t Fast%Speeds [_ T]. eapply Rle_trans; [apply round_trip_speed|]; nra.
  - intros _ i _. unfold together, round_trip. rewrite Rmult_0_r. destruct Rle_dec; [trivial | lra].
  - intros V (t & Visit & _)%Visits. eauto.
  - intros V T (t & Visit & Soon)%Visits [(_ & finder & _ & At) First]. apply First in Visit.
    assert (There : forall i, arrival agents together i V T = T).
    { intros i. unfold arrival, together in *. rewrite At, distance_self. lra. }
    unfold costs_at_most. destruct goal as [q | w]; [intros i _; rewrite There; lra|].
    specialize (Weight w eq_refl). rewrite !There. replace (_ / (1 + w)) with T by (field; lra). lra.
Qed.

(** The paper's optimum for the triangle and one Servant is √3. The checker proves 1.7320506, and
    nothing above √3 holds: the Servant starts at V_1, and the Queen walks from V_3 to V_2. *)
Definition queen_and_servant : team := {| servants := 1; speed _ := 1; goal := LastOf 1 |}.

Lemma triangle_vertices :
  vertex 3 1 = (- 1 / 2, sqrt 3 / 2) /\ vertex 3 2 = (- 1 / 2, - sqrt 3 / 2) /\ vertex 3 3 = (1, 0).
Proof.
  unfold vertex, at_angle. replace (2 * PI * 1 / 3) with (2 * (PI / 3)) by field.
  replace (2 * PI * 2 / 3) with (PI / 3 + PI) by field. replace (2 * PI * 3 / 3) with (2 * PI) by field.
  rewrite cos_2PI3, sin_2PI3, neg_cos, neg_sin, cos_PI3, sin_PI3, cos_2PI, sin_2PI. repeat split; f_equal; lra.
Qed.

Theorem triangle_cost bound : lower_bound queen_and_servant Anywhere (polygon 3) bound -> bound <= sqrt 3.
Proof.
  intros Bound. destruct triangle_vertices as (V1 & V2 & V3).
  pose proof Rlt_sqrt3_0 as Positive. pose proof (sqrt_sqrt 3 ltac:(lra)) as Square.
  set (queen t := (1 - t * sqrt 3 / 2, - t / 2)).
  set (position (i : nat) t := match i with O => queen t | _ => vertex 3 1 end).
  assert (Walk : forall s t, s <= t -> distance (queen s) (queen t) <= t - s).
  { intros s t T. apply distance_le; [lra|]. unfold queen. coordinates.
    generalize (f_equal (Rmult ((t - s) * (t - s))) Square). lra. }
  assert (Begins : queen 0 = vertex 3 3) by (rewrite V3; unfold queen; f_equal; lra).
  assert (Ends : queen (sqrt 3) = vertex 3 2) by (rewrite V2; unfold queen; f_equal; lra).
  assert (Visits : forall V, polygon 3 V -> exists t,
            visited queen_and_servant position V t /\ t + distance (queen t) V <= sqrt 3).
  { intros V (i & I & ->). assert (i = 1 \/ i = 2 \/ i = 3)%Z as [-> | [-> | ->]] by lia.
    - exists 0. split; [split; [lra | exists 1%nat; auto]|]. rewrite Begins, V1, V3, Rplus_0_l.
      apply distance_le; coordinates; lra.
    - exists (sqrt 3). split; [split; [lra | exists 0%nat; cbn; auto]|]. rewrite Ends, distance_self. lra.
    - exists 0. split; [split; [lra | exists 0%nat; cbn; auto]|]. rewrite Begins, distance_self. lra. }
  apply (Bound position).
  - intros [|i] s t _ [_ T]; cbn [position speed queen_and_servant]; [apply Walk in T | rewrite distance_self]; lra.
  - discriminate.
  - intros V (t & Visit & _)%Visits. eauto.
  - intros V T (t & Visit & Cost)%Visits [_ First] i I. replace i with 0%nat by lia. apply First, Walk in Visit.
    generalize (via (queen t) (queen T) V). unfold arrival. cbn [position speed queen_and_servant]. lra.
Qed.
