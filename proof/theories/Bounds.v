(** From strategies to schedules, and on to the bounds. *)
From Coq Require Import Qround.
From Polyevac Require Import FirstFind Disk Enclosure Tree.

Definition round_down (unit : positive) (x : Q) : Q := Qfloor (x * inject_Z (Zpos unit)) # unit.

Lemma round_down_sound unit x : Q2R (round_down unit x) <= Q2R x.
Proof.
  apply Qle_Rle. unfold round_down. rewrite Qmake_Qdiv. apply Qle_shift_div_r; [reflexivity | apply Qfloor_le].
Qed.

(** The bound for the disk that follows from a claim. A sum with π is rounded down to 12 places. *)
Definition disk_bound (c : claim) : option Q :=
  if centred then Some lower
  else if forallb (fun a => Qeq_bool (pace a) 1) agents
  then Some (round_down 1000000000000
               (1 + inject_Z (2 * fine_pi) / inject_Z (fine * (Z.of_nat (S k) * n)) + lower))
  else None.

Section Bounds.
  Context {c : claim} {g : grid} {ok : checked}.

  Lemma shares position V T y : costs_at_most (team_of c) position V T y ->
    forall a, (a <= k)%nat -> T + share a * (distance (position a T) V / Q2R (pace a)) <= y.
  Proof.
    unfold costs_at_most, arrival, share. generalize one_servant. unfold weighted. cbn [goal speed team_of].
    fold (pace 0) (pace 1). set (d a := distance (position a T) V / Q2R (pace a)).
    assert (D : forall a, (a <= k)%nat -> 0 <= d a).
    { intros a A. apply Rle_mult_inv_pos; auto using distance_nonneg, pace_positive. }
    intros One Cost a A. fold (d a). destruct Qeq_bool; cbn [negb] in *.
    - change (forall i, (i < evacuate)%nat -> T + d i <= y) in Cost.
      destruct (Nat.ltb_spec a evacuate) as [E%Cost|]; [lra|].
      generalize (Cost 0%nat (proj1 evacuate_range)) (D 0%nat ltac:(lia)). lra.
    - specialize (One eq_refl). fold (d 0%nat) (d 1%nat) in Cost. pose proof weight_nonneg.
      replace (_ / _) with (T + 1 / (1 + Q2R w) * d 0%nat + Q2R w / (1 + Q2R w) * d 1%nat) in Cost by (field; lra).
      assert (0 <= 1 / (1 + Q2R w) /\ 0 <= Q2R w / (1 + Q2R w)) as [] by (split; apply Rle_mult_inv_pos; lra).
      generalize (D 0%nat ltac:(lia)) (D 1%nat ltac:(lia)). destruct a as [|[|]]; [nra | nra | lia].
  Qed.

  Lemma schedule_of position y :
    keeps_speeds (team_of c) position -> starts (team_of c) position (if centred then AtCentre else Anywhere) ->
    evacuates (team_of c) position (polygon n) y -> y <= Q2R lower -> exists s, valid s.
  Proof.
    intros Moves Starts Evacuates Cheap.
    destruct (finite_choice (0%nat, 0) (fun v '(a, T) => (a <= k)%nat /\ 0 <= T /\ position a T = vertex n v /\
                costs_at_most (team_of c) position (vertex n v) T y) n) as [f Found].
    { intros v V. destruct (Evacuates (vertex n v)) as (T & (? & a & ? & ?) & ?); [now exists v | now exists (a, T)]. }
    pose proof scale_positive as Scale. pose proof cost_covers as Cost.
    set (s := {| path a t := scaled (size a) (position a (Rmax 0 t / IZR scale)); finder v := fst (f v);
                 time v := if (v =? 0)%Z then 0 else snd (f v) * IZR scale |}).
    assert (Event : forall v, target v -> exists T, 0 <= T /\ time s v = T * IZR scale /\ (finder s v <= k)%nat /\
              position (finder s v) T = vertex n v /\ costs_at_most (team_of c) position (vertex n v) T y).
    { intros v V. specialize (Found v V). cbn [s time finder]. destruct (f v) as [a T]. exists T.
      destruct (Z.eqb_spec v 0); [unfold target in V; lia | cbn [fst snd]; tauto]. }
    assert (Path : forall a T, 0 <= T -> path s a (T * IZR scale) = scaled (size a) (position a T)).
    { intros. cbn. rewrite Rmax_right by nra. do 2 f_equal. field. lra. }
    assert (Near : forall a v, (a <= k)%nat -> target v ->
                     share a * distance (path s a (time s v)) (site a v) <= IZR cost - time s v).
    { intros a v A V. destruct (Event v V) as (T & ? & -> & _ & _ & Costs).
      rewrite Path, site_target, distance_scaled by auto using Rlt_le, size_positive.
      pose proof (Rmult_le_compat_r _ _ _ (Rlt_le _ _ Scale) (Rle_trans _ _ _ (shares _ _ _ _ Costs a A) Cheap)).
      unfold size. lra. }
    exists s. split; trivial.
    - intros a A t t' T. cbn [s path]. pose proof (size_positive a A). pose proof (pace_positive a A).
      assert (0 <= Rmax 0 t /\ 0 <= Rmax 0 t' - Rmax 0 t <= t' - t) by (unfold Rmax; repeat destruct Rle_dec; lra).
      pose proof (Rinv_0_lt_compat _ Scale). rewrite distance_scaled by lra. eapply Rle_trans.
      + apply Rmult_le_compat_l, Moves; trivial; nra.
      + change (speed _ a) with (Q2R (pace a)). replace (size a * _) with (Rmax 0 t' - Rmax 0 t); [lra|].
        unfold size. field. lra.
    - intros C a A. rewrite C in Starts. rewrite <- (Rmult_0_l (IZR scale)), Path, Starts by (trivial; lra).
      apply scaled_centre.
    - now intros v (T & ? & _ & ? & _)%Event.
    - intros v V. generalize (Near 0%nat v ltac:(lia) V) (share_range 0) (distance_nonneg (path s 0 (time s v)) (site 0 v)).
      destruct (Event v V) as (T & ? & -> & _). nra.
    - intros v V. destruct (Event v V) as (T & ? & -> & _ & At & _). now rewrite Path, site_target, At.
  Qed.

  Variable l : steps.
  Hypothesis Closes : closes l [root] = true.

  Lemma polygon_bounded :
    bounds_any_visit (team_of c) (if centred then AtCentre else Anywhere) (polygon n) (Q2R lower).
  Proof.
    intros position y Moves Starts Evacuates. apply Rnot_lt_le. intros Cheap%Rlt_le.
    destruct (schedule_of position y) as [s Valid]; trivial. now apply (no_schedule l s).
  Qed.

  Lemma disk_bounded bound : disk_bound c = Some bound -> bounds_any_visit (team_of c) AtCentre circle (Q2R bound).
  Proof.
    generalize polygon_bounded. unfold disk_bound. destruct centred; intros Polygon.
    - intros [= <-]. now apply (disk_from_centre _ n).
    - destruct forallb eqn:Unit; [|easy]. intros E. apply (f_equal (fun o => match o with Some q => q | None => bound end)) in E.
      subst bound. pose proof n_large as N. apply disk_from_polygon in Polygon; [|lia| |].
      + intros position y Moves Starts Evacuates. eapply Rle_trans; [|now apply (Polygon position y)].
        eapply Rle_trans; [apply round_down_sound|].
        cbn [servants team_of]. rewrite INR_IZR_INZ. assert (Size : (0 < Z.of_nat (S k) * n)%Z) by lia.
        rewrite <- (mult_IZR _ n). generalize dependent (Z.of_nat (S k) * n)%Z. intros m M%IZR_lt.
        pose proof fine_large. pose proof fine_pi_sound.
        rewrite !Q2R_plus, Q2R_div, !Q2R_whole, RMicromega.Q2R_1, !mult_IZR
          by (intros Zero%Qeq_eqR; rewrite Q2R_whole, RMicromega.Q2R_0, mult_IZR in Zero; nra).
        apply Rplus_le_compat_r, Rplus_le_compat_l, (Rmult_le_reg_r (IZR fine * IZR m)); [nra|].
        field_simplify; lra.
      + intros a A. rewrite <- RMicromega.Q2R_1. now apply Qeq_eqR, Qeq_bool_eq, (all_agents _ a Unit).
      + cbn. destruct Qeq_bool; [easy|]. intros ? [= <-]. apply weight_nonneg.
  Qed.
End Bounds.
